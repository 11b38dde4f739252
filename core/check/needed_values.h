#ifndef HUBLINT_CORE_CHECK_NEEDED_VALUES_H_
#define HUBLINT_CORE_CHECK_NEEDED_VALUES_H_

#include <set>
#include <string>
#include <tuple>
#include <utility>

#include "core/expression/evaluator.h"
#include "core/expression/print.h"

namespace hublint {

// The steps that a reader needs in order to follow some expressions by hand: what they read in the
// branches taken, and so on back to the inputs. What does not decide, such as the lesser operand of
// a `max`, shows its values, but its calls in each load case are not worked out.
class NeededValues {
 public:
  explicit NeededValues(Evaluator& evaluator) : evaluator_(evaluator) {}

  // With kNoLoadCase, in every load case.
  void Add(const Expression& expression, int load_case, bool decides);
  void AddValue(int slot, int load_case, bool decides);

  bool Has(int slot, int load_case) const { return values_.contains({slot, load_case}); }
  bool Has(const PrintedCall& call) const { return calls_.contains({call.call, call.numbers}); }
  bool Reads(const Key& field) const { return read_.contains(&field); }
  bool Decides(const Key& field, int load_case) const {
    return deciding_.contains({&field, load_case});
  }

 private:
  void AddRivals(const Expression& e, int load_case, bool decides);
  void AddCall(const Expression& call, int load_case, bool decides);

  Evaluator& evaluator_;
  std::set<std::pair<int, int>> values_;
  std::set<std::pair<std::string, std::string>> calls_;
  std::set<const Key*> read_;
  std::set<std::pair<const Key*, int>> deciding_;
  std::set<std::tuple<const Expression*, int, bool>> visited_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_NEEDED_VALUES_H_
