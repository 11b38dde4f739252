#ifndef HUBLINT_CORE_SELECT_LARGER_SHAFT_H_
#define HUBLINT_CORE_SELECT_LARGER_SHAFT_H_

#include <string>
#include <vector>

#include "core/result/selection.h"
#include "core/select/task.h"

namespace hublint {

// Fills in `larger_shaft` and `for_larger_shaft`. Tries the sizes for which some catalogue has an
// element, up to three times the design's, with the design's own materials. Beyond a
// steel's listed sizes its rules wait instead of failing, so those in `failed` must be decided.
void FindLargerShaft(const SelectionTask& task, const std::vector<std::string>& failed,
                     ConnectionSelection& selection);

}  // namespace hublint

#endif  // HUBLINT_CORE_SELECT_LARGER_SHAFT_H_
