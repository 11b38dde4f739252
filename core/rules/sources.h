#ifndef HUBLINT_CORE_RULES_SOURCES_H_
#define HUBLINT_CORE_RULES_SOURCES_H_

#include <deque>
#include <vector>

#include "core/rules/files.h"
#include "core/rules/lineup.h"
#include "core/rules/rule_set.h"

namespace hublint {

// What a library keeps in order to make its parts when they are first needed. Only parts that
// consist of built-in files alone are put off, so every fault of a user's is found by the load.
struct Sources {
  std::deque<OpenFile> files;
  std::vector<RuleSet> sets;
  std::vector<Lineup> lineups;  // In the order of the library's methods.
  bool may_put_off = true;      // Not while the built-in files themselves are being edited.
};

// Ends the program with status 2, since nothing could be trusted. Tests keep this from happening.
[[noreturn]] void StopForBrokenBuiltIn(std::string_view fault);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_SOURCES_H_
