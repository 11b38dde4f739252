#include "core/text/encoding.h"

#include <algorithm>
#include <utility>

#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

using std::string_view_literals::operator""sv;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
// Bytes 0x80 to 0x9F. The others are their own code points.
constexpr std::u32string_view kWindows1252 =
    U"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

void Refuse(DecodedText& decoded, std::string message, std::string_view rule = kSyntax) {
  const auto end = static_cast<uint32_t>(decoded.text.size());
  decoded.problem = Problem{rule, {end, end}, std::move(message)};
}

// What the file is, if its first bytes show that it is no text that we read.
std::string_view ForeignFormat(std::string_view bytes) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    return "an office document or an archive";
  }
  if (bytes.starts_with("%PDF-")) return "a PDF document";
  if (bytes.starts_with("{\\rtf")) return "in Rich Text Format";
  if (bytes.starts_with("\x1F\x8B")) return "compressed";
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
  return "";
}

// Without a mark, UTF-16 shows in the zero bytes of its ASCII characters.
std::optional<Encoding> GuessUtf16(std::string_view bytes) {
  const size_t pairs = std::min<size_t>(bytes.size() / 2, 256);
  size_t little = 0;
  size_t big = 0;
  for (size_t i = 0; i < pairs; ++i) {
    little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0;
    big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0;
  }
  if (2 * little > pairs) return Encoding::kUtf16Le;
  if (2 * big > pairs) return Encoding::kUtf16Be;
  return std::nullopt;
}

void DecodeUtf16(std::string_view bytes, DecodedText& decoded) {
  const size_t high = decoded.encoding == Encoding::kUtf16Le ? 1 : 0;
  const auto unit_at = [&](size_t at) -> char32_t {
    return static_cast<unsigned char>(bytes[at + high]) << 8 |
           static_cast<unsigned char>(bytes[at + 1 - high]);
  };
  size_t at = 0;
  for (; at + 1 < bytes.size(); at += 2) {
    char32_t c = unit_at(at);
    if (c >= 0xD800 && c <= 0xDFFF) {
      if (c >= 0xDC00 || at + 3 >= bytes.size() || (unit_at(at + 2) & 0xFC00) != 0xDC00) break;
      at += 2;
      c = 0x10000 + ((c & 0x3FF) << 10 | (unit_at(at) & 0x3FF));
    }
    AppendUtf8(c, decoded.text);
  }
  if (at != bytes.size()) Refuse(decoded, "the file's UTF-16 is damaged or cut off here");
}

void DecodeEightBit(std::string_view bytes, DecodedText& decoded) {
  size_t first_stray = bytes.npos;
  bool has_utf8 = decoded.has_mark;
  for (size_t at = SkipAscii(bytes, 0); at < bytes.size(); at = SkipAscii(bytes, at)) {
    const CodePoint c = CodePointAt(bytes, at);
    if (!c.valid) first_stray = std::min(first_stray, at);
    // Other sequences occur in Windows-1252 by chance, as at the end of „Maß“.
    has_utf8 |= c.size > 1 && (c.value <= 0xFF || (c.value >= 0x2000 && c.value < 0x2400));
    at += c.size;
  }
  if (first_stray == bytes.npos || has_utf8) {
    decoded.text = bytes.substr(0, first_stray);
    if (first_stray == bytes.npos) return;
    Refuse(decoded,
           Cat("the file mixes encodings, or has an unknown one: the byte ",
               Printable(bytes.substr(first_stray, 1)),
               " here is not UTF-8; type this character again and save the file as UTF-8"));
    return;
  }
  decoded.encoding = Encoding::kWindows1252;
  for (const char signed_byte : bytes) {
    const auto byte = static_cast<unsigned char>(signed_byte);
    AppendUtf8(byte >= 0x80 && byte < 0xA0 ? kWindows1252[byte - 0x80] : byte, decoded.text);
  }
}

void AppendUtf16(char32_t c, Encoding encoding, std::string& out) {
  if (c > 0xFFFF) {
    AppendUtf16(0xD800 | (c - 0x10000) >> 10, encoding, out);
    c = 0xDC00 | (c & 0x3FF);
  }
  const bool little = encoding == Encoding::kUtf16Le;
  out += static_cast<char>(little ? c : c >> 8);
  out += static_cast<char>(little ? c >> 8 : c);
}

}  // namespace

DecodedText DecodeBytes(std::string_view bytes) {
  DecodedText decoded;
  if (bytes.size() > kMaxFileBytes) {
    Refuse(decoded,
           Cat("the file is over the limit of ", std::to_string(kMaxFileBytes >> 20),
               " MiB; split it into several"),
           kLimit);
    return decoded;
  }
  if (const std::string_view format = ForeignFormat(bytes); !format.empty()) {
    Refuse(decoded, Cat("the file is ", format, "; save it as plain text in UTF-8"));
    return decoded;
  }

  if (bytes.starts_with(kUtf8Mark)) {
    decoded = {.encoding = Encoding::kUtf8WithBom, .has_mark = true};
    DecodeEightBit(bytes.substr(kUtf8Mark.size()), decoded);
  } else if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    decoded = {.encoding = bytes[0] == '\xFF' ? Encoding::kUtf16Le : Encoding::kUtf16Be,
               .has_mark = true};
    DecodeUtf16(bytes.substr(2), decoded);
  } else if (const std::optional<Encoding> utf16 = GuessUtf16(bytes)) {
    decoded.encoding = *utf16;
    DecodeUtf16(bytes, decoded);
  } else {
    DecodeEightBit(bytes, decoded);
  }

  if (const size_t zero = decoded.text.find('\0'); zero != std::string::npos) {
    decoded.text.resize(zero);
    Refuse(decoded, "the file is binary or damaged: it has a zero byte here, which text never has");
  }
  return decoded;
}

std::optional<std::string> EncodeText(std::string_view text, Encoding encoding, bool with_mark) {
  if (encoding == Encoding::kUtf8 || encoding == Encoding::kUtf8WithBom) {
    return Cat(with_mark ? kUtf8Mark : "", text);
  }
  std::string out;
  if (with_mark) AppendUtf16(0xFEFF, encoding, out);
  for (size_t at = 0; at < text.size();) {
    const CodePoint c = CodePointAt(text, at);
    at += c.size;
    if (encoding != Encoding::kWindows1252) {
      AppendUtf16(c.value, encoding, out);
    } else if (c.value < 0x80 || (c.value >= 0xA0 && c.value <= 0xFF)) {
      out += static_cast<char>(c.value);
    } else if (const size_t index = kWindows1252.find(c.value); index != kWindows1252.npos) {
      out += static_cast<char>(0x80 + index);
    } else {
      return std::nullopt;
    }
  }
  return out;
}

}  // namespace hublint
