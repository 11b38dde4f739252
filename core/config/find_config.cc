#include <algorithm>

#include "core/config/config.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// Sorted paths.
std::vector<std::string> MisnamedConfigsIn(const std::string& folder) {
  std::vector<std::string> paths;
  for (const FolderEntry& entry : ListFolder(folder).value_or(std::vector<FolderEntry>{})) {
    if (entry.kind == PathKind::kFolder || !HasNearlyConfigName(entry.name)) continue;
    const std::string path = JoinPath(folder, entry.name);
    // Where case is ignored, `.Hublint.yaml` is the true one; so is a link's target.
    if (IsSameFile(path, JoinPath(folder, kConfigName))) continue;
    if (IsMisnamedConfig(entry.name, ReadFile(path).value_or(""))) paths.push_back(path);
  }
  std::ranges::sort(paths);
  return paths;
}

}  // namespace

std::optional<std::string> FindConfig(const std::string& folder) {
  for (std::string above = AbsolutePath(folder);; above = FolderOf(above)) {
    std::vector<std::string> found = {JoinPath(above, kConfigName)};
    // A broken link counts too, as does a folder that cannot be searched: reading then fails
    // aloud, where skipping would drop rules.
    const absl::StatusOr<FileFacts> facts = Inspect(found.front());
    if (facts.ok() && !facts->is_link && facts->kind == PathKind::kMissing) {
      found = MisnamedConfigsIn(above);
    }
    if (!found.empty()) return IsAbsolute(folder) ? found.front() : ShortPath(found.front());
    if (above == FolderOf(above)) return std::nullopt;
  }
}

Config LoadFoundConfig(const std::string& path, const std::vector<std::string>& more_rule_sets,
                       const FileReader& read) {
  Config config = LoadConfig(path, more_rule_sets, read);
  if (path.empty()) return config;
  if (FileName(path) != kConfigName) {
    config.library = nullptr;
    config.diagnostics = {{path,
                           {.rule = std::string(kStructure),
                            .message = Cat("a configuration is named `", kConfigName,
                                           "`; rename this file, or choose one with --config")}}};
    return config;
  }
  for (const std::string& other : MisnamedConfigsIn(FolderOf(AbsolutePath(path)))) {
    if (std::ranges::any_of(config.paths_read,
                            [&](const std::string& used) { return IsSameFile(used, other); })) {
      continue;
    }
    config.diagnostics.push_back(
        {IsAbsolute(path) ? other : ShortPath(other),
         {.rule = std::string(kStructure),
          .severity = Severity::kWarning,
          .message = Cat("this file is not read: `", kConfigName, "` beside it is")}});
  }
  return config;
}

}  // namespace hublint
