#include "core/rules/catalogue_rows.h"

#include <algorithm>

#include "core/rules/judge.h"
#include "core/rules/released.h"
#include "core/rules/usual_names.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

void WarnOfContradictions(const Library& library, const Element& element, const Records& records,
                          const CsvRow& row, OpenFile& file) {
  const Program& program = library.methods[element.method].program();
  const std::vector<LoadCase> no_load_cases;
  Evaluator evaluator(program.formulas, element, library.schema->connection_defaults(),
                      no_load_cases);
  for (const Rule& rule : program.rules) {
    for (const Check& check : rule.checks) {
      if (!rule.for_rows || file.warnings.size() > kMaxFindings) break;
      if (!FailsInAnyCase(check, evaluator)) continue;
      const int last = static_cast<int>(records.keys().size()) - 1;
      file.warnings.push_back(
          {rule.id,
           {row.cells[0].span.begin, std::max(row.cells[0].span.end, row.cells[last].span.end)},
           Cat("row ", std::to_string(row.number), ", ", Quote(element.name), ": ",
               FailureMessage(check, evaluator, kNoLoadCase))});
    }
  }
}

int ColumnOrHeading(const Records& records, std::string_view name) {
  const int column = records.ColumnOf(name);
  if (column >= 0) return column;
  const std::vector<CsvColumn>& columns = records.columns();
  const auto found = std::ranges::find_if(columns, [key = HeadingKey(name)](const CsvColumn& one) {
    return HeadingKey(one.name) == key || HeadingKey(one.written) == key;
  });
  return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

}  // namespace

int ColumnIndex(const Method& method, std::string_view name) {
  const Key* column = FindKey(method.columns, name);
  return column == nullptr ? -1 : static_cast<int>(column - method.columns.data());
}

std::vector<int> ColumnsIn(const Records& records, const Method& method) {
  std::vector<int> columns;
  for (const Key* key : records.keys()) {
    columns.push_back(key == nullptr ? -1 : ColumnIndex(method, key->name));
  }
  return columns;
}

void ReadCells(Records& records, const CsvRow& row, const std::vector<int>& columns,
               const Method& method, Element& element) {
  for (size_t i = 0; i < columns.size(); ++i) {
    if (columns[i] < 0 || row.cells[i].text.empty()) continue;
    element.cells[columns[i]] = records.Read(row, static_cast<int>(i), method.columns[columns[i]]);
  }
}

void AddElement(Element element, Records& records, const CsvRow& row, OpenFile& file,
                const Library& library, Catalogue& catalogue) {
  const int name_column = std::max(records.ColumnOf("name"), 0);
  if (NameKey(element.name).empty()) {
    return records.Report(row, name_column, kStructure, "the element has no name");
  }
  element.cells[kNameColumn] = {.stated = true, .known = true, .text = element.name};
  element.series = element.cells[kSeriesColumn].text;
  element.catalogue = file.path;
  element.built_in = file.built_in();
  element.doubt = records.DoubtAbout(row);
  if (!element.built_in) WarnOfContradictions(library, element, records, row, file);
  for (const Element* earlier : catalogue.Namesakes(element)) {
    if (element.built_in || !earlier->built_in) {
      return records.Report(
          row, name_column, kStructure,
          Cat("the name ", Quote(earlier->name), " is taken in ", earlier->catalogue));
    }
    // A name that a later release has added is the user's without a word.
    if (WasReleased("method", library.methods[earlier->method].id) &&
        file.warnings.size() < kMaxFindings) {
      file.warnings.push_back(
          records.At(row, name_column, kStructure,
                     Cat("it takes the place of the built-in ", Quote(earlier->name))));
    }
  }
  catalogue.Add(std::move(element));
}

NamePattern::NamePattern(std::string_view pattern, const Records& records) {
  while (!pattern.empty()) {
    const size_t open = pattern.find('{');
    const size_t close = pattern.find('}', open);
    if (close == std::string_view::npos) break;
    const std::string_view name = pattern.substr(open + 1, close - open - 1);
    pieces_.emplace_back(pattern.substr(0, open), ColumnOrHeading(records, name));
    if (pieces_.back().second < 0) missing_ = name;
    pattern.remove_prefix(close + 1);
  }
  pieces_.emplace_back(pattern, -1);
}

int NamePattern::EmptyColumnIn(const CsvRow& row) const {
  for (const auto& [text, column] : pieces_) {
    if (column >= 0 && row.cells[column].text.empty()) return column;
  }
  return -1;
}

std::string NamePattern::For(const CsvRow& row) const {
  std::string name;
  for (const auto& [text, column] : pieces_) {
    name += text;
    if (column >= 0) name += row.cells[column].text;
  }
  return name;
}

}  // namespace hublint
