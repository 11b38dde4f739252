#ifndef HUBLINT_CORE_RULES_METHODS_H_
#define HUBLINT_CORE_RULES_METHODS_H_

#include <vector>

#include "core/rules/library.h"
#include "core/rules/rule_set.h"

namespace hublint {

// Fills the library's methods, schema and rules. Faults go to the sets' files.
void BuildMethods(std::vector<RuleSet>& sets, Library& library);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_METHODS_H_
