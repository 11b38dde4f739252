#ifndef HUBLINT_CORE_CSV_HEADING_H_
#define HUBLINT_CORE_CSV_HEADING_H_

#include <functional>
#include <string>
#include <string_view>

#include "core/csv/table.h"

namespace hublint {

struct Heading {
  CsvColumn column;
  bool known = false;        // `is_column` holds for its name.
  std::string unknown_unit;  // What stands in its brackets, if that is no unit.
};

// What stands for the unit of a count or a text: a dash, `1` or `pcs`.
bool MeansNoUnit(std::string_view text);

// Parts a header's cell into a name and a unit.
Heading ReadHeading(const CsvCell& cell, const std::function<bool(std::string_view)>& is_column);

}  // namespace hublint

#endif  // HUBLINT_CORE_CSV_HEADING_H_
