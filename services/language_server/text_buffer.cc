#include "services/language_server/text_buffer.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/text/source_text.h"
#include "core/text/utf8.h"

namespace hublint::lsp {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

}  // namespace

TextBuffer::TextBuffer(std::string text) : text_(std::move(text)) { Index(); }

void TextBuffer::Replace(EditorRange range, std::string_view replacement) {
  const int64_t start = OffsetOf(range.start.line, range.start.character, &Mark::utf16);
  const int64_t end = OffsetOf(range.end.line, range.end.character, &Mark::utf16);
  const auto [first, last] = std::minmax(start, end);
  text_.replace(first, last - first, replacement);
  Index();
}

Position TextBuffer::ToCore(EditorPosition position) const {
  const auto [line, column] =
      Translate(position.line, position.character, &Mark::utf16, &Mark::code_points);
  return {line + 1, column + 1};
}

EditorPosition TextBuffer::ToEditor(Position position) const {
  return Translate(position.line - 1, position.column - 1, &Mark::code_points, &Mark::utf16);
}

void TextBuffer::Index() {
  const std::string_view text = text_;
  line_starts_ = LineStarts(text);
  marks_ = {Mark{}};
  for (size_t at = SkipAscii(text, 0); at < text.size(); at = SkipAscii(text, at)) {
    const auto start = static_cast<int64_t>(at++);
    while (IsContinuationByte(text_[at])) ++at;
    const auto end = static_cast<int64_t>(at);
    const Mark last = marks_.back();
    const int64_t ascii = start - last.bytes;
    const bool hidden_from_core = start == 0 && text.starts_with(kByteOrderMark);
    marks_.push_back({.bytes = end,
                      .code_points = last.code_points + ascii + (hidden_from_core ? 0 : 1),
                      .utf16 = last.utf16 + ascii + (end - start == 4 ? 2 : 1)});
  }
}

int64_t TextBuffer::Recount(int64_t count, Count from, Count to) const {
  const Mark& mark = *std::prev(std::ranges::upper_bound(marks_, count, {}, from));
  return mark.*to + count - mark.*from;
}

int64_t TextBuffer::OffsetOf(int line, int column, Count unit) const {
  if (line < 0) return 0;
  if (line >= std::ssize(line_starts_)) return std::ssize(text_);
  const int64_t start = line_starts_[line];
  int64_t end = line + 1 < std::ssize(line_starts_) ? line_starts_[line + 1] : std::ssize(text_);
  while (end > start && (text_[end - 1] == '\n' || text_[end - 1] == '\r')) --end;
  const int64_t count = Recount(start, &Mark::bytes, unit) + std::max(column, 0);
  int64_t offset = std::min(Recount(count, unit, &Mark::bytes), end);
  while (offset > start && IsContinuationByte(text_[offset])) --offset;  // Within a surrogate pair.
  return offset;
}

EditorPosition TextBuffer::Translate(int line, int column, Count from, Count to) const {
  const int64_t offset = OffsetOf(line, column, from);
  line = std::clamp(line, 0, static_cast<int>(line_starts_.size()) - 1);
  return {line, static_cast<int>(Recount(offset, &Mark::bytes, to) -
                                 Recount(line_starts_[line], &Mark::bytes, to))};
}

}  // namespace hublint::lsp
