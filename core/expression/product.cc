#include "core/expression/product.h"

#include <array>
#include <cmath>

namespace hublint {

namespace {

using Exponents = std::array<double, kAxes.size()>;

std::optional<Dimension> WithExponents(const Exponents& exponents) {
  constexpr double kLargestExponent = 24;
  Dimension dimension;
  for (size_t axis = 0; axis < kAxes.size(); ++axis) {
    const double exponent = exponents[axis];
    if (exponent != std::floor(exponent) || std::abs(exponent) > kLargestExponent)
      return std::nullopt;
    dimension.*kAxes[axis] = static_cast<int8_t>(exponent);
  }
  return dimension;
}

}  // namespace

std::optional<ProductUnit> UnitOfProduct(Dimension a, double a_power, Dimension b, double b_power) {
  Exponents exponents;
  for (size_t axis = 0; axis < kAxes.size(); ++axis) {
    exponents[axis] = a.*kAxes[axis] * a_power + b.*kAxes[axis] * b_power;
  }
  const std::optional<Dimension> plain = WithExponents(exponents);
  const auto [length, force, time, mass, temperature] = exponents;
  if (mass != 0) {
    constexpr double kKilogram = 1 / 3.6e6;  // 1 N·s²/m, in N·min²/mm.
    const std::optional<Dimension> by_force =
        WithExponents({length - mass, force + mass, time + 2 * mass, 0, temperature});
    if (by_force && (!plain || by_force->time == 0 || by_force == kPower)) {
      return ProductUnit{*by_force, std::pow(kKilogram, mass)};
    }
  }
  if (!plain) return std::nullopt;
  return ProductUnit{*plain};
}

}  // namespace hublint
