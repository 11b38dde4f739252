#include "clients/cli/system/wildcards.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "clients/cli/system/files.h"
#include "core/config/glob.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// `folder` is empty or ends in a slash, and its names are never taken for patterns.
absl::Status AddMatches(const std::string& folder, std::string_view pattern,
                        std::vector<std::string>& matches) {
  const size_t wildcard = pattern.find_first_of("*?");
  if (wildcard == pattern.npos) {
    std::string path = Cat(folder, pattern);
    if (pattern.empty() || KindOf(path) != PathKind::kMissing) matches.push_back(std::move(path));
    return absl::OkStatus();
  }
  const size_t begin = pattern.rfind('/', wildcard) + 1;
  const size_t end = std::min(pattern.find('/', wildcard), pattern.size());
  const std::string parent = Cat(folder, pattern.substr(0, begin));
  const std::string wanted = Lowercase(pattern.substr(begin, end - begin));
  const std::string_view rest = pattern.substr(end);
  const std::string listed = parent.empty() ? "." : parent;
  if (const PathKind kind = KindOf(listed); kind == PathKind::kMissing || kind == PathKind::kFile) {
    return absl::OkStatus();
  }
  auto entries = ListFolder(listed);
  if (!entries.ok()) return FileError("read", listed, std::string{entries.status().message()});
  std::ranges::sort(*entries, {}, &FolderEntry::name);
  const bool any_depth = wanted == "**" && !rest.empty();
  absl::Status status = any_depth ? AddMatches(parent, rest.substr(1), matches) : absl::OkStatus();
  for (const FolderEntry& entry : *entries) {
    if (entry.name.starts_with('.') && !wanted.starts_with('.')) continue;
    if (!MatchesPattern(wanted, Lowercase(entry.name))) continue;
    if (rest.empty()) {
      matches.push_back(parent + entry.name);
    } else if (entry.kind != PathKind::kFile) {
      status.Update(AddMatches(Cat(parent, entry.name, "/"),
                               any_depth ? pattern.substr(begin) : rest.substr(1), matches));
    }
  }
  return status;
}

}  // namespace

absl::Status ExpandWildcards(std::vector<std::string>& paths) {
  std::vector<std::string> expanded;
  for (const std::string& written : paths) {
    const std::string path = WithSlashes(written);
    if (path.find_first_of("*?") == path.npos) {
      expanded.push_back(path);
      continue;
    }
    std::vector<std::string> matches;
    if (absl::Status status = AddMatches("", path, matches); !status.ok()) return status;
    if (matches.empty()) return FileError("read", path, "no file or folder matches");
    expanded.insert(expanded.end(), matches.begin(), matches.end());
  }
  paths = std::move(expanded);
  return absl::OkStatus();
}

}  // namespace hublint
