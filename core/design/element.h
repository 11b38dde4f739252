#ifndef HUBLINT_CORE_DESIGN_ELEMENT_H_
#define HUBLINT_CORE_DESIGN_ELEMENT_H_

#include <string>
#include <vector>

#include "core/design/field_value.h"

namespace hublint {

// An optional ending of a designation: letters, perhaps with a number that fills a column.
struct Suffix {
  std::string letters;
  int column = -1;
};

// A catalogue row under one designation, or an element that a design states itself.
struct Element {
  std::string name;
  std::vector<std::string> aliases;
  std::vector<Suffix> suffixes;
  int method = 0;  // Index into Library::methods().
  std::string series;
  std::string catalogue;          // The file's path; empty if stated in a design.
  std::vector<FieldValue> cells;  // One for each of Method::columns.
  bool built_in = false;
  std::string doubt;  // About its row, for a design that uses it; mostly empty.
};

}  // namespace hublint

#endif  // HUBLINT_CORE_DESIGN_ELEMENT_H_
