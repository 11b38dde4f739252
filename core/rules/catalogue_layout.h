#ifndef HUBLINT_CORE_RULES_CATALOGUE_LAYOUT_H_
#define HUBLINT_CORE_RULES_CATALOGUE_LAYOUT_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantity/parse.h"
#include "core/text/position.h"

namespace hublint {

class Form;
struct YamlNode;

// What a configuration says about a table that stands as its maker printed it.
struct CatalogueLayout {
  struct Text {
    std::string text;
    Span span;  // In the configuration.
    bool operator==(const Text&) const = default;
  };
  struct Pair {
    Text key;
    Text value;
    bool operator==(const Pair&) const = default;
  };

  Text file;
  Text method;                 // For the rows that name none.
  Text name;                   // A pattern with `{column}` in it.
  std::vector<Pair> set;       // Cells for the rows that lack them.
  std::vector<Pair> headings;  // A heading, and the column that it is.
  std::optional<DecimalMark> decimal_mark;
  bool operator==(const CatalogueLayout&) const = default;
};

// Reads an entry of `catalogues` that is a map. Its file is as written.
std::optional<CatalogueLayout> ReadCatalogueLayout(Form& form, const YamlNode& map);

// One line of YAML, which is the same however the entry was written, and the way back.
std::string SpellLayout(const CatalogueLayout& layout);
std::optional<CatalogueLayout> ParseLayout(std::string_view spelt);

// How a user's catalogue was read, for showing it.
struct CatalogueReading {
  struct Column {
    std::string heading;  // Empty for a cell that the configuration sets.
    std::string column;   // Empty if it is not read.
    std::string unit;     // Of its bare numbers, if the table states one.
    std::string how;
  };

  std::string path;
  std::vector<Column> columns;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_CATALOGUE_LAYOUT_H_
