#ifndef HUBLINT_CORE_SELECT_TASK_H_
#define HUBLINT_CORE_SELECT_TASK_H_

#include <vector>

#include "core/check/findings.h"
#include "core/text/source_text.h"

namespace hublint {

// A connection for which elements are sought.
struct SelectionTask {
  const Library& library;
  const SourceText& source;
  const Connection& connection;
  const Policy& policy;
  const std::vector<const Element*>& elements;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_SELECT_TASK_H_
