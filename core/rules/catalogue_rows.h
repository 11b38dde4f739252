#ifndef HUBLINT_CORE_RULES_CATALOGUE_ROWS_H_
#define HUBLINT_CORE_RULES_CATALOGUE_ROWS_H_

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/rules/library.h"
#include "core/rules/records.h"

namespace hublint {

// From the rows of any catalogue to elements.

// -1 if the method has no such column.
int ColumnIndex(const Method& method, std::string_view name);
// For each column of a file, the method's column or -1.
std::vector<int> ColumnsIn(const Records& records, const Method& method);
void ReadCells(Records& records, const CsvRow& row, const std::vector<int>& columns,
               const Method& method, Element& element);
// A user's element takes the place of a built-in one of its name.
void AddElement(Element element, Records& records, const CsvRow& row, OpenFile& file,
                const Library& library, Catalogue& catalogue);

// A name with `{column}` or `{heading}` in it, split once for all rows.
class NamePattern {
 public:
  NamePattern(std::string_view pattern, const Records& records);

  // A column that it names and the table lacks.
  const std::optional<std::string>& missing() const { return missing_; }
  // One of its columns that is empty in this row, or -1.
  int EmptyColumnIn(const CsvRow& row) const;
  std::string For(const CsvRow& row) const;

 private:
  std::vector<std::pair<std::string, int>> pieces_;  // A text, and the column after it or -1.
  std::optional<std::string> missing_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_CATALOGUE_ROWS_H_
