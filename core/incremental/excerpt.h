#ifndef HUBLINT_CORE_INCREMENTAL_EXCERPT_H_
#define HUBLINT_CORE_INCREMENTAL_EXCERPT_H_

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/incremental/layout.h"
#include "core/text/source_text.h"

namespace hublint {

// The blocks that an edit may have changed, all of one document.
struct Stretch {
  size_t first = 0;
  size_t last = 0;
  Lines lines;     // Before the edit.
  int growth = 0;  // In lines.
};

// Nothing if the texts also differ outside the blocks of one document, or in a block with an
// anchor.
std::optional<Stretch> ChangedStretch(const SourceText& before, const Layout& layout,
                                      const SourceText& after);

// A stretch's document without the connections that the stretch cannot depend on. It keeps those
// with anchors, the first, which bears the warnings about the document, and the one that follows.
class Excerpt {
 public:
  // `growth` is the stretch's for the text after the edit, and 0 for the one before.
  Excerpt(const SourceText& whole, const Layout& layout, const Stretch& stretch, int growth);

  const SourceText& source() const { return source_; }
  Lines stretch() const { return stretch_; }  // In the excerpt.
  // Without the empty line that follows the excerpt's last line end, unless the whole has it too.
  Lines Clipped(Lines lines) const { return {lines.begin, std::min(lines.end, end_)}; }
  size_t blocks_before() const { return blocks_before_; }
  size_t blocks_after() const { return blocks_after_; }
  // Whether it reads as it does within the whole text, and fixes are written alike.
  bool faithful() const { return faithful_; }

  Range InWhole(Range range) const;

 private:
  int LineInWhole(int line) const;

  std::vector<Lines> parts_;  // In the whole text.
  SourceText source_;
  Lines stretch_;
  int end_ = 1;
  size_t blocks_before_ = 0;
  size_t blocks_after_ = 0;
  bool faithful_ = false;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_INCREMENTAL_EXCERPT_H_
