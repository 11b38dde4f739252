#include "core/incremental/excerpt.h"

#include <algorithm>
#include <string>

#include "core/yaml/scan.h"

namespace hublint {
namespace {

constexpr size_t kComparedAtOnce = 256;

size_t SharedStart(std::string_view a, std::string_view b) {
  const size_t most = std::min(a.size(), b.size());
  size_t size = 0;
  for (const size_t step : {kComparedAtOnce, size_t{1}}) {
    while (size + step <= most && a.substr(size, step) == b.substr(size, step)) size += step;
  }
  return size;
}

size_t SharedEnd(std::string_view a, std::string_view b) {
  const size_t most = std::min(a.size(), b.size());
  size_t size = 0;
  for (const size_t step : {kComparedAtOnce, size_t{1}}) {
    while (size + step <= most &&
           a.substr(a.size() - size - step, step) == b.substr(b.size() - size - step, step)) {
      size += step;
    }
  }
  return size;
}

}  // namespace

std::optional<Stretch> ChangedStretch(const SourceText& before, const Layout& layout,
                                      const SourceText& after) {
  const std::string_view old_text = before.text();
  const size_t begin = SharedStart(old_text, after.text());
  const size_t end = old_text.size() - SharedEnd(old_text.substr(begin),
                                                 std::string_view{after.text()}.substr(begin));
  const int first_line = before.PositionOf(begin).line;
  const int last_line = before.PositionOf(end).line;
  const std::vector<Block>& blocks = layout.blocks;
  const auto holding = [&](int line) {
    return static_cast<size_t>(
        std::ranges::partition_point(blocks, [&](const Block& b) { return b.lines.end <= line; }) -
        blocks.begin());
  };
  Stretch stretch{holding(first_line), holding(last_line)};
  if (stretch.last == blocks.size() || !blocks[stretch.first].lines.Holds(first_line) ||
      blocks[stretch.first].document != blocks[stretch.last].document) {
    return std::nullopt;
  }
  // A change on the line of a name can make the connection a part of the one above.
  if (first_line == blocks[stretch.first].lines.begin && stretch.first > 0 &&
      blocks[stretch.first - 1].document == blocks[stretch.first].document) {
    --stretch.first;
  }
  for (size_t i = stretch.first; i <= stretch.last; ++i) {
    if (blocks[i].has_anchor) return std::nullopt;
  }
  stretch.lines = {blocks[stretch.first].lines.begin, blocks[stretch.last].lines.end};
  stretch.growth = after.line_count() - before.line_count();
  return stretch;
}

Excerpt::Excerpt(const SourceText& whole, const Layout& layout, const Stretch& stretch,
                 int growth) {
  const std::vector<Block>& blocks = layout.blocks;
  const size_t document = blocks[stretch.first].document;
  const auto own = std::ranges::equal_range(blocks, document, {}, &Block::document);
  const auto first = static_cast<size_t>(own.begin() - blocks.begin());
  const size_t end = first + own.size();

  parts_.push_back({layout.documents[document].begin, blocks[first].lines.begin});
  for (size_t i = first; i < stretch.first; ++i) {
    if (i == first || blocks[i].has_anchor) parts_.push_back(blocks[i].lines);
  }
  blocks_before_ = parts_.size() - 1;
  for (const Lines& part : parts_) stretch_.begin += part.size();
  stretch_.end = stretch_.begin + stretch.lines.size() + growth;
  parts_.push_back({stretch.lines.begin, stretch.lines.end + growth});
  for (size_t i = stretch.last + 1; i < end; ++i) {
    if (i != stretch.last + 1 && !blocks[i].has_anchor) continue;
    parts_.push_back({blocks[i].lines.begin + growth, blocks[i].lines.end + growth});
    ++blocks_after_;
  }
  parts_.push_back({blocks[end - 1].lines.end + growth, layout.documents[document].end + growth});

  std::string text;
  for (const Lines& part : parts_) {
    end_ += part.size();
    const uint32_t begin = whole.OffsetOf({part.begin, 1});
    text.append(whole.text(), begin, whole.OffsetOf({part.end, 1}) - begin);
  }
  source_ = SourceText::Decode(text);
  faithful_ = !source_.problem() && source_.text() == text &&
              source_.line_end() == whole.line_end() &&
              LooksLikeJson(text) == LooksLikeJson(whole.text());
}

int Excerpt::LineInWhole(int line) const {
  for (const Lines& part : parts_) {
    if (line <= part.size()) return part.begin + line - 1;
    line -= part.size();
  }
  return parts_.back().end + line - 1;
}

Range Excerpt::InWhole(Range range) const {
  // What ends with a line's end belongs to that line, whatever follows it in the excerpt.
  const int back = range.end.column == 1 && range.start < range.end ? 1 : 0;
  return {{LineInWhole(range.start.line), range.start.column},
          {LineInWhole(range.end.line - back) + back, range.end.column}};
}

}  // namespace hublint
