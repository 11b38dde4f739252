#ifndef HUBLINT_CORE_RULES_FIGURE_COMPILE_H_
#define HUBLINT_CORE_RULES_FIGURE_COMPILE_H_

#include "core/rules/method_scope.h"

namespace hublint {

void CompileFigures(const RuleSet& set, MethodScope& scope, Program& program);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_FIGURE_COMPILE_H_
