#include "core/rules/rule_set.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

void ReadFormulaKeys(Form& form, const YamlEntry& entry, std::string_view what, const RuleSet& set,
                     ValueText& value) {
  const YamlNode& map = *entry.value;
  value.formula = form.Scalar(form.Require(map, entry.key->span, what, "formula"));
  value.description = form.Text(map.Find("description"));
  value.unit = form.Scalar(map.Find("unit"));
  value.origin = ReadOrigin(form, map, set);
  value.replaceable = form.Flag(map.Find("replaceable")).value_or(false);
  if (value.replaceable && !set.shared && !set.is_base()) {
    form.Report(kStructure, entry.key->span, "only what a shared set defines is `replaceable`");
  }
}

void ReadValue(Form& form, const YamlEntry& entry, RuleSet& set) {
  static const std::vector<std::string> kKeys = {"formula", "description", "unit",
                                                 "maker",   "source",      "replaceable"};
  ExpectIdentifier(form, *entry.key);
  ValueText value{.name = entry.key};
  if (entry.value->is_map()) {
    form.AllowOnly(*entry.value, kKeys);
    ReadFormulaKeys(form, entry, "a value", set, value);
  } else {
    value.formula = form.Scalar(&entry);
  }
  set.values.push_back(std::move(value));
}

void ReadFunctionExample(Form& form, const YamlNode& map, ValueText& function) {
  static const std::vector<std::string> kKeys = {"call", "gives", "within"};
  static const Key kWithin{.name = "within", .type = KeyType::kQuantity, .maximum = 0.1};
  form.AllowOnly(map, kKeys);
  const FunctionExampleText example{
      form.Scalar(form.Require(map, map.span, "an example", "call")),
      form.Scalar(form.Require(map, map.span, "an example", "gives")),
      form.Value(map.Find("within"), kWithin).value_or(FieldValue{}).number,
      form.source().RangeOf(map.span)};
  if (example.call != nullptr && example.gives != nullptr) function.examples.push_back(example);
}

void ReadFunction(Form& form, const YamlEntry& entry, RuleSet& set) {
  static const std::vector<std::string> kKeys = {
      "parameters", "formula", "description", "unit", "maker", "source", "replaceable", "examples"};
  ExpectIdentifier(form, *entry.key);
  const YamlNode* map = form.Map(&entry);
  if (map == nullptr) return;
  form.AllowOnly(*map, kKeys);
  ValueText function{.name = entry.key};
  form.Require(*map, entry.key->span, "a function", "parameters");
  for (const YamlEntry& parameter : EntriesOf(form, *map, "parameters")) {
    std::optional<Key> key = ReadKey(form, parameter, parameter.key->text);
    function.parameters.push_back(
        std::move(key).value_or(Key{.name = parameter.key->text, .type = KeyType::kSection}));
  }
  ReadFormulaKeys(form, entry, "a function", set, function);
  for (const YamlNode* example : form.Items(map->Find("examples"), YamlNode::Kind::kMap)) {
    ReadFunctionExample(form, *example, function);
  }
  set.functions.push_back(std::move(function));
}

}  // namespace

void ReadDefinitions(Form& form, const YamlNode& top, RuleSet& set) {
  for (const YamlEntry& entry : EntriesOf(form, top, "values")) ReadValue(form, entry, set);
  for (const YamlEntry& entry : EntriesOf(form, top, "functions")) ReadFunction(form, entry, set);
}

}  // namespace hublint
