#include "core/csv/heading.h"

#include <algorithm>
#include <array>

#include "core/csv/cells.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr size_t kLongestHeading = 200;

std::string NameOf(std::string_view text) {
  std::string name;
  for (const char c : Trim(text)) {
    if (!IsSpace(c) && c != '-' && c != '_') {
      name += c;
    } else if (!name.ends_with('_')) {
      name += '_';
    }
  }
  return name;
}

// A unit after a name, where `_` stands for what a name cannot have: `daN_mm2`, `1_min`, `N_m`.
std::optional<Unit> UnitOfSuffix(std::string_view suffix) {
  std::string written(Trim(suffix));
  if (written.size() > 3 && (written.starts_with("in ") || written.starts_with("in_"))) {
    // `torque in Nm`, unless it is `torque in lbf`, where the inch is part of the unit.
    std::optional<Unit> unit = UnitOfSuffix(written.substr(3));
    if (unit && unit->symbol != "lbf") return unit;
  }
  const bool quotient =
      written.ends_with('2') || written.ends_with("²") || written.ends_with("min");
  std::replace(written.begin(), written.end(), '_', quotient ? '/' : ' ');
  return FindUnit(written);
}

}  // namespace

bool MeansNoUnit(std::string_view text) {
  constexpr auto kCounts = std::to_array<std::string_view>(
      {"1", "pcs", "pcs.", "pc", "pc.", "qty", "st", "st.", "stk", "stk.", "stück", "no."});
  return MeansEmpty(text) || std::ranges::count(kCounts, Folded(text)) > 0;
}

Heading ReadHeading(const CsvCell& cell, const std::function<bool(std::string_view)>& is_column) {
  const std::string plain = Plain(cell.text);
  const std::string_view text = plain;
  Heading heading{{.name = NameOf(text), .span = cell.span, .written = cell.text}};
  if (text.empty() || text.size() > kLongestHeading) return heading;
  heading.known = is_column(heading.column.name);
  if (heading.known) return heading;

  const size_t open = text.find_first_of("[(");
  if (open != text.npos && open > 0 && (text.ends_with(']') || text.ends_with(')'))) {
    heading.column.name = NameOf(text.substr(0, open));
    if (heading.column.name.ends_with('_')) heading.column.name.pop_back();
    heading.known = is_column(heading.column.name);
    const std::string_view unit = Trim(text.substr(open + 1, text.size() - open - 2));
    if (unit.empty() || MeansNoUnit(unit)) return heading;
    heading.column.unit = UnitOfSuffix(unit);
    if (!heading.column.unit) heading.unknown_unit = unit;
    return heading;
  }

  // The longest known name wins, so that `p_N_MPa` is not p in N·MPa.
  for (size_t at = text.size() - 1; at > 0; --at) {
    if (std::string_view(" \t\r\n_-/,").find(text[at]) == text.npos) continue;
    std::optional<Unit> unit = UnitOfSuffix(text.substr(at + 1));
    if (!unit) continue;
    const std::string name = NameOf(text.substr(0, at));
    // `d_W` and `D_N` are symbols, not diameters in watts and newtons.
    const bool is_index = at == 1 && text.size() == 3 && unit->dimension != kLength;
    if (!is_index && is_column(name)) return {{name, std::move(unit), cell.span, cell.text}, true};
  }
  return heading;
}

}  // namespace hublint
