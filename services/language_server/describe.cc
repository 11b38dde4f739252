#include "services/language_server/describe.h"

#include <algorithm>

#include "core/check/recommend.h"
#include "core/quantity/format.h"
#include "core/text/strings.h"

namespace hublint::lsp {
namespace {

std::string Accepted(const Key& key) {
  if (!key.choices.empty()) return Cat("One of ", JoinAsProse(key.choices, "or"), ".");
  if (key.type == KeyType::kFlag) return "Either true or false.";
  const Dimension dimension = key.type == KeyType::kDiameter ? kLength : key.dimension;
  if (dimension == kPlainNumber || key.type == KeyType::kRoughness) return "";
  return Cat("Units: ", Join(UsualUnits(dimension), ", "), ".");
}

std::string SizesText(const MaterialRow& row) {
  std::vector<std::string> parts;
  if (row.over > 0) parts.push_back(Cat("over ", FormatQuantity(row.over, kLength)));
  if (row.up_to) parts.push_back(Cat("up to ", FormatQuantity(*row.up_to, kLength)));
  return parts.empty() ? "any" : Join(parts, " ");
}

}  // namespace

void DescribeKey(const Key& key, Markup& out) {
  out.Heading(Cat(key.path.empty() ? key.name : key.path, key.required ? " (required)" : ""));
  out.Paragraph(key.description);
  out.Paragraph(
      Cat(Accepted(key), key.default_text.empty() ? "" : Cat(" Default: ", key.default_text, ".")));
}

void DescribeElement(const Library& library, const Element& element, Markup& out) {
  const Method& method = library.methods[element.method];
  out.Heading(Cat(element.name, ": ", method.title));
  std::vector<Markup::Row> needs;
  for (const Requirement& need : Recommendations(library, element)) {
    needs.push_back({need.field, need.text});
  }
  out.Table({"The design needs", ""}, needs);
  std::vector<Markup::Row> cells;
  for (size_t i = 0; i < method.columns.size(); ++i) {
    const Key& column = method.columns[i];
    if (!element.cells[i].stated || column.name == "name") continue;
    cells.push_back({column.name, DisplayText(column, element.cells[i]), column.description});
  }
  out.Table({"Catalogue", "", ""}, cells);
  for (const std::string& advice : method.advice) out.Paragraph(advice);
}

void DescribeStrengthBySize(const Material& material, Markup& out) {
  std::vector<Markup::Row> rows;
  rows.reserve(material.rows.size());
  for (const MaterialRow& row : material.rows) {
    const std::optional<double> yield = row.yield();
    rows.push_back({SizesText(row), yield ? FormatQuantity(*yield, kStress) : "not guaranteed"});
  }
  out.Table({"Size", "Yield strength"}, rows);
}

const RuleInfo* FindRuleInfo(const Library& library, std::string_view id, std::string_view method) {
  const RuleInfo* found = nullptr;
  for (const std::vector<RuleInfo>* rules : {&library.docs->rules, &CheckerRules()}) {
    for (const RuleInfo& rule : *rules) {
      if (!rule.AnswersTo(id)) continue;
      // A user's rule comes after ours, and has the bare id.
      if (found == nullptr || std::ranges::count(rule.methods, method) > 0) found = &rule;
    }
  }
  return found;
}

void DescribeRule(const Library& library, std::string_view id, std::string_view method,
                  Markup& out) {
  const RuleInfo* rule = FindRuleInfo(library, id, method);
  if (rule == nullptr) return;
  out.Heading(rule->id);
  out.Paragraph(rule->summary);
  out.Paragraph(rule->reason);
  if (!rule->source.empty()) out.Paragraph(Cat("Source: ", rule->source));
}

}  // namespace hublint::lsp
