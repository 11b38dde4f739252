#include "core/rules/catalogue_file.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "core/rules/catalogue_rows.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// Of the name, and then of the aliases.
std::vector<std::string_view> PatternsOf(const CatalogueText& text) {
  std::vector<std::string_view> patterns = {text.name.empty() ? std::string_view("{name}")
                                                              : text.name};
  patterns.insert(patterns.end(), text.aliases.begin(), text.aliases.end());
  return patterns;
}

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

class ListedCatalogues {
 public:
  ListedCatalogues(OpenFiles& files, DecimalMark mark, const Library& library)
      : files_(files), mark_(mark), library_(library) {}

  void Read(const RuleSet& set, const CatalogueText& text, Catalogue& catalogue) {
    const Method& method = *library_.FindMethod(set.name);
    OpenFile* file = files_.OpenBeside(*set.file, *text.file);
    if (file == nullptr) return;
    Records& records =
        parsed_.try_emplace({&method, file}, *file, method.columns, mark_).first->second;
    std::vector<NamePattern> names;
    for (const std::string_view pattern : PatternsOf(text)) names.emplace_back(pattern, records);
    const auto unusable =
        std::ranges::find_if(names, [](const NamePattern& p) { return p.missing().has_value(); });
    if (unusable != names.end()) {
      records.RequiredColumn(*unusable->missing());
      return;
    }
    Form form(set.file->source, set.file->errors);
    Element common = CommonPart(text, method, form);
    common.method = static_cast<int>(&method - library_.methods.data());
    const std::vector<int> columns = ColumnsIn(records, method);
    for (const CsvRow& row : records.rows()) {
      Element element = common;
      ReadCells(records, row, columns, method, element);
      element.name = names[0].For(row);
      for (size_t i = 1; i < names.size(); ++i) element.aliases.push_back(names[i].For(row));
      AddElement(std::move(element), records, row, *file, library_, catalogue);
    }
  }

 private:
  OpenFiles& files_;
  DecimalMark mark_;
  const Library& library_;
  // A file may be listed under several names.
  std::map<std::pair<const Method*, const OpenFile*>, Records> parsed_;
};

Lazy<Catalogue> ReadLater(std::function<Catalogue(OpenFiles&)> read) {
  return Lazy<Catalogue>([read = std::move(read)] {
    const FileReader no_users_files;
    OpenFiles files(no_users_files);
    Catalogue catalogue = read(files);
    if (files.HasErrors()) StopForBrokenBuiltIn(OneLine(files.Diagnostics()[0]));
    return catalogue;
  });
}

}  // namespace

Catalogue ReadMethodCatalogues(const std::vector<RuleSet>& sets, OpenFiles& files, DecimalMark mark,
                               const Library& library) {
  constexpr size_t kUsualElementCount = 1400;
  Catalogue catalogue;
  catalogue.Reserve(kUsualElementCount);
  ListedCatalogues listed(files, mark, library);
  for (const RuleSet& set : sets) {
    if (!set.method) continue;
    for (const CatalogueText& text : set.method->catalogues) listed.Read(set, text, catalogue);
  }
  return catalogue;
}

void ShelveCatalogues(const std::shared_ptr<const Sources>& sources, Library& library) {
  library.catalogue = ReadLater([sources, &library](OpenFiles& files) {
    return ReadMethodCatalogues(sources->sets, files, DecimalMark::kPoint, library);
  });
  for (const RuleSet& set : sources->sets) {
    if (!set.method) continue;
    for (const CatalogueText& text : set.method->catalogues) {
      const auto elements = std::make_shared<const Lazy<Catalogue>>(
          ReadLater([sources, &library, &set, &text](OpenFiles& files) {
            Catalogue catalogue;
            ListedCatalogues(files, DecimalMark::kPoint, library).Read(set, text, catalogue);
            return catalogue;
          }));
      for (const std::string_view pattern : PatternsOf(text)) {
        library.shelves.push_back({NameKey(pattern.substr(0, pattern.find('{'))), elements});
      }
    }
  }
  std::ranges::stable_sort(library.shelves, std::greater(),
                           [](const Shelf& shelf) { return shelf.prefix.size(); });
}

}  // namespace hublint
