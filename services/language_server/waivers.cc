#include "services/language_server/waivers.h"

#include <cmath>

#include "core/form/form.h"
#include "core/quantity/decimal_mark.h"
#include "core/quantity/format.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"

namespace hublint::lsp {
namespace {

struct Waiver {
  std::string rule;
  std::optional<std::string> load_case;
  // The findings whose figures bound it.
  const Diagnostic* worst_value = nullptr;
  const Diagnostic* worst_limit = nullptr;
};

const YamlNode* MapAt(const YamlNode* map, std::string_view key) {
  const YamlEntry* entry = map == nullptr ? nullptr : map->Find(key);
  return entry != nullptr && entry->value->is_map() ? entry->value : nullptr;
}

// +1 if a greater value is worse, -1 if a smaller one is, else 0.
int WorseDirection(const Diagnostic& finding) {
  if (!finding.value || !finding.limit || finding.value->value == finding.limit->value) return 0;
  return finding.value->value > finding.limit->value ? 1 : -1;
}

// Rounded towards the worse, `direction`, so that the waiver covers the finding itself.
std::string BoundText(const Measure& measure, int direction, DecimalMark mark) {
  double value = measure.value;
  if (direction != 0 && value != 0) {
    constexpr double kFloatingPointSlack = 1e-7;
    const double step = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - kUsualDigits);
    value = direction * std::ceil(direction * value / step - kFloatingPointSlack) * step;
  }
  return WithMark(FormatForInput(value, Unit{.symbol = measure.unit}), mark);
}

// One for the finding's own load case, and one for all if its rule fails in others too.
std::vector<Waiver> WaiversFor(const FileResult& result, const Diagnostic& finding) {
  std::vector<Waiver> waivers = {{finding.rule, finding.load_case, &finding, &finding}};
  const int direction = WorseDirection(finding);
  Waiver all{finding.rule, std::nullopt, &finding, &finding};
  bool in_other_cases = false;
  for (const Diagnostic& other : result.diagnostics) {
    if (other.rule != finding.rule || other.connection != finding.connection) continue;
    in_other_cases |= other.load_case != finding.load_case;
    if (direction == 0 || WorseDirection(other) != direction ||
        other.value->unit != finding.value->unit)
      continue;
    if (direction * (other.value->value - all.worst_value->value->value) > 0)
      all.worst_value = &other;
    if (direction * (other.limit->value - all.worst_limit->limit->value) < 0)
      all.worst_limit = &other;
  }
  if (in_other_cases && finding.load_case) waivers.push_back(all);
  return waivers;
}

std::optional<Fix> Write(const SourceText& source, const YamlNode& document,
                         const std::string& connection, const Waiver& waiver, DecimalMark mark) {
  const bool has_value =
      waiver.worst_value != nullptr && waiver.worst_value->value && waiver.worst_limit->limit;
  std::vector<Assignment> assignments;
  const auto assign = [&](const std::string& key, const std::string& text) {
    assignments.push_back({{"connections", connection, "waivers", waiver.rule, key}, text});
  };
  SpanFix fix{.title = Cat("Waive ", waiver.rule)};
  assign("reason", "");
  if (waiver.load_case) {
    assign("load_case", *waiver.load_case);
    fix.title += Cat(" in load case ", *waiver.load_case);
  }
  if (has_value) {
    const int direction = WorseDirection(*waiver.worst_value);
    assign("value", BoundText(*waiver.worst_value->value, direction, mark));
    fix.title += Cat(" at ", assignments.back().text);
    assign("limit", BoundText(*waiver.worst_limit->limit, -direction, mark));
  }
  fix.title += ", with a reason";
  std::optional<std::vector<SpanEdit>> edits = AssignValues(source, document, assignments);
  if (!edits) return std::nullopt;
  fix.edits = std::move(*edits);
  return Locate(source, fix);
}

}  // namespace

std::vector<Fix> WaiverFixes(const DesignView& design, const YamlTree& tree,
                             const Diagnostic& finding) {
  if (finding.severity == Severity::kInfo) return {};
  std::vector<Waiver> waivers;
  if (finding.rule == kNotChecked) {
    // Where a field would help, stating it is the way out.
    if (finding.missing) return {};
    for (const std::string& rule : finding.rules) waivers.push_back({rule, finding.load_case});
  } else if (finding.rule != kUnusedWaiver && ValidateSeverity(design.library, finding.rule).ok()) {
    waivers = WaiversFor(*design.result, finding);
  }
  std::vector<Fix> fixes;
  for (const YamlNode* document : tree.documents) {
    const YamlNode* connection = MapAt(MapAt(document, "connections"), *finding.connection);
    if (connection == nullptr) continue;
    std::vector<Problem> shown_already;
    Form form(design.source, shown_already);
    const DecimalMark mark = ReadDecimalMark(form, document->Find("decimal_mark"))
                                 .value_or(design.settings.decimal_mark);
    const YamlNode* existing = MapAt(connection, "waivers");
    for (const Waiver& waiver : waivers) {
      if (existing != nullptr && existing->Find(waiver.rule) != nullptr) continue;
      if (std::optional<Fix> fix =
              Write(design.source, *document, *finding.connection, waiver, mark)) {
        fixes.push_back(std::move(*fix));
      }
    }
    break;
  }
  return fixes;
}

}  // namespace hublint::lsp
