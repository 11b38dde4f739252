#ifndef HUBLINT_CORE_CHECK_MEANING_H_
#define HUBLINT_CORE_CHECK_MEANING_H_

#include <optional>
#include <string>
#include <vector>

#include "core/check/findings.h"
#include "core/result/result.h"

namespace hublint {

// What a connection's verdict does not speak of.
struct Coverage {
  std::vector<std::string> not_covered;
  std::vector<std::string> sentences;  // For Derivation::scope.
};

Coverage CoverageOf(Trial& trial, const Policy& policy);

// Value over limit of the comparison that decides the condition, or the inverse for a lower limit,
// which is infinite for a value of 0 or less. Nothing for a limit of 0 or less.
std::optional<double> RatioOfUse(const Expression& condition, Evaluator& evaluator, int load_case);

std::optional<Governing> GoverningRule(Trial& trial, const Policy& policy);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_MEANING_H_
