#ifndef HUBLINT_CORE_ISO286_DEVIATIONS_H_
#define HUBLINT_CORE_ISO286_DEVIATIONS_H_

#include <optional>
#include <string>
#include <string_view>

#include "core/iso286/tolerance.h"

namespace hublint {

// Tolerances that are written as two numbers. Each `plain` has been through Plain.

struct WrittenLength {
  double number = 0;
  bool has_sign = false;
  std::optional<double> factor;  // Of its unit, or else of the other number's.

  double InMillimetres(double bare_factor = 1) const;
};

struct NumberPair {
  WrittenLength first;
  WrittenLength second;
};

// `-0.014/-0.039`, `+0.04 0` or `±0.02`.
std::optional<NumberPair> ReadDeviations(std::string_view plain, DecimalMark mark);

// Limit dimensions: two sizes that are nearly the same, as in `154.986/154.961`, `154.961-154.986`
// or `2.000 max 1.999 min`.
std::optional<NumberPair> ReadLimits(std::string_view plain, DecimalMark mark);

// The normal spelling of two deviations in mm.
std::string SpellDeviations(double first, double second);

// Deviations or limit dimensions, as ParseTolerance gives them. Nothing if `text` is neither.
std::optional<Parsed<std::string>> ParseTwoNumbers(std::string_view text, std::string_view plain,
                                                   Feature feature, DecimalMark mark,
                                                   const ToleranceSetting& setting);

// Whether the numbers that a drawing prints after a class are that class's zone, rounded.
bool RepeatsZone(std::string_view plain, const Zone& zone, DecimalMark mark, double size);

}  // namespace hublint

#endif  // HUBLINT_CORE_ISO286_DEVIATIONS_H_
