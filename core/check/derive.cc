#include "core/check/derive.h"

#include <algorithm>

#include "core/expression/print.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

std::optional<std::string> NameOf(const Trial& trial, int load_case) {
  if (load_case == kNoLoadCase) return std::nullopt;
  return trial.load_cases()[load_case].name;
}

void AddInput(const Trial& trial, const Key& field, int load_case, Derivation& derivation) {
  const Slots& slots = trial.slots();
  const FieldValue& value = trial.Get(field, load_case);
  const bool is_unread = std::ranges::count(trial.program().unread, &field) > 0;
  const bool of_material = field.parent != nullptr && field.parent->type == KeyType::kMaterial;
  const bool is_folded_in =
      field.of_load_case ? field.slot == slots.power && !value.stated
                         : field.slot == slots.safety_factor || field.slot == slots.description;
  if (field.type >= KeyType::kSection || is_folded_in || (is_unread && !value.stated)) return;
  InputLine line{field.path, field.description,
                 value.known ? DisplayText(field, value) : "not stated", NameOf(trial, load_case),
                 value.known && !value.stated};
  if (of_material) {
    const PartSlots& part = field.parent->slot == slots.shaft.material ? slots.shaft : slots.hub;
    const std::optional<MaterialMatch> match = trial.MaterialOf(part);
    if (!value.known && field.slot != part.yield) return;
    if (match && !value.stated && value.known) {
      line.assumed = false;
      const MaterialRow* row = trial.RowOf(part, *match);
      if (field.slot == part.yield) {
        line.text +=
            Cat(" (", match->material->name(), row->source.empty() ? "" : ": ", row->source, ")");
      }
    }
  }
  derivation.inputs.push_back(std::move(line));
}

void AddInputs(const Trial& trial, Derivation& derivation) {
  const Schema& schema = *trial.library().schema;
  for (const Key* field : schema.connection_fields())
    AddInput(trial, *field, kNoLoadCase, derivation);
  for (size_t load_case = 0; load_case < trial.load_cases().size(); ++load_case) {
    for (const Key* field : schema.load_fields()) {
      AddInput(trial, *field, static_cast<int>(load_case), derivation);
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

// Each call once, however many formulas make it.
void AddCallSteps(Trial& trial, const Expression& formula, int load_case, Derivation& derivation) {
  for (PrintedCall& call : PrintCalls(formula, trial.evaluator(), load_case)) {
    const ValueInfo& info = trial.method().functions[call.function];
    ValueStep step{std::move(call.call),
                   info.description,
                   NameOf(trial, load_case),
                   std::move(call.formula),
                   std::move(call.numbers),
                   std::move(call.result),
                   info.source,
                   info.makers};
    const auto is_same = [&](const ValueStep& shown) {
      return shown.name == step.name && shown.numbers == step.numbers &&
             (!shown.load_case || shown.load_case == step.load_case);
    };
    if (std::ranges::none_of(derivation.values, is_same))
      derivation.values.push_back(std::move(step));
  }
}

void AddValues(Trial& trial, int load_case, Derivation& derivation) {
  Evaluator& evaluator = trial.evaluator();
  const std::vector<NamedFormula>& values = trial.program().formulas.values;
  for (int slot = 0; slot < static_cast<int>(values.size()); ++slot) {
    const Expression& formula = values[slot].formula;
    if (formula.per_load_case != (load_case != kNoLoadCase)) continue;
    if (!evaluator.WasNeeded(slot, load_case)) continue;
    const Value value = evaluator.ValueAt(slot, load_case);
    if (!value.known()) continue;
    AddCallSteps(trial, formula, load_case, derivation);
    const ValueInfo& info = trial.method().values[slot];
    const Unit unit = values[slot].unit.value_or(ResultUnit(formula.type.dimension));
    derivation.values.push_back({info.name, info.description, NameOf(trial, load_case),
                                 PrintFormula(formula, evaluator, load_case),
                                 PrintNumbers(formula, evaluator, load_case),
                                 PrintValue(value, formula.type, unit), info.source, info.makers});
  }
}

void AddCheck(Trial& trial, const Policy& policy, const Rule& rule, const Check& check,
              int load_case, Derivation& derivation) {
  Evaluator& evaluator = trial.evaluator();
  if (Judge(check, evaluator, load_case).state == Judgement::State::kDoesNotApply) return;
  AddCallSteps(trial, check.condition, load_case, derivation);
  Outcome outcome = Outcome::kHolds;
  int digits = kUsualDigits;
  if (const std::optional<Finding> finding = FindingOf(rule, check, load_case, trial, policy)) {
    outcome = finding->waiver != nullptr ? Outcome::kWaived
              : finding->fails()         ? Outcome::kFails
                                         : Outcome::kNotChecked;
    if (finding->comparison) digits = DigitsToTellApart(*finding->comparison);
  }
  derivation.checks.push_back({rule.id, rule.summary, policy.SeverityOf(rule, &check),
                               NameOf(trial, load_case),
                               PrintFormula(check.condition, evaluator, load_case),
                               PrintNumbers(check.condition, evaluator, load_case, digits), outcome,
                               rule.source, rule.makers});
}

}  // namespace

Derivation Derive(Trial& trial, const Policy& policy) {
  const Method& method = trial.method();
  Derivation derivation{
      .method_title = method.title, .method_source = method.source, .advice = method.advice};
  AddInputs(trial, derivation);
  for (int load_case = kNoLoadCase; load_case < trial.evaluator().load_case_count(); ++load_case) {
    AddValues(trial, load_case, derivation);
  }
  for (const Rule& rule : trial.program().rules) {
    if (policy.SeverityOf(rule) == Severity::kOff) continue;
    for (const Check& check : rule.checks) {
      const int end = EndCase(check, trial.evaluator());
      for (int load_case = FirstCase(check); load_case < end; ++load_case) {
        AddCheck(trial, policy, rule, check, load_case, derivation);
      }
    }
  }
  AddFigures(trial, policy, derivation);
  return derivation;
}

}  // namespace hublint
