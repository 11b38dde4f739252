#ifndef HUBLINT_CORE_INCREMENTAL_SPLICE_H_
#define HUBLINT_CORE_INCREMENTAL_SPLICE_H_

#include <vector>

#include "core/incremental/excerpt.h"
#include "core/incremental/layout.h"
#include "core/result/result.h"

namespace hublint {

// What takes the place of a stretch, at its lines in the edited text.
struct StretchResult {
  std::vector<Block> blocks;
  std::vector<ConnectionResult> connections;
  std::vector<Diagnostic> diagnostics;
};

// The stretch's part of an excerpt's `result`, whose layout is `layout`.
StretchResult TakeStretch(const Excerpt& excerpt, const Layout& layout, FileResult result);

// Replaces the stretch's results, moves all that lies below it, and renews the file's verdict.
void Splice(const Stretch& stretch, StretchResult fresh, Layout& layout, FileResult& result);

}  // namespace hublint

#endif  // HUBLINT_CORE_INCREMENTAL_SPLICE_H_
