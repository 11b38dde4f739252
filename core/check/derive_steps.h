#ifndef HUBLINT_CORE_CHECK_DERIVE_STEPS_H_
#define HUBLINT_CORE_CHECK_DERIVE_STEPS_H_

#include <optional>
#include <string>

#include "core/check/findings.h"
#include "core/check/needed_values.h"
#include "core/check/trial.h"
#include "core/result/derivation.h"

namespace hublint {

// What the results need, and the rules that apply.
NeededValues NeededBy(Trial& trial, const Policy& policy);

// Works out the values and the rules.
void AddSteps(Trial& trial, const Policy& policy, const NeededValues& needed,
              Derivation& derivation);

std::optional<std::string> CaseName(const Trial& trial, int load_case);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_DERIVE_STEPS_H_
