#ifndef HUBLINT_CORE_RESULT_DERIVATION_H_
#define HUBLINT_CORE_RESULT_DERIVATION_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/result/diagnostic.h"
#include "core/result/figure.h"

namespace hublint {

// The text of an input that has no default either.
inline constexpr std::string_view kNotStated = "not stated";

// An input of a connection, or a cell of its element's catalogue row.
struct InputLine {
  std::string name;  // "shaft.bore", "load.torque"; "torque" in a row.
  std::string description;
  std::string text;  // "40 mm"
  std::optional<std::string> load_case;
  bool assumed = false;  // A default: the design does not state it.
  bool operator==(const InputLine&) const = default;
};

// How a value was arrived at. Of an `if`, only the branch taken is shown.
struct ValueStep {
  std::string name;
  std::string description;
  std::optional<std::string> load_case;
  std::string formula;  // "2 × radius"
  std::string numbers;  // "2 × 20 mm"
  std::string result;   // "40 mm"
  std::string source;
  bool makers = false;  // From the maker's method, not ours or the house's.
  std::string topic;    // The title of its rule set.
  bool aside = false;   // Neither a result nor a step towards one, or towards a rule that applies.
  bool operator==(const ValueStep&) const = default;
};

enum class Outcome { kHolds, kFails, kNotChecked, kWaived };

// One condition of a rule that applies.
struct CheckStep {
  std::string rule;
  std::string summary;
  Severity severity = Severity::kError;
  std::optional<std::string> load_case;
  std::string formula;  // "shaft.bore ≤ bore_max"
  std::string numbers;  // "40 mm ≤ 46.5 mm"
  Outcome outcome = Outcome::kNotChecked;
  std::string source;
  bool makers = false;
  std::optional<double> ratio;  // As in Governing, if it depends on the loads.
  bool operator==(const CheckStep&) const = default;
};

// Where the element sits.
enum class Seat { kAroundHub, kInsideHub, kNone };

// For drawing to scale, in mm. What the design leaves open is absent.
struct Section {
  Seat seat = Seat::kNone;
  double shaft_diameter = 0;
  double shaft_bore = 0;
  double hub_bore = 0;
  std::optional<double> hub_outer_diameter;
  std::optional<double> hub_width;
  std::optional<double> contact_length;
  std::optional<double> element_bore;
  std::optional<double> element_outer_diameter;
  std::optional<double> element_length;  // Of one unit.
  int element_count = 1;
  bool operator==(const Section&) const = default;
};

// Deviations in mm.
struct NamedZone {
  std::string name;  // "g6"
  double upper = 0;
  double lower = 0;
  bool operator==(const NamedZone&) const = default;
};

struct ToleranceLine {
  std::string field;  // shaft.tolerance, hub.tolerance or hub.outer_tolerance
  double size = 0;
  std::optional<NamedZone> stated;
  std::optional<NamedZone> recommended;
  bool operator==(const ToleranceLine&) const = default;
};

// The pressure on the shaft in a load case, and the tightest limits that rules put on it, in MPa.
struct PressureRange {
  std::string load_case;
  double least = 0;
  double greatest = 0;
  std::optional<double> lower_limit;
  std::optional<double> upper_limit;
  bool operator==(const PressureRange&) const = default;
};

// Everything that a reviewer needs to follow a connection's result by hand.
struct Derivation {
  std::string method_title;
  std::string method_source;
  std::vector<InputLine> inputs;
  std::vector<InputLine> element;
  std::vector<ValueStep> values;  // Each after those that it reads.
  std::vector<CheckStep> checks;
  Section section;
  std::vector<ToleranceLine> tolerances;
  std::vector<PressureRange> pressures;
  std::vector<std::string> advice;  // What no rule can check.
  // Sentences on each topic that is not covered, and on the limits of each that is.
  std::vector<std::string> scope;
  std::vector<DrawnFigure> figures;
  bool operator==(const Derivation&) const = default;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RESULT_DERIVATION_H_
