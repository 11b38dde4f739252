#include "core/csv/table.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/csv/cells.h"
#include "core/csv/heading.h"
#include "core/csv/records.h"
#include "core/csv/rows.h"
#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

using IsColumn = std::function<bool(std::string_view)>;

constexpr int kRowsAboveHeader = 100;
constexpr size_t kCellsAboveHeader = 4 * kMaxColumns;

struct Header {
  CsvRecords records;  // Stands after the header.
  CsvRow row;
  std::vector<Heading> headings;
  std::vector<CsvRow> titles;  // The rows above it.
};

// Takes a first line such as `sep=;`, and returns the delimiters that the file may have.
std::string_view TakeDelimiters(std::string_view text, size_t& start) {
  const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
  const size_t quotes = line.starts_with('"') ? 1 : 0;
  if (line.size() < 5 + 2 * quotes || !EqualsIgnoringCase(line.substr(quotes, 4), "sep=") ||
      !IsAscii(line)) {
    return ",;\t|";
  }
  start = std::min(text.size(), line.size() + (text.substr(line.size(), 2) == "\r\n" ? 2 : 1));
  return line.substr(quotes + 4, 1);
}

std::vector<Heading> HeadingsOf(const CsvRow& row, const IsColumn& is_column) {
  std::vector<Heading> headings;
  headings.reserve(row.cells.size());
  for (const CsvCell& cell : row.cells) headings.push_back(ReadHeading(cell, is_column));
  return headings;
}

ptrdiff_t CountKnown(const std::vector<Heading>& headings) {
  return std::ranges::count(headings, true, &Heading::known);
}

std::optional<Header> FindHeader(std::string_view text, const IsColumn& is_column) {
  size_t start = 0;
  std::optional<Header> best;
  for (const char delimiter : TakeDelimiters(text, start)) {
    CsvRecords records(text, start, delimiter);
    size_t cells = 0;
    std::vector<CsvRow> titles;
    for (int i = 0; i < kRowsAboveHeader && cells < kCellsAboveHeader; ++i) {
      std::optional<CsvRow> row = records.Next();
      if (!row || (best && row->number > best->row.number)) break;
      cells += row->cells.size();
      std::vector<Heading> headings = HeadingsOf(*row, is_column);
      if (CountKnown(headings) < 2) {
        titles.push_back(*std::move(row));
        continue;
      }
      const ptrdiff_t is_earlier = best && row->number < best->row.number ? 1 : 0;
      if (!best || CountKnown(headings) + is_earlier > CountKnown(best->headings)) {
        best = {records, std::move(*row), std::move(headings), std::move(titles)};
      }
      break;
    }
  }
  return best;
}

// Makers print words such as "Torque" and "Weight" over groups of columns, above the symbols.
void SkipGroupTitles(Header& header, const IsColumn& is_heading) {
  CsvRecords records = header.records;
  std::optional<CsvRow> row = records.Next();
  if (!row) return;
  std::vector<Heading> headings = HeadingsOf(*row, is_heading);
  if (CountKnown(headings) <= CountKnown(header.headings)) return;
  std::vector<CsvRow> titles = std::move(header.titles);
  titles.push_back(std::move(header.row));
  header = {records, std::move(*row), std::move(headings), std::move(titles)};
}

class TableReader {
 public:
  TableReader(Header header, CsvStyle style, bool may_repeat)
      : header_(std::move(header)), style_(style), may_repeat_(may_repeat) {}

  CsvTable Read() && {
    TakeColumns();
    TakeRowsOfHead();
    if (style_ == CsvStyle::kPrinted) {
      for (const CsvRow& title : header_.titles) HeedTitle(title, table_);
    }
    size_t cells = 0;
    while (std::optional<CsvRow> row = header_.records.Next()) {
      cells += std::max(row->cells.size(), table_.columns.size());
      if (cells > kMaxCells) {
        Report(kLimit, row->cells[0].span,
               Cat("the table is over the limit of ", std::to_string(kMaxCells), " cells"));
        break;
      }
      if (!RepeatsHead(*row)) table_.rows.push_back(std::move(*row));
    }
    if (style_ == CsvStyle::kPrinted) DropNotes(header_.records.delimiter(), table_);
    CheckRowLengths(header_.headings, header_.records.delimiter(), table_);
    for (CsvRow& row : table_.rows) MatchToColumns(row);
    if (header_.records.problem()) table_.problems.push_back(*header_.records.problem());
    return std::move(table_);
  }

 private:
  void Report(std::string_view rule, Span span, std::string message) {
    if (table_.problems.size() < kMaxFindings)
      table_.problems.push_back({rule, span, std::move(message)});
  }

  void TakeColumns() {
    std::set<std::string> names;
    for (size_t i = 0; i < header_.headings.size(); ++i) {
      const auto& [column, known, unknown_unit] = header_.headings[i];
      if (column.name.empty()) continue;
      if (known && !unknown_unit.empty()) {
        Report(kInvalidValue, column.span,
               Cat("unknown unit ", Quote(unknown_unit), " of the column ", Quote(column.name)));
      }
      // In symbols such as d and D, or l1 and L1, the case of the first letter matters.
      std::string identity = Lowercase(column.name);
      if (identity.size() == 1 || !IsLetter(identity[1])) identity[0] = column.name[0];
      if (!names.insert(identity).second && known && !may_repeat_) {
        Report(kStructure, column.span,
               Cat("the column ", Quote(column.name), " is repeated",
                   column.name.size() == 1 ? "; a one-letter name needs its own case" : ""));
      }
      table_.columns.push_back(column);
      places_.push_back(i);
    }
  }

  // The row of units, which may stand below words that tell like symbols apart.
  void TakeRowsOfHead() {
    head_ = {header_.row};
    CsvRecords records = header_.records;
    const std::optional<CsvRow> first = records.Next();
    if (!first) return;
    if (!TakeUnits(*first)) {
      const auto has_digit = [](const CsvCell& cell) {
        return std::ranges::any_of(cell.text, IsDigit);
      };
      if (!may_repeat_ || std::ranges::any_of(first->cells, has_digit)) return;
      const std::optional<CsvRow> second = records.Next();
      if (!second || !TakeUnits(*second)) return;
      TakeCaptions(*first);
      HeedTitle(*first, table_);
      head_.push_back(*second);
    }
    head_.push_back(*first);
    header_.records = records;
  }

  // `p` above `shaft` and `p` above `hub` are `p shaft` and `p hub`.
  void TakeCaptions(const CsvRow& row) {
    const std::vector<CsvColumn> bare = table_.columns;
    for (size_t i = 0; i < places_.size() && places_[i] < row.cells.size(); ++i) {
      const std::string& caption = row.cells[places_[i]].text;
      if (caption.empty() || std::ranges::count(bare, bare[i].written, &CsvColumn::written) < 2) {
        continue;
      }
      table_.columns[i].name += Cat("_", caption);
      table_.columns[i].written += Cat(" ", caption);
    }
  }

  // Takes a row that has the units of the columns above it, and no figure.
  bool TakeUnits(const CsvRow& row) {
    std::vector<CsvColumn> columns = table_.columns;
    int units = 0;
    int others = 0;
    for (size_t i = 0; i < places_.size() && places_[i] < row.cells.size(); ++i) {
      std::string_view text = row.cells[places_[i]].text;
      if (text.size() > 1 && (text[0] == '[' || text[0] == '(')) {
        text = text.substr(1, text.size() - 2);
      }
      if (text.empty() || (text != "1" && MeansNoUnit(text))) continue;
      const std::optional<Unit> unit = FindUnit(text);
      const std::optional<Unit>& above = columns[i].unit;
      if (unit) {
        if (above && (above->factor != unit->factor || above->dimension != unit->dimension))
          return false;
        columns[i].unit = unit;
        ++units;
      } else if (header_.headings[places_[i]].known || IsDigit(text[0])) {
        return false;
      } else {
        columns[i].unknown_unit = text;
        ++others;
      }
    }
    if (units <= others) return false;
    table_.columns = std::move(columns);
    return true;
  }

  // As at the top of each page.
  bool RepeatsHead(const CsvRow& row) const {
    const auto is_same = [&](const CsvRow& other) {
      return std::ranges::equal(row.cells, other.cells, {}, &CsvCell::text, &CsvCell::text);
    };
    return std::ranges::any_of(head_, is_same) ||
           (may_repeat_ && std::ranges::any_of(header_.titles, is_same));
  }

  void MatchToColumns(CsvRow& row) {
    const uint32_t end = row.cells.back().span.end;
    row.cells.resize(header_.headings.size(), CsvCell{.span = {end, end}});
    for (size_t i = 0; i < places_.size(); ++i) {
      if (places_[i] != i) row.cells[i] = std::move(row.cells[places_[i]]);
    }
    row.cells.resize(places_.size());
    if (row.cells.capacity() > 2 * places_.size()) row.cells.shrink_to_fit();
    for (size_t i = 0; i < places_.size(); ++i) {
      if (!header_.headings[places_[i]].known) continue;
      if (style_ == CsvStyle::kPrinted && MeansEmpty(row.cells[i].text)) row.cells[i].text.clear();
      RefuseErrorCell(row.number, table_.columns[i], row.cells[i], table_.problems);
    }
  }

  Header header_;
  CsvStyle style_;
  bool may_repeat_;             // The caller tells headings of one name apart.
  std::vector<CsvRow> head_;    // The header, and the rows below it that belong to it.
  std::vector<size_t> places_;  // Of the table's columns among the file's.
  CsvTable table_;
};

}  // namespace

CsvTable ParseCsv(std::string_view text, const IsColumn& is_column, CsvStyle style,
                  const IsColumn& is_heading) {
  if (text.ends_with('\x1A')) text.remove_suffix(1);  // The end-of-file mark of DOS.
  std::optional<Header> header = FindHeader(text, is_heading ? is_heading : is_column);
  if (header && is_heading) {
    SkipGroupTitles(*header, is_heading);
    header->headings = HeadingsOf(header->row, is_column);
  }
  if (header) return TableReader(std::move(*header), style, is_heading != nullptr).Read();
  const auto line_end = static_cast<uint32_t>(std::min(text.find_first_of("\r\n"), text.size()));
  return {.problems = {{kStructure,
                        {0, line_end},
                        "the table has no header: no row names two known columns, with commas, "
                        "semicolons or tabs between them"}}};
}

}  // namespace hublint
