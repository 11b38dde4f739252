#include <array>

#include "core/design/field_value.h"
#include "core/expression/lexer.h"
#include "core/rules/rule_set.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

struct TypeName {
  std::string_view name;
  KeyType type = KeyType::kQuantity;
  Dimension dimension;
  std::string_view unit;  // For reading, if it is not the result unit.
};

constexpr auto kTypes = std::to_array<TypeName>({
    {"length", KeyType::kQuantity, kLength},
    {"force", KeyType::kQuantity, kForce},
    {"torque", KeyType::kQuantity, kTorque},
    {"stress", KeyType::kQuantity, kStress},
    {"speed", KeyType::kQuantity, kSpeed},
    {"power", KeyType::kQuantity, kPower},
    {"mass", KeyType::kQuantity, kMass},
    {"weight", KeyType::kQuantity, kForce},
    {"angle", KeyType::kQuantity, kPlainNumber, "deg"},
    {"temperature", KeyType::kQuantity, kTemperature},
    {"temperature_difference", KeyType::kQuantity, kTemperatureDifference},
    {"density", KeyType::kQuantity, kDensity, "kg/m³"},
    {"expansion", KeyType::kQuantity, kExpansion, "µm/(m·K)"},
    {"number", KeyType::kQuantity},
    {"integer", KeyType::kInteger},
    {"flag", KeyType::kFlag},
    {"choice", KeyType::kChoice},
    {"text", KeyType::kText},
    {"roughness", KeyType::kRoughness},
    {"shaft_tolerance", KeyType::kShaftTolerance},
    {"hole_tolerance", KeyType::kHoleTolerance},
    {"section", KeyType::kSection},
});

void ReadType(Form& form, const YamlNode* scalar, Key& key) {
  if (scalar == nullptr) return;
  for (const TypeName& type : kTypes) {
    if (!EqualsIgnoringCase(type.name, scalar->text)) continue;
    key.type = type.type;
    key.dimension = type.dimension;
    key.unit = FindUnit(type.unit);
    key.takes_mass = type.name == "weight";
    return;
  }
  std::vector<std::string> names;
  names.reserve(kTypes.size());
  for (const TypeName& type : kTypes) names.emplace_back(type.name);
  form.Report(kUnknownName, scalar->span,
              Cat("unknown type ", Quote(scalar->text), "; it is ", JoinAsProse(names, "or")));
}

std::optional<double> ReadFigureOfKey(Form& form, const YamlEntry* entry, const Key& key) {
  const std::optional<FieldValue> value = form.Value(entry, key);
  return value ? std::optional(value->number) : std::nullopt;
}

// Unless it says otherwise, a quantity is positive, and one in a load case is a load's magnitude.
void ReadSign(Form& form, const YamlNode& map, bool of_load_case, Key& key) {
  const bool has_own_sign = map.Find("minimum") != nullptr || key.dimension == kTemperature;
  const YamlEntry* load = map.Find("load");
  if (load != nullptr && !of_load_case) {
    form.Report(kStructure, load->key->span, "only a field of a load case can be a `load`");
  }
  key.is_load =
      form.Flag(load).value_or(of_load_case && !has_own_sign && key.type == KeyType::kQuantity);
  const bool is_signed = form.Flag(map.Find("signed")).value_or(has_own_sign);
  key.sign = is_signed      ? Sign::kAny
             : of_load_case ? Sign::kMagnitude
             : has_own_sign ? Sign::kNotNegative
                            : Sign::kPositive;
  if (key.dimension != kTemperature) return;
  key.minimum = -AsUnitOf(kTemperature, ResultUnit(kTemperatureDifference)).origin;
  if (!is_signed) form.Report(kInvalidValue, map.span, "a temperature always keeps its sign");
}

void ReadField(Form& form, const YamlEntry& entry, RuleSet& set) {
  const std::string& path = entry.key->text;
  const size_t dot = path.find('.');
  const std::string section = dot == std::string::npos ? "" : path.substr(0, dot);
  std::optional<Key> key = ReadKey(form, entry, path.substr(dot + 1), section == "load");
  if (!key) return;
  if (section.empty() != (key->type == KeyType::kSection)) {
    return form.Report(kInvalidValue, entry.key->span,
                       "a field's name starts with its section, as in `shaft.` or `load.`; only a "
                       "name without one has the type `section`");
  }
  set.fields.push_back({{section, *std::move(key)}, entry.key->span});
}

}  // namespace

std::optional<Key> ReadKey(Form& form, const YamlEntry& entry, std::string_view name,
                           bool of_load_case) {
  static const std::vector<std::string> kKeys = {"type",     "description", "default", "choices",
                                                 "minimum",  "maximum",     "signed",  "load",
                                                 "required", "must_be_read"};
  const size_t earlier_problems = form.problem_count();
  if (!IsIdentifier(name)) {
    form.Report(kInvalidValue, entry.key->span,
                Cat(Quote(name), " cannot be used in a formula: use letters, digits and `_`"));
  }
  Key key{.name = std::string(name)};
  const YamlNode& map = *entry.value;  // A scalar has no entries, so it finds none.
  form.AllowOnly(map, kKeys);
  ReadType(
      form,
      form.Scalar(map.is_map() ? form.Require(map, entry.key->span, Quote(name), "type") : &entry),
      key);
  key.description = form.Text(map.Find("description"));
  key.choices = form.Texts(map.Find("choices"));
  key.required = form.Flag(map.Find("required")).value_or(false);
  key.must_be_read = form.Flag(map.Find("must_be_read")).value_or(false);
  ReadSign(form, map, of_load_case, key);
  if (const auto minimum = ReadFigureOfKey(form, map.Find("minimum"), key)) key.minimum = minimum;
  key.maximum = ReadFigureOfKey(form, map.Find("maximum"), key);
  if (ReadFigureOfKey(form, map.Find("default"), key))
    key.default_text = form.Text(map.Find("default"));
  if ((key.type == KeyType::kChoice) == key.choices.empty()) {
    form.Report(kStructure, entry.key->span, "the type `choice` and `choices` go together");
  }
  if (form.problem_count() > earlier_problems) return std::nullopt;
  return key;
}

void ReadDeclaredKeys(Form& form, const YamlNode& map, RuleSet& set) {
  for (const YamlEntry& entry : EntriesOf(form, map, "fields")) ReadField(form, entry, set);
  for (const YamlEntry& entry : EntriesOf(form, map, "columns")) {
    std::optional<Key> key = ReadKey(form, entry, entry.key->text);
    if (EqualsIgnoringCase(entry.key->text, "method")) {
      form.Report(kStructure, entry.key->span, "`method` exists already");
    } else if (key && (key->type == KeyType::kSection || key->required)) {
      form.Report(kStructure, entry.key->span,
                  "a column is neither a `section` nor `required`; a rule that lacks it waits");
    } else if (key) {
      set.columns.push_back({{"", *std::move(key)}, entry.key->span});
    }
  }
}

}  // namespace hublint
