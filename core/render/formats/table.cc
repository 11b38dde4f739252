#include "core/render/formats/table.h"

#include <algorithm>

#include "core/render/formats/style.h"

namespace hublint {

std::string FormatTable(const std::vector<TableRow>& rows, std::string_view indent,
                        std::string_view alignment) {
  const auto is_right = [&](size_t column) {
    return column < alignment.size() && alignment[column] == 'r';
  };
  std::vector<size_t> widths;
  for (const TableRow& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t column = 0; column < row.size(); ++column) {
      const bool may_overhang = column + 1 == row.size() && !is_right(column);
      const size_t width = DisplayWidth(row[column]);
      widths[column] = std::max(widths[column], may_overhang ? std::min<size_t>(width, 1) : width);
    }
  }
  std::string out;
  for (const TableRow& row : rows) {
    std::string line(indent);
    for (size_t column = 0; column < row.size(); ++column) {
      if (widths[column] == 0) continue;
      const size_t gap = widths[column] - std::min(widths[column], DisplayWidth(row[column]));
      line.append(is_right(column) ? gap : 0, ' ');
      line += row[column];
      line.append(is_right(column) ? 2 : gap + 2, ' ');
    }
    line.erase(line.find_last_not_of(' ') + 1);
    out += line;
    out += '\n';
  }
  return out;
}

}  // namespace hublint
