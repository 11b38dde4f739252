#ifndef HUBLINT_CORE_RULES_HEADINGS_H_
#define HUBLINT_CORE_RULES_HEADINGS_H_

#include <string>
#include <vector>

#include "core/csv/table.h"
#include "core/design/key.h"
#include "core/rules/catalogue_layout.h"
#include "core/rules/files.h"

namespace hublint {

// A user's catalogue whose headings have been matched to columns.
struct HeadedTable {
  CsvTable table;                // With a column for each part of a `d x D`.
  std::vector<const Key*> keys;  // For each column; null for one that is not read.
  std::vector<std::string> how;  // For each column, why that is so.
  std::vector<bool> asked_for;   // For each column: a method without it is an error.
};

// Matches each heading by the layout, else by its own name, else as a maker's usual symbol. Where
// that is in doubt, the column is not read and the user is asked: by a warning if there is no
// layout, and else by an error. Faults of the layout itself go to `layout_faults`.
HeadedTable ReadHeadings(OpenFile& file, const std::vector<Key>& columns,
                         const CatalogueLayout* layout, DecimalMark mark,
                         std::vector<Problem>& layout_faults);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_HEADINGS_H_
