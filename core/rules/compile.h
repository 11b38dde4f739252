#ifndef HUBLINT_CORE_RULES_COMPILE_H_
#define HUBLINT_CORE_RULES_COMPILE_H_

#include <memory>
#include <vector>

#include "core/design/schema.h"
#include "core/rules/method.h"
#include "core/rules/method_scope.h"
#include "core/rules/rule_set.h"

namespace hublint {

// The program points into `schema` and `method.columns`, and may run only if no error was added.
std::shared_ptr<const Program> CompileMethod(const Schema& schema, const Lineup& lineup,
                                             const Method& method, std::vector<SetFault>& faults);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_COMPILE_H_
