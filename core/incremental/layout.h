#ifndef HUBLINT_CORE_INCREMENTAL_LAYOUT_H_
#define HUBLINT_CORE_INCREMENTAL_LAYOUT_H_

#include <cstddef>
#include <optional>
#include <vector>

#include "core/check/settings.h"
#include "core/result/result.h"
#include "core/text/source_text.h"
#include "core/yaml/tree.h"

namespace hublint {

// Whole lines. The end is exclusive.
struct Lines {
  int begin = 1;
  int end = 1;

  int size() const { return end - begin; }
  bool Holds(int line) const { return begin <= line && line < end; }
};

// A connection's text, from the line of its name to the next thing that is not its own.
struct Block {
  Lines lines;
  size_t document = 0;
  bool has_anchor = false;
};

// Where the connections of a design file stand.
struct Layout {
  std::vector<Lines> documents;
  std::vector<Block> blocks;  // One for each of the result's connections.
};

// Nothing unless the file is so plain that its connections can be checked apart: each on lines of
// its own, under a name of its own, and with no figure that contradicts the decimal mark.
// `result` is the check of `tree`.
std::optional<Layout> LayoutOf(const Library& library, const Settings& settings,
                               const SourceText& source, const YamlTree& tree,
                               const FileResult& result);

}  // namespace hublint

#endif  // HUBLINT_CORE_INCREMENTAL_LAYOUT_H_
