#include "core/text/utf8.h"

#include <cstdint>
#include <cstring>

namespace hublint {

CodePoint CodePointAt(std::string_view text, size_t offset) {
  const auto lead = static_cast<unsigned char>(text[offset]);
  if (lead < 0x80) return {lead};
  const CodePoint stray{.value = lead, .valid = false};
  if (lead < 0xC2 || lead > 0xF4) return stray;
  const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (offset + size > text.size()) return stray;
  char32_t value = lead & (0x7F >> size);
  for (size_t i = 1; i < size; ++i) {
    if (!IsContinuationByte(text[offset + i])) return stray;
    value = value << 6 | (text[offset + i] & 0x3F);
  }
  const bool overlong = (size == 3 && value < 0x800) || (size == 4 && value < 0x10000);
  if (overlong || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF)) return stray;
  return {value, size};
}

void AppendUtf8(char32_t code_point, std::string& out) {
  if (code_point < 0x80) {
    out += static_cast<char>(code_point);
    return;
  }
  const int following = code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  out += static_cast<char>((0xFF80 >> following) | (code_point >> (6 * following)));
  for (int i = following - 1; i >= 0; --i) {
    out += static_cast<char>(0x80 | ((code_point >> (6 * i)) & 0x3F));
  }
}

size_t SkipAscii(std::string_view text, size_t offset) {
  constexpr uint64_t kHighBits = 0x8080808080808080;
  for (uint64_t word = 0; offset + sizeof word <= text.size(); offset += sizeof word) {
    std::memcpy(&word, text.data() + offset, sizeof word);
    if ((word & kHighBits) != 0) break;
  }
  while (offset < text.size() && static_cast<unsigned char>(text[offset]) < 0x80) ++offset;
  return offset;
}

bool IsTypographicSpace(char32_t c) {
  return c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F || c == 0x3000;
}

bool IsInvisible(char32_t c) {
  return c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF;
}

bool IsHiddenMinus(std::string_view text, size_t offset) {
  if (text.substr(offset, 2) != "\xC2\xAD") return false;
  const size_t number = text.find_first_not_of(" .,", offset + 2);
  return number != text.npos && number <= offset + 3 && IsDigit(text[number]) &&
         (offset == 0 || !IsLetter(text[offset - 1]));
}

}  // namespace hublint
