#include "core/csv/records.h"

#include <algorithm>

#include "core/csv/cells.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {

bool CsvRecords::AtCellEnd() const {
  return at_ == text_.size() || text_[at_] == delimiter_ || text_[at_] == '\n' ||
         text_[at_] == '\r';
}

void CsvRecords::SkipSpaces() {
  while (!AtCellEnd() && (text_[at_] == ' ' || text_[at_] == '\t')) ++at_;
}

void CsvRecords::ReadCell(CsvCell& cell) {
  SkipSpaces();
  if (text_.substr(at_).starts_with("=\"")) ++at_;  // How a spreadsheet is told to keep text.
  if (text_.substr(at_).starts_with('"')) return ReadQuotedCell(cell);
  const size_t start = at_;
  while (!AtCellEnd()) ++at_;
  const std::string_view trimmed = Trim(text_.substr(start, at_ - start));
  cell.text = trimmed;
  cell.span.begin = trimmed.data() - text_.data();
  cell.span.end = cell.span.begin + trimmed.size();
}

void CsvRecords::ReadQuotedCell(CsvCell& cell) {
  cell.span.begin = at_;
  std::string content;
  size_t close = 0;
  while ((close = text_.find('"', at_ + 1)) != text_.npos) {
    content += text_.substr(at_ + 1, close - at_ - 1);
    at_ = close + 1;
    if (!text_.substr(at_).starts_with('"')) break;
    content += '"';
  }
  cell.text = Trim(content);
  cell.span.end = at_;
  SkipSpaces();
  if (close == text_.npos || !AtCellEnd()) {
    problem_ = {kSyntax,
                {cell.span.begin, cell.span.begin + 1},
                "this quote is not closed at the end of its cell; a quote within a quoted cell is "
                "written twice"};
  }
}

void CsvRecords::ReadRow(CsvRow& row) {
  const auto start = static_cast<uint32_t>(at_);
  SkipSpaces();
  if (text_.substr(at_).starts_with('#')) {
    // A comment is not split, so its quotes mean nothing. A lone `#` heads a column of numbers.
    const bool is_heading =
        last_width_ == 0 && at_ + 1 < text_.size() && text_[at_ + 1] == delimiter_;
    const size_t end = std::min(text_.find_first_of("\r\n", at_), text_.size());
    const std::string_view line = text_.substr(at_, end - at_);
    const size_t cell_end = line.find(delimiter_);
    const bool is_error = cell_end != line.npos && IsErrorCell(Trim(line.substr(0, cell_end))) &&
                          line.find_first_not_of(delimiter_, cell_end) != line.npos;
    if (!is_heading && !is_error) at_ = end;
  }
  while (true) {
    ReadCell(row.cells.emplace_back());
    if (row.cells.size() > kMaxColumns) {
      problem_ = {kLimit,
                  {start, start + 1},
                  Cat("this row is over the limit of ", std::to_string(kMaxColumns), " cells")};
    }
    if (problem_ || at_ == text_.size()) return;
    const char end = text_[at_++];
    if (end == '\r' && text_.substr(at_).starts_with('\n')) ++at_;
    if (end != delimiter_) return;
  }
}

std::optional<CsvRow> CsvRecords::Next() {
  CsvRow row;
  row.cells.reserve(last_width_);
  while (at_ < text_.size()) {
    row.number = ++row_number_;
    row.cells.clear();
    ReadRow(row);
    if (problem_) break;
    const std::string& first = row.cells[0].text;
    const bool is_quoted_comment = first.starts_with("# ");
    if (!is_quoted_comment && std::any_of(row.cells.begin(), row.cells.end(),
                                          [](const CsvCell& cell) { return !cell.text.empty(); })) {
      last_width_ = row.cells.size();
      return row;
    }
  }
  return std::nullopt;
}

}  // namespace hublint
