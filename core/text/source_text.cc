#include "core/text/source_text.h"

#include <algorithm>
#include <utility>

#include "core/text/encoding.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr uint32_t kBlockBytes = 64;

}  // namespace

std::vector<uint32_t> LineStarts(std::string_view text) {
  std::vector<uint32_t> starts = {0};
  starts.reserve(text.size() / 16 + 2);
  size_t next_lf = text.find('\n');
  size_t next_cr = text.find('\r');
  while (std::min(next_lf, next_cr) != text.npos) {
    size_t start = std::min(next_lf, next_cr) + 1;
    if (start == next_lf) ++start;  // CRLF.
    starts.push_back(start);
    if (next_lf < start) next_lf = text.find('\n', start);
    if (next_cr < start) next_cr = text.find('\r', start);
  }
  return starts;
}

SourceText SourceText::Decode(std::string_view bytes) {
  DecodedText decoded = DecodeBytes(bytes);
  SourceText source;
  source.text_ = std::move(decoded.text);
  source.encoding_ = decoded.encoding;
  source.has_mark_ = decoded.has_mark;
  source.problem_ = std::move(decoded.problem);
  source.IndexText();
  return source;
}

void SourceText::IndexText() {
  const std::string_view text = text_;
  line_starts_ = LineStarts(text);

  if (IsAscii(text)) return;
  uint32_t count = 0;
  for (size_t at = 0; at <= text.size(); at += kBlockBytes) {
    block_code_points_.push_back(count);
    const std::string_view block = text.substr(at, kBlockBytes);
    count += block.size();
    if (!IsAscii(block)) count -= std::ranges::count_if(block, IsContinuationByte);
  }
}

uint32_t SourceText::CodePointsBefore(uint32_t offset) const {
  if (block_code_points_.empty()) return offset;
  uint32_t count = block_code_points_[offset / kBlockBytes];
  for (uint32_t at = offset - offset % kBlockBytes; at < offset; ++at) {
    count += !IsContinuationByte(text_[at]);
  }
  return count;
}

Position SourceText::PositionOf(uint32_t offset) const {
  offset = std::min<size_t>(offset, text_.size());
  const auto next_line = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  return {static_cast<int>(next_line - line_starts_.begin()),
          static_cast<int>(CodePointsBefore(offset) - CodePointsBefore(next_line[-1])) + 1};
}

Range SourceText::RangeOf(Span span) const {
  return {PositionOf(span.begin), PositionOf(span.end)};
}

uint32_t SourceText::OffsetOf(Position position) const {
  if (position.line < 1) return 0;
  if (position.line > line_count()) return text_.size();
  uint32_t low = line_starts_[position.line - 1];
  uint32_t high = low + Line(position.line).size();
  const uint32_t wanted = CodePointsBefore(low) + (std::max(position.column, 1) - 1);
  // The last offset with no more than `wanted` code points before it starts a character.
  while (low < high) {
    const uint32_t middle = high - (high - low) / 2;
    if (CodePointsBefore(middle) <= wanted) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

int SourceText::line_count() const { return static_cast<int>(line_starts_.size()); }

std::string_view SourceText::Line(int line) const {
  if (line < 1 || line > line_count()) return {};
  const size_t begin = line_starts_[line - 1];
  size_t end = line < line_count() ? line_starts_[line] : text_.size();
  while (end > begin && (text_[end - 1] == '\n' || text_[end - 1] == '\r')) --end;
  return std::string_view{text_}.substr(begin, end - begin);
}

std::string_view SourceText::line_end() const {
  if (line_count() == 1) return "\n";
  const size_t length = Line(1).size();
  if (line_starts_[1] - length == 2) return "\r\n";
  return text_[length] == '\r' ? "\r" : "\n";
}

std::optional<std::string> SourceText::Encode(std::string_view text) const {
  return EncodeText(text, encoding_, has_mark_);
}

std::string ApplyEdits(std::string_view text, std::vector<SpanEdit> edits) {
  std::stable_sort(edits.begin(), edits.end(), [](const SpanEdit& a, const SpanEdit& b) {
    return std::pair(a.span.begin, a.span.end) < std::pair(b.span.begin, b.span.end);
  });
  std::string out;
  size_t copied = 0;
  for (const SpanEdit& edit : edits) {
    const size_t begin = std::clamp<size_t>(edit.span.begin, copied, text.size());
    out += text.substr(copied, begin - copied);
    out += edit.text;
    copied = std::clamp<size_t>(edit.span.end, begin, text.size());
  }
  out += text.substr(copied);
  return out;
}

}  // namespace hublint
