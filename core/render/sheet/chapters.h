#ifndef HUBLINT_CORE_RENDER_SHEET_CHAPTERS_H_
#define HUBLINT_CORE_RENDER_SHEET_CHAPTERS_H_

#include <string_view>
#include <vector>

#include "core/result/derivation.h"

namespace hublint {

struct Chapter {
  std::string_view title;
  std::vector<const ValueStep*> steps;
};

// The steps under the titles of their rule sets. Sets read each other's values both ways, so the
// order is one in which few values are used before they are worked out.
std::vector<Chapter> InChapters(const std::vector<const ValueStep*>& steps);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_CHAPTERS_H_
