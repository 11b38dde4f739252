#ifndef HUBLINT_CORE_QUANTITY_UNIT_H_
#define HUBLINT_CORE_QUANTITY_UNIT_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity/dimension.h"

namespace hublint {

struct Unit {
  std::string symbol;
  Dimension dimension;
  double factor = 1;  // One of this unit, in base units.
  double origin = 0;  // What it reads at 0 in base units: 32 for °F.

  double FromBase(double value) const { return value / factor + origin; }
  bool operator==(const Unit&) const = default;
};

inline constexpr double kInch = 25.4;
// The weight of one kg, in N.
inline constexpr double kKilopond = 9.80665;

// A unit as it is printed or typed. `%` and `deg` are plain numbers.
std::optional<Unit> FindUnit(std::string_view written);

// K, °C and °F each measure both a temperature and a difference, the pound both a force and a
// mass, and `ft/lbs` is meant as a torque. Any other unit stays as it is.
Unit AsUnitOf(Dimension dimension, Unit unit);

// The unit of results: mm, N, Nm, MPa, rpm, kW, kg, "", or one composed like "mm³".
Unit ResultUnit(Dimension dimension);

// The symbols worth offering for a dimension, the commonest first.
std::vector<std::string> UsualUnits(Dimension dimension);

}  // namespace hublint

#endif  // HUBLINT_CORE_QUANTITY_UNIT_H_
