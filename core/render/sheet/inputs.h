#ifndef HUBLINT_CORE_RENDER_SHEET_INPUTS_H_
#define HUBLINT_CORE_RENDER_SHEET_INPUTS_H_

#include "core/render/sheet/html.h"
#include "core/result/result.h"

namespace hublint {

// What the calculation read: loads, design and catalogue row. The connection must have a
// derivation.
Html Inputs(const ConnectionResult& connection);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_INPUTS_H_
