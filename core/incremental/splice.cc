#include "core/incremental/splice.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <set>
#include <string>
#include <utility>

#include "core/check/check.h"

namespace hublint {
namespace {

template <typename Move>
void MoveRanges(std::vector<ConnectionResult>& connections, std::vector<Diagnostic>& diagnostics,
                const Move& move) {
  for (ConnectionResult& connection : connections) {
    move(connection.range);
    for (LoadCaseResult& load_case : connection.load_cases) move(load_case.range);
  }
  for (Diagnostic& diagnostic : diagnostics) {
    move(diagnostic.range);
    for (RelatedLocation& related : diagnostic.related) move(related.range);
    for (Fix& fix : diagnostic.fixes) {
      for (Edit& edit : fix.edits) move(edit.range);
    }
  }
}

std::set<std::string> NamesAmong(const std::vector<ConnectionResult>& connections, size_t begin,
                                 size_t end) {
  std::set<std::string> names;
  for (size_t i = begin; i < end; ++i) names.insert(connections[i].name);
  return names;
}

bool BelongsTo(const std::set<std::string>& names, const Diagnostic& diagnostic) {
  return diagnostic.connection && names.contains(*diagnostic.connection);
}

template <typename T>
void ReplaceStretch(const Stretch& stretch, std::vector<T>& fresh, std::vector<T>& all) {
  const auto first = all.begin() + static_cast<ptrdiff_t>(stretch.first);
  const auto end = all.begin() + static_cast<ptrdiff_t>(stretch.last + 1);
  if (end - first == std::ssize(fresh)) {
    std::ranges::move(fresh, first);
  } else {
    all.insert(all.erase(first, end), std::make_move_iterator(fresh.begin()),
               std::make_move_iterator(fresh.end()));
  }
}

}  // namespace

StretchResult TakeStretch(const Excerpt& excerpt, const Layout& layout, FileResult result) {
  const size_t end = layout.blocks.size() - excerpt.blocks_after();
  const std::set<std::string> names = NamesAmong(result.connections, excerpt.blocks_before(), end);
  StretchResult taken;
  for (size_t i = excerpt.blocks_before(); i < end; ++i) {
    const Lines lines = excerpt.Clipped(layout.blocks[i].lines);
    const int begin = excerpt.InWhole({{lines.begin, 1}, {lines.begin, 1}}).start.line;
    taken.blocks.push_back({{begin, begin + lines.size()}});
    taken.connections.push_back(std::move(result.connections[i]));
  }
  for (Diagnostic& diagnostic : result.diagnostics) {
    if (BelongsTo(names, diagnostic)) taken.diagnostics.push_back(std::move(diagnostic));
  }
  MoveRanges(taken.connections, taken.diagnostics,
             [&](Range& range) { range = excerpt.InWhole(range); });
  return taken;
}

void Splice(const Stretch& stretch, StretchResult fresh, Layout& layout, FileResult& result) {
  const std::set<std::string> old = NamesAmong(result.connections, stretch.first, stretch.last + 1);
  std::erase_if(result.diagnostics, [&](const Diagnostic& each) { return BelongsTo(old, each); });
  if (stretch.growth != 0) {
    const auto shift = [&](int& line) { line += line >= stretch.lines.end ? stretch.growth : 0; };
    MoveRanges(result.connections, result.diagnostics, [&](Range& range) {
      shift(range.start.line);
      shift(range.end.line);
    });
    for (Block& block : layout.blocks) {
      shift(block.lines.begin);
      shift(block.lines.end);
    }
    for (Lines& document : layout.documents) {
      shift(document.begin);
      shift(document.end);
    }
  }
  for (Block& block : fresh.blocks) block.document = layout.blocks[stretch.first].document;
  ReplaceStretch(stretch, fresh.blocks, layout.blocks);
  ReplaceStretch(stretch, fresh.connections, result.connections);

  // At one place, such as in an anchor, findings come in the order of their connections.
  std::optional<std::set<std::string>> earlier;
  const auto precedes = [&](const Diagnostic& kept, const Diagnostic& added) {
    if (kept.range.start != added.range.start) return kept.range.start < added.range.start;
    if (!earlier) earlier = NamesAmong(result.connections, 0, stretch.first);
    return BelongsTo(*earlier, kept);
  };
  std::vector<Diagnostic> merged;
  merged.reserve(result.diagnostics.size() + fresh.diagnostics.size());
  auto kept = result.diagnostics.begin();
  for (Diagnostic& diagnostic : fresh.diagnostics) {
    for (; kept != result.diagnostics.end() && precedes(*kept, diagnostic); ++kept) {
      merged.push_back(std::move(*kept));
    }
    merged.push_back(std::move(diagnostic));
  }
  std::move(kept, result.diagnostics.end(), std::back_inserter(merged));
  result.diagnostics = std::move(merged);
  result.verdict = VerdictOfFile(result);
}

}  // namespace hublint
