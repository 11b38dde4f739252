#ifndef HUBLINT_CORE_TEXT_UTF8_H_
#define HUBLINT_CORE_TEXT_UTF8_H_

#include <cstddef>
#include <string>
#include <string_view>

namespace hublint {

struct CodePoint {
  char32_t value = 0;  // The byte itself, if not valid.
  size_t size = 1;     // In bytes.
  bool valid = true;
};

// `offset` must be within `text`.
CodePoint CodePointAt(std::string_view text, size_t offset);
void AppendUtf8(char32_t code_point, std::string& out);

inline bool IsContinuationByte(char c) { return (static_cast<unsigned char>(c) & 0xC0) == 0x80; }
// The first byte from `offset` on that is not ASCII, or the end.
size_t SkipAscii(std::string_view text, size_t offset);
inline bool IsAscii(std::string_view text) { return SkipAscii(text, 0) == text.size(); }

// Non-breaking, thin and other spaces beyond ASCII.
bool IsTypographicSpace(char32_t c);
// Zero-width characters that come along with pasted text.
bool IsInvisible(char32_t c);
// A soft hyphen at `offset` before a number, which is how a minus comes out of some PDF files.
bool IsHiddenMinus(std::string_view text, size_t offset);

// Whatever the locale.
inline bool IsDigit(char c) { return c >= '0' && c <= '9'; }
inline bool IsUpper(char c) { return c >= 'A' && c <= 'Z'; }
inline bool IsLower(char c) { return c >= 'a' && c <= 'z'; }
inline bool IsLetter(char c) { return IsUpper(c) || IsLower(c); }
inline bool IsSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline char ToLower(char c) { return IsUpper(c) ? static_cast<char>(c - 'A' + 'a') : c; }
inline char ToUpper(char c) { return IsLower(c) ? static_cast<char>(c - 'a' + 'A') : c; }

}  // namespace hublint

#endif  // HUBLINT_CORE_TEXT_UTF8_H_
