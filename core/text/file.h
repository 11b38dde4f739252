#ifndef HUBLINT_CORE_TEXT_FILE_H_
#define HUBLINT_CORE_TEXT_FILE_H_

// Every look at the file system goes through these functions. The portable engine replaces their
// definitions with calls to its host. A status's message gives the cause but not the path.

#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace hublint {

// A regular file's bytes. Reads at most one byte over kMaxFileBytes, so that SourceText refuses
// a larger file without holding it.
absl::StatusOr<std::string> ReadFile(const std::string& path);

// Of what a link leads to. kOther is a pipe or a device, or what cannot be looked at.
enum class PathKind { kMissing, kFolder, kFile, kOther };

struct FileFacts {
  PathKind kind = PathKind::kMissing;
  bool is_link = false;  // With kMissing: a link that leads nowhere.
  std::string stamp;     // Differs once the file has been written, created or removed.
};

// kMissing only if it is certain that nothing is there; a status if one cannot look.
absl::StatusOr<FileFacts> Inspect(const std::string& path);

struct FolderEntry {
  std::string name;
  PathKind kind = PathKind::kOther;
  bool is_link = false;
};

// All entries, in no order, or a status: never a part of them.
absl::StatusOr<std::vector<FolderEntry>> ListFolder(const std::string& path);

// The one true name of an absolute path that exists. Most callers want RealPath of path.h.
absl::StatusOr<std::string> ResolveLinks(const std::string& path);

// Whether two names, hard links included, lead to one file.
bool IsSameFile(const std::string& a, const std::string& b);

// Absolute. Throws if the folder has been removed.
std::string CurrentFolder();

enum class PathStyle { kPosix, kWindows };
PathStyle HostPathStyle();

}  // namespace hublint

#endif  // HUBLINT_CORE_TEXT_FILE_H_
