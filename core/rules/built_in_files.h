#ifndef HUBLINT_CORE_RULES_BUILT_IN_FILES_H_
#define HUBLINT_CORE_RULES_BUILT_IN_FILES_H_

#include <span>
#include <string_view>
#include <vector>

#include "core/yaml/packed.h"

namespace hublint {

struct BuiltInFile {
  std::string_view path;  // "rules/shared/materials.csv"
  std::string_view content;
  std::span<const PackedNode> tree;  // Of a rule set.
};

// The folder rules/, sorted by path. The build generates both definitions.
std::vector<BuiltInFile> BuiltInFiles();
std::string_view BuiltInDigest();

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_BUILT_IN_FILES_H_
