#include "services/validation/server/decimal_mark.h"

#include "core/csv/records.h"
#include "core/text/source_text.h"
#include "core/text/strings.h"

namespace hublint::server {
namespace {

// A digit, a separator and exactly three digits.
bool HoldsAmbiguousNumber(std::string_view written) {
  const std::string text = Plain(written);
  const auto is_digit = [&](size_t at) {
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
  };
  for (size_t at = text.find_first_of(".,", 1); at != text.npos;
       at = text.find_first_of(".,", at + 1)) {
    const bool is_fraction = text[at - 1] == '0' && !is_digit(at - 2);
    if (is_digit(at - 1) && !is_fraction && is_digit(at + 1) && is_digit(at + 2) &&
        is_digit(at + 3) && !is_digit(at + 4)) {
      return true;
    }
  }
  return false;
}

}  // namespace

bool DependsOnDecimalMark(const SourceFile& file) {
  const SourceText source = SourceText::Decode(file.content);
  const std::string& text = source.text();
  if (!Lowercase(file.path).ends_with(".csv") || text.find_first_of(";\t|") != text.npos) {
    return HoldsAmbiguousNumber(text);
  }
  // Between commas, `50,100` is two cells.
  CsvRecords records(text, 0, ',');
  while (const std::optional<CsvRow> row = records.Next()) {
    for (const CsvCell& cell : row->cells) {
      if (HoldsAmbiguousNumber(cell.text)) return true;
    }
  }
  return records.problem().has_value();
}

}  // namespace hublint::server
