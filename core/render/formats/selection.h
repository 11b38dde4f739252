#ifndef HUBLINT_CORE_RENDER_FORMATS_SELECTION_H_
#define HUBLINT_CORE_RENDER_FORMATS_SELECTION_H_

#include <cstddef>
#include <string>
#include <vector>

#include "core/render/formats/style.h"
#include "core/result/selection.h"

namespace hublint {

struct SelectedFile {
  Selection selection;
  std::string content;
};

// The output of `select`, with at most `limit` elements for a connection, or all for 0.
std::string FormatSelection(const std::vector<SelectedFile>& files, size_t limit,
                            const Style& style);
std::string FormatSelectionJson(const std::vector<SelectedFile>& files, size_t limit);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_SELECTION_H_
