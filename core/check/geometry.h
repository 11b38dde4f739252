#ifndef HUBLINT_CORE_CHECK_GEOMETRY_H_
#define HUBLINT_CORE_CHECK_GEOMETRY_H_

#include <vector>

#include "core/check/trial.h"
#include "core/text/problem.h"

namespace hublint {

// The ways in which the parts cannot be made, or cannot fit each other, and the input errors that
// rule sets define.
std::vector<Problem> ImpossibleGeometry(Trial& trial);
// Those that do not depend on the element.
std::vector<Problem> ImpossibleGeometry(const Slots& slots, const Fields& fields);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_GEOMETRY_H_
