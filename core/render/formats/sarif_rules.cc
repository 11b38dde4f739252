#include "core/render/formats/sarif_rules.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/render/formats/by_connection.h"
#include "core/rules/library.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// One id may have a different rule in each method, and in each configuration.
struct UsedRule {
  const Diagnostic* first_finding = nullptr;
  std::vector<const RuleInfo*> variants;
};
using UsedRules = std::map<std::string, UsedRule>;

void Note(const Diagnostic& diagnostic, const Library& library, std::string_view method,
          UsedRules& used) {
  UsedRule& rule = used.try_emplace(diagnostic.rule, UsedRule{&diagnostic}).first->second;
  for (const std::vector<RuleInfo>* infos : {&CheckerRules(), &library.docs->rules}) {
    for (const RuleInfo& info : *infos) {
      if (info.AnswersTo(diagnostic.rule) &&
          (info.methods.empty() || std::ranges::count(info.methods, method) > 0) &&
          std::ranges::count(rule.variants, &info) == 0) {
        rule.variants.push_back(&info);
      }
    }
  }
}

UsedRules RulesWithFindings(const std::vector<CheckedFile>& files) {
  UsedRules used;
  for (const CheckedFile& file : files) {
    const FindingsByConnection groups = GroupByConnection(file.result);
    for (const Diagnostic* diagnostic : groups.file) Note(*diagnostic, *file.library, "", used);
    for (size_t index = 0; index < groups.connections.size(); ++index) {
      for (const Diagnostic* diagnostic : groups.connections[index]) {
        Note(*diagnostic, *file.library, file.result.connections[index].method, used);
      }
    }
  }
  return used;
}

std::string Escape(std::string_view line, std::string_view with_backslash) {
  std::string out;
  for (const char letter : Printable(Trim(line))) {
    if (letter == '{' || letter == '}') out += letter;
    if (with_backslash.find(letter) != std::string_view::npos) out += '\\';
    out += letter;
  }
  return out;
}

struct Help {
  std::vector<std::string> text;  // Paragraphs.
  std::vector<std::string> markdown;

  void Add(std::string_view label, std::string_view content) {
    if (content.empty()) return;
    text.push_back(Cat(label, ": ", SarifText(content)));
    markdown.push_back(Cat("**", label, ":** ", Escape(content, "\\`*_[]<>&~|$:@#")));
  }
};

Help HelpOf(const std::string& id, const std::vector<const RuleInfo*>& variants) {
  Help help;
  std::set<std::string> seen;
  for (const RuleInfo* info : variants) {
    if (!seen.insert(Cat(info->rule_set, "\n", Join(info->formulas, "\n"))).second) continue;
    if (variants.size() > 1) help.Add("Rule set", info->rule_set);
    help.Add("Checks", info->summary);
    help.Add("Why", info->reason);
    for (const std::string& formula : info->formulas) help.Add("Holds if", formula);
    help.Add("Remedy", info->remedy);
    help.Add("Source", info->source);
  }
  help.Add("More", Cat("hublint explain ", id));
  return help;
}

void WriteRule(const std::string& id, UsedRule rule, JsonWriter& json) {
  // A server may have a rule that we lack; its findings still say why it exists.
  const Diagnostic& finding = *rule.first_finding;
  const RuleInfo from_finding{
      .severity = finding.severity, .reason = finding.reason, .remedy = finding.remedy};
  if (rule.variants.empty()) rule.variants.push_back(&from_finding);
  const RuleInfo& info = *rule.variants.front();
  // GitHub refuses an empty description.
  const std::string summary = SarifText(info.summary.empty() ? id : info.summary);
  const Help help = HelpOf(id, rule.variants);

  json.BeginObject().Key("id").String(id);
  json.Key("shortDescription").BeginObject().Key("text").String(summary).EndObject();
  json.Key("fullDescription").BeginObject().Key("text");
  json.String(info.reason.empty() ? summary : SarifText(info.reason)).EndObject();
  json.Key("help").BeginObject().Key("text").String(Join(help.text, "\n"));
  json.Key("markdown").String(Join(help.markdown, "\n\n")).EndObject();
  json.Key("defaultConfiguration").BeginObject().Key("level").String(SarifLevel(info.severity));
  json.EndObject().EndObject();
}

}  // namespace

std::string SarifText(std::string_view line) {
  // Viewers differ on undoing escapes, so brackets get them only where a link could form.
  return Escape(line, line.find("](") == std::string_view::npos ? "" : "\\[]");
}

std::string_view SarifLevel(Severity severity) {
  if (severity == Severity::kError) return "error";
  return severity == Severity::kWarning ? "warning" : "note";
}

std::vector<std::string> WriteSarifRules(const std::vector<CheckedFile>& files, JsonWriter& json) {
  std::vector<std::string> ids;
  json.BeginArray();
  for (const auto& [id, rule] : RulesWithFindings(files)) {
    ids.push_back(id);
    WriteRule(id, rule, json);
  }
  json.EndArray();
  return ids;
}

}  // namespace hublint
