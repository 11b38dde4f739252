#ifndef HUBLINT_CORE_RULES_PRINTED_TABLE_H_
#define HUBLINT_CORE_RULES_PRINTED_TABLE_H_

#include <string>
#include <vector>

#include "core/csv/table.h"
#include "core/design/key.h"
#include "core/rules/catalogue_layout.h"
#include "core/rules/files.h"

namespace hublint {

struct PrintedColumn {
  CsvColumn heading;  // With the name and unit that the layout gives it.
  std::vector<CsvCell> cells;
  std::string unknown_unit;
  const CatalogueLayout::Pair* pair = nullptr;  // The layout's entry for its heading.
  std::string label;  // How the layout can name it alone: `Mt (2)` for the second `Mt`.
};

struct PrintedTable {
  std::vector<PrintedColumn> columns;  // One for each size of a `d x D`.
  CsvTable frame;                      // Its rows have no cells, and it has no columns.
};

// Parses a user's catalogue, whose headings may be `keys`, makers' symbols or those of `layout`
// (which may be null). Faults of the layout go to `layout_faults`, and the others to the file.
PrintedTable ReadPrintedTable(OpenFile& file, const std::vector<Key>& keys,
                              const CatalogueLayout* layout, std::vector<Problem>& layout_faults);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_PRINTED_TABLE_H_
