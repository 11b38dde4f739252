#include "core/render/formats/style.h"

#include <algorithm>
#include <array>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

struct Block {
  char32_t first;
  char32_t last;
  size_t cells;
};

// Combining marks, East Asian scripts and emoji. wcwidth() would depend on the locale.
constexpr auto kUnusualWidths = std::to_array<Block>({
    {0x0300, 0x036F, 0},
    {0x1100, 0x115F, 2},
    {0x200B, 0x200D, 0},
    {0x2E80, 0xA4CF, 2},
    {0xAC00, 0xD7A3, 2},
    {0xF900, 0xFAFF, 2},
    {0xFE00, 0xFE0F, 0},
    {0xFF01, 0xFF60, 2},
    {0x1F300, 0x1FAFF, 2},
    {0x20000, 0x3FFFD, 2},
});

size_t CellsOf(char32_t code) {
  for (const Block& block : kUnusualWidths) {
    if (code < block.first) break;
    if (code <= block.last) return block.cells;
  }
  return 1;
}

}  // namespace

Ink InkOf(Verdict verdict) {
  if (verdict == Verdict::kPass) return Ink::kGreen;
  return verdict == Verdict::kIncomplete ? Ink::kYellow : Ink::kRed;
}

Ink InkOf(const Diagnostic& diagnostic) {
  if (diagnostic.waived) return Ink::kDim;
  if (diagnostic.severity == Severity::kError) return Ink::kRed;
  if (diagnostic.severity == Severity::kWarning || diagnostic.rule == kNotChecked) {
    return Ink::kYellow;
  }
  return Ink::kCyan;
}

std::string Style::Paint(Ink ink, std::string_view text) const {
  // In the order of Ink.
  constexpr std::array kCodes = {"0", "1", "2", "1;31", "1;33", "1;32", "1;34", "1;36"};
  if (!colour || ink == Ink::kPlain || text.empty()) return Printable(text);
  return Cat("\x1b[", kCodes[static_cast<size_t>(ink)], "m", Printable(text), "\x1b[0m");
}

size_t DisplayWidth(std::string_view text) {
  size_t width = 0;
  while (!text.empty()) {
    if (text.front() == '\x1b') {
      text.remove_prefix(std::min(text.find('m'), text.size() - 1) + 1);
      continue;
    }
    const CodePoint point = CodePointAt(text, 0);
    width += CellsOf(point.value);
    text.remove_prefix(point.size);
  }
  return width;
}

}  // namespace hublint
