#ifndef HUBLINT_CORE_RULES_TOPICS_H_
#define HUBLINT_CORE_RULES_TOPICS_H_

#include <vector>

#include "core/rules/public_names.h"

namespace hublint {

// Adds what the set says of topics to a program that has all of `rules` compiled.
void CompileTopics(const RuleSet& set, const std::vector<OwnedRule>& rules, MethodScope& scope,
                   Program& program);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_TOPICS_H_
