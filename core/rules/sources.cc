#include "core/rules/sources.h"

#include <cstdio>
#include <cstdlib>

#include "core/text/strings.h"

namespace hublint {

void StopForBrokenBuiltIn(std::string_view fault) {
  std::fputs(Cat("hublint was built from broken files in rules/: ", fault, "\n").c_str(), stderr);
  std::_Exit(2);
}

}  // namespace hublint
