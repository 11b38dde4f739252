#ifndef HUBLINT_CORE_QUANTITY_COMPARE_H_
#define HUBLINT_CORE_QUANTITY_COMPARE_H_

#include <algorithm>
#include <cmath>

namespace hublint {

// So that a value exactly on a limit passes in spite of floating point.
inline constexpr double kRelativeSlack = 1e-9;

inline bool AtMost(double a, double b) {
  return a <= b + kRelativeSlack * std::max(std::abs(a), std::abs(b));
}

inline bool AboutEqual(double a, double b) { return AtMost(a, b) && AtMost(b, a); }

}  // namespace hublint

#endif  // HUBLINT_CORE_QUANTITY_COMPARE_H_
