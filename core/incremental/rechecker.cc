#include "core/incremental/rechecker.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/incremental/excerpt.h"
#include "core/incremental/splice.h"
#include "core/reader/misplaced.h"
#include "core/text/digest.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// The excerpt of a smaller file would be the whole of it.
constexpr size_t kFewestConnections = 4;

// Which anchors are in use. A value that an alias shares gets no fix.
std::vector<bool> UseOfAnchors(const YamlTree& tree) {
  std::vector<bool> used;
  for (const YamlNode& node : tree.nodes) {
    if (node.anchored) used.push_back(node.shared);
  }
  return used;
}

// Whether the parser sees the stretch as whole connections without anchors, in line with the rest.
bool StaysInItsLines(const Excerpt& excerpt, const Layout& layout, const FileResult& result,
                     int column) {
  const std::vector<Block>& blocks = layout.blocks;
  if (layout.documents.size() != 1 ||
      blocks.size() <= excerpt.blocks_before() + excerpt.blocks_after()) {
    return false;
  }
  const size_t first = excerpt.blocks_before();
  const size_t last = blocks.size() - excerpt.blocks_after() - 1;
  for (size_t i = first; i <= last; ++i) {
    if (blocks[i].has_anchor || result.connections[i].range.start.column != column) return false;
  }
  return blocks[first].lines.begin == excerpt.stretch().begin &&
         excerpt.Clipped(blocks[last].lines).end == excerpt.stretch().end;
}

bool RepeatsAName(const Stretch& stretch, const StretchResult& fresh, const FileResult& file) {
  for (const ConnectionResult& connection : fresh.connections) {
    for (size_t i = 0; i < file.connections.size(); ++i) {
      if (i >= stretch.first && i <= stretch.last) continue;
      if (EqualsIgnoringCase(file.connections[i].name, connection.name)) return true;
    }
  }
  return false;
}

}  // namespace

FileResult Rechecker::Check(const std::shared_ptr<const Library>& library, std::string_view path,
                            std::string_view content, const CheckOptions& options) {
  if (baseline_ && (baseline_->library != library || baseline_->settings != options.settings)) {
    baseline_.reset();
  }
  const bool is_usual = !options.derivation && !options.only_connection;
  SourceText source = SourceText::Decode(content);
  FileResult result;
  if (is_usual && CheckChange(source, options)) {
    baseline_->source = std::move(source);
    result = baseline_->result;
  } else {
    std::optional<Layout> layout;
    size_t alias_expansion = 0;
    {  // The tree is gone before the result is copied.
      const YamlTree tree = ParseYaml(source);
      result = CheckParsedDesign(*library, source, tree, options);
      alias_expansion = tree.alias_expansion;
      if (is_usual && result.connections.size() >= kFewestConnections) {
        layout = LayoutOf(*library, options.settings, source, tree, result);
      }
    }
    connections_checked_ = result.connections.size();
    if (layout) {
      baseline_.reset();
      baseline_ = {library,         options.settings,   std::move(source),
                   alias_expansion, *std::move(layout), result};
    }
  }
  result.path = path;
  result.sha256 = Sha256(content);
  return result;
}

bool Rechecker::CheckChange(const SourceText& source, const CheckOptions& options) {
  if (!baseline_ || source.problem() || HasTooManyEntries(source.text())) return false;
  Baseline& base = *baseline_;
  const std::optional<Stretch> stretch = ChangedStretch(base.source, base.layout, source);
  if (!stretch || source.line_end() != base.source.line_end()) return false;
  // Beyond half, as after replacing a word everywhere, the excerpt saves nothing.
  if (2 * (stretch->last - stretch->first) > base.layout.blocks.size()) return false;

  const Excerpt excerpt(source, base.layout, *stretch, stretch->growth);
  if (!excerpt.faithful()) return false;
  const YamlTree tree = ParseYaml(excerpt.source());
  // The first connection bears the warning about an unused anchor, which the rest may well use.
  if (excerpt.blocks_before() == 0) {
    std::vector<Problem> unused;
    for (const YamlNode* top : tree.documents) NameUnusedConnections(*top, unused);
    if (!unused.empty()) return false;
  }
  size_t alias_expansion = base.alias_expansion;
  if (base.alias_expansion + tree.alias_expansion > 0) {
    const YamlTree before = ParseYaml(Excerpt(base.source, base.layout, *stretch, 0).source());
    alias_expansion += tree.alias_expansion - before.alias_expansion;
    if (alias_expansion > kMaxAliasExpansion || UseOfAnchors(before) != UseOfAnchors(tree)) {
      return false;
    }
  }
  FileResult result = CheckParsedDesign(*base.library, excerpt.source(), tree, options);
  const std::optional<Layout> layout =
      LayoutOf(*base.library, options.settings, excerpt.source(), tree, result);
  const int column = base.result.connections[stretch->first].range.start.column;
  if (!layout || !StaysInItsLines(excerpt, *layout, result, column)) return false;

  connections_checked_ = result.connections.size();
  StretchResult fresh = TakeStretch(excerpt, *layout, std::move(result));
  if (RepeatsAName(*stretch, fresh, base.result) ||
      base.result.diagnostics.size() + fresh.diagnostics.size() > kMaxFindings) {
    return false;
  }
  Splice(*stretch, std::move(fresh), base.layout, base.result);
  base.alias_expansion = alias_expansion;
  return true;
}

}  // namespace hublint
