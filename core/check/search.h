#ifndef HUBLINT_CORE_CHECK_SEARCH_H_
#define HUBLINT_CORE_CHECK_SEARCH_H_

#include <optional>

#include "core/check/findings.h"
#include "core/check/trial.h"

namespace hublint {

// The connection's fields with the first candidate that meets the rule in all load cases and
// reaches the search's goal. A check that waits anew counts against a candidate. Nothing if none
// does within the search's bound.
std::optional<Fields> SearchedFields(const Trial& trial, const Policy& policy, const Rule& rule,
                                     const Search& search);

// The part whose material the search varies; null if it varies another field.
const PartSlots* VariedPart(const Trial& trial, const Search& search);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_SEARCH_H_
