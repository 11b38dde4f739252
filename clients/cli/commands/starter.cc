#include "clients/cli/commands/starter.h"

#include <algorithm>
#include <vector>

#include "core/csv/records.h"
#include "core/rules/built_in_files.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr std::string_view kEveryLayout = "any";
constexpr std::string_view kWithoutLayout = "element";

std::vector<CsvRow> StarterRows() {
  const std::vector<BuiltInFile> files = BuiltInFiles();
  CsvRecords records(std::ranges::find(files, "rules/init.csv", &BuiltInFile::path)->content, 0,
                     ',');
  records.Next();  // The header.
  std::vector<CsvRow> rows;
  while (std::optional<CsvRow> row = records.Next()) {
    rows.push_back(*std::move(row));
    rows.back().cells.resize(4);
  }
  return rows;
}

Start StartOf(const CsvRow& row) {
  using enum Start::Kind;
  const std::string& start = row.cells[2].text;
  return {start == "empty"     ? kEmpty
          : start == "comment" ? kComment
                               : kValue,
          start, row.cells[3].text};
}

}  // namespace

absl::StatusOr<Starter> StarterFor(std::string_view layout) {
  std::string wanted = Lowercase(layout);
  std::ranges::replace(wanted, '-', '_');
  Starter starter;
  std::vector<std::string> layouts;
  for (const CsvRow& row : StarterRows()) {
    const std::string& own = row.cells[0].text;
    const std::string& field = row.cells[1].text;
    if (own == kEveryLayout || own == (wanted.empty() ? kWithoutLayout : wanted)) {
      starter[field] = StartOf(row);
    } else {
      starter.try_emplace(field, Start{.kind = Start::Kind::kLeftOut});
    }
    if (own != kEveryLayout && own != kWithoutLayout && std::ranges::count(layouts, own) == 0)
      layouts.push_back(own);
  }
  if (wanted.empty() || std::ranges::count(layouts, wanted) > 0) return starter;
  return absl::InvalidArgumentError(
      Cat("unknown layout ", Quote(layout), "; it is ", JoinAsProse(layouts, "or")));
}

}  // namespace hublint
