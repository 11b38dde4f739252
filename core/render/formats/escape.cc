#include "core/render/formats/escape.h"

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// Empty if the character can stand for itself.
std::string_view Replacement(const CodePoint& point) {
  if (point.value == 0xFFFE || point.value == 0xFFFF) return "\uFFFD";
  switch (point.value) {
    case '&':
      return "&amp;";
    case '<':
      return "&lt;";
    case '>':
      return "&gt;";
    case '"':
      return "&quot;";
    case '\'':
      return "&#39;";
    default:
      return "";
  }
}

}  // namespace

std::string EscapeMarkup(std::string_view text) {
  const std::string printable = Printable(text);
  std::string out;
  for (std::string_view rest = printable; !rest.empty();) {
    const CodePoint point = CodePointAt(rest, 0);
    const std::string_view replacement = Replacement(point);
    out += replacement.empty() ? rest.substr(0, point.size) : replacement;
    rest.remove_prefix(point.size);
  }
  return out;
}

std::string PercentEncode(std::string_view text, bool (*special)(char)) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string out;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (special(letter)) {
      out += {'%', kDigits[byte / 16], kDigits[byte % 16]};
    } else {
      out += letter;
    }
  }
  return out;
}

}  // namespace hublint
