#include "services/language_server/whereabouts.h"

#include <algorithm>
#include <limits>

#include "core/config/config.h"
#include "core/text/path.h"
#include "core/text/strings.h"
#include "services/language_server/paths.h"

namespace hublint::lsp {
namespace {

bool IsInFolder(const std::string& path) {
  return hublint::KindOf(FolderOf(path)) == PathKind::kFolder;
}

std::string ConfigAbove(const std::string& folder) {
  return folder.empty() ? "" : FindConfig(folder).value_or("");
}

}  // namespace

std::string ReachablePath(const std::string& uri) {
  std::string path = PathOfUri(uri);
  for (const std::string_view here : {"file://127.0.0.1/", "file://[::1]/"}) {
    if (uri.starts_with(here)) path = PathOfUri(Cat("file:///", uri.substr(here.size())));
  }
  if (!IsAbsolute(path)) return "";
  // A Windows editor may run the Linux program in WSL, which mounts the drives under /mnt.
  if (path.size() > 3 && path[0] == '/' && (path[2] == ':' || path[2] == '|')) {
    std::ranges::replace(path, '\\', '/');
    const std::string mounted = Cat("/mnt/", Lowercase(path.substr(1, 1)), path.substr(3));
    return IsInFolder(mounted) ? mounted : "";
  }
  return path.starts_with("//") && !IsInFolder(path) ? "" : path;
}

Governance GovernanceOf(const std::string& uri, const std::string& path, const std::string& root) {
  if (uri.starts_with("untitled:") || uri.starts_with("inmemory:")) return {ConfigAbove(root)};
  if (path.empty()) {
    return {.doubt = Cat("hublint cannot reach this file's folder to look for `", kConfigName,
                         "`; run hublint on the machine that holds the file")};
  }
  const std::string config = ConfigAbove(FolderOf(path));
  const std::string real_path = RealPath(path);
  const std::string of_target = real_path == path ? "" : ConfigAbove(FolderOf(real_path));
  if (config.empty()) return {of_target};
  if (of_target.empty() || IsSameFile(config, of_target)) return {config};
  return {config, Printable(Cat("this is a link to ", real_path, ", where ", of_target,
                                " applies; open that file, or run `hublint check`"))};
}

void AddDoubt(const std::string& doubt, FileResult& result) {
  result.diagnostics.insert(result.diagnostics.begin(),
                            {.rule = std::string(kNotChecked),
                             .severity = Severity::kWarning,
                             .message = Cat("house rules are not checked: ", doubt),
                             .range = {{1, 1}, {1, std::numeric_limits<int>::max()}}});
  result.verdict = std::max(result.verdict, Verdict::kIncomplete);
  for (ConnectionResult& connection : result.connections) {
    connection.verdict = std::max(connection.verdict, Verdict::kIncomplete);
  }
}

}  // namespace hublint::lsp
