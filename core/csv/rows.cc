#include "core/csv/rows.h"

#include <algorithm>
#include <array>
#include <string>

#include "core/csv/cells.h"
#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

void AddAbout(const CsvRow& row, const CsvCell& cell, std::string_view fault,
              std::vector<Problem>& problems) {
  if (problems.size() >= kMaxFindings) return;
  problems.push_back({kStructure, cell.span, Cat("row ", std::to_string(row.number), " ", fault)});
}

struct NamedUnit {
  Unit unit;
  bool is_stated = false;  // After "in" or a colon, or in brackets, so it is no other word.
};

std::vector<NamedUnit> UnitsIn(const CsvRow& row) {
  constexpr auto kLeads = std::to_array<std::string_view>({"in", "en", "i", "are", "="});
  std::vector<NamedUnit> units;
  for (const CsvCell& cell : row.cells) {
    const std::string plain = Plain(cell.text);
    bool follows_lead = false;
    for (const std::string_view written : Split(plain, ' ')) {
      if (written.empty()) continue;
      const bool in_brackets = written[0] == '(' || written[0] == '[';
      std::string_view word = written.substr(in_brackets ? 1 : 0);
      word = word.substr(0, word.find_last_not_of(".,;:)]") + 1);
      const bool is_stated = follows_lead || (in_brackets && !IsLetter(written.back()));
      const bool is_lead = std::ranges::count(kLeads, Lowercase(word)) > 0;
      if (auto unit = is_lead && !is_stated ? std::nullopt : FindUnit(word)) {
        units.push_back({*std::move(unit), is_stated});
      }
      follows_lead = is_lead || written.ends_with(':');
    }
  }
  return units;
}

// As "All torques in daNm" does under a column in Nm.
bool IsAnotherUnit(const Unit& unit, const std::vector<CsvColumn>& columns) {
  const auto has_it = [&](const CsvColumn& column) { return column.unit == unit; };
  const auto has_its_kind = [&](const CsvColumn& column) {
    return column.unit && column.unit->dimension == unit.dimension;
  };
  return std::ranges::none_of(columns, has_it) && std::ranges::any_of(columns, has_its_kind);
}

// Notes a unit of length that the row names, and warns of a unit that the headings contradict.
// Returns whether it warned. In a title, such as "Bar stock, type N", any word may look like one.
bool HeedUnits(const CsvRow& row, bool is_title, CsvTable& table) {
  const std::vector<NamedUnit> units = UnitsIn(row);
  const bool names_mm =
      std::ranges::any_of(units, [](const NamedUnit& one) { return one.unit.symbol == "mm"; });
  bool contradicts = false;
  for (const auto& [unit, is_stated] : units) {
    const bool is_size =
        unit.symbol == "in" || (is_stated && (unit.symbol == "cm" || unit.symbol == "m"));
    if (is_size && !(table.length_note && table.length_note->is_stated)) {
      table.length_note = {row.number, row.cells[0].span, unit.symbol, is_stated && !names_mm};
    }
    contradicts = contradicts || ((is_stated || !is_title) && IsAnotherUnit(unit, table.columns));
  }
  if (contradicts) {
    AddAbout(row, row.cells[0],
             Cat("is passed over as a ", is_title ? "title" : "remark",
                 ", but names a unit that no heading has"),
             table.warnings);
  }
  return contradicts;
}

const CsvCell* CellUnderNoHeading(const CsvRow& row, const std::vector<Heading>& headings) {
  // The first column may hold row numbers.
  for (size_t i = 1; i < row.cells.size(); ++i) {
    const bool has_heading = i < headings.size() && !headings[i].column.name.empty();
    if (!has_heading && !row.cells[i].text.empty()) return &row.cells[i];
  }
  return nullptr;
}

}  // namespace

void HeedTitle(const CsvRow& title, CsvTable& table) { HeedUnits(title, true, table); }

void DropNotes(char delimiter, CsvTable& table) {
  std::vector<CsvRow>& rows = table.rows;
  // A label is as short as a row that has lost its figures, so it counts only below an empty row,
  // with nothing but remarks after it.
  size_t footer = rows.size();
  while (footer > 0 && NoteIn(rows[footer - 1], delimiter) != Note::kNone) --footer;
  const size_t data_end = footer;
  while (footer < rows.size() &&
         (footer == 0 || rows[footer].number == rows[footer - 1].number + 1)) {
    ++footer;
  }
  std::vector<CsvRow> kept;
  kept.reserve(rows.size());
  for (size_t i = 0; i < rows.size(); ++i) {
    const Note note = NoteIn(rows[i], delimiter);
    if (note == Note::kNone || (note == Note::kLabel && i < footer)) {
      kept.push_back(std::move(rows[i]));
    } else if (!HeedUnits(rows[i], false, table) && (note == Note::kLabel || i < data_end)) {
      AddAbout(rows[i], rows[i].cells[0],
               "is passed over as a remark; start it with `#` if it is one", table.warnings);
    }
  }
  rows = std::move(kept);
}

void CheckRowLengths(const std::vector<Heading>& headings, char delimiter, CsvTable& table) {
  std::vector<CsvRow>& rows = table.rows;
  if (rows.empty()) return;
  const size_t width = headings.size();
  size_t named = width;
  while (headings[named - 1].column.name.empty()) --named;
  const auto ends_early = [&](const CsvRow& row) { return row.cells.size() < named; };
  const size_t early = std::ranges::count_if(rows, ends_early);
  // Some programs end every row with a delimiter, and some leave out empty cells at the end.
  const bool all_alike = std::ranges::all_of(
      rows, [&](const CsvRow& row) { return row.cells.size() == rows[0].cells.size(); });
  const bool others_are_full = 2 * early <= rows.size() + 1;
  const bool commas = delimiter == ',';
  const std::string_view hint = commas ? "; a number or text with a comma in it needs quotes" : "";
  const bool may_be_habit =
      all_alike && (!commas || (rows.size() > 1 && rows[0].cells.size() == width + 1));
  if (may_be_habit && rows[0].cells.size() > width && (commas || rows.size() == 1) &&
      CellUnderNoHeading(rows[0], headings) == nullptr) {
    AddAbout(
        rows[0], rows[0].cells.back(),
        Cat("has more cells than the header", rows.size() > 1 ? ", as all rows have" : "", hint),
        table.warnings);
  }
  for (CsvRow& row : rows) row.ends_early = ends_early(row) && others_are_full;
  std::erase_if(rows, [&](const CsvRow& row) {
    const CsvCell* stray = CellUnderNoHeading(row, headings);
    if (stray == nullptr && row.cells.size() > width && !may_be_habit) stray = &row.cells[width];
    if (stray != nullptr) {
      AddAbout(row, *stray,
               Cat("has a cell under no heading, so the others may be in the wrong columns", hint),
               table.problems);
    } else if (row.ends_early) {
      AddAbout(row, row.cells.back(),
               Cat("ends after ", std::to_string(row.cells.size()), " of ", std::to_string(named),
                   " cells; if a separator was lost, its figures are in the wrong columns"),
               table.warnings);
    }
    return stray != nullptr;
  });
}

}  // namespace hublint
