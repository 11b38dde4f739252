#ifndef HUBLINT_CORE_RENDER_SHEET_INPUTS_H_
#define HUBLINT_CORE_RENDER_SHEET_INPUTS_H_

#include <string>
#include <string_view>

#include "core/render/sheet/html.h"
#include "core/result/result.h"

namespace hublint {

// "safety factor" for `load.safety_factor`.
std::string ShortName(std::string_view field);

// A row for each load case. The connection has a derivation.
Html Loads(const ConnectionResult& connection);

// The design's other inputs, and the element's catalogue row.
Html Inputs(const Derivation& derivation);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_INPUTS_H_
