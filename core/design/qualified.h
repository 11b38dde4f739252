#ifndef HUBLINT_CORE_DESIGN_QUALIFIED_H_
#define HUBLINT_CORE_DESIGN_QUALIFIED_H_

#include <string_view>

#include "core/design/key.h"
#include "core/quantity/parse.h"

namespace hublint {

struct QualifiedNumber {
  double number = 0;       // In base units, with its sign.
  bool both_ways = false;  // Written with `±`.
};

// A quantity with what a drawing or a data sheet puts around it, as far as that leaves no doubt
// about the figure to check for this key: `±60 kNm`, `max. 20 kN`, `≥ 420 MPa`, `Ø40`, `90 ±0.2`.
Parsed<QualifiedNumber> ParseQualified(const Key& key, std::string_view text, DecimalMark mark,
                                       const Unit* implied);

}  // namespace hublint

#endif  // HUBLINT_CORE_DESIGN_QUALIFIED_H_
