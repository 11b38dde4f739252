// core/text/file.h and the system's part of clients/cli/system/files.h, answered by the host.
#include "clients/cli/system/files.h"

#include <stdexcept>

#include "clients/portable/wasm/host.h"
#include "core/text/file.h"
#include "core/text/limits.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

absl::StatusOr<std::string> AskAbout(std::string_view operation, const std::string& path,
                                     std::string_view bytes = "") {
  if (path.empty()) return absl::NotFoundError("no such file");
  return AskHost(operation, AbsolutePath(path), bytes);
}

// The host starts a description with two digits: the kind, and whether it is a link.
template <typename Described>
Described Decoded(std::string_view description, std::string Described::*rest) {
  Described described;
  described.kind = static_cast<PathKind>(description[0] - '0');
  described.is_link = description[1] == '1';
  described.*rest = description.substr(2);
  return described;
}

absl::Status Explained(const absl::Status& status, std::string_view verb, std::string_view name) {
  return status.ok() ? status : FileError(verb, name, std::string{status.message()});
}

}  // namespace

absl::StatusOr<std::string> ReadFile(const std::string& path) {
  return AskAbout("read", path, std::to_string(kMaxFileBytes + 1));
}

absl::StatusOr<FileFacts> Inspect(const std::string& path) {
  if (path.empty()) return FileFacts();
  const absl::StatusOr<std::string> answer = AskAbout("inspect", path);
  if (!answer.ok()) return answer.status();
  return Decoded(*answer, &FileFacts::stamp);
}

absl::StatusOr<std::vector<FolderEntry>> ListFolder(const std::string& path) {
  const absl::StatusOr<std::string> answer = AskAbout("list", path);
  if (!answer.ok()) return answer.status();
  std::vector<FolderEntry> entries;
  for (const std::string_view entry : Split(*answer, '\0')) {
    if (!entry.empty()) entries.push_back(Decoded(entry, &FolderEntry::name));
  }
  return entries;
}

absl::StatusOr<std::string> ResolveLinks(const std::string& path) {
  const absl::StatusOr<std::string> real = AskHost("realPath", path);
  if (!real.ok()) return real.status();
  return WithSlashes(*real);
}

bool IsSameFile(const std::string& a, const std::string& b) {
  return AskAbout("isSameFile", a, AbsolutePath(b)).value_or("") == "1";
}

std::string CurrentFolder() {
  const absl::StatusOr<std::string> folder = AskHost("currentFolder");
  if (!folder.ok()) throw std::runtime_error("the current folder cannot be found");
  return WithSlashes(*folder);
}

PathStyle HostPathStyle() {
  static const bool kIsWindows = AskHost("isWindows").value_or("") == "1";
  return kIsWindows ? PathStyle::kWindows : PathStyle::kPosix;
}

absl::StatusOr<std::string> ReadStandardInput() {
  absl::StatusOr<std::string> bytes = AskHost("input", std::to_string(kMaxFileBytes + 1));
  if (!bytes.ok()) return Explained(bytes.status(), "read", "standard input");
  return bytes;
}

absl::Status WriteAll(int descriptor, std::string_view bytes, std::string_view name) {
  return Explained(AskHost("output", std::to_string(descriptor), bytes).status(), "write", name);
}

absl::Status ReplaceFile(const std::string& path, std::string_view bytes) {
  return Explained(AskAbout("replace", path, bytes).status(), "write", path);
}

absl::Status CreateFile(const std::string& path, std::string_view bytes) {
  return Explained(AskAbout("create", path, bytes).status(), "write", path);
}

absl::StatusOr<std::string> Git(const std::vector<std::string>& arguments) {
  absl::StatusOr<std::string> output = AskHost("git", Join(arguments, std::string(1, '\0')));
  if (!output.ok()) return Explained(output.status(), "run", "git");
  return output;
}

}  // namespace hublint
