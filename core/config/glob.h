#ifndef HUBLINT_CORE_CONFIG_GLOB_H_
#define HUBLINT_CORE_CONFIG_GLOB_H_

#include <string_view>

namespace hublint {

// As in .gitignore: `*`, `?` and `**`; a pattern with a slash before its end starts
// at the root, and one that matches a folder matches all within. `path` is a file's, from the root.
bool MatchesPattern(std::string_view pattern, std::string_view path);

}  // namespace hublint

#endif  // HUBLINT_CORE_CONFIG_GLOB_H_
