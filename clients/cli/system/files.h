#ifndef HUBLINT_CLIENTS_CLI_SYSTEM_FILES_H_
#define HUBLINT_CLIENTS_CLI_SYSTEM_FILES_H_

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

namespace hublint {

// "cannot read `a.yaml`: cause", for the verb "read".
absl::Status FileError(std::string_view verb, std::string_view path, std::string_view cause);

// Like ReadFile, it stops one byte over the size limit.
absl::StatusOr<std::string> ReadStandardInput();

// `name` is for the message.
absl::Status WriteAll(int descriptor, std::string_view bytes, std::string_view name);

// Creates or replaces a file in one step, so that a crash or a full disk leaves the old one whole.
// Keeps its permissions, follows a symbolic link, and refuses a read-only file.
absl::Status ReplaceFile(const std::string& path, std::string_view bytes);

// Fails if the file exists.
absl::Status CreateFile(const std::string& path, std::string_view bytes);

// What Git prints when it is run in the current folder.
absl::StatusOr<std::string> Git(const std::vector<std::string>& arguments);

// The files that Git tracks in and below the current folder.
absl::StatusOr<std::vector<std::string>> TrackedFiles();

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_SYSTEM_FILES_H_
