#ifndef HUBLINT_CORE_RULES_PUBLIC_NAMES_H_
#define HUBLINT_CORE_RULES_PUBLIC_NAMES_H_

#include <vector>

#include "core/rules/method_scope.h"

namespace hublint {

// A rule of a method, with the set that it comes from.
struct OwnedRule {
  const RuleSet* set = nullptr;
  const RuleText* text = nullptr;
};

// The rules of the method's sets, without those that a later set overrides.
std::vector<OwnedRule> RulesOf(const Lineup& lineup, MethodScope& scope);

// Fills the rule's id and names. Where rules share an id, the bare one is the user's.
void NameRule(const Lineup& lineup, const std::vector<OwnedRule>& all, const OwnedRule& own,
              Rule& rule);

// Where reported values share a name, all but one become `set/name`. A released name stays ours,
// since programs read it; any other is the user's.
void NameReportedValues(const Lineup& lineup, const MethodScope& scope, Program& program);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_PUBLIC_NAMES_H_
