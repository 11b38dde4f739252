#ifndef HUBLINT_CORE_DESIGN_FIELD_VALUE_H_
#define HUBLINT_CORE_DESIGN_FIELD_VALUE_H_

#include <string>
#include <string_view>

#include "core/design/key.h"
#include "core/iso286/tolerance.h"
#include "core/quantity/parse.h"
#include "core/text/position.h"

namespace hublint {

enum class Direction : char { kForward, kBackward, kBothWays };

// The value of a design field or of a catalogue cell.
struct FieldValue {
  bool stated = false;
  bool known = false;  // Stated, or else a default or a figure from the materials table.
  bool is_ra = false;  // Of a roughness.
  double number = 0;   // In base units; 0 or 1 for a flag.
  std::string text;    // Of a choice, a text or a tolerance.
  Span span;           // Of the value, or of a section's key.
  Direction direction = Direction::kForward;  // Of a load, whose `number` is its magnitude.
};

// Reads `text` as a value of a key without children, and checks its bounds.
// A bare number is in `implied`, if that is given.
Parsed<FieldValue> ParseFieldValue(const Key& key, std::string_view text, DecimalMark mark,
                                   const Unit* implied = nullptr);

// Whether the key's values are measures, which may have decimals and units.
bool IsFigure(const Key& key);
Dimension FigureDimension(const Key& key);
Feature FeatureOf(const Key& tolerance);

// Unknown for a key without a default.
FieldValue DefaultValue(const Key& key);

// The unit in which people read this key's values.
Unit DisplayUnit(const Key& key);
// For reading: "81 700 Nm", "Rz 16", "g6", "true".
std::string DisplayText(const Key& key, const FieldValue& value);
// For writing into a design.
std::string InputText(const Key& key, const FieldValue& value);
// As InputText, in a form that casts no doubt on the other figures of a design with this mark.
std::string WrittenText(const Key& key, const FieldValue& value, DecimalMark mark);

}  // namespace hublint

#endif  // HUBLINT_CORE_DESIGN_FIELD_VALUE_H_
