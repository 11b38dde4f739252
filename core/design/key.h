#ifndef HUBLINT_CORE_DESIGN_KEY_H_
#define HUBLINT_CORE_DESIGN_KEY_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity/dimension.h"
#include "core/quantity/unit.h"

namespace hublint {

enum class KeyType {
  kQuantity,
  kDiameter,  // A length that may carry a tolerance, as on a drawing.
  kInteger,
  kFlag,
  kChoice,
  kText,
  kShaftTolerance,
  kHoleTolerance,
  kRoughness,
  // The types below have `children`.
  kSection,        // A map of its children.
  kNamedSections,  // A map from names that the user chooses to maps of its children.
  kMaterial,       // A name, or a map of its children.
  kElement,        // A designation, or a map of its children.
  kWaivers,        // A map from rule ids to a reason or a map of its children.
  kMetadata,       // A map from any key to text; no children.
};

enum class Sign { kPositive, kNotNegative, kMagnitude, kAny };

// A key of a design file, or a column of a catalogue. The reader, the JSON Schema, completion and
// hover all come from these.
struct Key {
  std::string name;
  KeyType type = KeyType::kText;
  std::string description;
  Dimension dimension;  // Of a quantity.
  Sign sign = Sign::kPositive;
  std::optional<double> minimum;
  std::optional<double> maximum;
  std::vector<std::string> choices;
  bool required = false;
  std::string default_text;  // As a design would write it; empty if there is no default.
  std::vector<Key> children;
  std::optional<Unit> unit;   // For reading, in place of the result unit; of a bare angle too.
  bool takes_mass = false;    // A weight: a mass stands for its force.
  bool is_load = false;       // Stating it makes a load case loaded.
  bool must_be_read = false;  // A method that does not read it cannot pass a design that states it.

  // Set by Schema: the name in rules ("shaft.bore", "load.torque"), and the index of its value.
  std::string path;
  int slot = -1;
  const Key* parent = nullptr;  // Null at the top of a connection or of a load case.
  bool of_load_case = false;
};

// Where a user's field or column has the name of one of ours, ours stays within reach behind this.
inline constexpr std::string_view kOurPrefix = "hublint/";

// The key with exactly this name, else one that differs in case only (but `d` is never `D`).
const Key* FindKey(const std::vector<Key>& keys, std::string_view name);
std::vector<std::string> NamesOf(const std::vector<Key>& keys);

}  // namespace hublint

#endif  // HUBLINT_CORE_DESIGN_KEY_H_
