#include <algorithm>
#include <array>

#include "core/design/field_value.h"
#include "core/expression/lexer.h"
#include "core/rules/rule_set.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

using Kind = YamlNode::Kind;

struct TypeName {
  std::string_view name;
  KeyType type = KeyType::kQuantity;
  Dimension dimension;
};

constexpr auto kTypes = std::to_array<TypeName>({
    {"length", KeyType::kQuantity, kLength},
    {"force", KeyType::kQuantity, kForce},
    {"torque", KeyType::kQuantity, kTorque},
    {"stress", KeyType::kQuantity, kStress},
    {"speed", KeyType::kQuantity, kSpeed},
    {"power", KeyType::kQuantity, kPower},
    {"mass", KeyType::kQuantity, kMass},
    {"number", KeyType::kQuantity},
    {"integer", KeyType::kInteger},
    {"flag", KeyType::kFlag},
    {"choice", KeyType::kChoice},
    {"text", KeyType::kText},
    {"roughness", KeyType::kRoughness},
    {"shaft_tolerance", KeyType::kShaftTolerance},
    {"hole_tolerance", KeyType::kHoleTolerance},
});

void ReadType(Form& form, const YamlNode* scalar, Key& key) {
  if (scalar == nullptr) return;
  std::vector<std::string> names;
  for (const TypeName& type : kTypes) {
    names.emplace_back(type.name);
    if (!EqualsIgnoringCase(type.name, scalar->text)) continue;
    key.type = type.type;
    key.dimension = type.dimension;
    return;
  }
  form.Report(kUnknownName, scalar->span,
              Cat("unknown type ", Quote(scalar->text), "; it is ", JoinAsProse(names, "or")));
}

std::optional<double> ReadFigure(Form& form, const YamlEntry* entry, const Key& key) {
  const std::optional<FieldValue> value = form.Value(entry, key);
  return value ? std::optional(value->number) : std::nullopt;
}

// Of a column or a field. `taken` are the keys beside it.
std::optional<Key> ReadKey(Form& form, const YamlEntry& entry, std::string_view name,
                           const std::vector<Key>& taken) {
  static const std::vector<std::string> kKeys = {"type",    "description", "default",
                                                 "choices", "minimum",     "maximum"};
  const size_t earlier_problems = form.problem_count();
  if (!IsIdentifier(name)) {
    form.Report(kInvalidValue, entry.key->span,
                Cat(Quote(name), " cannot be used in a formula: use letters, digits and `_`"));
  } else if (FindKey(taken, name) != nullptr) {
    form.Report(kStructure, entry.key->span, Cat(Quote(name), " exists already"));
  }
  Key key{.name = std::string(name)};
  const YamlNode& map = *entry.value;
  if (map.is_map()) {
    form.AllowOnly(map, kKeys);
    if (map.Find("type") == nullptr)
      form.ReportMissingKey(map, entry.key->span, Quote(name), "type");
    ReadType(form, form.Scalar(map.Find("type")), key);
    key.description = form.Text(map.Find("description"));
    key.choices = form.Texts(map.Find("choices"));
    if (map.Find("minimum") != nullptr) key.sign = Sign::kAny;
    key.minimum = ReadFigure(form, map.Find("minimum"), key);
    key.maximum = ReadFigure(form, map.Find("maximum"), key);
    if (ReadFigure(form, map.Find("default"), key))
      key.default_text = form.Text(map.Find("default"));
  } else {
    ReadType(form, form.Scalar(&entry), key);
  }
  if ((key.type == KeyType::kChoice) == key.choices.empty()) {
    form.Report(kStructure, entry.key->span, "the type `choice` and `choices` go together");
  }
  if (form.problem_count() > earlier_problems) return std::nullopt;
  return key;
}

void ReadField(Form& form, const YamlEntry& entry, MethodText& method) {
  static const Key kDocument = StandardDocument();
  const std::string& path = entry.key->text;
  const size_t dot = path.find('.');
  const std::string section = path.substr(0, dot);
  const Key* parent = FindKey(FindKey(kDocument.children, "connections")->children,
                              section == "load" ? "loads" : section);
  if (dot == std::string::npos || parent == nullptr ||
      (section != "load" && (parent->type != KeyType::kSection || parent->name != section))) {
    form.Report(kInvalidValue, entry.key->span,
                "a field's name starts with `shaft.`, `hub.`, `assembly.`, `requirements.` or "
                "`load.`");
    return;
  }
  if (std::optional<Key> key = ReadKey(form, entry, path.substr(dot + 1), parent->children)) {
    if (section == "load" && key->sign == Sign::kPositive) key->sign = Sign::kMagnitude;
    key->is_load = key->sign == Sign::kMagnitude && key->type == KeyType::kQuantity;
    method.fields.push_back({{section, *std::move(key)}, entry.key->span});
  }
}

Seat ReadSeat(Form& form, const YamlEntry* entry) {
  // In the order of Seat.
  const Key key{
      .name = "seat", .type = KeyType::kChoice, .choices = {"around_hub", "inside_hub", "none"}};
  const std::optional<FieldValue> seat = form.Value(entry, key);
  if (!seat) return Seat::kNone;
  return static_cast<Seat>(std::ranges::find(key.choices, seat->text) - key.choices.begin());
}

void ReadCatalogue(Form& form, const YamlNode& map, MethodText& method) {
  static const std::vector<std::string> kKeys = {"file", "name", "aliases", "suffixes", "set"};
  form.AllowOnly(map, kKeys);
  if (map.Find("file") == nullptr) form.ReportMissingKey(map, map.span, "a catalogue", "file");
  CatalogueText catalogue{.file = form.Scalar(map.Find("file")),
                          .name = form.Text(map.Find("name")),
                          .aliases = form.Texts(map.Find("aliases")),
                          .suffixes = form.Items(map.Find("suffixes"), Kind::kScalar),
                          .set = form.Map(map.Find("set"))};
  if (catalogue.file != nullptr) method.catalogues.push_back(std::move(catalogue));
}

}  // namespace

MethodText ReadMethod(Form& form, const YamlNode& map) {
  static const std::vector<std::string> kKeys = {"seat", "uses", "columns", "fields", "catalogues"};
  form.AllowOnly(map, kKeys);
  if (map.Find("seat") == nullptr) form.ReportMissingKey(map, map.span, "a method", "seat");
  MethodText method{.seat = ReadSeat(form, map.Find("seat")),
                    .uses = form.Items(map.Find("uses"), Kind::kScalar),
                    .columns = StandardColumns()};
  if (const YamlNode* columns = form.Map(map.Find("columns"))) {
    for (const YamlEntry& entry : columns->entries) {
      if (EqualsIgnoringCase(entry.key->text, "method")) {
        form.Report(kStructure, entry.key->span, "`method` exists already");
      } else if (std::optional<Key> key = ReadKey(form, entry, entry.key->text, method.columns)) {
        method.columns.push_back(*std::move(key));
      }
    }
  }
  if (const YamlNode* fields = form.Map(map.Find("fields"))) {
    for (const YamlEntry& entry : fields->entries) ReadField(form, entry, method);
  }
  for (const YamlNode* catalogue : form.Items(map.Find("catalogues"), Kind::kMap)) {
    ReadCatalogue(form, *catalogue, method);
  }
  return method;
}

}  // namespace hublint
