#ifndef HUBLINT_CORE_EXPRESSION_PRODUCT_H_
#define HUBLINT_CORE_EXPRESSION_PRODUCT_H_

#include <optional>

#include "core/quantity/dimension.h"

namespace hublint {

struct ProductUnit {
  Dimension dimension;
  double factor = 0;  // By which the number changes where mass became force; else 0.
};

// Of a^a_power × b^b_power; nothing if no unit has such exponents. Mass becomes force where that
// leaves a usual quantity, so that ρω²r² is a stress while an inertia stays in kg·mm².
std::optional<ProductUnit> UnitOfProduct(Dimension a, double a_power, Dimension b, double b_power);

}  // namespace hublint

#endif  // HUBLINT_CORE_EXPRESSION_PRODUCT_H_
