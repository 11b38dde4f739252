#ifndef HUBLINT_CLIENTS_CLI_PROJECT_CHANGES_H_
#define HUBLINT_CLIENTS_CLI_PROJECT_CHANGES_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "clients/cli/project/project.h"
#include "clients/cli/project/search.h"

namespace hublint {

// The files that Git tracks and whose result may differ after a change to `changed`, which are
// files, folders or submodules, present or deleted: all of them if rules changed, and otherwise the
// links to what changed.
absl::StatusOr<Listing> AlsoAffectedBy(const std::vector<std::string>& changed, Configs& configs);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_PROJECT_CHANGES_H_
