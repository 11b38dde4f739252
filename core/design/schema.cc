#include "core/design/schema.h"

#include <algorithm>

#include "core/text/strings.h"

namespace hublint {

namespace {

Key& Child(Key& parent, std::string_view name) {
  return *std::ranges::find(parent.children, name, &Key::name);
}

}  // namespace

Schema::Schema(const std::vector<AddedField>& fields, const std::vector<Key>& element_keys)
    : document_(StandardDocument()) {
  Key& connection = Child(document_, "connections");
  connection_ = &connection;
  Child(connection, "element").children = element_keys;
  for (const AddedField& field : fields) {
    if (field.section.empty()) {
      connection.children.push_back(field.key);
    } else if (field.section == "material") {
      for (const std::string_view part : {"shaft", "hub"}) {
        Child(Child(connection, part), "material").children.push_back(field.key);
      }
    } else {
      Child(connection, field.section == "load" ? "loads" : field.section)
          .children.push_back(field.key);
    }
  }
  for (Key& key : connection.children) Index(key, nullptr, "", false);

  const auto slot = [&](std::string_view path) { return FindField(path)->slot; };
  const auto part = [&](std::string_view name) -> PartSlots {
    const std::string material = Cat(name, ".material");
    return {slot(Cat(name, ".tolerance")),
            slot(material),
            slot(material + ".name"),
            slot(material + ".yield"),
            slot(material + ".elastic_modulus"),
            slot(material + ".poisson")};
  };
  slots_ = {.element = slot("element"),
            .diameter = slot("shaft.diameter"),
            .bore = slot("shaft.bore"),
            .outer_diameter = slot("hub.outer_diameter"),
            .outer_tolerance = slot("hub.outer_tolerance"),
            .width = slot("hub.width"),
            .contact_length = slot("assembly.contact_length"),
            .count = slot("assembly.count"),
            .safety_factor = slot("safety_factor"),
            .description = slot("description"),
            .shaft = part("shaft"),
            .hub = part("hub"),
            .torque = slot("load.torque"),
            .power = slot("load.power"),
            .speed = slot("load.speed"),
            .case_safety_factor = slot("load.safety_factor")};
}

void Schema::Index(Key& key, const Key* parent, const std::string& prefix, bool of_load_case) {
  auto& fields = of_load_case ? load_fields_ : connection_fields_;
  key.path = prefix + key.name;
  key.slot = static_cast<int>(fields.size());
  key.parent = parent;
  key.of_load_case = of_load_case;
  fields.push_back(&key);
  if (key.path.find(kOurPrefix) != std::string::npos) displaced_.push_back(&key);
  (of_load_case ? load_defaults_ : connection_defaults_).push_back(DefaultValue(key));
  for (Key& child : key.children) {
    if (key.type == KeyType::kNamedSections) {
      Index(child, nullptr, "load.", true);
    } else if (key.type == KeyType::kSection || key.type == KeyType::kMaterial) {
      Index(child, &key, key.path + ".", false);
    } else {
      child.path = Cat(key.path, ".", child.name);
    }
  }
}

const FieldValue& Schema::DefaultOf(const Key& field) const {
  return (field.of_load_case ? load_defaults_ : connection_defaults_)[field.slot];
}

const Key* Schema::FindField(std::string_view path) const {
  for (const Key* key : path.starts_with("load.") ? load_fields_ : connection_fields_) {
    if (key->path == path) return key;
  }
  return nullptr;
}

std::string Schema::PathBeforeDisplacement(const Key& displaced) {
  return std::string(displaced.path).erase(displaced.path.find(kOurPrefix), kOurPrefix.size());
}

const Key* Schema::FindOurField(std::string_view path) const {
  for (const Key* key : displaced_) {
    if (PathBeforeDisplacement(*key) == path) return key;
  }
  return FindField(path);
}

}  // namespace hublint
