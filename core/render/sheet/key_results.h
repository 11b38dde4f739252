#ifndef HUBLINT_CORE_RENDER_SHEET_KEY_RESULTS_H_
#define HUBLINT_CORE_RENDER_SHEET_KEY_RESULTS_H_

#include "core/render/sheet/html.h"
#include "core/result/result.h"

namespace hublint {

// How near each rule that depends on the loads is to its limit. The connection has a derivation.
Html KeyResults(const ConnectionResult& connection);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_KEY_RESULTS_H_
