#include "core/check/needed_values.h"

#include <vector>

namespace hublint {

void NeededValues::AddValue(int slot, int load_case, bool decides) {
  const Expression& formula = evaluator_.formulas().values[slot].formula;
  if (formula.per_load_case && load_case == kNoLoadCase) return;
  if (!formula.per_load_case) {
    load_case = kNoLoadCase;
    decides = true;  // It stands only once on the sheet, so there is room for it.
  }
  values_.emplace(slot, load_case);
  if (visited_.emplace(&formula, load_case, decides).second) Add(formula, load_case, decides);
}

void NeededValues::Add(const Expression& expression, int load_case, bool decides) {
  if (expression.per_load_case && load_case == kNoLoadCase) {
    for (int each = 0; each < evaluator_.load_case_count(); ++each) Add(expression, each, decides);
    return;
  }
  const Expression& e = evaluator_.BranchTaken(expression, load_case);
  switch (e.op) {
    case Op::kField:
      read_.insert(e.key);
      if (decides) deciding_.emplace(e.key, load_case);
      return;
    case Op::kValue:
      return AddValue(e.slot, load_case, decides);
    case Op::kKnown:
    case Op::kStated:
      return;
    case Op::kMin:
    case Op::kMax:
      return AddRivals(e, load_case, decides);
    case Op::kMaxOverCases:
    case Op::kMinOverCases:
    case Op::kAnyCase:
      if (!visited_.emplace(&e.operands[0], kNoLoadCase, decides).second) return;
      return Add(e.operands[0], kNoLoadCase, decides);
    default:
      for (const Expression& operand : e.operands) Add(operand, load_case, decides);
      if (e.op == Op::kFunction) AddCall(e, load_case, decides);
  }
}

void NeededValues::AddRivals(const Expression& e, int load_case, bool decides) {
  const Value result = evaluator_.Evaluate(e, load_case);
  for (const Expression& operand : e.operands) {
    // Of equals the first will do, but a 0 rests on all of them.
    const bool wins =
        !result.known() || evaluator_.Evaluate(operand, load_case).number == result.number;
    Add(operand, load_case, decides && wins);
    if (wins && result.known() && result.number != 0) decides = false;
  }
}

void NeededValues::AddCall(const Expression& call, int load_case, bool decides) {
  if (decides && evaluator_.Evaluate(call, load_case).known()) {
    std::vector<PrintedCall> calls = PrintCalls(call, evaluator_, load_case);
    if (!calls.empty())
      calls_.emplace(std::move(calls.back().call), std::move(calls.back().numbers));
  }
  const Evaluator::InFrame within(evaluator_, evaluator_.FrameOf(call, load_case));
  Add(evaluator_.formulas().functions[call.slot].formula, load_case, decides);
}

}  // namespace hublint
