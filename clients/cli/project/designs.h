#ifndef HUBLINT_CLIENTS_CLI_PROJECT_DESIGNS_H_
#define HUBLINT_CLIENTS_CLI_PROJECT_DESIGNS_H_

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "clients/cli/project/options.h"
#include "services/validation/validator.h"

namespace hublint {

// A file that may well be a design, but is not read as one. It keeps a run from passing.
struct UncheckedFile {
  std::string path;
  std::string why;
  std::string sha256;  // Empty if it cannot be read.
};

struct Designs {
  std::vector<DesignRequest> requests;  // As named, a folder's sorted by path, each file once.
  std::optional<size_t> piped;          // The index of the one from standard input.
  std::vector<UncheckedFile> unchecked;
  size_t excluded = 0;
};

// Reads the designs, each with the rules of its configuration, and leaves out the excluded ones.
// Fails if any cannot be read or has broken rules, since a partial result would look complete, and
// if the paths hold no design at all.
absl::StatusOr<Designs> ReadDesigns(const Inputs& inputs, const ProjectOptions& options);

// For a command whose output has no place for `designs.unchecked`.
void TellUnchecked(const Designs& designs);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_PROJECT_DESIGNS_H_
