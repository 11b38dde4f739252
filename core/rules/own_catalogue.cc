#include "core/rules/own_catalogue.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/rules/catalogue_rows.h"
#include "core/rules/headings.h"
#include "core/rules/program.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

struct FixedCell {
  const Key* key = nullptr;
  FieldValue value;
};

std::vector<FixedCell> ReadFixedCells(const CatalogueLayout& layout, const std::vector<Key>& keys,
                                      std::vector<Problem>& faults) {
  std::vector<FixedCell> cells;
  for (const auto& [name, written] : layout.set) {
    const Key* key = FindKey(keys, name.text);
    if (key == nullptr || key->name == "method" || key->name == "name") {
      faults.push_back({kUnknownName, name.span,
                        Cat(Quote(name.text), " is no column that can be set",
                            key == nullptr ? DidYouMean(name.text, NamesOf(keys)) : "")});
      continue;
    }
    // Under no decimal mark, so that it means the same wherever the layout is read.
    Parsed<FieldValue> value = ParseFieldValue(*key, written.text, DecimalMark::kUnstated);
    if (value.value) {
      cells.push_back({key, *std::move(value.value)});
    } else {
      faults.push_back({kInvalidValue, written.span, std::move(value.error.message)});
    }
  }
  return cells;
}

CatalogueReading ReadingOf(const OpenFile& file, const HeadedTable& headed,
                           const CatalogueLayout& layout) {
  CatalogueReading reading{file.path};
  for (size_t i = 0; i < headed.keys.size(); ++i) {
    const CsvColumn& column = headed.table.columns[i];
    const Key* key = headed.keys[i];
    const std::string bare = key != nullptr && key->dimension == kLength ? "mm" : "";
    reading.columns.push_back({column.written, key == nullptr ? "" : key->name,
                               key != nullptr && column.unit ? column.unit->symbol : bare,
                               headed.how[i]});
  }
  const auto add_set = [&](const std::string& column, const std::string& text) {
    if (!text.empty()) reading.columns.push_back({"", column, "", Cat("set to ", Quote(text))});
  };
  add_set("method", layout.method.text);
  add_set("name", layout.name.text);
  for (const auto& [name, value] : layout.set) add_set(name.text, value.text);
  return reading;
}

class OwnCatalogue {
 public:
  OwnCatalogue(OpenFile& file, HeadedTable headed, DecimalMark mark, bool mark_is_inherited,
               const Library& library, Catalogue& catalogue)
      : file_(file),
        library_(library),
        catalogue_(catalogue),
        asked_for_(std::move(headed.asked_for)),
        records_(file, std::move(headed.table), std::move(headed.keys), mark, mark_is_inherited) {}

  void Read(const CatalogueLayout& layout, const Method* usual_method,
            const std::vector<FixedCell>& fixed, std::vector<Problem>& layout_faults) {
    const NamePattern names(layout.name.text.empty() ? "{name}" : layout.name.text, records_);
    if (usual_method == nullptr && Lacks("method", "…")) return;
    if (layout.name.text.empty() && Lacks("name", "Ring {d}x{D}")) return;
    if (names.missing()) {
      return layout_faults.push_back({kUnknownName, layout.name.span,
                                      Cat("the table has no column ", Quote(*names.missing()))});
    }
    const std::string advice = AdviceOnShafts(layout);
    std::set<std::string> named;
    for (const CsvRow& row : records_.rows()) {
      const Method* method = MethodOf(row, usual_method);
      if (method == nullptr) continue;
      Element element{.method = static_cast<int>(method - library_.methods.data()),
                      .cells = DefaultCells(method->columns)};
      for (const auto& [key, value] : fixed) {
        if (const int column = ColumnIndex(*method, key->name); column >= 0)
          element.cells[column] = value;
      }
      const std::vector<int> columns = ColumnsIn(records_, *method);
      NameUnreadCells(row, columns, *method);
      ReadCells(records_, row, columns, *method, element);
      if (const int empty = names.EmptyColumnIn(row); empty >= 0) {
        records_.Report(row, empty, kStructure,
                        Cat("it is empty, so the element has no name", advice));
        continue;
      }
      element.name = names.For(row);
      if (!advice.empty() && !named.insert(element.name).second) {
        records_.Report(row, records_.ColumnOf("shaft_diameter"), kStructure,
                        Cat("an earlier row is named ", Quote(element.name), " too", advice));
        continue;
      }
      AddElement(std::move(element), records_, row, file_, library_, catalogue_);
    }
  }

 private:
  // Makers print a disc's size once, above a row for each of its shafts.
  std::string AdviceOnShafts(const CatalogueLayout& layout) const {
    const int shaft = records_.ColumnOf("shaft_diameter");
    if (shaft < 0) return "";
    const std::string own = Cat("{", records_.columns()[shaft].name, "}");
    const std::string pattern = layout.name.text.empty() ? "{name}" : layout.name.text;
    const bool has_shaft =
        pattern.find(own) != pattern.npos || pattern.find("{shaft_diameter}") != pattern.npos;
    return Cat("; if a size has a row for each shaft, fill in all its cells in each row",
               has_shaft
                   ? ""
                   : Cat(", and put the shaft in the name, as in ",
                         Quote(Cat("name: \"", pattern, "/", own, "\"")), " in the configuration"));
  }

  bool Lacks(std::string_view column, std::string_view example) {
    if (records_.ColumnOf(column) >= 0) return false;
    file_.errors.push_back(
        {kStructure, records_.columns()[0].span,
         Cat("the header needs a column `", column, "`, unless the configuration gives one, as in ",
             "`catalogues: [{file: …, ", column, ": \"", example, "\"}]`")});
    return true;
  }

  const Method* MethodOf(const CsvRow& row, const Method* usual) {
    const int column = records_.ColumnOf("method");
    if (column >= 0 && !row.cells[column].text.empty()) {
      return library_.FindMethod(records_.Read(row, column).text);
    }
    if (usual == nullptr) records_.Report(row, column, kStructure, "the element needs its method");
    return usual;
  }

  void NameUnreadCells(const CsvRow& row, const std::vector<int>& columns, const Method& method) {
    for (int i = 0; i < static_cast<int>(columns.size()); ++i) {
      const Key* key = records_.keys()[i];
      if (key == nullptr || key->name == "method" || row.cells[i].text.empty()) continue;
      if (columns[i] < 0 && asked_for_[i]) {
        records_.Report(row, i, kStructure, Cat("the method ", method.id, " has no such column"));
      } else if ((columns[i] < 0 ||
                  std::ranges::count(method.program().unread_ratings, columns[i]) > 0) &&
                 warned_.emplace(&method, i).second) {
        file_.warnings.push_back(
            records_.At(row, i, kUnusedField, Cat("the method ", method.id, " does not read it")));
      }
    }
  }

  OpenFile& file_;
  const Library& library_;
  Catalogue& catalogue_;
  std::vector<bool> asked_for_;
  Records records_;
  std::set<std::pair<const Method*, int>> warned_;
};

}  // namespace

void ReadOwnCatalogue(OpenFile& file, const CatalogueLayout* layout, DecimalMark mark,
                      Library& library, Catalogue& catalogue, std::vector<Problem>& layout_faults) {
  const CatalogueLayout stated = layout == nullptr ? CatalogueLayout{} : *layout;
  const Schema& schema = *library.schema;
  std::vector<Key> keys = schema.connection_fields()[schema.slots().element]->children;
  const Method* method = library.FindMethod(stated.method.text);
  if (method != nullptr) {
    keys.resize(1);  // `method`
    keys.insert(keys.end(), method->columns.begin(), method->columns.end());
  } else if (!stated.method.text.empty()) {
    return layout_faults.push_back({kUnknownName, stated.method.span,
                                    Cat("unknown method ", Quote(stated.method.text), "; it is ",
                                        JoinAsProse(library.MethodIds(), "or"))});
  }
  mark = stated.decimal_mark.value_or(mark);
  const std::vector<FixedCell> fixed = ReadFixedCells(stated, keys, layout_faults);
  HeadedTable headed = ReadHeadings(file, keys, layout, mark, layout_faults);
  if (headed.keys.empty()) return;
  library.catalogue_readings.push_back(ReadingOf(file, headed, stated));
  OwnCatalogue(file, std::move(headed), mark, !stated.decimal_mark, library, catalogue)
      .Read(stated, method, fixed, layout_faults);
}

}  // namespace hublint
