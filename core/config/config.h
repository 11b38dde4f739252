#ifndef HUBLINT_CORE_CONFIG_CONFIG_H_
#define HUBLINT_CORE_CONFIG_CONFIG_H_

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/check/settings.h"
#include "core/config/recognise.h"
#include "core/rules/library.h"

namespace hublint {

// A configuration with everything that it names, loaded. Immutable.
struct Config {
  std::string path;  // Empty for the defaults.
  LibraryPaths paths;
  std::shared_ptr<const Library> library;  // Null if any diagnostic is an error.
  Settings settings;
  std::vector<std::string> exclude;
  std::vector<FileDiagnostic> diagnostics;  // Of this file and of those that it names.
  std::vector<std::string> paths_read;

  // Patterns count from the configuration's folder. The last that matches decides, and one that
  // starts with `!` takes a file back in.
  bool Excludes(const std::string& design_path) const;
};

// An empty `path` gives the defaults. `more_rule_sets` are those of `--rules`.
Config LoadConfig(const std::string& path, const std::vector<std::string>& more_rule_sets,
                  const FileReader& read);

// The nearest configuration in or above a folder, even if its name is only nearly right.
std::optional<std::string> FindConfig(const std::string& folder);

// For what FindConfig gave. A name that is only nearly right is an error, and such a file beside
// the true one a warning.
Config LoadFoundConfig(const std::string& path, const std::vector<std::string>& more_rule_sets,
                       const FileReader& read);

}  // namespace hublint

#endif  // HUBLINT_CORE_CONFIG_CONFIG_H_
