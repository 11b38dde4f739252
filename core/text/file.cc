#include "core/text/file.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "core/text/limits.h"

namespace hublint {
namespace {

namespace fs = std::filesystem;

absl::Status FileFailure(std::error_code error) {
  if (error == std::errc::no_such_file_or_directory) return absl::NotFoundError("no such file");
  if (error == std::errc::permission_denied) {
    return absl::PermissionDeniedError("permission denied");
  }
  return absl::UnavailableError(error ? error.message() : "it cannot be read");
}

PathKind KindOfType(fs::file_type type) {
  if (type == fs::file_type::not_found) return PathKind::kMissing;
  if (type == fs::file_type::directory) return PathKind::kFolder;
  return type == fs::file_type::regular ? PathKind::kFile : PathKind::kOther;
}

}  // namespace

absl::StatusOr<std::string> ReadFile(const std::string& path) {
  const fs::path native(path);
  std::error_code error;
  const fs::file_status status = fs::status(native, error);
  if (error) return FileFailure(error);
  if (is_directory(status)) return absl::FailedPreconditionError("it is a folder, not a file");
  // Opening a pipe or a device could wait for ever.
  if (!is_regular_file(status)) return absl::FailedPreconditionError("it is not a regular file");

  errno = 0;
  std::ifstream file(native, std::ios::binary);
  std::string bytes;
  std::array<char, 16384> block;
  while (file && bytes.size() <= kMaxFileBytes) {
    file.read(block.data(), std::min(block.size(), kMaxFileBytes + 1 - bytes.size()));
    bytes.append(block.data(), file.gcount());
  }
  if (!file && !file.eof()) return FileFailure({errno, std::generic_category()});
  return bytes;
}

absl::StatusOr<FileFacts> Inspect(const std::string& path) {
  const fs::path native(path);
  std::error_code error;
  fs::file_type type = fs::symlink_status(native, error).type();
  const bool is_link = type == fs::file_type::symlink;
  if (is_link) type = fs::status(native, error).type();
  if (error && type != fs::file_type::not_found) return FileFailure(error);
  FileFacts facts{.kind = KindOfType(type), .is_link = is_link};
  if (facts.kind == PathKind::kFile) {
    facts.stamp = std::to_string(fs::last_write_time(native, error).time_since_epoch().count()) +
                  " " + std::to_string(fs::file_size(native, error));
  }
  return facts;
}

absl::StatusOr<std::vector<FolderEntry>> ListFolder(const std::string& path) {
  std::vector<FolderEntry> entries;
  std::error_code error;
  for (fs::directory_iterator entry(path, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    std::error_code ignored;
    // Unlike status(), this needs no system call for a plain file.
    const bool is_file = entry->is_regular_file(ignored);
    entries.push_back({entry->path().filename(),
                       is_file ? PathKind::kFile : KindOfType(entry->status(ignored).type()),
                       entry->is_symlink(ignored)});
  }
  if (error) return absl::UnavailableError(error.message());
  return entries;
}

absl::StatusOr<std::string> ResolveLinks(const std::string& path) {
  std::error_code error;
  std::string real = fs::canonical(path, error);
  if (error) return FileFailure(error);
  return real;
}

bool IsSameFile(const std::string& a, const std::string& b) {
  std::error_code ignored;
  return fs::equivalent(a, b, ignored);
}

std::string CurrentFolder() {
  static const std::string kFolder = fs::current_path();
  return kFolder;
}

PathStyle HostPathStyle() { return PathStyle::kPosix; }

}  // namespace hublint
