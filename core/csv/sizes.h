#ifndef HUBLINT_CORE_CSV_SIZES_H_
#define HUBLINT_CORE_CSV_SIZES_H_

#include <string>
#include <string_view>
#include <vector>

namespace hublint {

// The parts of `d x D` or of `50 × 80 mm`, as `50 mm` and `80 mm`. Any other text is one part.
std::vector<std::string> SplitSizes(std::string_view text);

}  // namespace hublint

#endif  // HUBLINT_CORE_CSV_SIZES_H_
