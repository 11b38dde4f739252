#include "clients/portable/wasm/host.h"

#include <cstdint>

extern "C" {
// The size of the answer; or -1 less the size of the failure's code or message.
[[clang::import_module("host"), clang::import_name("ask")]] int32_t HostAsk(const char*, size_t,
                                                                            const char*, size_t,
                                                                            const char*, size_t);
[[clang::import_module("host"), clang::import_name("take")]] void HostTake(char*);
}

namespace hublint {
namespace {

// In the words of the native program.
absl::Status HostFailure(const std::string& code) {
  if (code == "ENOENT") return absl::NotFoundError("no such file");
  if (code == "EACCES" || code == "EPERM") return absl::PermissionDeniedError("permission denied");
  if (code == "EISDIR") return absl::FailedPreconditionError("it is a folder, not a file");
  if (code == "EEXIST") return absl::AlreadyExistsError("File exists");
  return absl::UnavailableError(code);
}

}  // namespace

std::string TakeFromHost(size_t size) {
  std::string bytes(size, '\0');
  HostTake(bytes.data());
  return bytes;
}

absl::StatusOr<std::string> AskHost(std::string_view operation, std::string_view subject,
                                    std::string_view bytes) {
  const int32_t size = HostAsk(operation.data(), operation.size(), subject.data(), subject.size(),
                               bytes.data(), bytes.size());
  if (size < 0) return HostFailure(TakeFromHost(-1 - size));
  return TakeFromHost(size);
}

}  // namespace hublint
