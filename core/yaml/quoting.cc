#include "core/yaml/quoting.h"

#include "core/text/strings.h"
#include "core/text/utf8.h"
#include "core/yaml/edit.h"

namespace hublint {

std::string DoubleQuoted(std::string_view text) {
  std::string out = "\"";
  for (size_t at = 0; at < text.size();) {
    const CodePoint c = CodePointAt(text, at);
    at += c.size;
    if (c.value == '\n') {
      out += "\\n";
    } else if (c.value < 0x20 || (c.value >= 0x7F && c.value < 0xA0) || c.value == 0x2028 ||
               c.value == 0x2029 || IsTypographicSpace(c.value) || IsInvisible(c.value)) {
      out += "\\u";
      for (int shift = 12; shift >= 0; shift -= 4) out += "0123456789abcdef"[c.value >> shift & 15];
    } else {
      if (c.value == '"' || c.value == '\\') out += '\\';
      AppendUtf8(c.value, out);
    }
  }
  return out + '"';
}

std::string JsonScalar(std::string_view text) {
  const bool is_number = !text.empty() && IsDigit(text[0]) && IsDigit(text.back()) &&
                         text.find_first_not_of("0123456789.") == text.npos &&
                         text.find('.') == text.rfind('.') &&
                         (text[0] != '0' || text.size() == 1 || text[1] == '.');
  return is_number || text == "true" || text == "false" ? std::string(text) : DoubleQuoted(text);
}

std::string_view WithinSmartQuotes(std::string_view text) {
  constexpr std::u32string_view kQuotes = U"“”„‘’‚«»「」";
  if (text.empty() || kQuotes.find(CodePointAt(text, 0).value) == kQuotes.npos) return text;
  const size_t begin = CodePointAt(text, 0).size;
  for (size_t at = begin; at < text.size();) {
    const CodePoint c = CodePointAt(text, at);
    if (kQuotes.find(c.value) != kQuotes.npos) {
      if (at + c.size == text.size()) return Trim(text.substr(begin, at - begin));
      // An inch mark, or the apostrophe of 52’500.
      if (!IsDigit(text[at - 1])) break;
    }
    at += c.size;
  }
  return text;
}

std::string YamlScalar(std::string_view text) {
  const auto has = [&](std::string_view part) { return text.find(part) != text.npos; };
  std::string quoted = DoubleQuoted(text);
  const bool needs_escapes = quoted.size() != text.size() + 2;
  if (text.empty() || needs_escapes || Trim(text) != text || WithinSmartQuotes(text) != text)
    return quoted;
  const bool signed_number = text.size() > 1 && text[0] == '-' && IsDigit(text[1]);
  const bool starts_as_syntax =
      !signed_number && std::string_view("-?:#&*!|>'%@`~<.").find(text[0]) != text.npos;
  const bool holds_syntax =
      text.find_first_of(",[]{}?") != text.npos || has(": ") || has(" #") || text.ends_with(':');
  if (starts_as_syntax || holds_syntax || EqualsIgnoringCase(text, "null")) return quoted;
  return std::string(text);
}

}  // namespace hublint
