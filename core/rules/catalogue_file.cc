#include "core/rules/catalogue_file.h"

#include <algorithm>
#include <map>

#include "core/rules/catalogue_rows.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// What all rows of a listed catalogue share.
Element CommonPart(const CatalogueText& text, const Method& method, Form& form) {
  Element element{.cells = DefaultCells(method.columns)};
  if (text.set != nullptr) {
    form.AllowOnly(*text.set, NamesOf(method.columns));
    for (const YamlEntry& entry : text.set->entries) {
      const int column = ColumnIndex(method, entry.key->text);
      if (column < 0) continue;
      element.cells[column] = form.Value(&entry, method.columns[column]).value_or(FieldValue{});
    }
  }
  for (const YamlNode* written : text.suffixes) {
    const std::string& pattern = written->text;
    const size_t open = pattern.find('{');
    Suffix suffix{pattern.substr(0, open)};
    if (open != std::string::npos && pattern.ends_with('}')) {
      suffix.column = ColumnIndex(method, pattern.substr(open + 1, pattern.size() - open - 2));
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
      AddElement(std::move(element), records, row, *file, library);
    }
  }
}

}  // namespace hublint
