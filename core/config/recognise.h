#ifndef HUBLINT_CORE_CONFIG_RECOGNISE_H_
#define HUBLINT_CORE_CONFIG_RECOGNISE_H_

// What a file in a folder is, by its name and its bytes. Nothing here reads a file.

#include <string>
#include <string_view>

namespace hublint {

inline constexpr std::string_view kConfigName = ".hublint.yaml";

// Named *.hub.yaml or *.hub.yml, in any case.
bool HasDesignName(std::string_view path);
// Has a top-level `hublint:` key, however damaged its encoding or its syntax.
bool HasDesignKey(std::string_view content);

enum class FileRole {
  kOther,
  kDesign,
  // A design under nearly a design's name, such as `a.hub.yaml.txt`. It keeps a run from passing.
  kMisnamed,
  // Only its content is a design's. It is named.
  kLookalike,
  // A backup, template or export. It is named if the file that it was made from is gone.
  kCopy,
};

// By its name it is YAML, or nearly a design.
bool MayBeDesign(std::string_view name);
// Also a JSON or text file. False if the role is kOther whatever the content.
bool MayHoldDesign(std::string_view name);
FileRole RoleOf(std::string_view name, std::string_view content);
// Why a file of this role is not checked, and what to do. Empty for kOther and kDesign.
std::string_view DoubtAbout(FileRole role);
// `a.hub.yaml` for `a.hub.yaml.bak`; empty if the name does not start with a YAML file's.
std::string_view OriginalOf(std::string_view name);

// Such as `.hublint.yml`, `hublint.yaml` or `.hublint (1).yaml`, but not `hublint-strict.yaml`.
bool HasNearlyConfigName(std::string_view name);
// With such a name, and no workflow, design or rule set that only shares it.
bool IsMisnamedConfig(std::string_view name, std::string_view content);

}  // namespace hublint

#endif  // HUBLINT_CORE_CONFIG_RECOGNISE_H_
