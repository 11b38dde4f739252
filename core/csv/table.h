#ifndef HUBLINT_CORE_CSV_TABLE_H_
#define HUBLINT_CORE_CSV_TABLE_H_

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity/parse.h"
#include "core/quantity/unit.h"
#include "core/text/position.h"
#include "core/text/problem.h"

namespace hublint {

struct CsvCell {
  std::string text;  // Unquoted and trimmed.
  Span span;
};

// A header such as `torque [kNm]`, `Torque (kNm)` or `torque_kNm`.
struct CsvColumn {
  std::string name;  // In its own case, with `_` for spaces and hyphens.
  std::optional<Unit> unit;
  Span span;
  std::string written;       // The whole heading.
  std::string unknown_unit;  // What stands in place of its unit, in a row of units.
};

struct CsvRow {
  int number = 0;              // As a spreadsheet counts rows.
  std::vector<CsvCell> cells;  // One for each column.
  bool ends_early = false;     // Unlike the others, so it may have lost a separator.
};

// A title or remark that names another unit of length than mm.
struct LengthNote {
  int row = 0;
  Span span;
  std::string unit;
  bool is_stated = false;  // As in "Sizes in inches", and not only hinted at, as in "Inch series".
};

struct CsvTable {
  std::vector<CsvColumn> columns;
  std::vector<CsvRow> rows;  // Without empty rows and `#` comments.
  std::vector<Problem> problems;
  std::vector<Problem> warnings;
  std::optional<LengthNote> length_note;
};

enum class CsvStyle {
  kExact,    // Every row is data, and every cell means what it says.
  kPrinted,  // As in a catalogue: with remarks, and dashes for empty cells.
};

// Reads a table as spreadsheets save it: commas, semicolons or tabs, quotes, a `sep=` line, a
// title above the header, and empty rows and columns. The header is the first row with two names
// for which `is_heading` holds, or else `is_column`. `text` is a SourceText's.
CsvTable ParseCsv(std::string_view text, const std::function<bool(std::string_view)>& is_column,
                  CsvStyle style = CsvStyle::kExact,
                  const std::function<bool(std::string_view)>& is_heading = nullptr);

}  // namespace hublint

#endif  // HUBLINT_CORE_CSV_TABLE_H_
