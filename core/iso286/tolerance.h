#ifndef HUBLINT_CORE_ISO286_TOLERANCE_H_
#define HUBLINT_CORE_ISO286_TOLERANCE_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity/parse.h"

namespace hublint {

enum class Feature { kShaft, kHole };

// Limit deviations in mm.
struct Zone {
  double upper = 0;
  double lower = 0;
};

// What the rest of a design says about one of its tolerances.
struct ToleranceSetting {
  std::optional<double> size;   // The nominal one, in mm. Limit dimensions need it.
  bool among_inches = false;    // So numbers without a unit could be either inches or mm.
  bool among_us_units = false;  // So they could be inches if they look it.
};

// Checks an ISO 286 class, two deviations or two limit dimensions for a shaft or a hole, and
// returns the normal spelling: "g6", or "-0.014/-0.039" in mm with the upper deviation first.
Parsed<std::string> ParseTolerance(std::string_view text, Feature feature, DecimalMark mark,
                                   const ToleranceSetting& setting = {});

// The middle, in mm, of limit dimensions such as `154.986/154.961`. Nothing for any other text.
std::optional<double> MiddleOfLimits(std::string_view text, DecimalMark mark);

// The zone of a normally spelt tolerance at a nominal size in mm. Nothing where ISO 286 has none.
std::optional<Zone> ZoneAt(std::string_view tolerance, double size);

// The classes worth offering, the commonest first.
std::vector<std::string> UsualClasses(Feature feature);

}  // namespace hublint

#endif  // HUBLINT_CORE_ISO286_TOLERANCE_H_
