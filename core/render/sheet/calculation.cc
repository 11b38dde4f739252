#include "core/render/sheet/calculation.h"

#include <utility>

#include "core/render/formats/derivation_text.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

using Scope = std::optional<std::string>;

// A line never breaks between a number's groups of digits, or before its unit.
Html Numbers(std::string_view text) {
  Html html;
  size_t begin = 0;
  for (size_t at = 0; at <= text.size(); ++at) {
    if (at < text.size() && (text[at] != ' ' || (at > 0 && IsDigit(text[at - 1])))) continue;
    const std::string_view word = text.substr(begin, at - begin);
    html += word.find(' ') == std::string_view::npos ? Sequence(word) : Tag("span", word);
    html += text.substr(at, 1);
    begin = at + 1;
  }
  return html;
}

// `table` under the load case's name, if it belongs to one.
Html InScope(const Scope& scope, const Html& table) {
  if (!scope || table.empty()) return table;
  return Sequence(Tag("h3", "Load case ", *scope), table);
}

// It repeats on each printed page, which the load case's own heading does not.
std::string ColumnHeading(std::string_view noun, const Scope& scope) {
  return scope ? Cat(noun, " in load case ", *scope) : std::string(noun);
}

Html Caption(std::string_view text, const std::string& citation) {
  return Tag("small", Prose(text), " ", Tag("span class='cite'", citation));
}

Html ValueTable(const std::vector<ValueStep>& steps, const Scope& scope, Citations& citations) {
  Html rows;
  for (const ValueStep& step : steps) {
    if (step.load_case != scope) continue;
    Html workings;
    for (const std::string& line : Workings(step)) workings += Tag("div", "= ", Numbers(line));
    rows += Tag("tr",
                Tag("th", Tag("code", step.name),
                    Caption(step.description, citations.Cite(step.source, step.makers))),
                Tag("td class='workings'", workings), Tag("td class='result'", step.result));
  }
  return Table("steps",
               {ColumnHeading("Value", scope), "Formula, then the numbers put in", "Result"}, rows);
}

std::string_view OutcomeClass(const CheckStep& check) {
  if (check.outcome == Outcome::kHolds) return "pass";
  if (check.outcome != Outcome::kFails || check.severity == Severity::kWarning) return "incomplete";
  return check.severity == Severity::kError ? "fail" : "info";
}

Html CheckTable(const std::vector<CheckStep>& checks, const Scope& scope, Citations& citations) {
  Html rows;
  std::string_view previous;
  for (const CheckStep& check : checks) {
    if (check.load_case != scope) continue;
    const bool continues = std::exchange(previous, check.rule) == check.rule;
    rows += Tag(Cat("tr class='", OutcomeClass(check), "-row'"),
                Tag("th", Tag("code", check.rule),
                    continues ? Html()
                              : Caption(check.summary, citations.Cite(check.source, check.makers))),
                Tag("td class='workings'", Tag("div", Numbers(check.formula)),
                    check.numbers == check.formula ? Html() : Tag("div", Numbers(check.numbers))),
                Tag(Cat("td class='result ", OutcomeClass(check), "'"), OutcomeName(check)));
  }
  return Table("steps",
               {ColumnHeading("Rule", scope), "Condition, then the numbers put in", "Outcome"},
               rows);
}

Html Footnotes(const Citations& citations) {
  Html rows;
  for (const auto& [mark, text] : citations.Footnotes()) {
    rows += Tag("tr", Tag("th", mark), Tag("td", Trim(text)));
  }
  return Table("footnotes", {}, rows);
}

}  // namespace

Html Calculation(const ConnectionResult& connection) {
  const Derivation& derivation = *connection.derivation;
  const std::vector<Scope> scopes = Scopes(connection);
  Citations citations;
  Html values;
  Html checks;
  for (const Scope& scope : scopes) {
    values += InScope(scope, ValueTable(derivation.values, scope, citations));
  }
  for (const Scope& scope : scopes) {
    checks += InScope(scope, CheckTable(derivation.checks, scope, citations));
  }
  return Sequence(Part("values", "Values", values), Part("rules", "Rules", checks),
                  Part("sources", "Sources", Footnotes(citations)));
}

}  // namespace hublint
