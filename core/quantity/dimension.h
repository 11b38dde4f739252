#ifndef HUBLINT_CORE_QUANTITY_DIMENSION_H_
#define HUBLINT_CORE_QUANTITY_DIMENSION_H_

#include <array>
#include <cstdint>
#include <string>

namespace hublint {

// Exponents of the base units mm, N, minute, kg and K. All calculation is in these, so a torque is
// in N·mm, a stress in MPa, a speed in 1/min and a power in N·mm/min.
struct Dimension {
  int8_t length = 0;
  int8_t force = 0;
  int8_t time = 0;
  int8_t mass = 0;
  int8_t temperature = 0;
  bool has_origin = false;  // A temperature itself, in °C, and not a difference of two.
  bool operator==(const Dimension&) const = default;
};

inline constexpr std::array kAxes = {&Dimension::length, &Dimension::force, &Dimension::time,
                                     &Dimension::mass, &Dimension::temperature};

inline constexpr Dimension kPlainNumber{};
inline constexpr Dimension kLength{.length = 1};
inline constexpr Dimension kForce{.force = 1};
inline constexpr Dimension kTorque{.length = 1, .force = 1};
inline constexpr Dimension kStress{.length = -2, .force = 1};
inline constexpr Dimension kSpeed{.time = -1};
inline constexpr Dimension kPower{.length = 1, .force = 1, .time = -1};
inline constexpr Dimension kMass{.mass = 1};
inline constexpr Dimension kDensity{.length = -3, .mass = 1};
inline constexpr Dimension kTemperature{.temperature = 1, .has_origin = true};
inline constexpr Dimension kTemperatureDifference{.temperature = 1};
inline constexpr Dimension kExpansion{.temperature = -1};

// For messages: "a length", "a plain number", "a quantity in mm³".
std::string Describe(Dimension dimension);

}  // namespace hublint

#endif  // HUBLINT_CORE_QUANTITY_DIMENSION_H_
