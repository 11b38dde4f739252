#ifndef HUBLINT_CORE_RENDER_FORMATS_DIFF_H_
#define HUBLINT_CORE_RENDER_FORMATS_DIFF_H_

#include <string>
#include <string_view>

#include "core/render/formats/style.h"

namespace hublint {

// A unified diff of two versions of a file's bytes, in UTF-8. `patch -p0` applies it to a file
// that is in UTF-8 itself. Made for small, scattered changes: it need not be the shortest.
std::string UnifiedDiff(std::string_view path, std::string_view before, std::string_view after,
                        const Style& style);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_DIFF_H_
