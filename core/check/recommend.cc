#include "core/check/recommend.h"

#include <algorithm>

#include "core/check/trial.h"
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

}  // namespace hublint
