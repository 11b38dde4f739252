#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "clients/cli/commands/commands.h"
#include "clients/cli/commands/rule_docs.h"
#include "clients/cli/project/project.h"
#include "core/check/check.h"
#include "core/check/examples.h"
#include "core/rules/program.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr std::string_view kIndent = "            ";

// A labelled paragraph; nothing for an empty text.
std::string Entry(std::string_view label, std::string_view text, const Style& style) {
  if (text.empty()) return "";
  return Wrap(text, Cat("  ", style.Paint(Ink::kCyan, label), kIndent.substr(label.size() + 2)),
              kIndent);
}

bool Mentions(std::string_view formula, std::string_view name) {
  const auto is_in_name = [&](size_t at) {
    if (at >= formula.size()) return false;
    const char c = formula[at];
    return IsLetter(c) || IsDigit(c) || c == '_' || c == '.';
  };
  for (size_t at = formula.find(name); at != formula.npos; at = formula.find(name, at + 1)) {
    if ((at == 0 || !is_in_name(at - 1)) && !is_in_name(at + name.size())) return true;
  }
  return false;
}

// The values that a rule reads. A formula is shown where all the rule's methods agree on it.
std::string ValuesRead(const Library& library, const RuleInfo& rule, const std::string& only,
                       const Style& style) {
  const std::string formulas = Join(rule.formulas, " ");
  std::vector<std::pair<const ValueInfo*, std::set<std::string>>> values;
  for (const Method& method : library.methods) {
    if (std::ranges::count(rule.methods, method.id) == 0) continue;
    if (!only.empty() && method.id != only) continue;
    for (const ValueInfo& value : method.program().values) {
      if (!Mentions(formulas, value.name)) continue;
      auto seen = std::ranges::find_if(
          values, [&](const auto& entry) { return entry.first->name == value.name; });
      if (seen == values.end()) seen = values.insert(seen, {&value, {}});
      seen->second.insert(value.formula);
    }
  }
  std::string out;
  for (const auto& [value, variants] : values) {
    const std::string formula = variants.size() == 1
                                    ? " = " + value->formula
                                    : Cat(": by method, see `hublint explain ", value->name, "`");
    const std::string meaning =
        value->description.empty() ? "" : Cat(" (", value->description, ")");
    out += Entry(out.empty() ? "where" : "", Cat(value->name, meaning, formula), style);
  }
  return out;
}

struct Breach {
  std::string design;
  Diagnostic finding;
};

// One of the rule's failing examples, with an element of one of these methods. The example of a
// shared rule is tried on each method's own connection too.
std::optional<Breach> BreachOf(const Library& library, RuleInfo rule,
                               const std::vector<std::string>& methods) {
  std::vector<FlatDesign> bases = {rule.example_base};
  for (const std::string& method : methods) bases.push_back(library.FindMethod(method)->example);
  for (FlatDesign& base : bases) {
    rule.example_base = std::move(base);
    for (const RuleExample& example : rule.examples) {
      if (example.expectation != Expectation::kFails) continue;
      std::string design = ExampleDesign(rule, example);
      const FileResult result = CheckDesign(library, "example", design);
      const auto finding = std::ranges::find_if(
          result.diagnostics, [&](const Diagnostic& each) { return rule.AnswersTo(each.rule); });
      if (finding != result.diagnostics.end() && !result.connections.empty() &&
          std::ranges::count(methods, result.connections[0].method) > 0) {
        return Breach{std::move(design), *finding};
      }
    }
  }
  return std::nullopt;
}

std::string Example(const Library& library, const RuleInfo& rule, const std::string& only,
                    const Style& style) {
  const std::optional<Breach> breach =
      BreachOf(library, rule, only.empty() ? rule.methods : std::vector{only});
  if (!breach) return "";
  std::string out = Entry("example", "this design breaks the rule:", style);
  for (const std::string_view line : Split(Trim(breach->design), '\n')) {
    out += Cat(kIndent, "  ", style.Paint(Ink::kDim, line), "\n");
  }
  out += Entry("finding", breach->finding.message, style);
  for (const Fix& fix : breach->finding.fixes) {
    out += Entry(&fix == breach->finding.fixes.data() ? "fix" : "or", fix.title, style);
  }
  return out;
}

std::string ExplainRule(const Rules& rules, const RuleInfo& rule, const std::string& method,
                        const Style& style) {
  const Severity severity = SeverityInForce(rule, rules.settings);
  std::string out =
      Cat(style.Paint(Ink::kBold, rule.id), " (", SeverityName(severity),
          severity == rule.severity ? "" : Cat(", by default ", SeverityName(rule.severity)), ")\n",
          Entry("methods", MethodsOf(*rules.library, rule), style),
          Entry("what", rule.summary, style), Entry("why", rule.reason, style));
  for (const std::string& formula : rule.formulas) {
    out += Entry(&formula == rule.formulas.data() ? "formula" : "", formula, style);
  }
  std::string origin = rule.makers ? "the maker's rule" : "hublint's own rule, not a maker's";
  if (OriginOf(rule) == "house") origin = "a house rule";
  if (!rule.path.empty())
    origin += Cat(", in ", rule.path, ":", std::to_string(rule.range.start.line));
  return Cat(out, ValuesRead(*rules.library, rule, method, style),
             Entry("source", rule.source, style), Entry("origin", origin, style),
             Example(*rules.library, rule, method, style), Entry("remedy", rule.remedy, style));
}

std::string ExplainValue(const Method& method, const ValueInfo& value, const Style& style) {
  return Cat(style.Paint(Ink::kBold, value.name), " (", Printable(method.id), ")\n",
             Entry("what", value.description, style), Entry("formula", value.formula, style),
             Entry("unit", value.unit, style), Entry("source", value.source, style),
             Entry("origin", value.makers ? "the maker's value" : "not a maker's value", style));
}

}  // namespace

absl::StatusOr<Exit> RunExplain(const Arguments& arguments) {
  const auto rules = RulesHere(arguments.project, arguments.method);
  if (!rules.ok()) return rules.status();
  const std::string& name = arguments.words.front();
  const Style style = StyleFor(arguments.colour);
  std::vector<std::string> parts;
  std::set<std::string> known;
  for (const RuleInfo* rule : RulesOfMethod(*rules->library, arguments.method)) {
    known.insert(rule->id);
    if (rule->AnswersTo(name)) parts.push_back(ExplainRule(*rules, *rule, arguments.method, style));
  }
  for (const Method& method : rules->library->methods) {
    if (!arguments.method.empty() && method.id != arguments.method) continue;
    for (const ValueInfo& value : method.program().values) {
      known.insert(value.name);
      if (value.name == name) parts.push_back(ExplainValue(method, value, style));
    }
  }
  if (!parts.empty()) return Finish(Print(Join(parts, "\n")));
  const std::string hint = DidYouMean(name, {known.begin(), known.end()});
  return absl::NotFoundError(Cat("no rule or value is named ", Quote(name),
                                 arguments.method.empty() ? "" : " in " + arguments.method,
                                 hint.empty() ? "; `hublint rules list` shows the rules" : hint));
}

}  // namespace hublint
