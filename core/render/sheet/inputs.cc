#include "core/render/sheet/inputs.h"

#include <algorithm>
#include <map>

namespace hublint {
namespace {

Html ValueCell(const InputLine& input) {
  if (!input.assumed) return Tag("td", input.text);
  return Tag("td", input.text, " ", Tag("mark class='assumed'", "assumed"));
}

Html Row(const InputLine& input) {
  return Tag("tr", Tag("th", Tag("code", input.name)), ValueCell(input),
             Tag("td", Tag("small", Prose(input.description))));
}

// A row for each load case, and a column for each field that any of them has.
Html LoadTable(const ConnectionResult& connection) {
  std::vector<std::string_view> fields;
  std::map<std::pair<std::string_view, std::string_view>, const InputLine*> cells;
  for (const InputLine& input : connection.derivation->inputs) {
    if (!input.load_case) continue;
    if (std::ranges::count(fields, input.name) == 0) fields.emplace_back(input.name);
    cells[{*input.load_case, input.name}] = &input;
  }
  Html headings = Tag("th", "Load case");
  for (const std::string_view field : fields) headings += Tag("th", field);
  Html rows;
  for (const LoadCaseResult& load_case : connection.load_cases) {
    Html row = Tag("th", load_case.name);
    for (const std::string_view field : fields) {
      const auto cell = cells.find({load_case.name, field});
      row += cell == cells.end() ? Tag("td") : ValueCell(*cell->second);
    }
    rows += Tag("tr", row);
  }
  return Tag("table", Tag("thead", Tag("tr", headings)), rows);
}

}  // namespace

Html Inputs(const ConnectionResult& connection) {
  Html design;
  for (const InputLine& input : connection.derivation->inputs) {
    if (!input.load_case) design += Row(input);
  }
  Html element;
  for (const InputLine& cell : connection.derivation->element) element += Row(cell);
  return Sequence(Part("loads", "Loads, before the safety factor", LoadTable(connection)),
                  Part("given", "Inputs", Table("inputs", {}, design)),
                  Part("catalogue", "Catalogue row", Table("inputs", {}, element)));
}

}  // namespace hublint
