#include "core/incremental/layout.h"

#include <algorithm>
#include <iterator>
#include <string>
#include <unordered_set>

#include "core/form/form.h"
#include "core/reader/notation.h"
#include "core/rules/library.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

bool IsMarkerLine(std::string_view line) {
  return (line.starts_with("---") || line.starts_with("...")) &&
         (line.size() == 3 || line[3] == ' ' || line[3] == '\t');
}

// A map whose entries are all written in it, one under the other.
bool IsPlainMap(const YamlNode& node) {
  return node.is_map() && !node.flow && !node.damaged && !node.anchored && !node.entries.empty() &&
         std::ranges::none_of(node.entries, &YamlEntry::merged);
}

// 0 unless only spaces stand before the key.
int LineOfKey(const SourceText& source, const YamlEntry& entry) {
  const Position at = source.PositionOf(entry.key->span.begin);
  return source.Line(at.line).find_first_not_of(' ') + 1 == static_cast<size_t>(at.column) ? at.line
                                                                                           : 0;
}

Lines LinesOfDocument(const SourceText& source, const YamlNode& top) {
  Lines lines{source.PositionOf(top.span.begin).line, source.PositionOf(top.span.end).line};
  while (lines.begin > 1 && !IsMarkerLine(source.Line(lines.begin))) --lines.begin;
  while (lines.end <= source.line_count() && !IsMarkerLine(source.Line(lines.end))) ++lines.end;
  return lines;
}

// Such a figure changes how those of all other connections are read.
bool ContradictsItsMark(const Library& library, const Settings& settings, const SourceText& source,
                        const YamlNode& top) {
  std::vector<Problem> reported_elsewhere;
  Form form(source, reported_elsewhere);
  const DecimalMark mark =
      ReadDecimalMark(form, top.Find("decimal_mark")).value_or(settings.decimal_mark);
  return mark != DecimalMark::kUnstated &&
         !FindOtherDecimal(top, library.schema->document(), mark).empty();
}

bool AddDocument(const SourceText& source, const YamlNode& top, Layout& layout) {
  const YamlEntry* connections = IsPlainMap(top) ? top.Find("connections") : nullptr;
  if (connections == nullptr || connections->aliased || !IsPlainMap(*connections->value)) {
    return false;
  }
  const Lines document = LinesOfDocument(source, top);
  if (!layout.documents.empty() && layout.documents.back().end > document.begin) return false;
  const std::vector<YamlEntry>& entries = connections->value->entries;
  const int end =
      connections == &top.entries.back() ? document.end : LineOfKey(source, connections[1]);
  for (size_t i = 0; i < entries.size(); ++i) {
    const Lines lines{LineOfKey(source, entries[i]),
                      i + 1 < entries.size() ? LineOfKey(source, entries[i + 1]) : end};
    if (lines.begin == 0 || lines.size() <= 0) return false;
    // Whether a value is too large for the parser also depends on where it starts.
    const uint32_t bytes = source.OffsetOf({lines.end, 1}) - source.OffsetOf({lines.begin, 1});
    if (bytes > kMaxHeldPunctuation / 2) return false;
    layout.blocks.push_back({lines, layout.documents.size()});
  }
  layout.documents.push_back(document);
  return true;
}

Block* BlockAt(Layout& layout, int line) {
  const auto after = std::ranges::upper_bound(layout.blocks, line, {},
                                              [](const Block& block) { return block.lines.begin; });
  if (after == layout.blocks.begin() || !std::prev(after)->lines.Holds(line)) return nullptr;
  return &*std::prev(after);
}

}  // namespace

std::optional<Layout> LayoutOf(const Library& library, const Settings& settings,
                               const SourceText& source, const YamlTree& tree,
                               const FileResult& result) {
  Layout layout;
  for (const YamlNode* top : tree.documents) {
    if (!AddDocument(source, *top, layout)) return std::nullopt;
    if (ContradictsItsMark(library, settings, source, *top)) return std::nullopt;
  }
  if (layout.blocks.empty() || layout.blocks.size() != result.connections.size()) {
    return std::nullopt;
  }
  std::unordered_set<std::string> names;
  for (const ConnectionResult& connection : result.connections) {
    if (!names.insert(Lowercase(connection.name)).second) return std::nullopt;
  }
  for (const YamlNode& node : tree.nodes) {
    Block* block =
        node.anchored ? BlockAt(layout, source.PositionOf(node.span.begin).line) : nullptr;
    if (block != nullptr) block->has_anchor = true;
  }
  for (const Diagnostic& diagnostic : result.diagnostics) {
    const bool is_stray =
        !diagnostic.connection && BlockAt(layout, diagnostic.range.start.line) != nullptr;
    if (is_stray || diagnostic.rule == kLimit) return std::nullopt;
  }
  return layout;
}

}  // namespace hublint
