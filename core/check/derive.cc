#include "core/check/derive.h"

#include <algorithm>
#include <utility>

#include "core/check/derive_declared.h"
#include "core/check/derive_steps.h"
#include "core/check/material_notes.h"
#include "core/check/needed_values.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// Whether the field is one of a section that the design does without, or means nothing here.
bool IsBesideThePoint(Trial& trial, const NeededValues& needed, const Key& field) {
  if (!field.of_load_case && field.parent != nullptr &&
      std::ranges::any_of(field.parent->children, &Key::required) &&
      (!trial.fields()[field.parent->slot].stated ||
       (!field.parent->required && !needed.Reads(field)))) {
    return true;
  }
  return std::ranges::count(trial.program().unread, &field) > 0 ||
         std::ranges::any_of(trial.program().ignored, [&](const FieldFormula& ignored) {
           return ignored.field == &field &&
                  trial.evaluator().Evaluate(ignored.formula, kNoLoadCase).is_true();
         });
}

// A load of 0 that nothing follows from was not assumed: a layout, say, gives the real one.
bool IsSuperseded(const NeededValues& needed, const Key& field, int load_case,
                  const FieldValue& value) {
  return field.of_load_case && field.type == KeyType::kQuantity && !value.stated &&
         value.number == 0 && !needed.Decides(field, load_case);
}

void AddInput(Trial& trial, const NeededValues& needed, const Key& field, int load_case,
              Derivation& derivation) {
  const Slots& slots = trial.slots();
  const FieldValue& value = trial.Get(field, load_case);
  const bool of_material = field.parent != nullptr && field.parent->type == KeyType::kMaterial;
  const bool is_folded_in =
      field.of_load_case ? field.slot == slots.power && !value.stated
                         : field.slot == slots.safety_factor || field.slot == slots.description;
  if (field.type >= KeyType::kSection || is_folded_in) return;
  if (!value.stated && IsBesideThePoint(trial, needed, field)) return;
  const bool is_used = value.known && !IsSuperseded(needed, field, load_case, value);
  InputLine line{field.path, field.description,
                 is_used ? DisplayText(field, value) : std::string(kNotStated),
                 CaseName(trial, load_case), is_used && !value.stated};
  if (of_material) {
    const PartSlots& part = field.parent->slot == slots.shaft.material ? slots.shaft : slots.hub;
    if (!value.known && field.slot != part.yield) return;
    if (trial.MaterialOf(part) && !value.stated && value.known) {
      line.assumed = false;
      const std::string source = SourceOfProperty(trial, field);
      if (!source.empty()) line.text += Cat(" (", source, ")");
    }
    const std::string& written = trial.fields()[part.material].text;
    if (field.slot == part.name && written != value.text)
      line.text += Cat(" (stated as ", written, ")");
  }
  derivation.inputs.push_back(std::move(line));
}

void AddInputs(Trial& trial, const NeededValues& needed, Derivation& derivation) {
  const Schema& schema = *trial.library().schema;
  for (const Key* field : schema.connection_fields())
    AddInput(trial, needed, *field, kNoLoadCase, derivation);
  for (size_t load_case = 0; load_case < trial.load_cases().size(); ++load_case) {
    for (const Key* field : schema.load_fields()) {
      AddInput(trial, needed, *field, static_cast<int>(load_case), derivation);
    }
  }
  const std::vector<Key>& columns = trial.method().columns;
  for (size_t i = 0; i < columns.size(); ++i) {
    const FieldValue& cell = trial.element().cells[i];
    if (!cell.known) continue;
    derivation.element.push_back({columns[i].name, columns[i].description,
                                  DisplayText(columns[i], cell), std::nullopt, !cell.stated});
  }
}

}  // namespace

Derivation Derive(Trial& trial, const Policy& policy) {
  const Method& method = trial.method();
  Derivation derivation{
      .method_title = method.title, .method_source = method.source, .advice = method.advice};
  const NeededValues needed = NeededBy(trial, policy);
  AddInputs(trial, needed, derivation);
  AddSteps(trial, policy, needed, derivation);
  AddFigures(trial, policy, derivation);
  derivation.figures = DeclaredFigures(trial);
  return derivation;
}

}  // namespace hublint
