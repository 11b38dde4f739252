#ifndef HUBLINT_CORE_CHECK_DERIVE_H_
#define HUBLINT_CORE_CHECK_DERIVE_H_

#include "core/check/findings.h"
#include "core/check/trial.h"
#include "core/result/derivation.h"

namespace hublint {

// Follows the connection's result step by step. Call it after the rules have run: it shows the
// values that they needed.
Derivation Derive(Trial& trial, const Policy& policy);

// The drawing's part of it.
void AddFigures(Trial& trial, const Policy& policy, Derivation& derivation);

// Of one unit, as the method's sheet has it.
std::optional<double> ElementLength(Trial& trial);
std::optional<double> ElementMass(Trial& trial);
std::optional<double> ContactLength(Trial& trial);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_DERIVE_H_
