#ifndef HUBLINT_CORE_RULES_RELEASED_H_
#define HUBLINT_CORE_RULES_RELEASED_H_

#include <string_view>

namespace hublint {

// Whether the first release had this name. Such names keep privileges that files written for it
// rely on; a later name gives way to a user's. `kind` is `method`, `rule`, `own rule`, `result`,
// `field`, `column`, `shared set`, or the name of a shared set for one of its values.
bool WasReleased(std::string_view kind, std::string_view name);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_RELEASED_H_
