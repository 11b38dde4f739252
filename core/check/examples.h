#ifndef HUBLINT_CORE_CHECK_EXAMPLES_H_
#define HUBLINT_CORE_CHECK_EXAMPLES_H_

#include <string>
#include <vector>

#include "core/rules/library.h"

namespace hublint {

// The whole design file of a rule's example.
std::string ExampleDesign(const RuleInfo& rule, const RuleExample& example);

// Checks the example, and of a failing one also that each fix removes the finding.
// Returns what went wrong: nothing if the example behaves as it says.
std::vector<std::string> RunExample(const Library& library, const RuleInfo& rule,
                                    const RuleExample& example);
// Likewise for one of Library::functions, in the first load case of its set's example.
std::vector<std::string> RunFunctionExample(const Library& library, const RuleInfo& function,
                                            const RuleExample& example);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_EXAMPLES_H_
