#include "core/yaml/remove.h"

#include <algorithm>
#include <string_view>

#include "core/yaml/scan.h"

namespace hublint {
namespace {

size_t EndOfEntry(std::string_view text, const YamlEntry& entry) {
  if (!entry.aliased) {
    return std::max({entry.key->span.end, entry.value->span.end, entry.value->content_end});
  }
  return SkipName(text, SkipTrivia(text, text.find(':', entry.key->span.end) + 1));
}

Span WholeLines(std::string_view text, size_t begin, size_t end) {
  end = LineEnd(text, end);
  if (text.substr(end).starts_with("\r\n")) ++end;
  return Between(LineStart(text, begin), std::min(end + 1, text.size()));
}

Span WithItsComma(std::string_view text, size_t begin, size_t end) {
  if (const size_t next = SkipTrivia(text, end); CharAt(text, next) == ',') {
    return Between(begin, std::min(text.find_first_not_of(" \t\r\n", next + 1), text.size()));
  }
  const size_t before = text.find_last_not_of(" \t\r\n", begin - 1);
  return Between(CharAt(text, before) == ',' ? before : begin, end);
}

bool IsSameWithout(const YamlEntry& removed, const YamlNode& before, const YamlNode& after) {
  if (before.entries.size() == 1 && &before.entries.front() == &removed && after.is_null()) {
    return true;
  }
  const auto same = [&](const YamlNode* a, const YamlNode* b) {
    return IsSameWithout(removed, *a, *b);
  };
  const auto is_kept = [&](const YamlEntry& entry) {
    const YamlEntry* kept = after.Find(entry.key->text);
    return &entry == &removed || (kept != nullptr && same(entry.value, kept->value));
  };
  return before.kind == after.kind && before.text == after.text &&
         std::ranges::equal(before.items, after.items, same) &&
         after.entries.size() <= before.entries.size() &&
         std::ranges::all_of(before.entries, is_kept);
}

}  // namespace

std::optional<SpanEdit> RemoveEntry(const SourceText& source, const YamlTree& tree,
                                    const YamlNode& map, const YamlEntry& entry) {
  if (map.shared || map.damaged || entry.merged) return std::nullopt;
  const std::string_view text = source.text();
  const auto extent = map.flow ? WithItsComma : WholeLines;
  SpanEdit edit{extent(text, entry.key->span.begin, EndOfEntry(text, entry)), ""};

  const SourceText edited = SourceText::Decode(ApplyEdits(text, {edit}));
  const YamlTree after = ParseYaml(edited);
  const auto same = [&](const YamlNode* a, const YamlNode* b) {
    return IsSameWithout(entry, *a, *b);
  };
  if (after.problems.size() > tree.problems.size() ||
      !std::ranges::equal(tree.documents, after.documents, same)) {
    return std::nullopt;
  }
  return edit;
}

}  // namespace hublint
