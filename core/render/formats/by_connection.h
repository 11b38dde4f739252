#ifndef HUBLINT_CORE_RENDER_FORMATS_BY_CONNECTION_H_
#define HUBLINT_CORE_RENDER_FORMATS_BY_CONNECTION_H_

#include <vector>

#include "core/result/result.h"

namespace hublint {

using Findings = std::vector<const Diagnostic*>;

// Points into the FileResult. Every diagnostic is in it.
struct FindingsByConnection {
  std::vector<Findings> connections;  // One for each of the file's, in their order.
  Findings file;                      // Those that belong to none of them.
};

FindingsByConnection GroupByConnection(const FileResult& file);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_BY_CONNECTION_H_
