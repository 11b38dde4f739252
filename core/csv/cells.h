#ifndef HUBLINT_CORE_CSV_CELLS_H_
#define HUBLINT_CORE_CSV_CELLS_H_

#include <string_view>
#include <vector>

#include "core/csv/table.h"

namespace hublint {

// What a spreadsheet, or the person at it, puts in place of a value.

// `#N/A`, `#NAME?`, `#WERT!` or `Err:502`: a formula that failed, in any language.
bool IsErrorCell(std::string_view text);
// Reports and empties such a cell, or `#####`, which was a number too wide for its column.
void RefuseErrorCell(int row, const CsvColumn& column, CsvCell& cell,
                     std::vector<Problem>& problems);
// A dash or `n/a`.
bool MeansEmpty(std::string_view text);

enum class Note {
  kNone,
  kSentence,  // One text of several words, perhaps cut up by its own commas.
  kLabel,     // A word or two such as `Total` or `Revised`, perhaps with one more cell.
};
// Whether a row is a remark rather than data.
Note NoteIn(const CsvRow& row, char delimiter);

}  // namespace hublint

#endif  // HUBLINT_CORE_CSV_CELLS_H_
