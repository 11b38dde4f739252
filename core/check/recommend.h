#ifndef HUBLINT_CORE_CHECK_RECOMMEND_H_
#define HUBLINT_CORE_CHECK_RECOMMEND_H_

#include <optional>
#include <vector>

#include "core/check/findings.h"
#include "core/check/trial.h"
#include "core/result/selection.h"
#include "core/rules/library.h"

namespace hublint {

// What the element's method recommends for the drawing, as far as it follows from the element
// alone: `shaft.diameter`, then tolerances, roughness and the like.
std::vector<Requirement> Recommendations(const Library& library, const Element& element);

// Whether the rules on `shaft.diameter` allow the element on a shaft of this size in mm.
bool SuitsShaft(const Library& library, const Element& element, double shaft_diameter);

// The shaft's size and steel are the engineer's choice.
bool IsOfTheShaft(const Key& field, const Slots& slots);

// Whether it seeks a value with which the whole design passes, as that for a fit's class does.
bool SettlesDesign(const Search& search, const Slots& slots);

// What the method recommends for a field of this connection. Where a search settles the field, a
// stated recommendation is only its start, and this is what it finds, if that is known to pass.
std::optional<FieldValue> RecommendedValue(Trial& trial, const Policy& policy, const Key& field);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_RECOMMEND_H_
