#ifndef HUBLINT_CORE_CHECK_NEEDED_VALUES_H_
#define HUBLINT_CORE_CHECK_NEEDED_VALUES_H_

#include <set>
#include <utility>

#include "core/expression/evaluator.h"

namespace hublint {

// The values that a reader needs in order to follow some expressions by hand: those that they read
// in the branches taken, and so on back to the inputs.
class NeededValues {
 public:
  explicit NeededValues(Evaluator& evaluator) : evaluator_(evaluator) {}

  // With kNoLoadCase, in every load case.
  void Add(const Expression& expression, int load_case);
  void AddValue(int slot, int load_case);
  bool Has(int slot, int load_case) const { return needed_.contains({slot, load_case}); }

 private:
  Evaluator& evaluator_;
  std::set<std::pair<int, int>> needed_;
  std::set<const Expression*> spanned_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_NEEDED_VALUES_H_
