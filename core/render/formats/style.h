#ifndef HUBLINT_CORE_RENDER_FORMATS_STYLE_H_
#define HUBLINT_CORE_RENDER_FORMATS_STYLE_H_

#include <string>
#include <string_view>

#include "core/result/result.h"

namespace hublint {

enum class Ink { kPlain, kBold, kDim, kRed, kYellow, kGreen, kBlue, kCyan };

Ink InkOf(Verdict verdict);
Ink InkOf(const Diagnostic& diagnostic);

struct Style {
  bool colour = false;

  // `text` through Printable(), so that a user's text cannot steer the terminal, then coloured.
  std::string Paint(Ink ink, std::string_view text) const;
};

// The cells that UTF-8 text takes on a terminal. Colour codes take none.
size_t DisplayWidth(std::string_view text);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_STYLE_H_
