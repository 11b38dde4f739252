#ifndef HUBLINT_CORE_INCREMENTAL_RECHECKER_H_
#define HUBLINT_CORE_INCREMENTAL_RECHECKER_H_

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>

#include "core/check/check.h"
#include "core/incremental/layout.h"

namespace hublint {

// Checks one design file again and again while it is edited. After an edit within connections it
// parses and checks only an excerpt around them; in any doubt it checks the whole. Not thread-safe.
class Rechecker {
 public:
  // Always what CheckDesign gives.
  FileResult Check(const std::shared_ptr<const Library>& library, std::string_view path,
                   std::string_view content, const CheckOptions& options);

  // How many connections the last call read and checked.
  size_t connections_checked() const { return connections_checked_; }

 private:
  // The last text that had a layout. It outlasts texts that have none, such as a half-typed line.
  struct Baseline {
    std::shared_ptr<const Library> library;
    Settings settings;
    SourceText source;
    size_t alias_expansion = 0;
    Layout layout;
    FileResult result;
  };

  // Brings the baseline up to `source`, but for its text. Leaves it alone if it returns false.
  bool CheckChange(const SourceText& source, const CheckOptions& options);

  std::optional<Baseline> baseline_;
  size_t connections_checked_ = 0;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_INCREMENTAL_RECHECKER_H_
