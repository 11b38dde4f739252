#include "clients/cli/commands/commands.h"
#include "clients/cli/commands/rule_docs.h"
#include "clients/cli/project/project.h"
#include "core/render/formats/json.h"
#include "core/render/formats/table.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

std::string AsText(const Rules& rules, const std::string& method, const Style& style) {
  std::vector<TableRow> rows(1);
  for (const char* title : {"rule", "severity", "from", "rule set", "checks that"}) {
    rows[0].push_back(style.Paint(Ink::kDim, title));
  }
  for (const RuleInfo* rule : RulesOfMethod(*rules.library, method)) {
    rows.push_back(
        {style.Paint(Ink::kBold, rule->id),
         std::string(SeverityName(SeverityInForce(*rule, rules.settings))),
         std::string(OriginOf(*rule)), rule->rule_set.empty() ? "–" : Printable(rule->rule_set),
         Printable(OnOneLine(rule->summary.empty() ? Join(rule->formulas, "; ") : rule->summary))});
  }
  return FormatTable(rows);
}

std::string AsJson(const Rules& rules, const std::string& method) {
  JsonWriter json = BeginJsonOutput("rules");
  for (const RuleInfo* rule : RulesOfMethod(*rules.library, method)) {
    json.BeginObject().Key("id").String(rule->id).Key("rule_set").String(rule->rule_set);
    json.Key("severity").String(SeverityName(SeverityInForce(*rule, rules.settings)));
    json.Key("origin").String(OriginOf(*rule)).Key("methods").Strings(rule->methods);
    json.Key("summary").String(rule->summary).Key("reason").String(rule->reason);
    json.Key("remedy").String(rule->remedy).Key("source").String(rule->source);
    json.Key("formulas").Strings(rule->formulas).EndObject();
  }
  return EndJsonOutput(json);
}

}  // namespace

absl::StatusOr<Exit> RunRulesList(const Arguments& arguments) {
  const auto rules = RulesHere(arguments.project, arguments.method);
  if (!rules.ok()) return rules.status();
  return Finish(Print(arguments.format == "json"
                          ? AsJson(*rules, arguments.method)
                          : AsText(*rules, arguments.method, StyleFor(arguments.colour))));
}

}  // namespace hublint
