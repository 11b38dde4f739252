#include "core/result/utilisation.h"

#include <cmath>

#include "core/quantity/compare.h"
#include "core/quantity/format.h"

namespace hublint {

std::string FormatUtilisation(double utilisation) {
  const double percent = 100 * utilisation;
  if (std::round(percent) != 100 || AtMost(utilisation, 1)) {
    return FormatNumber(std::round(percent)) + " %";
  }
  return FormatNumber(percent, DigitsToTellApart(percent, 100)) + " %";
}

}  // namespace hublint
