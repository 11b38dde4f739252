#include "core/check/derive_steps.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "core/check/meaning.h"
#include "core/expression/print.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// Each call once, however many formulas make it.
void AddCallSteps(Trial& trial, const NeededValues& needed, std::vector<PrintedCall> calls,
                  int load_case, const std::string& topic, Derivation& derivation) {
  for (PrintedCall& call : calls) {
    // A constant is plain from the numbers of the step that uses it.
    if (!needed.Has(call) || call.formula == call.result) continue;
    const ValueInfo& info = trial.program().functions[call.function];
    ValueStep step{std::move(call.call),
                   info.description,
                   CaseName(trial, load_case),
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

// 1 if the formula is nothing but a call, 2 if that function is nothing but another, and so on.
size_t CallsPassedOn(const Expression& formula, Evaluator& evaluator, int load_case) {
  const Expression& e = evaluator.BranchTaken(formula, load_case);
  if (e.op != Op::kFunction) return 0;
  const Evaluator::InFrame within(evaluator, evaluator.FrameOf(e, load_case));
  return 1 + CallsPassedOn(evaluator.formulas().functions[e.slot].formula, evaluator, load_case);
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
  const Unit unit = named.unit.value_or(ResultUnit(formula.type.dimension));
  ValueStep step{info.name,
                 info.description,
                 CaseName(trial, load_case),
                 PrintFormula(formula, evaluator, load_case),
                 PrintNumbers(formula, evaluator, load_case),
                 PrintValue(value, formula.type, unit),
                 info.source,
                 info.makers,
                 info.topic,
                 !needed.Has(slot, load_case)};
  if (!step.aside) {
    std::vector<PrintedCall> calls = PrintCalls(formula, evaluator, load_case);
    // Such calls come last, and are worked out in the value's own step unless they have a source
    // of their own to cite.
    for (size_t left = CallsPassedOn(formula, evaluator, load_case);
         left > 0 && !calls.empty() && needed.Has(calls.back()); --left) {
      const ValueInfo& function = trial.program().functions[calls.back().function];
      if (function.source != info.source || function.makers != info.makers) break;
      if (calls.back().formula != calls.back().result) {
        step.formula += Cat(" = ", calls.back().formula);
      }
      step.numbers = std::move(calls.back().numbers);
      calls.pop_back();
    }
    AddCallSteps(trial, needed, std::move(calls), load_case, info.topic, derivation);
  }
  derivation.values.push_back(std::move(step));
}

void AddCheck(Trial& trial, const Policy& policy, const NeededValues& needed, const Rule& rule,
              const Check& check, int load_case, Derivation& derivation) {
  Evaluator& evaluator = trial.evaluator();
  if (Judge(check, evaluator, load_case).state == Judgement::State::kDoesNotApply) return;
  AddCallSteps(trial, needed, PrintCalls(check.condition, evaluator, load_case), load_case, "",
               derivation);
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
                               CaseName(trial, load_case),
                               PrintFormula(check.condition, evaluator, load_case),
                               PrintNumbers(check.condition, evaluator, load_case, digits), outcome,
                               rule.source, rule.makers, ratio});
}

}  // namespace

std::optional<std::string> CaseName(const Trial& trial, int load_case) {
  if (load_case == kNoLoadCase) return std::nullopt;
  return trial.load_cases()[load_case].name;
}

NeededValues NeededBy(Trial& trial, const Policy& policy) {
  Evaluator& evaluator = trial.evaluator();
  NeededValues needed(evaluator);
  for (const ReportedValue& reported : trial.program().reported) {
    for (int load_case = 0; load_case < evaluator.load_case_count(); ++load_case) {
      if (evaluator.ValueAt(reported.slot, load_case).known())
        needed.AddValue(reported.slot, load_case, true);
    }
  }
  for (const Rule& rule : trial.program().rules) {
    if (policy.SeverityOf(rule) == Severity::kOff) continue;
    for (const Check& check : rule.checks) {
      for (int load_case = FirstCase(check); load_case < EndCase(check, evaluator); ++load_case) {
        const Judgement::State state = Judge(check, evaluator, load_case).state;
        if (state == Judgement::State::kDoesNotApply) continue;
        needed.Add(check.condition, load_case,
                   state != Judgement::State::kHolds ||
                       policy.SeverityOf(rule, &check) == Severity::kError);
      }
    }
  }
  return needed;
}

void AddSteps(Trial& trial, const Policy& policy, const NeededValues& needed,
              Derivation& derivation) {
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
        AddCheck(trial, policy, needed, rule, check, load_case, derivation);
      }
    }
  }
}

}  // namespace hublint
