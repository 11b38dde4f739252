#ifndef HUBLINT_CORE_FIX_FIXER_H_
#define HUBLINT_CORE_FIX_FIXER_H_

#include <functional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/result/result.h"

namespace hublint {

struct AppliedFix {
  std::string rule;
  std::string title;
  int line = 0;  // When it was applied.
};

struct FixedDesign {
  std::string content;  // In the original's encoding.
  FileResult result;    // Of `content`.
  std::vector<AppliedFix> fixes;
  std::string unfinished;  // Why fixes are left that were not applied; else empty.
};

// The finding's best fix that may be applied unasked, or null.
const Fix* AutomaticFix(const Diagnostic& diagnostic, bool unsafe);

// Checks a changed text of the design, with the rules of the original.
using Recheck = std::function<absl::StatusOr<FileResult>(const std::string& content)>;

// Applies fixes and checks again until none is left. `result` is that of `original`.
absl::StatusOr<FixedDesign> FixDesign(const std::string& original, const FileResult& result,
                                      const Recheck& recheck, bool unsafe);

}  // namespace hublint

#endif  // HUBLINT_CORE_FIX_FIXER_H_
