#include "core/rules/declared_keys.h"

#include <algorithm>
#include <tuple>

#include "core/rules/released.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

auto MeaningOf(const Key& k) {
  return std::tie(k.name, k.type, k.dimension, k.choices, k.default_text, k.minimum, k.maximum,
                  k.sign, k.is_load, k.unit, k.takes_mass, k.required);
}

// The keys that a section has before any set adds to it; null if it is none of those.
const std::vector<Key>* StandardKeysOf(const std::string& section) {
  static const Key kDocument = StandardDocument();
  const std::vector<Key>& keys = FindKey(kDocument.children, "connections")->children;
  if (section.empty()) return &keys;
  if (section == "load") return &FindKey(keys, "loads")->children;
  if (section == "material")
    return &FindKey(FindKey(keys, "shaft")->children, "material")->children;
  const Key* key = FindKey(keys, section);
  return key != nullptr && key->type == KeyType::kSection && key->name == section ? &key->children
                                                                                  : nullptr;
}

class FieldList {
 public:
  void Add(const RuleSet& set, const FieldText& text) {
    AddedField field = text.field;
    const auto refuse = [&](std::string message) {
      set.file->errors.push_back({kStructure, text.span, std::move(message)});
    };
    if (set.built_in() && Find("", Cat(kOurPrefix, field.section)) != nullptr)
      field.section.insert(0, kOurPrefix);
    const std::vector<Key>* standard = StandardKeysOf(field.section);
    const Entry* section = Find("", field.section);
    if (standard == nullptr && (section == nullptr || section->field.key.name != field.section)) {
      return refuse(
          "a field's name starts with `shaft.`, `hub.`, `assembly.`, `requirements.`, `load.`, "
          "`material.` or a declared section");
    }
    if ((standard != nullptr && FindKey(*standard, field.key.name) != nullptr) ||
        (field.section.empty() && StandardKeysOf(field.key.name) != nullptr) ||
        (!set.built_in() &&
         WasReleased("field", Lowercase(Cat(field.section, ".", field.key.name))))) {
      return refuse(Cat(Quote(field.key.name), " exists already"));
    }
    if (Entry* earlier = Find(field.section, field.key.name)) {
      if (earlier->built_in == set.built_in()) {
        if (MeaningOf(earlier->field.key) != MeaningOf(field.key))
          refuse("another rule set declares this field differently");
        return;
      }
      earlier->field.key.name.insert(0, kOurPrefix);
    }
    entries_.push_back({std::move(field), set.built_in()});
  }

  std::vector<AddedField> Fields() && {
    std::vector<AddedField> fields;
    fields.reserve(entries_.size());
    for (Entry& entry : entries_) fields.push_back(std::move(entry.field));
    return fields;
  }

 private:
  struct Entry {
    AddedField field;
    bool built_in = false;
  };

  Entry* Find(std::string_view section, std::string_view name) {
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
      return entry.field.section == section && EqualsIgnoringCase(entry.field.key.name, name);
    });
    return found == entries_.end() ? nullptr : &*found;
  }

  std::vector<Entry> entries_;
};

}  // namespace

std::vector<Key> ColumnsOf(const Lineup& lineup, std::vector<SetFault>& faults) {
  std::vector<Key> columns = StandardColumns();
  const size_t standard_count = columns.size();
  size_t our_count = standard_count;
  for (const bool built_in : {true, false}) {
    for (const RuleSet* set : lineup.sets()) {
      if (set->built_in() != built_in) continue;
      for (const auto& [field, span] : set->columns) {
        const Key* earlier = FindKey(columns, field.key.name);
        const size_t index = earlier == nullptr ? columns.size() : earlier - columns.data();
        if (!built_in && index >= standard_count && index < our_count &&
            !WasReleased("field", Cat("element.", columns[index].name))) {
          columns[index].name.insert(0, kOurPrefix);
        } else if (earlier != nullptr) {
          faults.push_back(
              {set, {kStructure, span, Cat(Quote(field.key.name), " exists already")}});
          continue;
        }
        columns.push_back(field.key);
      }
    }
    our_count = columns.size();
  }
  return columns;
}

std::unique_ptr<const Schema> BuildSchema(const std::vector<RuleSet>& sets,
                                          const std::vector<Method>& methods) {
  FieldList fields;
  for (const bool sections : {true, false}) {
    for (const RuleSet& set : sets) {
      for (const FieldText& text : set.fields) {
        if (text.field.section.empty() == sections) fields.Add(set, text);
      }
    }
  }
  std::vector<Key> element_keys = {{.name = "method",
                                    .type = KeyType::kChoice,
                                    .description = "The method that checks this element",
                                    .required = true}};
  for (const Method& method : methods) {
    element_keys[0].choices.push_back(method.id);
    for (const Key& column : method.columns) {
      if (FindKey(element_keys, column.name) == nullptr) element_keys.push_back(column);
    }
  }
  return std::make_unique<Schema>(std::move(fields).Fields(), element_keys);
}

}  // namespace hublint
