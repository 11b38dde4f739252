#ifndef HUBLINT_CORE_RULES_RECORDS_H_
#define HUBLINT_CORE_RULES_RECORDS_H_

#include <optional>
#include <string>
#include <vector>

#include "core/csv/table.h"
#include "core/design/field_value.h"
#include "core/rules/files.h"

namespace hublint {

// A CSV file whose columns are keys, with faults that name the row and the column.
class Records {
 public:
  // Warns of columns that are none of `keys`; `file` and `keys` must outlive it.
  Records(OpenFile& file, const std::vector<Key>& keys, DecimalMark mark);
  // Of a table that is parsed, and whose columns have their keys, already.
  Records(OpenFile& file, CsvTable table, std::vector<const Key*> keys, DecimalMark mark,
          bool mark_is_inherited);

  const std::vector<CsvColumn>& columns() const { return table_.columns; }
  const std::vector<CsvRow>& rows() const { return table_.rows; }
  // For each column of the file, its key; null for one that is ignored.
  const std::vector<const Key*>& keys() const { return keys_; }
  // -1 if the file lacks it.
  int ColumnOf(std::string_view name) const;
  // Reports its absence.
  int RequiredColumn(std::string_view name);

  // Not stated if the cell is empty, if it has a fault or if `column` is -1.
  FieldValue Read(const CsvRow& row, int column, const Key& key);
  FieldValue Read(const CsvRow& row, int column);
  // What to tell a design that rests on this row; empty if there is no doubt about it.
  std::string DoubtAbout(const CsvRow& row) const;
  Problem At(const CsvRow& row, int column, std::string_view rule, std::string_view message) const;
  void Report(const CsvRow& row, int column, std::string_view rule, std::string_view message);

 private:
  void FindOtherDecimal();
  void HeedLengthNote();

  OpenFile& file_;
  DecimalMark mark_;
  bool mark_is_inherited_ = true;
  std::string other_decimal_;  // A figure that contradicts `mark_`, if there is one.
  CsvTable table_;
  std::vector<const Key*> keys_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_RECORDS_H_
