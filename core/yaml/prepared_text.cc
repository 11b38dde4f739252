#include "core/yaml/prepared_text.h"

#include <algorithm>
#include <charconv>

#include "core/text/utf8.h"
#include "core/yaml/scan.h"

namespace hublint {
namespace {

bool IsBlank(char32_t c) {
  constexpr char32_t kDosEndOfFile = 0x1A;
  return c == ' ' || c == '\t' || c == '\f' || c == kDosEndOfFile || IsTypographicSpace(c) ||
         IsInvisible(c);
}

// Of `\uD83D`; 0 if `text` does not start with such an escape.
unsigned EscapedUnit(std::string_view text) {
  unsigned unit = 0;
  if (text.size() < 6 || !text.starts_with("\\u")) return 0;
  return std::from_chars(&text[2], text.data() + 6, unit, 16).ptr == text.data() + 6 ? unit : 0;
}

}  // namespace

PreparedText::PreparedText(std::string_view source) : source_(source) {
  const bool json = LooksLikeJson(source);
  for (size_t at = 0; at < source.size();) {
    const char c = source[at];
    if ((c >= ' ' && c < 0x7F && c != '\\') || c == '\n') {
      ++at;
    } else if (c == '\\') {
      at = json ? TakeEscape(at) : at + 1;
    } else if (c == '\r') {
      if (!source.substr(at).starts_with("\r\n")) Replace(at, 1, "\n");
      ++at;
    } else if (IsHiddenMinus(source, at)) {
      Replace(at, 2, "-");
      at += 2;
    } else if (const CodePoint other = CodePointAt(source, at); IsBlank(other.value)) {
      at = TakeBlanks(at);
    } else if (other.value < 0x80) {
      control_character_ = at;
      break;
    } else {
      at += other.size;
    }
  }
  if (copied_ > 0) rewritten_ += source.substr(copied_);
}

size_t PreparedText::TakeBlanks(size_t at) {
  size_t begin = at;
  while (begin > 0 && source_[begin - 1] == ' ') --begin;
  size_t end = at;
  while (end < source_.size() && IsBlank(CodePointAt(source_, end).value) &&
         !IsHiddenMinus(source_, end)) {
    end += CodePointAt(source_, end).size;
  }
  const char before = begin == 0 ? '\n' : source_[begin - 1];
  const char after = end == source_.size() ? '\n' : source_[end];
  const bool starts_line = IsLineEnd(before);
  const bool ends_line = IsLineEnd(after) || after == '#';
  // Elsewhere they are within a value, which keeps them.
  const bool by_punctuation = std::string_view(":,-{[\"'").find(before) != source_.npos ||
                              std::string_view(":,}]").find(after) != source_.npos;
  const bool within_value = !starts_line && !ends_line && !by_punctuation;

  while (at < end) {
    const CodePoint c = CodePointAt(source_, at);
    const bool is_kept =
        c.value == '\t' ? !ends_line : c.value == ' ' || (c.size > 1 && within_value);
    if (!is_kept) Replace(at, c.size, IsInvisible(c.value) ? "" : " ");
    at += c.size;
  }
  return end;
}

size_t PreparedText::TakeEscape(size_t at) {
  if (source_.substr(at).starts_with("\\\\")) return at + 2;
  const unsigned high = EscapedUnit(source_.substr(at));
  if ((high & 0xFC00) != 0xD800) return at + 1;
  const unsigned low = EscapedUnit(source_.substr(at + 6));
  if ((low & 0xFC00) != 0xDC00) return at + 1;
  const unsigned code_point = 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
  std::string escape = "\\U";
  for (int shift = 28; shift >= 0; shift -= 4) {
    escape += "0123456789ABCDEF"[(code_point >> shift) & 0xF];
  }
  Replace(at, 12, escape);
  return at + 12;
}

void PreparedText::Replace(size_t at, size_t size, std::string_view replacement) {
  rewritten_ += source_.substr(copied_, at - copied_);
  rewritten_ += replacement;
  copied_ = at + size;
  if (replacement.size() != size) {
    shifts_.push_back({static_cast<uint32_t>(rewritten_.size()), static_cast<uint32_t>(copied_)});
  }
}

uint32_t PreparedText::SourceOffset(uint32_t offset) const {
  const auto next =
      std::upper_bound(shifts_.begin(), shifts_.end(), offset,
                       [](uint32_t wanted, const Shift& shift) { return wanted < shift.prepared; });
  return next == shifts_.begin() ? offset : next[-1].source + (offset - next[-1].prepared);
}

}  // namespace hublint
