#include "core/check/needed_values.h"

namespace hublint {

void NeededValues::AddValue(int slot, int load_case) {
  const Expression& formula = evaluator_.formulas().values[slot].formula;
  if (!formula.per_load_case) load_case = kNoLoadCase;
  if (formula.per_load_case && load_case == kNoLoadCase) return;
  if (needed_.emplace(slot, load_case).second) Add(formula, load_case);
}

void NeededValues::Add(const Expression& expression, int load_case) {
  if (expression.per_load_case && load_case == kNoLoadCase) {
    for (int each = 0; each < evaluator_.load_case_count(); ++each) Add(expression, each);
    return;
  }
  const Expression& e = evaluator_.BranchTaken(expression, load_case);
  if (e.op == Op::kValue) return AddValue(e.slot, load_case);
  if (e.op == Op::kKnown) return;
  const bool spans_cases =
      e.op == Op::kMaxOverCases || e.op == Op::kMinOverCases || e.op == Op::kAnyCase;
  if (spans_cases && !spanned_.insert(&e).second) return;
  for (const Expression& operand : e.operands) Add(operand, spans_cases ? kNoLoadCase : load_case);
  if (e.op != Op::kFunction) return;
  const Evaluator::InFrame within(evaluator_, evaluator_.FrameOf(e, load_case));
  Add(evaluator_.formulas().functions[e.slot].formula, load_case);
}

}  // namespace hublint
