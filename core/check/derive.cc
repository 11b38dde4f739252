#include "core/check/derive.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/check/derive_declared.h"
#include "core/check/material_notes.h"
#include "core/check/meaning.h"
#include "core/check/needed_values.h"
#include "core/expression/print.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

std::optional<std::string> NameOf(const Trial& trial, int load_case) {
  if (load_case == kNoLoadCase) return std::nullopt;
  return trial.load_cases()[load_case].name;
}

// Whether the field is one of a section that the design does without, or means nothing here.
bool IsBesideThePoint(Trial& trial, const Key& field) {
  if (!field.of_load_case && field.parent != nullptr &&
      !trial.fields()[field.parent->slot].stated &&
      std::ranges::any_of(field.parent->children, &Key::required)) {
    return true;
  }
  return std::ranges::count(trial.program().unread, &field) > 0 ||
         std::ranges::any_of(trial.program().ignored, [&](const FieldFormula& ignored) {
           return ignored.field == &field &&
                  trial.evaluator().Evaluate(ignored.formula, kNoLoadCase).is_true();
         });
}

void AddInput(Trial& trial, const Key& field, int load_case, Derivation& derivation) {
  const Slots& slots = trial.slots();
  const FieldValue& value = trial.Get(field, load_case);
  const bool of_material = field.parent != nullptr && field.parent->type == KeyType::kMaterial;
  const bool is_folded_in =
      field.of_load_case ? field.slot == slots.power && !value.stated
                         : field.slot == slots.safety_factor || field.slot == slots.description;
  if (field.type >= KeyType::kSection || is_folded_in) return;
  if (!value.stated && IsBesideThePoint(trial, field)) return;
  InputLine line{field.path, field.description,
                 value.known ? DisplayText(field, value) : std::string(kNotStated),
                 NameOf(trial, load_case), value.known && !value.stated};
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

void AddInputs(Trial& trial, Derivation& derivation) {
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
void AddCallSteps(Trial& trial, const Expression& formula, int load_case, const std::string& topic,
                  Derivation& derivation) {
  for (PrintedCall& call : PrintCalls(formula, trial.evaluator(), load_case)) {
    const ValueInfo& info = trial.program().functions[call.function];
    ValueStep step{std::move(call.call),
                   info.description,
                   NameOf(trial, load_case),
                   std::move(call.formula),
                   std::move(call.numbers),
                   std::move(call.result),
                   info.source,
                   info.makers,
                   topic.empty() ? info.topic : topic};
    const auto is_same = [&](const ValueStep& shown) {
      return shown.name == step.name && shown.numbers == step.numbers &&
             (!shown.load_case || shown.load_case == step.load_case);
    };
    if (std::ranges::none_of(derivation.values, is_same))
      derivation.values.push_back(std::move(step));
  }
}

// From the results, and from the rules that apply.
NeededValues NeededBy(Trial& trial, const Policy& policy) {
  Evaluator& evaluator = trial.evaluator();
  NeededValues needed(evaluator);
  for (const ReportedValue& reported : trial.program().reported) {
    for (int load_case = 0; load_case < evaluator.load_case_count(); ++load_case) {
      if (evaluator.ValueAt(reported.slot, load_case).known())
        needed.AddValue(reported.slot, load_case);
    }
  }
  for (const Rule& rule : trial.program().rules) {
    if (policy.SeverityOf(rule) == Severity::kOff) continue;
    for (const Check& check : rule.checks) {
      for (int load_case = FirstCase(check); load_case < EndCase(check, evaluator); ++load_case) {
        if (Judge(check, evaluator, load_case).state == Judgement::State::kDoesNotApply) continue;
        needed.Add(check.condition, load_case);
      }
    }
  }
  return needed;
}

void AddValue(Trial& trial, const NeededValues& needed, int slot, int load_case,
              Derivation& derivation) {
  Evaluator& evaluator = trial.evaluator();
  const NamedFormula& named = trial.program().formulas.values[slot];
  const Expression& formula = named.formula;
  if (formula.per_load_case != (load_case != kNoLoadCase)) return;
  if (!evaluator.WasNeeded(slot, load_case)) return;
  const Value value = evaluator.ValueAt(slot, load_case);
  if (!value.known()) return;
  const ValueInfo& info = trial.program().values[slot];
  const bool aside = !needed.Has(slot, load_case);
  if (!aside) AddCallSteps(trial, formula, load_case, info.topic, derivation);
  const Unit unit = named.unit.value_or(ResultUnit(formula.type.dimension));
  derivation.values.push_back(
      {info.name, info.description, NameOf(trial, load_case),
       PrintFormula(formula, evaluator, load_case), PrintNumbers(formula, evaluator, load_case),
       PrintValue(value, formula.type, unit), info.source, info.makers, info.topic, aside});
}

void AddCheck(Trial& trial, const Policy& policy, const Rule& rule, const Check& check,
              int load_case, Derivation& derivation) {
  Evaluator& evaluator = trial.evaluator();
  if (Judge(check, evaluator, load_case).state == Judgement::State::kDoesNotApply) return;
  AddCallSteps(trial, check.condition, load_case, "", derivation);
  Outcome outcome = Outcome::kHolds;
  int digits = kUsualDigits;
  if (const std::optional<Finding> finding = FindingOf(rule, check, load_case, trial, policy)) {
    outcome = finding->waiver != nullptr ? Outcome::kWaived
              : finding->fails()         ? Outcome::kFails
                                         : Outcome::kNotChecked;
    if (finding->comparison) digits = DigitsToTellApart(*finding->comparison);
  }
  std::optional<double> ratio;
  if (check.depends_on_loads && outcome != Outcome::kNotChecked) {
    ratio = RatioOfUse(check.condition, evaluator, load_case);
  }
  if (ratio && !std::isfinite(*ratio)) ratio.reset();
  derivation.checks.push_back({rule.id, rule.summary, policy.SeverityOf(rule, &check),
                               NameOf(trial, load_case),
                               PrintFormula(check.condition, evaluator, load_case),
                               PrintNumbers(check.condition, evaluator, load_case, digits), outcome,
                               rule.source, rule.makers, ratio});
}

}  // namespace

Derivation Derive(Trial& trial, const Policy& policy) {
  const Method& method = trial.method();
  Derivation derivation{
      .method_title = method.title, .method_source = method.source, .advice = method.advice};
  AddInputs(trial, derivation);
  const NeededValues needed = NeededBy(trial, policy);
  for (int slot = 0; slot < static_cast<int>(trial.program().values.size()); ++slot) {
    for (int load_case = kNoLoadCase; load_case < trial.evaluator().load_case_count();
         ++load_case) {
      AddValue(trial, needed, slot, load_case, derivation);
    }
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
  derivation.figures = DeclaredFigures(trial);
  return derivation;
}

}  // namespace hublint
