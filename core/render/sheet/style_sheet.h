#ifndef HUBLINT_CORE_RENDER_SHEET_STYLE_SHEET_H_
#define HUBLINT_CORE_RENDER_SHEET_STYLE_SHEET_H_

#include <string_view>

namespace hublint {

// The sheet's CSS, for the screen and for A4.
std::string_view StyleSheet();

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_STYLE_SHEET_H_
