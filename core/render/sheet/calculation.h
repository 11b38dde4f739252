#ifndef HUBLINT_CORE_RENDER_SHEET_CALCULATION_H_
#define HUBLINT_CORE_RENDER_SHEET_CALCULATION_H_

#include "core/render/sheet/html.h"
#include "core/result/result.h"

namespace hublint {

// What a reviewer follows by hand: values, rules and their sources.
// The connection must have a derivation.
Html Calculation(const ConnectionResult& connection);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_CALCULATION_H_
