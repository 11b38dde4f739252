#ifndef HUBLINT_CORE_CSV_ROWS_H_
#define HUBLINT_CORE_CSV_ROWS_H_

#include <vector>

#include "core/csv/heading.h"
#include "core/csv/table.h"

namespace hublint {

// Takes note of the units that a row above the header names, once the columns have theirs.
void HeedTitle(const CsvRow& title, CsvTable& table);

// These two work on `table.rows` as they stand in the file, before their cells are matched to
// columns.

// Removes remarks between and below the rows, and warns of those that might bear on the figures.
void DropNotes(char delimiter, CsvTable& table);

// A row with more or fewer cells than its header shows that they may have slipped into the wrong
// columns. Reports and removes those that are too long, and warns of those that end early.
void CheckRowLengths(const std::vector<Heading>& headings, char delimiter, CsvTable& table);

}  // namespace hublint

#endif  // HUBLINT_CORE_CSV_ROWS_H_
