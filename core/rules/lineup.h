#ifndef HUBLINT_CORE_RULES_LINEUP_H_
#define HUBLINT_CORE_RULES_LINEUP_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/rules/rule_set.h"

namespace hublint {

// The rule sets of one method, in order: the base sets, each shared set after those that it uses,
// the method's own, and the house sets.
class Lineup {
 public:
  // `all` must outlive it.
  Lineup(const std::vector<RuleSet>& all, const RuleSet& method);

  const std::vector<const RuleSet*>& sets() const { return sets_; }
  const RuleSet& method() const { return method_; }
  bool Has(const RuleSet& set) const { return !reaches_[IndexOf(set)].empty(); }
  // Whether `from` reaches `other` through `uses`.
  bool Uses(const RuleSet& from, const RuleSet& other) const;
  // The set's name, after those of our shared sets through which the method reaches it.
  std::vector<std::string> NamesOf(const RuleSet& set) const;
  // A house set for all methods may be older than this one, so its faults here are no errors.
  bool MayPredate(const RuleSet& set) const;
  bool AnyUserHasRule(std::string_view id) const;

 private:
  void Add(const RuleSet& set);
  size_t IndexOf(const RuleSet& set) const { return &set - all_.data(); }

  const std::vector<RuleSet>& all_;
  const RuleSet& method_;
  std::vector<const RuleSet*> sets_;
  std::vector<std::vector<char>> reaches_;  // By the indices in `all_`; empty if not in the lineup.
};

// Reports repeated and unknown names of sets. A method of ours whose name a user's method has
// takes kOurPrefix.
void SettleSetNames(std::vector<RuleSet>& sets);

// Without kOurPrefix.
std::string_view BareName(std::string_view name);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_LINEUP_H_
