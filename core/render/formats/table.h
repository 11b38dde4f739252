#ifndef HUBLINT_CORE_RENDER_FORMATS_TABLE_H_
#define HUBLINT_CORE_RENDER_FORMATS_TABLE_H_

#include <string>
#include <string_view>
#include <vector>

namespace hublint {

using TableRow = std::vector<std::string>;

// A line for each row, in aligned columns. Cells must be safe for a terminal already: see
// Style::Paint. Columns that are empty throughout are left out, and a row's last cell never widens
// its column. `alignment` has an `r` at the index of each column to align right.
std::string FormatTable(const std::vector<TableRow>& rows, std::string_view indent = "",
                        std::string_view alignment = "");

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_TABLE_H_
