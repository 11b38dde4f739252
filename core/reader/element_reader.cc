
#include "core/reader/connection_reader.h"
#include "core/rules/usual_names.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

void ReadDesignation(Reading& reading, const YamlNode& scalar) {
  reading.connection.element = reading.library.FindElement(scalar.text);
  if (const std::optional<Element>& element = reading.connection.element) {
    if (!element->doubt.empty()) {
      reading.connection.doubts.push_back({kStructure, scalar.span, element->doubt});
    }
    return;
  }
  ValueError error{Cat("unknown element ", Quote(scalar.text))};
  std::vector<std::string> quoted;
  for (std::string& name : reading.library.catalogue->Suggest(scalar.text)) {
    quoted.push_back(Quote(name));
    error.rewrites.push_back({std::move(name)});
  }
  error.message += quoted.empty() ? "; `hublint catalogue` lists the known ones."
                                  : Cat("; did you mean ", JoinAsProse(quoted, "or"), "?");
  error.message +=
      " For any other, state its ratings here, as in `element: {method: …, d: …, D: …, length: …, "
      "torque: …}`, or list its maker's table under `catalogues` in .hublint.yaml";
  reading.form.Report(kUnknownName, scalar, error);
}

std::string AdviceOnRating(const Method& method, std::string_view key) {
  for (const SymbolMeaning& meaning : MeaningsOfSymbol(key)) {
    if (meaning.column == kIgnored) return "no rule needs this figure; remove it";
    if (FindKey(method.columns, meaning.column) == nullptr) continue;
    return Cat("if it is the element's `", meaning.column, "`, write that",
               meaning.question.empty() ? "" : ". ", meaning.question);
  }
  return AdviceOnKey(key);
}

void ReadRatings(Reading& reading, const YamlEntry& entry) {
  const Library& library = reading.library;
  Form& form = reading.form;
  const YamlNode& map = *reading.Map(entry);
  const Key& element_key = *library.schema->connection_fields()[library.schema->slots().element];
  const YamlEntry* method_entry = map.Find("method");
  if (method_entry == nullptr) {
    form.Report(kStructure, entry.key->span,
                Cat("an element that is stated here needs its `method`: ",
                    JoinAsProse(element_key.children[0].choices, "or")));
  }
  const std::optional<FieldValue> id = form.Value(method_entry, element_key.children[0]);
  if (!id) return;
  const Method& method = *library.FindMethod(id->text);
  Element element{.method = static_cast<int>(&method - library.methods.data()),
                  .cells = DefaultCells(method.columns)};
  for (const YamlEntry& child : map.entries) {
    if (&child == method_entry) continue;
    const Key* column = FindKey(method.columns, child.key->text);
    if (column == nullptr) {
      form.ReportUnknownKey(map, child, NamesOf(method.columns),
                            AdviceOnRating(method, child.key->text));
      continue;
    }
    FieldValue& cell = element.cells[column - method.columns.data()];
    if (cell.stated) form.ReportRepeatedKey(child);
    cell = reading.Value(child, *column).value_or(FieldValue{});
  }
  const FieldValue& name = element.cells[kNameColumn];
  element.name = name.stated ? name.text : method.id;
  element.series = element.cells[kSeriesColumn].text;
  reading.connection.element = std::move(element);
}

}  // namespace

void ReadElement(Reading& reading, const YamlEntry& entry) {
  if (entry.value->is_map()) return ReadRatings(reading, entry);
  const YamlNode* scalar = reading.form.Scalar(&entry);
  if (scalar == nullptr) return;
  reading.connection.fields[reading.library.schema->slots().element].span = scalar->span;
  ReadDesignation(reading, *scalar);
}

}  // namespace hublint
