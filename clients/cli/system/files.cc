#include "clients/cli/system/files.h"

#include "core/text/strings.h"

namespace hublint {

absl::Status FileError(std::string_view verb, std::string_view path, std::string_view cause) {
  return absl::UnavailableError(Cat("cannot ", verb, " ", Printable(path), ": ", cause));
}

absl::StatusOr<std::vector<std::string>> TrackedFiles() {
  const absl::StatusOr<std::string> listing = Git({"ls-files", "-z"});
  if (!listing.ok()) return listing.status();
  std::vector<std::string> paths;
  for (const std::string_view path : Split(*listing, '\0')) {
    if (!path.empty()) paths.emplace_back(path);
  }
  return paths;
}

}  // namespace hublint
