#include "core/csv/cells.h"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

bool HasDigit(std::string_view text) { return std::ranges::any_of(text, IsDigit); }

// Words without digits, which designations seldom have three of.
int CountWords(std::string_view text) {
  int words = 0;
  const std::string plain = Plain(text);
  for (const std::string_view word : Split(plain, ' ')) words += word.size() > 1 && !HasDigit(word);
  return words;
}

// A whole row that was saved with another delimiter is no remark.
bool HoldsCells(std::string_view text) {
  int delimiters = 0;
  for (size_t at = 0; at + 1 < text.size(); ++at) {
    delimiters += std::string_view(",;\t|").find(text[at]) != text.npos && text[at + 1] != ' ';
  }
  return delimiters >= 2;
}

bool IsRemark(std::string_view text) {
  if (HoldsCells(text)) return false;
  const bool is_marked = text.starts_with('*') || text.starts_with("©") || text.starts_with("※") ||
                         text.starts_with("¹") || text.substr(1, 2) == ") " ||
                         text.find(": ") != text.npos || text.ends_with("。");
  return is_marked || CountWords(text) >= 3;
}

}  // namespace

bool IsErrorCell(std::string_view text) {
  for (const std::string_view office : {"Err:", "Fehler:", "Fel:", "Erro:", "Fout:"}) {
    if (text.starts_with(office) && text.size() == office.size() + 3 && IsDigit(text.back())) {
      return true;
    }
  }
  constexpr size_t kLongestError = 32;
  if (!text.starts_with('#') || text.size() < 3 || text.size() > kLongestError) return false;
  text.remove_prefix(1);
  if (IsDigit(text[0]) || text[0] == ' ' || text[0] == '#' || std::ranges::any_of(text, IsLower)) {
    return false;
  }
  // Only "not available" has no closing mark. In most languages it is two letters and a slash.
  constexpr auto kNotAvailable = std::to_array<std::string_view>(
      {"NV", "NB", "ND", "NA", "YOK", "HIÁNYZIK", "NENÍ_K_DISPOZICI", "NEDOSTUPNÝ", "SAKNAS",
       "GETTING_DATA", "N/A N/A"});
  return text.ends_with('!') || text.ends_with('?') ||
         std::ranges::count(kNotAvailable, text) > 0 ||
         (text.find('/') != text.npos && text.size() <= 5 && !HasDigit(text));
}

void RefuseErrorCell(int row, const CsvColumn& column, CsvCell& cell,
                     std::vector<Problem>& problems) {
  const bool overflows = cell.text.size() > 1 && cell.text.find_first_not_of('#') == cell.text.npos;
  if (!overflows && !IsErrorCell(cell.text)) return;
  if (problems.size() < kMaxFindings) {
    problems.push_back(
        {kInvalidValue, cell.span,
         Cat("row ", std::to_string(row), ", column ", Quote(column.name), ": ", Quote(cell.text),
             " is a spreadsheet's error, not a value; mend the cell there")});
  }
  cell.text.clear();
}

bool MeansEmpty(std::string_view text) {
  constexpr size_t kLongest = 9;
  if (text.empty() || text.size() > kLongest || IsDigit(text.back())) return false;
  const std::string word = Folded(text);
  constexpr auto kWords =
      std::to_array<std::string_view>({"n/a", "n.a.", "n. a.", "n.a", "k.a.", "k. a.", "n.d.",
                                       "n/d", "./.", "/", "ー", "─", "なし"});
  return word.find_first_not_of('-') == word.npos || std::ranges::count(kWords, word) > 0;
}

Note NoteIn(const CsvRow& row, char delimiter) {
  std::vector<std::string> texts;
  for (const CsvCell& cell : row.cells) {
    if (cell.text.empty()) continue;
    // Commas in a sentence have a space after them, which puts a gap between its cells.
    const bool goes_on = delimiter == ',' && !texts.empty() && &cell != row.cells.data() &&
                         cell.span.begin > (&cell - 1)->span.end + 1 && IsLetter(cell.text[0]);
    if (goes_on) {
      texts.back() += Cat(", ", cell.text);
    } else if (texts.size() == 2) {
      return Note::kNone;
    } else {
      texts.push_back(cell.text);
    }
  }
  if (texts.empty() || HoldsCells(texts[0])) return Note::kNone;
  const std::string& first = texts[0];
  if (texts.size() == 1) {
    return IsRemark(first) ? Note::kSentence : CountWords(first) > 0 ? Note::kLabel : Note::kNone;
  }
  const bool introduces = first.ends_with(':') || first.ends_with('*') || first.ends_with(')');
  if (introduces && IsRemark(texts[1])) return Note::kSentence;
  constexpr auto kLabels = std::to_array<std::string_view>(
      {"total", "sum", "summe", "summa", "合計", "source", "quelle", "källa", "date", "datum",
       "stand", "revision", "note", "notes"});
  return first.ends_with(':') || std::ranges::count(kLabels, Folded(first)) > 0 ? Note::kLabel
                                                                                : Note::kNone;
}

}  // namespace hublint
