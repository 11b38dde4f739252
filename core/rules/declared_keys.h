#ifndef HUBLINT_CORE_RULES_DECLARED_KEYS_H_
#define HUBLINT_CORE_RULES_DECLARED_KEYS_H_

#include <memory>
#include <vector>

#include "core/design/schema.h"
#include "core/rules/definitions.h"
#include "core/rules/method.h"

namespace hublint {

// In both, a user's key takes the name from one of ours, which goes on behind kOurPrefix.

// The standard columns, then those that the method's sets declare.
std::vector<Key> ColumnsOf(const Lineup& lineup, std::vector<SetFault>& faults);
// With the fields of all sets, whichever methods they apply to. Faults go to the sets' files.
std::unique_ptr<const Schema> BuildSchema(const std::vector<RuleSet>& sets,
                                          const std::vector<Method>& methods);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_DECLARED_KEYS_H_
