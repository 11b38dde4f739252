#include "core/text/strings.h"

#include <algorithm>
#include <array>

#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr size_t kLongestQuote = 80;  // Bytes.

bool IsBlank(const CodePoint& c) {
  if (c.value < 0x80) return IsSpace(static_cast<char>(c.value));
  return c.valid && (IsTypographicSpace(c.value) || IsInvisible(c.value));
}

char32_t PlainForm(char32_t c) {
  if (IsTypographicSpace(c)) return ' ';
  if ((c >= U'‐' && c <= U'―') || c == U'−' || c == U'﹣' || c == U'˗') return '-';
  if (c == U'・' || c == U'･') return U'·';
  // The font Symbol, whose characters come out of a PDF file in the private use area.
  if (c == 0xF02B || c == 0xF02D) return c - 0xF000;
  if (c == 0xF0B1) return U'±';
  if (c == 0xF0C6) return U'Ø';
  if (c == U'‘' || c == U'’' || c == U'′' || c == U'ʼ' || c == U'´') return '\'';
  if (c == U'“' || c == U'”' || c == U'„' || c == U'″') return '"';
  if (c == U'×') return 'x';
  if (c == U'⁄' || c == U'∕') return '/';
  if (c == 0x3BC) return U'µ';                        // Greek mu.
  if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFEE0;  // Full-width forms.
  return c;
}

// The letter that an ASCII letter and a combining accent make, as macOS stores them; else 0.
char32_t Composed(char letter, char32_t accent) {
  struct Accent {
    char32_t mark;
    std::string_view bare;
    std::u32string_view accented;
  };
  static constexpr auto kAccents = std::to_array<Accent>({
      {0x300, "AEIOUaeiou", U"ÀÈÌÒÙàèìòù"},
      {0x301, "AEIOUYaeiouy", U"ÁÉÍÓÚÝáéíóúý"},
      {0x302, "AEIOUaeiou", U"ÂÊÎÔÛâêîôû"},
      {0x303, "ANOano", U"ÃÑÕãñõ"},
      {0x308, "AEIOUaeiouy", U"ÄËÏÖÜäëïöüÿ"},
      {0x30A, "Aa", U"Åå"},
      {0x327, "Cc", U"Çç"},
  });
  for (const auto& [mark, bare, accented] : kAccents) {
    if (mark == accent && bare.find(letter) != bare.npos) return accented[bare.find(letter)];
  }
  return 0;
}

bool IsUnprintable(char32_t c) {
  const bool control = c < 0x20 || (c >= 0x7F && c <= 0x9F);
  const bool separator_or_override = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  return control || separator_or_override || c == 0x61C || c == 0x200E || c == 0x200F;
}

std::string Escape(char32_t c) {
  if (c == '\n') return "\\n";
  if (c == '\r') return "\\r";
  if (c == '\t') return "\\t";
  std::string escape = c > 0xFF ? "\\u" : "\\x";
  for (int shift = c > 0xFF ? 12 : 4; shift >= 0; shift -= 4) {
    escape += "0123456789abcdef"[(c >> shift) & 0xF];
  }
  return escape;
}

}  // namespace

std::string Concat(std::initializer_list<std::string_view> parts) {
  size_t size = 0;
  for (const std::string_view part : parts) size += part.size();
  std::string out;
  out.reserve(size);
  for (const std::string_view part : parts) out += part;
  return out;
}

std::string Join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) out += separator;
    out += parts[i];
  }
  return out;
}

std::string JoinAsProse(const std::vector<std::string>& parts, std::string_view conjunction) {
  std::string out;
  for (size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) out += i + 1 < parts.size() ? ", " : Cat(" ", conjunction, " ");
    out += parts[i];
  }
  return out;
}

std::vector<std::string_view> Split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t at = text.find(separator); at != text.npos; at = text.find(separator)) {
    parts.push_back(text.substr(0, at));
    text.remove_prefix(at + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string_view Trim(std::string_view text) {
  const auto is_visible_ascii = [](char c) { return c > ' ' && c < 0x7F; };
  while (!text.empty() && !is_visible_ascii(text.front())) {
    const CodePoint first = CodePointAt(text, 0);
    if (!IsBlank(first) || IsHiddenMinus(text, 0)) break;
    text.remove_prefix(first.size);
  }
  while (!text.empty() && !is_visible_ascii(text.back())) {
    size_t start = text.size() - 1;
    while (start > 0 && text.size() - start < 4 && IsContinuationByte(text[start])) --start;
    const CodePoint last = CodePointAt(text, start);
    if (!IsBlank(last) || start + last.size != text.size()) break;
    text.remove_suffix(last.size);
  }
  return text;
}

std::string Lowercase(std::string_view text) {
  std::string out(text);
  for (char& c : out) c = ToLower(c);
  return out;
}

bool EqualsIgnoringCase(std::string_view a, std::string_view b) {
  return a.size() == b.size() && std::equal(a.begin(), a.end(), b.begin(), [](char x, char y) {
           return ToLower(x) == ToLower(y);
         });
}

std::string Plain(std::string_view text) {
  if (IsAscii(text)) return std::string(text);
  std::string out;
  for (size_t at = 0; at < text.size();) {
    const CodePoint c = CodePointAt(text, at);
    at += c.size;
    if (IsHiddenMinus(text, at - c.size)) {
      out += '-';
    } else if (const char32_t letter = out.empty() ? 0 : Composed(out.back(), c.value)) {
      out.pop_back();
      AppendUtf8(letter, out);
    } else if (!IsInvisible(c.value)) {
      AppendUtf8(PlainForm(c.value), out);
    }
  }
  return out;
}

std::string Folded(std::string_view text) {
  if (IsAscii(text)) return Lowercase(text);
  const std::string plain = Lowercase(Plain(text));
  std::string out;
  for (size_t at = 0; at < plain.size();) {
    const CodePoint c = CodePointAt(plain, at);
    at += c.size;
    if (c.value == U'ß') {
      out += "ss";
    } else {
      AppendUtf8(c.value >= U'À' && c.value <= U'Þ' ? c.value + (U'à' - U'À') : c.value, out);
    }
  }
  return out;
}

std::string Quote(std::string_view text) {
  if (text.size() <= kLongestQuote) return Cat("`", Printable(text), "`");
  size_t end = kLongestQuote;
  while (end > 0 && IsContinuationByte(text[end])) --end;
  return Cat("`", Printable(text.substr(0, end)), "…`");
}

std::string Printable(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  for (size_t at = 0; at < text.size();) {
    if (text[at] >= ' ' && text[at] < 0x7F) {
      out += text[at++];
      continue;
    }
    const CodePoint c = CodePointAt(text, at);
    if (!c.valid || IsUnprintable(c.value)) {
      out += Escape(c.value);
    } else {
      out += text.substr(at, c.size);
    }
    at += c.size;
  }
  return out;
}

}  // namespace hublint
