#include "core/reader/connection_reader.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <unordered_set>

#include "core/reader/misplaced.h"
#include "core/rules/usual_names.h"
#include "core/text/limits.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

Direction DirectionOfTorque(const FieldValue& power, const FieldValue& speed) {
  using enum Direction;
  if (power.direction == kBothWays || speed.direction == kBothWays) return kBothWays;
  return power.direction == speed.direction ? kForward : kBackward;
}

class ConnectionReader {
 public:
  ConnectionReader(Reading& reading, bool needs_element)
      : reading_(reading),
        form_(reading.form),
        connection_(reading.connection),
        schema_(*reading.library.schema),
        slots_(schema_.slots()),
        needs_element_(needs_element) {}

  void Read(const YamlEntry& entry) {
    ReadSection(entry, schema_.connection().children, connection_.fields);
    ReadSizes(reading_);
    for (const std::string_view text : {"description", "metadata"}) {
      NameSwallowedKeys(form_.source(), entry.value->Find(text), schema_.connection().children,
                        connection_.doubts, &connection_);
    }
    const FieldValue& factor = connection_.fields[slots_.safety_factor];
    for (LoadCase& load_case : connection_.load_cases) {
      FieldValue& own = load_case.fields[slots_.case_safety_factor];
      if (!own.stated && factor.stated) own = factor;
    }
    if (waivers_ != nullptr) ReadWaivers(reading_, *waivers_);
  }

 private:
  void ReadSection(const YamlEntry& entry, const std::vector<Key>& keys, Fields& fields) {
    const YamlNode* map = reading_.Map(entry);
    if (map == nullptr) return;
    for (const YamlEntry& child : map->entries) {
      const Key* key = FindKey(keys, child.key->text);
      if (key == nullptr) {
        form_.ReportUnknownKey(*map, child, NamesOf(keys), AdviceOnKey(child.key->text));
      } else if (fields[key->slot].stated) {
        form_.ReportRepeatedKey(child);
      } else {
        fields[key->slot] = {.stated = true, .span = child.key->span};
        ReadField(child, *key, fields);
        AdviseOnFault(*child.value);
      }
    }
    for (const Key& key : keys) {
      if (!key.required || fields[key.slot].stated) continue;
      if (key.type == KeyType::kElement && !needs_element_) continue;
      form_.ReportMissingKey(*map, entry.key->span, Quote(entry.key->text), key.name);
    }
  }

  // As for a hardness in place of a strength.
  void AdviseOnFault(const YamlNode& value) {
    std::vector<Problem>& problems = connection_.problems;
    if (!value.is_scalar() || problems.empty() || problems.back().span != value.span) return;
    const std::string advice = AdviceOnUnitIn(value.text);
    if (!advice.empty()) problems.back().message += Cat("; ", advice);
  }

  void ReadField(const YamlEntry& entry, const Key& key, Fields& fields) {
    switch (key.type) {
      case KeyType::kSection:
        return ReadSection(entry, key.children, fields);
      case KeyType::kNamedSections:
        return ReadLoads(entry, key);
      case KeyType::kMaterial:
        return ReadMaterial(entry, key);
      case KeyType::kElement:
        if (needs_element_) ReadElement(reading_, entry);
        return;
      case KeyType::kWaivers:
        waivers_ = &entry;
        return;
      case KeyType::kMetadata:
        return ReadMetadata(form_, &entry, connection_.metadata);
      case KeyType::kDiameter:
      case KeyType::kShaftTolerance:
      case KeyType::kHoleTolerance:
        if (key.of_load_case) break;
        if (const YamlNode* scalar = form_.Scalar(&entry)) reading_.sizes.push_back({scalar, &key});
        return;
      default:
        break;
    }
    if (auto value = reading_.Value(entry, key)) fields[key.slot] = *std::move(value);
  }

  void ReadMaterial(const YamlEntry& entry, const Key& key) {
    Fields& fields = connection_.fields;
    const PartSlots& part = key.slot == slots_.shaft.material ? slots_.shaft : slots_.hub;
    const YamlEntry* name = &entry;
    if (entry.value->is_map()) {
      const size_t earlier_problems = form_.problem_count();
      ReadSection(entry, key.children, fields);
      name = entry.value->Find("name");
      if (entry.value->entries.empty()) {
        form_.Report(kStructure, entry.key->span, "a material needs `name` or `yield`");
      }
      if (name == nullptr || form_.problem_count() > earlier_problems) return;
    } else if (auto value = form_.Value(&entry, *schema_.connection_fields()[part.name])) {
      fields[part.material].span = value->span;
      fields[part.name] = *std::move(value);
    } else {
      return;
    }
    ResolveMaterial(reading_, *name->value, part);
  }

  void ReadLoads(const YamlEntry& entry, const Key& key) {
    const YamlNode* map = reading_.Map(entry);
    if (map == nullptr) return;
    if (map->entries.empty()) {
      form_.Report(kStructure, entry.key->span, "`loads` needs at least one load case");
    }
    if (map->entries.size() > kMaxLoadCases) {
      return form_.Report(kLimit, entry.key->span,
                          Cat("more than the limit of ", std::to_string(kMaxLoadCases),
                              " load cases in one connection"));
    }
    connection_.load_cases.reserve(map->entries.size());
    for (const YamlEntry& named : map->entries) {
      if (named.value->is_scalar() && FindKey(key.children, named.key->text) != nullptr) {
        form_.Report(kStructure, named.key->span,
                     Cat(Quote(named.key->text), " belongs in a named load case, as in `rated: {",
                         Lowercase(named.key->text), ": …}`"));
        continue;
      }
      LoadCase& load_case = connection_.load_cases.emplace_back(
          LoadCase{named.key->text, named.key->span, schema_.load_defaults()});
      const size_t earlier_problems = form_.problem_count();
      ReadSection(named, key.children, load_case.fields);
      if (form_.problem_count() == earlier_problems && !named.value->damaged) {
        CompleteLoadCase(key.children, load_case);
      }
    }
  }

  void CompleteLoadCase(const std::vector<Key>& keys, LoadCase& load_case) {
    Fields& fields = load_case.fields;
    const auto is_stated_load = [&](const Key& key) {
      return fields[key.slot].stated && key.is_load;
    };
    if (std::ranges::none_of(keys, is_stated_load)) {
      form_.Report(kStructure, load_case.span,
                   Cat("the load case ", Quote(load_case.name),
                       " has no load: state `torque`, `power`, `bending`, `axial` or `radial`"));
    }
    const FieldValue& power = fields[slots_.power];
    if (!power.stated) return;
    const double torque = power.number / (2 * std::numbers::pi * fields[slots_.speed].number);
    if (fields[slots_.torque].stated) {
      form_.Report(kStructure, power.span, "state `torque` or `power`, not both");
    } else if (!std::isfinite(torque)) {
      form_.Report(kStructure, power.span, "`power` needs a `speed` above 0 to give a torque");
    } else {
      fields[slots_.torque] = {.stated = true,
                               .known = true,
                               .number = torque,
                               .span = power.span,
                               .direction = DirectionOfTorque(power, fields[slots_.speed])};
    }
  }

  Reading& reading_;
  Form& form_;
  Connection& connection_;
  const Schema& schema_;
  const Slots& slots_;
  bool needs_element_;
  const YamlEntry* waivers_ = nullptr;
};

}  // namespace

const YamlNode* Reading::Map(const YamlEntry& entry) {
  if (entry.value->damaged) connection.broken = true;
  return form.Map(&entry);
}

std::optional<FieldValue> Reading::Value(const YamlEntry& entry, const Key& key) {
  std::optional<FieldValue> value = form.Value(&entry, key, mark);
  if (value && IsFigure(key)) figures.push_back({entry.value, &key});
  return value;
}

void ReadMetadata(Form& form, const YamlEntry* entry, Metadata& metadata) {
  const YamlNode* map = form.Map(entry);
  if (map == nullptr) return;
  std::unordered_set<std::string> earlier;
  for (const auto& [key, text] : metadata) earlier.insert(key);
  for (const YamlEntry& item : map->entries) {
    const YamlNode* scalar = form.Scalar(&item);
    if (scalar != nullptr && !earlier.contains(item.key->text)) {
      metadata.emplace_back(item.key->text, scalar->text);
    }
  }
}

Connection ReadConnection(const Library& library, const SourceText& source, const YamlEntry& entry,
                          const Notation& notation, bool needs_element) {
  Connection connection{.name = entry.key->text,
                        .span = entry.key->span,
                        .entry = &entry,
                        .fields = library.schema->connection_defaults(),
                        .mark = notation.mark};
  Form form(source, connection.problems);
  Reading reading{library, form, notation.mark, connection, notation};
  ConnectionReader(reading, needs_element).Read(entry);
  return connection;
}

}  // namespace hublint
