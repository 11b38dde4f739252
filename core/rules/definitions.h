#ifndef HUBLINT_CORE_RULES_DEFINITIONS_H_
#define HUBLINT_CORE_RULES_DEFINITIONS_H_

#include <deque>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/rules/lineup.h"

namespace hublint {

// A fault that compiling a rule set for one method brought out.
struct SetFault {
  const RuleSet* set = nullptr;
  Problem problem;
  bool is_warning = false;
};

// A value or function of one set, as one method has it.
struct Definition {
  const RuleSet* set = nullptr;
  const ValueText* text = nullptr;
  Definition* replacement = nullptr;
  bool replaceable = false;
  bool replaces = false;
  // Set while binding.
  bool is_read = false;
  bool being_bound = false;
  int slot = -1;
  int chain = 0;  // The longest chain of values and functions that it reads.
  int calls = 0;  // How many calls one evaluation makes at most.
};

// How far `from` has to look for a name that `owner` defines; negative if it cannot see it.
// A set sees its own names first. Users' sets see each other's before ours, and ours see theirs
// only where we have none, so that no name that a release adds changes a user's file. Only house
// sets see house sets, so that none can change what a maker's method computes.
int DistanceTo(const Lineup& lineup, const RuleSet& from, const RuleSet& owner);

// The values, or the functions, of a method's sets, with what replaces what.
class Definitions {
 public:
  Definitions(const Lineup& lineup, std::vector<ValueText> RuleSet::*kind,
              std::vector<SetFault>& faults);

  std::deque<Definition>& all() { return all_; }
  // What the name means in `from`, or null.
  Definition* Find(const RuleSet& from, std::string_view name) const;
  // Another house set's definition that is as near as `found`, or null.
  const Definition* RivalOf(const RuleSet& from, const Definition& found) const;
  std::vector<std::string> NamesFor(const RuleSet& from) const;
  // Once all is bound: warns of what was meant to replace something, and does not.
  void WarnOfMissedReplacements() const;

 private:
  void Declare(const RuleSet& set, const ValueText& text);
  bool ReplacesUnasked(const RuleSet& set, const Definition& earlier) const;

  const Lineup& lineup_;
  std::vector<SetFault>& faults_;
  std::deque<Definition> all_;
  std::unordered_map<std::string_view, std::vector<Definition*>>
      by_name_;  // In the lineup's order.
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_DEFINITIONS_H_
