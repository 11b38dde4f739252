#include "core/check/recommend.h"

#include <algorithm>
#include <utility>

#include "core/check/search.h"
#include "core/rules/judge.h"

namespace hublint {

std::vector<Requirement> Recommendations(const Library& library, const Element& element) {
  const std::vector<LoadCase> no_load_cases;
  Trial trial(library, element, library.schema->connection_defaults(), no_load_cases);
  std::vector<Requirement> requirements;
  for (const FieldFormula& recommendation : trial.program().recommendations) {
    std::optional<FieldValue> value = trial.ValueOf(recommendation, kNoLoadCase);
    if (!value) continue;
    const Key& field = *recommendation.field;
    requirements.push_back({field.path, InputText(field, *value), true});
    trial.Set(field.slot, *std::move(value));
  }
  return requirements;
}

bool SuitsShaft(const Library& library, const Element& element, double shaft_diameter) {
  const int diameter = library.schema->slots().diameter;
  Fields fields = library.schema->connection_defaults();
  fields[diameter] = {.stated = true, .known = true, .number = shaft_diameter};
  const Program& program = library.methods[element.method].program();
  const std::vector<LoadCase> no_load_cases;
  Evaluator evaluator(program.formulas, element, fields, no_load_cases);
  return std::ranges::none_of(program.rules, [&](const Rule& rule) {
    return rule.severity == Severity::kError &&
           std::ranges::any_of(rule.checks, [&](const Check& check) {
             return ReadsOnly(check, diameter) && FailsInAnyCase(check, evaluator);
           });
  });
}

bool IsOfTheShaft(const Key& field, const Slots& slots) {
  return field.slot == slots.diameter || field.slot == slots.bore ||
         field.slot == slots.shaft.material ||
         (field.parent != nullptr && field.parent->slot == slots.shaft.material);
}

bool SettlesDesign(const Search& search, const Slots& slots) {
  return search.is_fix && !IsOfTheShaft(*search.field, slots) &&
         std::ranges::all_of(search.goals,
                             [](SearchGoal goal) { return goal >= SearchGoal::kNoErrors; });
}

std::optional<FieldValue> RecommendedValue(Trial& trial, const Policy& policy, const Key& field) {
  const std::vector<FieldFormula>& recommendations = trial.program().recommendations;
  for (const Rule& rule : trial.program().rules) {
    for (const Search& search : rule.searches) {
      if (search.field != &field || !SettlesDesign(search, trial.slots())) continue;
      // It is shown beside the other recommended tolerances, so it must suit those.
      Trial paired = trial;
      for (const FieldFormula& other : recommendations) {
        if (other.field->slot != trial.slots().hub.tolerance) continue;
        if (auto value = paired.ValueOf(other, kNoLoadCase)) paired.Set(other.field->slot, *value);
      }
      std::optional<Fields> found = SearchedFields(paired, policy, rule, search);
      if (!found) return std::nullopt;
      paired.SetAll(*std::move(found));
      for (const Finding& finding : Findings(paired, policy, &field)) {
        if (finding.severity == Severity::kError && finding.waiver == nullptr) return std::nullopt;
      }
      return paired.fields()[field.slot];
    }
  }
  std::optional<FieldValue> value;
  for (const FieldFormula& recommendation : recommendations) {
    if (recommendation.field == &field) value = trial.ValueOf(recommendation, kNoLoadCase);
  }
  return value;
}

}  // namespace hublint
