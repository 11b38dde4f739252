#ifndef HUBLINT_CORE_DESIGN_WORDS_H_
#define HUBLINT_CORE_DESIGN_WORDS_H_

#include <optional>
#include <string_view>

namespace hublint {

// `true`, `no`, and what people and their spreadsheets write for these in other languages.
std::optional<bool> ReadYesOrNo(std::string_view text);

}  // namespace hublint

#endif  // HUBLINT_CORE_DESIGN_WORDS_H_
