#ifndef HUBLINT_CLIENTS_CLI_SYSTEM_WILDCARDS_H_
#define HUBLINT_CLIENTS_CLI_SYSTEM_WILDCARDS_H_

#include <string>
#include <vector>

#include "absl/status/status.h"

namespace hublint {

// Does what Windows' shells leave to the program: replaces each path that has `*` or `?` with the
// paths that match, in any case. All get forward slashes. A pattern that matches nothing is a
// failure, as is a folder on the way that cannot be listed.
absl::Status ExpandWildcards(std::vector<std::string>& paths);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_SYSTEM_WILDCARDS_H_
