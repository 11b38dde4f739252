#ifndef HUBLINT_CORE_RULES_METHODS_H_
#define HUBLINT_CORE_RULES_METHODS_H_

#include <memory>

#include "core/rules/library.h"
#include "core/rules/sources.h"

namespace hublint {

// Fills the library's methods, schema and rules from `sources->sets`. Faults go to the sets' files.
// The library must then stay where it is.
void BuildMethods(const std::shared_ptr<Sources>& sources, Library& library);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_METHODS_H_
