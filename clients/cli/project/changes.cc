#include "clients/cli/project/changes.h"

#include <algorithm>
#include <set>

#include "clients/cli/system/files.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// Git names files from the repository's root. Taken from a subfolder, they would all seem deleted.
absl::Status RequireFromHere(const std::string& missing) {
  for (std::string above = CurrentFolder(); !IsAbsolute(missing); above = FolderOf(above)) {
    if (KindOf(JoinPath(above, ".git")) != PathKind::kMissing) {
      if (KindOf(JoinPath(above, missing)) == PathKind::kMissing) break;
      return absl::InvalidArgumentError(
          Printable(Cat(missing, " is not here but in the repository's root; run `hublint check ",
                        "--changed` in ", above)));
    }
    if (above == FolderOf(above)) break;
  }
  return absl::OkStatus();
}

// Drafts that Git does not track should not hold up a commit.
Listing TrackedListing(Configs& configs) {
  Listing listing;
  for (const std::string& path : TrackedFiles().value_or(std::vector<std::string>{"."})) {
    Search(path, configs, listing);
  }
  return listing;
}

bool IsAtOrBelow(const std::set<std::string>& places, std::string path) {
  for (; !places.contains(path); path = FolderOf(path)) {
    if (path == FolderOf(path)) return false;
  }
  return true;
}

}  // namespace

absl::StatusOr<Listing> AlsoAffectedBy(const std::vector<std::string>& changed, Configs& configs) {
  std::set<std::string> touched;
  bool deleted = false;
  bool only_designs = true;
  bool rules_changed = false;
  for (const std::string& path : changed) {
    if (path == "-") continue;
    touched.insert({AbsolutePath(path), RealPath(path)});
    only_designs &= HasDesignName(path);
    if (KindOf(path) == PathKind::kMissing) {
      deleted = true;
      if (absl::Status here = RequireFromHere(path); !here.ok()) return here;
    }
    if (FileName(path) == kConfigName ||
        IsMisnamedConfig(FileName(path), ReadFile(path).value_or(""))) {
      rules_changed = true;
      if (absl::Status loaded = configs.Require(configs.For(path)); !loaded.ok()) return loaded;
    }
  }
  if (touched.empty()) return Listing{};
  Listing listing = TrackedListing(configs);
  std::set<const Config*> in_use;
  if (!only_designs) {
    for (const FoundFile& file : listing.files) in_use.insert(&configs.For(file.path));
  }
  for (const Config* config : in_use) {
    // A link does not tell where it led before its target was deleted.
    rules_changed |= deleted && config->library == nullptr;
    rules_changed |= std::ranges::any_of(config->paths_read, [&](const std::string& path) {
      return IsAtOrBelow(touched, AbsolutePath(path)) || IsAtOrBelow(touched, RealPath(path));
    });
  }
  if (rules_changed) return listing;
  std::erase_if(listing.files,
                [&](const FoundFile& file) { return !IsAtOrBelow(touched, file.real_path); });
  if (!deleted) listing.dead_links.clear();
  listing.unreadable.clear();
  return listing;
}

}  // namespace hublint
