#include "core/check/place.h"

#include "core/yaml/edit.h"

namespace hublint {

std::optional<Span> SpanOfFields(const Trial& trial, const std::vector<const Key*>& fields,
                                 int load_case) {
  // A check of the whole connection that names a load points at the first case.
  const int shown_case = load_case == kNoLoadCase ? 0 : load_case;
  for (const Key* field : fields) {
    const FieldValue& value = trial.Get(*field, shown_case);
    if (value.stated) return value.span;
  }
  if (fields[0]->of_load_case) return trial.load_cases()[shown_case].span;
  for (const Key* parent = fields[0]->parent; parent != nullptr; parent = parent->parent) {
    const FieldValue& section = trial.fields()[parent->slot];
    if (section.stated) return section.span;
  }
  return std::nullopt;
}

Span Place::SpanOf(const std::vector<const Key*>& fields, int load_case) const {
  return SpanOfFields(trial, fields, load_case).value_or(connection.span);
}

Diagnostic Place::At(Span span, int load_case, std::string_view rule, Severity severity,
                     std::string message) const {
  Diagnostic diagnostic{.rule = std::string(rule),
                        .severity = severity,
                        .message = std::move(message),
                        .connection = connection.name,
                        .range = source.RangeOf(span)};
  if (load_case != kNoLoadCase) diagnostic.load_case = trial.load_cases()[load_case].name;
  return diagnostic;
}

std::optional<Fix> Place::RenameMaterial(const PartSlots& part, const std::string& name) const {
  std::vector<std::string> path = {part.name == trial.slots().shaft.name ? "shaft" : "hub",
                                   "material"};
  if (trial.fields()[part.name].span != trial.fields()[part.material].span)
    path.emplace_back("name");
  auto edits = AssignValues(source, *connection.entry->value, {{path, name}});
  if (!edits || connection.entry->aliased) return std::nullopt;
  return Locate(source, {name, Applicability::kManual, *std::move(edits)});
}

}  // namespace hublint
