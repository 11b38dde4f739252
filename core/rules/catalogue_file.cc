#include "core/rules/catalogue_file.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/rules/judge.h"
#include "core/rules/records.h"
#include "core/rules/released.h"
#include "core/text/limits.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

int ColumnIndexOf(const Method& method, std::string_view name) {
  const Key* column = FindKey(method.columns, name);
  return column == nullptr ? -1 : static_cast<int>(column - method.columns.data());
}

// For each column of a file, the method's column or -1.
std::vector<int> ColumnsIn(const Records& records, const Method& method) {
  std::vector<int> columns;
  for (const Key* key : records.keys()) {
    columns.push_back(key == nullptr ? -1 : ColumnIndexOf(method, key->name));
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

void WarnOfContradictions(const Library& library, const Element& element, const Records& records,
                          const CsvRow& row, OpenFile& file) {
  const Program& program = *library.methods[element.method].program;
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

void Add(Element element, Records& records, const CsvRow& row, OpenFile& file, Library& library) {
  const int name_column = std::max(records.ColumnOf("name"), 0);
  if (NameKey(element.name).empty()) {
    return records.Report(row, name_column, kStructure, "the element has no name");
  }
  element.cells[kNameColumn] = {.stated = true, .known = true, .text = element.name};
  element.series = element.cells[kSeriesColumn].text;
  element.catalogue = file.path;
  element.built_in = file.built_in();
  if (!element.built_in) WarnOfContradictions(library, element, records, row, file);
  for (const Element* earlier : library.catalogue.Namesakes(element)) {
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
  library.catalogue.Add(std::move(element));
}

// A name with `{column}` in it, split once for all rows.
class NamePattern {
 public:
  NamePattern(std::string_view pattern, const Records& records) {
    while (!pattern.empty()) {
      const size_t open = pattern.find('{');
      const size_t close = pattern.find('}', open);
      if (close == std::string_view::npos) break;
      const std::string_view name = pattern.substr(open + 1, close - open - 1);
      pieces_.emplace_back(pattern.substr(0, open), records.ColumnOf(name));
      if (pieces_.back().second < 0) missing_ = name;
      pattern.remove_prefix(close + 1);
    }
    pieces_.emplace_back(pattern, -1);
  }

  const std::optional<std::string>& missing() const { return missing_; }

  std::string For(const CsvRow& row) const {
    std::string name;
    for (const auto& [text, column] : pieces_) {
      name += text;
      if (column >= 0) name += row.cells[column].text;
    }
    return name;
  }

 private:
  std::vector<std::pair<std::string, int>> pieces_;
  std::optional<std::string> missing_;
};

// What all rows of a listed catalogue share.
Element CommonPart(const CatalogueText& text, const Method& method, Form& form) {
  Element element{.cells = DefaultCells(method.columns)};
  if (text.set != nullptr) {
    form.AllowOnly(*text.set, NamesOf(method.columns));
    for (const YamlEntry& entry : text.set->entries) {
      const int column = ColumnIndexOf(method, entry.key->text);
      if (column < 0) continue;
      element.cells[column] = form.Value(&entry, method.columns[column]).value_or(FieldValue{});
    }
  }
  for (const YamlNode* written : text.suffixes) {
    const std::string& pattern = written->text;
    const size_t open = pattern.find('{');
    Suffix suffix{pattern.substr(0, open)};
    if (open != std::string::npos && pattern.ends_with('}')) {
      suffix.column = ColumnIndexOf(method, pattern.substr(open + 1, pattern.size() - open - 2));
    }
    const bool fills_length =
        suffix.column >= 0 && method.columns[suffix.column].dimension == kLength;
    if (NameKey(suffix.letters).empty() || (open != std::string::npos && !fills_length)) {
      form.Report(kInvalidValue, written->span,
                  "a suffix is letters, and may end in `{column}` for a column that is a length");
    }
    element.suffixes.push_back(std::move(suffix));
  }
  return element;
}

}  // namespace

void ReadMethodCatalogues(const RuleSet& set, OpenFiles& files, DecimalMark mark,
                          Library& library) {
  const Method& method = *library.FindMethod(set.name);
  Form form(set.file->source, set.file->errors);
  std::map<const OpenFile*, Records> parsed;  // A file may be listed under several names.
  for (const CatalogueText& text : set.method->catalogues) {
    OpenFile* file = files.OpenBeside(*set.file, *text.file);
    if (file == nullptr) continue;
    Records& records = parsed.try_emplace(file, *file, method.columns, mark).first->second;
    std::vector<NamePattern> names = {{text.name.empty() ? "{name}" : text.name, records}};
    for (const std::string& alias : text.aliases) names.emplace_back(alias, records);
    const auto unusable =
        std::ranges::find_if(names, [](const NamePattern& p) { return p.missing().has_value(); });
    if (unusable != names.end()) {
      records.RequiredColumn(*unusable->missing());
      continue;
    }
    Element common = CommonPart(text, method, form);
    common.method = static_cast<int>(&method - library.methods.data());
    const std::vector<int> columns = ColumnsIn(records, method);
    for (const CsvRow& row : records.rows()) {
      Element element = common;
      ReadCells(records, row, columns, method, element);
      element.name = names[0].For(row);
      for (size_t i = 1; i < names.size(); ++i) element.aliases.push_back(names[i].For(row));
      Add(std::move(element), records, row, *file, library);
    }
  }
}

void ReadCatalogueFile(OpenFile& file, DecimalMark mark, Library& library) {
  const Schema& schema = *library.schema;
  Records records(file, schema.connection_fields()[schema.slots().element]->children, mark);
  const int method_column = records.RequiredColumn("method");
  if (records.RequiredColumn("name") < 0 || method_column < 0) return;
  std::set<std::pair<const Method*, int>> warned;
  for (const CsvRow& row : records.rows()) {
    const Method* method = library.FindMethod(records.Read(row, method_column).text);
    if (method == nullptr) {
      if (row.cells[method_column].text.empty()) {
        records.Report(row, method_column, kStructure, "the element needs its method");
      }
      continue;
    }
    Element element{.method = static_cast<int>(method - library.methods.data()),
                    .cells = DefaultCells(method->columns)};
    const std::vector<int> columns = ColumnsIn(records, *method);
    for (int i = 0; i < static_cast<int>(columns.size()); ++i) {
      if (i == method_column || records.keys()[i] == nullptr || row.cells[i].text.empty()) continue;
      if (columns[i] < 0) {
        records.Report(row, i, kStructure, Cat("the method ", method->id, " has no such column"));
      } else if (std::ranges::count(method->program->unread_ratings, columns[i]) > 0 &&
                 warned.emplace(method, i).second) {
        file.warnings.push_back(
            records.At(row, i, kUnusedField, Cat("the method ", method->id, " does not read it")));
      }
    }
    ReadCells(records, row, columns, *method, element);
    element.name = element.cells[kNameColumn].text;
    Add(std::move(element), records, row, file, library);
  }
}

}  // namespace hublint
