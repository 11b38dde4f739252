#ifndef HUBLINT_CLIENTS_CLI_PROJECT_PROJECT_H_
#define HUBLINT_CLIENTS_CLI_PROJECT_PROJECT_H_

#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "clients/cli/project/options.h"
#include "core/config/config.h"
#include "services/validation/validator.h"

namespace hublint {

// Finds and loads configurations, each once.
class Configs {
 public:
  explicit Configs(ProjectOptions options) : options_(std::move(options)) {}

  // The one that governs a file, which need not exist. It may be broken, and lives as long as this.
  const Config& For(const std::string& file);

  // Shows the configuration's warnings and errors, each once. Fails if it has an error.
  absl::Status Require(const Config& config);

 private:
  ProjectOptions options_;
  std::map<std::string, Config> by_path_;
  std::map<std::string, const Config*> by_folder_;
  std::set<std::string> shown_;
};

inline Rules RulesOf(const Config& config) { return {config.library, config.settings}; }

// Equal for two configurations that judge every design alike.
std::string RulesKey(const Config& config);

absl::StatusOr<std::unique_ptr<Validator>> MakeValidator(const RemoteOptions& remote);

// The rules that would check a design in the current folder: the server's, if there is one.
// Fails if they lack `method`, unless that is empty.
absl::StatusOr<Rules> RulesHere(const ProjectOptions& options, const std::string& method = "");

// The error for a designation on the command line, with the nearest ones.
absl::Status UnknownElement(const Library& library, const std::string& designation);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_PROJECT_PROJECT_H_
