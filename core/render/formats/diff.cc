#include "core/render/formats/diff.h"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "core/text/source_text.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr size_t kContext = 3;
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

using Lines = std::span<const std::string_view>;

struct DiffLine {
  char sign;
  std::string_view text;  // With its line end.
  size_t old_before;      // How many lines of each version precede it.
  size_t new_before;
};

std::vector<std::string_view> SplitLines(std::string_view text) {
  const char end = text.find('\n') == std::string_view::npos ? '\r' : '\n';
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, std::min(text.find(end), text.size() - 1) + 1));
    text.remove_prefix(lines.back().size());
  }
  return lines;
}

// The fewest lines to skip in each for the next two to be equal.
std::pair<size_t, size_t> NextMatch(Lines a, Lines b) {
  for (size_t sum = 0; sum < a.size() + b.size(); ++sum) {
    for (size_t i = 0; i <= sum && i < a.size(); ++i) {
      if (sum - i < b.size() && a[i] == b[sum - i]) return {i, sum - i};
    }
  }
  return {a.size(), b.size()};
}

std::vector<DiffLine> Compare(Lines a, Lines b) {
  std::vector<DiffLine> lines;
  size_t i = 0;
  size_t j = 0;
  while (i < a.size() || j < b.size()) {
    const auto [removed, added] = NextMatch(a.subspan(i), b.subspan(j));
    for (const size_t end = i + removed; i < end; ++i) lines.push_back({'-', a[i], i, j});
    for (const size_t end = j + added; j < end; ++j) lines.push_back({'+', b[j], i, j});
    if (i == a.size()) continue;
    lines.push_back({' ', a[i], i, j});
    ++i;
    ++j;
  }
  return lines;
}

std::string FormatLine(const DiffLine& line, const Style& style) {
  const Ink change = line.sign == '+' ? Ink::kGreen : Ink::kRed;
  const Ink ink = line.sign == ' ' ? Ink::kPlain : change;
  std::string_view text = line.text.substr(0, line.text.find_last_not_of("\r\n") + 1);
  const std::string_view end = line.text.substr(text.size());
  std::string out = style.Paint(ink, {&line.sign, 1});
  if (text.starts_with(kByteOrderMark)) {
    out += kByteOrderMark;
    text.remove_prefix(kByteOrderMark.size());
  }
  std::vector<std::string> parts;
  for (const std::string_view part : Split(text, '\t')) parts.push_back(style.Paint(ink, part));
  if (end.empty()) return Cat(out, Join(parts, "\t"), "\n\\ No newline at end of file\n");
  return Cat(out, Join(parts, "\t"), end.ends_with("\r\n") ? "\r\n" : "\n");
}

std::string FormatHunk(std::span<const DiffLine> hunk, const Style& style) {
  const auto extent = [&](size_t before, char other_sign) {
    const size_t count = hunk.size() - std::ranges::count(hunk, other_sign, &DiffLine::sign);
    return Cat(std::to_string(before + (count > 0 ? 1 : 0)), ",", std::to_string(count));
  };
  std::string out = style.Paint(Ink::kCyan, Cat("@@ -", extent(hunk[0].old_before, '+'), " +",
                                                extent(hunk[0].new_before, '-'), " @@"));
  out += '\n';
  for (const DiffLine& line : hunk) out += FormatLine(line, style);
  return out;
}

std::string AsUtf8(std::string_view bytes) {
  return Cat(bytes.starts_with(kByteOrderMark) ? kByteOrderMark : "",
             SourceText::Decode(bytes).text());
}

}  // namespace

std::string UnifiedDiff(std::string_view path, std::string_view before, std::string_view after,
                        const Style& style) {
  if (before == after) return "";
  const std::string old_text = AsUtf8(before);
  const std::string new_text = AsUtf8(after);
  const std::vector<DiffLine> lines = Compare(SplitLines(old_text), SplitLines(new_text));
  // The tab tells `patch` where a name with spaces ends.
  const std::string_view end_of_name = path.find(' ') == std::string_view::npos ? "\n" : "\t\n";
  std::string out = Cat(style.Paint(Ink::kBold, Cat("--- ", path)), end_of_name,
                        style.Paint(Ink::kBold, Cat("+++ ", path)), end_of_name);
  for (size_t first = 0; first < lines.size(); ++first) {
    if (lines[first].sign == ' ') continue;
    size_t last = first;
    for (size_t next = first; next < lines.size() && next <= last + 2 * kContext + 1; ++next) {
      if (lines[next].sign != ' ') last = next;
    }
    const size_t begin = first - std::min(first, kContext);
    const size_t end = std::min(lines.size(), last + kContext + 1);
    out += FormatHunk(std::span(lines).subspan(begin, end - begin), style);
    first = last;
  }
  return out;
}

}  // namespace hublint
