#ifndef HUBLINT_CORE_CHECK_DERIVE_DECLARED_H_
#define HUBLINT_CORE_CHECK_DERIVE_DECLARED_H_

#include <vector>

#include "core/check/trial.h"
#include "core/result/figure.h"

namespace hublint {

// The figures that the method's rule sets declare and that apply to this connection.
std::vector<DrawnFigure> DeclaredFigures(const Trial& trial);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_DERIVE_DECLARED_H_
