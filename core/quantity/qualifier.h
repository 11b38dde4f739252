#ifndef HUBLINT_CORE_QUANTITY_QUALIFIER_H_
#define HUBLINT_CORE_QUANTITY_QUALIFIER_H_

#include <string_view>

namespace hublint {

// The words and signs that a drawing puts around a figure. Each function takes one from an end of
// `text`, in any case, and leaves the rest trimmed.

bool TakeFirstWord(std::string_view& text, std::string_view word);
bool TakeLastWord(std::string_view& text, std::string_view word);

enum class Bound { kNone, kAtMost, kAtLeast };
// `max. 20 kN`, `≤ 20 kN`, `420 MPa min`.
Bound TakeBound(std::string_view& text);

// `Ø155`, `dia. 155`, `2 in DIA`.
bool TakeDiameterSign(std::string_view& text);
// `±`, `+/-` or `+-`, at the start.
bool TakePlusOrMinus(std::string_view& text);

}  // namespace hublint

#endif  // HUBLINT_CORE_QUANTITY_QUALIFIER_H_
