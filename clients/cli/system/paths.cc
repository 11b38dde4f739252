#include "clients/cli/system/paths.h"

#include <algorithm>
#include <deque>
#include <set>

namespace hublint {
namespace {

bool HoldsNoDesigns(std::string_view name) {
  return name == ".git" || name == ".hg" || name == ".svn" || name == "node_modules";
}

}  // namespace

Listing ListFiles(const std::string& folder, bool (*wanted)(std::string_view name)) {
  Listing listing;
  std::set<std::string> entered;
  std::deque<std::string> folders = {folder};
  // Links wait for the real folders, so that a file is listed under its real name if it has one.
  std::set<std::string> links;
  while (!folders.empty() || !links.empty()) {
    if (folders.empty()) folders.push_back(links.extract(links.begin()).value());
    const std::string current = std::move(folders.front());
    folders.pop_front();
    if (!entered.insert(RealPath(current)).second) continue;
    const auto entries = ListFolder(current);
    if (!entries.ok()) {
      listing.unreadable.push_back({current, std::string{entries.status().message()}});
      continue;
    }
    for (const FolderEntry& entry : *entries) {
      const std::string path = JoinPath(current, entry.name);
      if (entry.kind != PathKind::kFolder) {
        if (wanted(entry.name)) listing.files.push_back(path);
      } else if (HoldsNoDesigns(entry.name)) {
        continue;
      } else if (entry.is_link) {
        links.insert(path);
      } else {
        folders.push_back(path);
      }
    }
  }
  std::ranges::sort(listing.files);
  return listing;
}

}  // namespace hublint
