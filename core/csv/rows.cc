#include "core/csv/rows.h"

#include <algorithm>
#include <string>

#include "core/csv/cells.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

void AddAbout(const CsvRow& row, const CsvCell& cell, std::string_view fault,
              std::vector<Problem>& problems) {
  if (problems.size() >= kMaxFindings) return;
  problems.push_back({kStructure, cell.span, Cat("row ", std::to_string(row.number), " ", fault)});
}

// As "All torques in daNm" does under a column in Nm.
bool NamesAnotherUnit(const CsvRow& row, const std::vector<CsvColumn>& columns) {
  for (const CsvCell& cell : row.cells) {
    for (std::string_view word : Split(cell.text, ' ')) {
      word = word.substr(0, word.find_last_not_of(".,;:)]") + 1);
      const std::optional<Unit> unit = word == "in" ? std::nullopt : FindUnit(word);
      const auto has_it = [&](const CsvColumn& column) { return column.unit == unit; };
      const auto has_its_kind = [&](const CsvColumn& column) {
        return column.unit && column.unit->dimension == unit->dimension;
      };
      if (unit && std::ranges::none_of(columns, has_it) &&
          std::ranges::any_of(columns, has_its_kind)) {
        return true;
      }
    }
  }
  return false;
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
    } else if (NamesAnotherUnit(rows[i], table.columns)) {
      AddAbout(rows[i], rows[i].cells[0],
               "is passed over as a remark, but names a unit that no heading has", table.warnings);
    } else if (note == Note::kLabel || i < data_end) {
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
  std::erase_if(rows, [&](const CsvRow& row) {
    const CsvCell* stray = CellUnderNoHeading(row, headings);
    if (stray == nullptr && row.cells.size() > width && !may_be_habit) stray = &row.cells[width];
    if (stray != nullptr) {
      AddAbout(row, *stray,
               Cat("has a cell under no heading, so the others may be in the wrong columns", hint),
               table.problems);
    } else if (ends_early(row) && others_are_full) {
      AddAbout(row, row.cells.back(),
               Cat("ends after ", std::to_string(row.cells.size()), " of ", std::to_string(named),
                   " cells; if a separator was lost, its figures are in the wrong columns"),
               table.warnings);
    }
    return stray != nullptr;
  });
}

}  // namespace hublint
