#ifndef HUBLINT_CLIENTS_CLI_PROJECT_BATCH_H_
#define HUBLINT_CLIENTS_CLI_PROJECT_BATCH_H_

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "clients/cli/project/designs.h"
#include "clients/cli/project/options.h"
#include "core/render/formats/formats.h"
#include "services/validation/validator.h"

namespace hublint {

// The designs of one run, and the validator that judges them.
struct Batch {
  std::unique_ptr<Validator> validator;
  Designs designs;
};

// Fails too if `output` would overwrite a design.
absl::StatusOr<Batch> OpenBatch(const Inputs& inputs, const ProjectOptions& options,
                                const std::string& output);

// Checks every design, with progress on a terminal.
absl::StatusOr<std::vector<CheckedFile>> CheckBatch(Batch& batch, bool derivation);

// Adds an incomplete result for each file that may be a design but was not read as one.
void AddUnchecked(const Designs& designs, std::vector<CheckedFile>& files);

// Gives each file the library that checked it, which only differs with a server.
absl::Status FetchLibraries(Validator& validator, std::vector<CheckedFile>& files);

bool AnyFails(const std::vector<CheckedFile>& files, FailOn level);

// Empty and "-" stand for standard output.
inline bool NamesFile(const std::string& output) { return !output.empty() && output != "-"; }
absl::Status WriteOutput(const std::string& output, std::string_view text);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_PROJECT_BATCH_H_
