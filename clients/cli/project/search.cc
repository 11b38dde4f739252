#include "clients/cli/project/search.h"

#include <deque>
#include <map>
#include <set>
#include <utility>

#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

bool HoldsNoDesigns(std::string_view name) {
  return name == ".git" || name == ".hg" || name == ".svn" || name == "node_modules";
}

// Emacs's locks are links that never lead anywhere.
void AddDeadLink(const std::string& path, Listing& listing) {
  if (!FileName(path).starts_with(".#")) listing.dead_links.push_back(path);
}

// A link in a circle, or to a place that may not be looked at, is as dead as one to nothing.
bool IsDeadLink(const std::string& path) {
  const absl::StatusOr<FileFacts> facts = Inspect(path);
  return !facts.ok() || facts->kind == PathKind::kMissing;
}

class FolderSearch {
 public:
  FolderSearch(Configs& configs, Listing& listing) : configs_(configs), listing_(listing) {}

  void Run(const std::string& top) {
    folders_.push_back({top, RealPath(top)});
    // Links wait for the real folders, so that a file is listed under its real name first.
    while (!folders_.empty() || !links_.empty()) {
      if (folders_.empty()) {
        const auto link = links_.extract(links_.begin());
        Follow(link.key(), link.mapped());
        continue;
      }
      const FoundFile folder = std::move(folders_.front());
      folders_.pop_front();
      Enter(folder);
    }
  }

 private:
  void Enter(const FoundFile& folder) {
    entered_.insert(folder.real_path);
    const auto entries = ListFolder(folder.path);
    if (!entries.ok()) {
      listing_.unreadable.push_back({folder.path, std::string{entries.status().message()}});
      return;
    }
    for (const FolderEntry& entry : *entries) {
      FoundFile found{JoinPath(folder.path, entry.name), JoinPath(folder.real_path, entry.name),
                      folder.in_linked_folder};
      if (HoldsNoDesigns(entry.name)) continue;
      if (entry.kind == PathKind::kFolder) {
        if (entry.is_link) {
          links_.emplace(found.path, found.real_path);
        } else {
          folders_.push_back(std::move(found));
        }
      } else if (entry.is_link && entry.kind != PathKind::kFile && IsDeadLink(found.path)) {
        AddDeadLink(found.path, listing_);
      } else if (MayHoldDesign(entry.name)) {
        if (entry.is_link) found.real_path = RealPath(found.path);
        listing_.files.push_back(std::move(found));
      }
    }
  }

  // `place` is the real path of the link itself.
  void Follow(const std::string& link, const std::string& place) {
    const std::string target = RealPath(link);
    if (entered_.contains(target) && PathBelow(target, place)) return;  // A circle.
    const std::string inside = JoinPath(link, "*.hub.yaml");
    const Config& config = configs_.For(inside);
    std::string circumstances = RulesKey(config);
    if (!config.exclude.empty()) circumstances += Cat(place, config.Excludes(inside) ? "-" : "+");
    if (followed_.emplace(target, circumstances).second) folders_.push_back({link, target, true});
  }

  Configs& configs_;
  Listing& listing_;
  std::deque<FoundFile> folders_;
  std::map<std::string, std::string> links_;
  std::set<std::string> entered_;
  std::set<std::pair<std::string, std::string>> followed_;
};

}  // namespace

void Search(const std::string& path, Configs& configs, Listing& listing) {
  const absl::StatusOr<FileFacts> facts = Inspect(path);
  if (facts.ok() && facts->kind == PathKind::kFolder) {
    FolderSearch(configs, listing).Run(path);
  } else if (facts.ok() && facts->kind == PathKind::kMissing) {
    if (facts->is_link) AddDeadLink(path, listing);
  } else if (MayHoldDesign(FileName(path))) {
    listing.files.push_back({path, RealPath(path)});
  }
}

}  // namespace hublint
