#ifndef HUBLINT_CORE_DESIGN_SCHEMA_H_
#define HUBLINT_CORE_DESIGN_SCHEMA_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/design/field_value.h"
#include "core/design/key.h"

namespace hublint {

inline constexpr int kFormatVersion = 1;

// A design field that a rule set adds. Its section is one of a connection's, `load`, `material`
// for both materials, or empty if it is a new section itself.
struct AddedField {
  std::string section;
  Key key;
};

// The columns that the elements of every method may have.
std::vector<Key> StandardColumns();

// Indices of those standard columns that the checker itself reads.
enum StandardColumn {
  kNameColumn,
  kSeriesColumn,
  kBoreColumn,
  kOuterDiameterColumn,
  kLengthColumn,
  kMassColumn,
};

// The top level of a document, without added fields or an element's keys.
Key StandardDocument();

struct PartSlots {
  int tolerance, material, name, yield, elastic_modulus, poisson;
};

// The slots of the fields that the checker itself reads.
struct Slots {
  int element, diameter, bore, outer_diameter, outer_tolerance, width, contact_length, count;
  int safety_factor, description;
  PartSlots shaft, hub;
  int torque, power, speed, case_safety_factor;  // Of a load case.
};

// The keys of a design file, with those that the loaded rule sets add. Immutable.
class Schema {
 public:
  Schema(const std::vector<AddedField>& fields, const std::vector<Key>& element_keys);
  Schema(const Schema&) = delete;
  Schema& operator=(const Schema&) = delete;

  // A section: the top level of a document.
  const Key& document() const { return document_; }
  // Its children are the keys of one connection.
  const Key& connection() const { return *connection_; }

  // By Key::slot. Sections have slots too, which hold their places in the text.
  const std::vector<const Key*>& connection_fields() const { return connection_fields_; }
  const std::vector<const Key*>& load_fields() const { return load_fields_; }
  const FieldValue& DefaultOf(const Key& field) const;
  const std::vector<FieldValue>& connection_defaults() const { return connection_defaults_; }
  const std::vector<FieldValue>& load_defaults() const { return load_defaults_; }
  const Slots& slots() const { return slots_; }

  // By Key::path; null if there is none.
  const Key* FindField(std::string_view path) const;
  // As the built-in rule sets mean it, even where a user's field has taken the path.
  const Key* FindOurField(std::string_view path) const;
  // Our fields whose paths users' fields have taken, and so have kOurPrefix in theirs.
  const std::vector<const Key*>& displaced() const { return displaced_; }
  static std::string PathBeforeDisplacement(const Key& displaced);

 private:
  void Index(Key& key, const Key* parent, const std::string& prefix, bool of_load_case);

  Slots slots_{};
  Key document_;
  const Key* connection_ = nullptr;
  std::vector<const Key*> connection_fields_;
  std::vector<const Key*> load_fields_;
  std::vector<const Key*> displaced_;
  std::vector<FieldValue> connection_defaults_;
  std::vector<FieldValue> load_defaults_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_DESIGN_SCHEMA_H_
