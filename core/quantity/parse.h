#ifndef HUBLINT_CORE_QUANTITY_PARSE_H_
#define HUBLINT_CORE_QUANTITY_PARSE_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity/dimension.h"
#include "core/quantity/unit.h"
#include "core/text/position.h"
#include "core/text/problem.h"

namespace hublint {

// Settles numbers such as 1.050 and 1,050.
enum class DecimalMark { kUnstated, kPoint, kComma };

// Another text for the whole value.
struct Rewrite {
  std::string text;
  Applicability applicability = Applicability::kManual;
};

struct ValueError {
  std::string message;  // Names the text and the cause.
  std::vector<Rewrite> rewrites;
};

template <typename T>
struct Parsed {
  std::optional<T> value;
  ValueError error;  // When there is no value.
};

// A finite quantity in base units, with its sign. A bare number is in `implied` if that is given
// (a CSV column's unit); else it is accepted as a length, a speed, a plain number or 0 only.
Parsed<double> ParseQuantity(std::string_view text, Dimension dimension, DecimalMark mark,
                             const Unit* implied = nullptr);

// A roughness in mm. Rz and Rt are one figure; Ra and N grades are reported as Ra.
struct Roughness {
  double height = 0;
  bool is_ra = false;
};
// A bare number is Rz in `implied` if that is given, and an error otherwise. Among inches,
// `Ra 32` could be microinches, and is an error too.
Parsed<Roughness> ParseRoughness(std::string_view text, DecimalMark mark,
                                 const Unit* implied = nullptr, bool among_inches = false);

// A diameter as a drawing calls it out: `155`, `Ø155 g6`, `155 H7/g6`, `155 -0.014/-0.039`.
// Spans are bytes of the text, and empty for a part that is absent.
struct Callout {
  double size = 0;
  Span size_span;
  Span tolerance;       // The only tolerance, or the shaft's of a whole fit.
  Span hole_tolerance;  // The hole's of a whole fit.
};
Parsed<Callout> ParseCallout(std::string_view text, DecimalMark mark);

}  // namespace hublint

#endif  // HUBLINT_CORE_QUANTITY_PARSE_H_
