#include "clients/cli/project/designs.h"

#include <algorithm>
#include <set>
#include <string>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "clients/cli/project/changes.h"
#include "clients/cli/project/project.h"
#include "clients/cli/project/search.h"
#include "clients/cli/system/files.h"
#include "clients/cli/system/terminal.h"
#include "core/text/digest.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// `latest` and `rev1.2`, but not `notes.txt`.
bool MayBeFolderName(std::string_view name) {
  const size_t dot = name.rfind('.');
  return dot == name.npos || dot == 0 || name.find_first_of("0123456789 ", dot) == dot + 1;
}

bool OriginalExists(const std::string& path) {
  const std::string_view name = FileName(path);
  const std::string_view original = OriginalOf(name);
  return !original.empty() && original != name &&
         KindOf(path.substr(0, path.size() - name.size() + original.size())) == PathKind::kFile;
}

std::string UncheckedLine(std::string_view path, std::string_view why) {
  return Printable(Cat("hublint: warning: ", path, " was not checked: ", why));
}

class DesignReader {
 public:
  DesignReader(const Inputs& inputs, const ProjectOptions& options)
      : inputs_(inputs), configs_(options) {}

  absl::StatusOr<Designs> Read() {
    std::vector<std::string> paths = inputs_.paths;
    if (paths.empty() && !inputs_.changed) {
      paths = {inputs_.stdin_filename.empty() ? "." : "-"};
    }
    for (const std::string& path : paths) AddNamed(path);
    if (inputs_.changed) {
      auto affected = AlsoAffectedBy(paths, configs_);
      if (Note(affected.status())) AddListed(*std::move(affected));
    }
    AddTargetsOfLinks();
    if (!faults_.empty()) return absl::FailedPreconditionError(Join(faults_, "\n"));
    for (const auto& [real_path, rules] : checked_) excluded_.erase(real_path);
    designs_.excluded = excluded_.size();
    if (designs_.requests.empty() && excluded_.empty() && !inputs_.changed) {
      TellUnchecked(designs_);
      return absl::NotFoundError(
          Cat("no design file found in ", Printable(JoinAsProse(paths, "or")),
              "; designs are named *.hub.yaml or have a top-level `hublint:` key"));
    }
    if (designs_.requests.empty() && !excluded_.empty()) {
      Tell("hublint: the configuration excludes every design that was found");
    }
    return std::move(designs_);
  }

 private:
  void AddNamed(const std::string& path) {
    if (path == "-") return AddPiped();
    const PathKind kind = KindOf(path);
    if (kind == PathKind::kFolder || inputs_.changed) {
      Listing listing;
      Search(path, configs_, listing);
      AddListed(std::move(listing));
    } else if (kind == PathKind::kMissing) {
      Note(FileError("read", path, "no such file or folder"));
    } else {
      AddDesign({path, RealPath(path)}, ReadFile(path));
    }
  }

  void AddPiped() {
    if (!seen_.insert("-").second) return;
    const bool nameless = inputs_.stdin_filename.empty();
    const std::string path = nameless ? "<stdin>" : inputs_.stdin_filename;
    const Config& config = configs_.For(path);
    if (!Note(configs_.Require(config))) return;
    if (!nameless && config.Excludes(path)) {
      excluded_.insert("-");
      return;
    }
    auto content = ReadStandardInput();
    if (!Note(content.status())) return;
    designs_.piped = designs_.requests.size();
    designs_.requests.push_back({path, *std::move(content), RulesOf(config)});
  }

  void AddListed(Listing listing) {
    for (const auto& [path, cause] : listing.unreadable) {
      if (!configs_.For(path).Excludes(path + "/*")) Note(FileError("read", path, cause));
    }
    std::ranges::sort(listing.dead_links);
    for (const std::string& path : listing.dead_links) AddDeadLink(path);
    const auto first = static_cast<ptrdiff_t>(designs_.requests.size());
    std::ranges::sort(listing.files, {}, [](const FoundFile& file) {
      return std::tie(file.in_linked_folder, file.path);
    });
    for (const FoundFile& file : listing.files) AddFound(file);
    std::ranges::sort(designs_.requests.begin() + first, designs_.requests.end(), {},
                      &DesignRequest::path);
  }

  void AddFound(const FoundFile& file) {
    if (seen_.contains(AbsolutePath(file.path))) return;
    auto content = ReadFile(file.path);
    const std::string_view name = FileName(file.path);
    const FileRole role = RoleOf(name, content.ok() ? std::string_view{*content} : "");
    // A YAML file that cannot be read may be a design, so the failure is reported.
    if (role == FileRole::kDesign || (!content.ok() && OriginalOf(name) == name)) {
      AddDesign(file, std::move(content));
    } else if (role == FileRole::kMisnamed) {
      if (!IsFirstDoubtOf(file.path)) return;
      AddUnchecked(file.path, Cat(DoubtAbout(role), "; rename it"), Sha256(*content));
    } else if (role == FileRole::kLookalike ||
               (role == FileRole::kCopy && !OriginalExists(file.path))) {
      if (!IsFirstDoubtOf(file.path)) return;
      Tell(UncheckedLine(file.path, DoubtAbout(role)));
    }
  }

  void AddDeadLink(const std::string& path) {
    const std::string_view name = FileName(path);
    if (configs_.For(path).Excludes(path + "/*") || !IsFirstDoubtOf(path)) return;
    constexpr std::string_view kDead = "it is a link that leads nowhere";
    if (HasDesignName(name) || name == kConfigName) {
      Note(FileError("read", path, kDead));
    } else if (MayBeDesign(name) || MayBeFolderName(name)) {
      AddUnchecked(path, Cat(kDead, ", and may be meant to lead to designs; mend it"), "");
    } else {
      Tell(UncheckedLine(path, kDead));
    }
  }

  bool IsFirstDoubtOf(const std::string& path) {
    const std::string place = JoinPath(RealPath(FolderOf(AbsolutePath(path))), FileName(path));
    return !configs_.For(path).Excludes(path) && doubted_.insert(place).second;
  }

  void AddUnchecked(const std::string& path, std::string_view why, std::string sha256) {
    designs_.unchecked.push_back(
        {path, Cat(why, ", or list it under `exclude` in ", kConfigName), std::move(sha256)});
  }

  void AddDesign(const FoundFile& file, absl::StatusOr<std::string> content) {
    const std::string absolute = AbsolutePath(file.path);
    if (!seen_.insert(absolute).second) return;
    const Config& config = configs_.For(file.path);
    if (!Note(configs_.Require(config))) return;
    if (config.Excludes(file.path)) {
      excluded_.insert(file.real_path);
      return;
    }
    if (!checked_.emplace(file.real_path, RulesKey(config)).second && file.in_linked_folder) return;
    if (!content.ok()) {
      Note(FileError("read", file.path, std::string{content.status().message()}));
      return;
    }
    if (file.real_path != absolute) targets_.insert(file.real_path);
    designs_.requests.push_back({file.path, *std::move(content), RulesOf(config)});
  }

  // A design must also meet the rules of the project in which it really lies.
  void AddTargetsOfLinks() {
    for (const std::string& target : std::exchange(targets_, {})) {
      const Config& config = configs_.For(target);
      if (config.path.empty() || checked_.contains({target, RulesKey(config)})) continue;
      AddDesign({ShortPath(target), target}, ReadFile(target));
    }
  }

  // Returns whether all is well.
  bool Note(const absl::Status& status) {
    if (status.ok()) return true;
    std::string message(status.message());
    if (std::ranges::find(faults_, message) == faults_.end()) faults_.push_back(std::move(message));
    return false;
  }

  const Inputs& inputs_;
  Configs configs_;
  Designs designs_;
  std::unordered_set<std::string> seen_;  // Absolute paths.
  std::set<std::string> doubted_;
  // These three hold real paths.
  std::set<std::pair<std::string, std::string>> checked_;  // With the key of the rules.
  std::set<std::string> excluded_;
  std::set<std::string> targets_;
  std::vector<std::string> faults_;
};

}  // namespace

absl::StatusOr<Designs> ReadDesigns(const Inputs& inputs, const ProjectOptions& options) {
  return DesignReader(inputs, options).Read();
}

void TellUnchecked(const Designs& designs) {
  for (const UncheckedFile& file : designs.unchecked) Tell(UncheckedLine(file.path, file.why));
}

}  // namespace hublint
