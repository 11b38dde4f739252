#ifndef HUBLINT_CORE_SELECT_ADAPT_H_
#define HUBLINT_CORE_SELECT_ADAPT_H_

#include <optional>
#include <string>
#include <vector>

#include "core/check/findings.h"
#include "core/check/trial.h"

namespace hublint {

// Changes the trial's fields to what its element needs: the method's recommendations where the
// design is silent, the rules' fixes where it fails, and a stronger material where only that helps.
// The shaft's diameter and bore stay. Returns the findings that are left, or nothing if the element
// cannot be fitted at all.
std::optional<std::vector<Finding>> Adapt(Trial& trial, const Policy& policy);

// The lowest yield strength at which no rule gives an error, to 5 MPa. Nothing if no rule reads it,
// or if one that does cannot be decided.
std::optional<double> LeastYield(Trial& trial, const Policy& policy, const PartSlots& part);

// The rules that wait for a part's strength, and would fail with that of any listed material.
std::vector<std::string> BeyondListedMaterials(const Trial& trial, const Policy& policy);

bool IsRecommended(const Trial& trial, const Key* field);

// Fills in what the method recommends and the design does not state.
void Recommend(Trial& trial);

// Whether a fix removes the finding, or a search may, and leaves the shaft's size and steel alone.
bool CanBeMended(const Trial& trial, const Finding& finding);

bool HasError(const std::vector<Finding>& findings);

}  // namespace hublint

#endif  // HUBLINT_CORE_SELECT_ADAPT_H_
