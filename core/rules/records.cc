#include "core/rules/records.h"

#include <algorithm>
#include <utility>

#include "core/quantity/decimal_mark.h"
#include "core/text/limits.h"
#include "core/text/path.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

Records::Records(OpenFile& file, const std::vector<Key>& keys, DecimalMark mark)
    : file_(file),
      mark_(file.built_in() ? DecimalMark::kPoint : mark),
      table_(ParseCsv(
          file.source.text(), [&](std::string_view name) { return FindKey(keys, name) != nullptr; },
          CsvStyle::kPrinted)) {
  file.errors.insert(file.errors.end(), table_.problems.begin(), table_.problems.end());
  if (!file.built_in()) {
    file.warnings.insert(file.warnings.end(), table_.warnings.begin(), table_.warnings.end());
  }
  for (const CsvColumn& column : table_.columns) {
    const Key* key = FindKey(keys, column.name);
    if (key == nullptr) {
      if (!column.name.empty() && file.warnings.size() < kMaxFindings) {
        file.warnings.push_back({kUnusedField, column.span,
                                 Cat("the column ", Quote(column.name), " is not read",
                                     DidYouMean(column.name, NamesOf(keys)))});
      }
    } else if (std::ranges::find(keys_, key) != keys_.end()) {
      file.errors.push_back({kStructure, column.span,
                             Cat("the column ", Quote(column.name), " is repeated",
                                 key->name.size() == 1 ? "; `d` and `D` differ by case" : "")});
      key = nullptr;
    }
    keys_.push_back(key);
  }
  if (file.built_in()) return;
  FindOtherDecimal();
  HeedLengthNote();
}

Records::Records(OpenFile& file, CsvTable table, std::vector<const Key*> keys, DecimalMark mark,
                 bool mark_is_inherited)
    : file_(file),
      mark_(mark),
      mark_is_inherited_(mark_is_inherited),
      table_(std::move(table)),
      keys_(std::move(keys)) {
  FindOtherDecimal();
  HeedLengthNote();
}

// Only a length is read without a unit, as mm, so only there can a note be contradicted unseen.
void Records::HeedLengthNote() {
  if (!table_.length_note) return;
  const LengthNote& note = *table_.length_note;
  std::vector<std::string> bare;
  for (size_t column = 0; column < keys_.size(); ++column) {
    const Key* key = keys_[column];
    const auto is_bare = [&](const CsvRow& row) {
      return !row.cells[column].text.empty() && IsDigit(row.cells[column].text.back());
    };
    if (key != nullptr && key->dimension == kLength && !table_.columns[column].unit &&
        std::ranges::any_of(table_.rows, is_bare)) {
      bare.push_back(Quote(table_.columns[column].name));
    }
  }
  if (bare.empty()) return;
  (note.is_stated ? file_.errors : file_.warnings)
      .push_back(
          {kStructure, note.span,
           Cat("row ", std::to_string(note.row), " names the unit ", Quote(note.unit),
               ", but without a unit of their own the figures under ", JoinAsProse(bare, "and"),
               " are mm; add `[", note.unit, "]` or `[mm]` to each heading")});
}

std::string Records::DoubtAbout(const CsvRow& row) const {
  if (!row.ends_early || file_.built_in()) return "";
  return Cat("its figures are from row ", std::to_string(row.number), " of ",
             Quote(FileName(file_.path)),
             ", which has fewer cells than the header; if a separator was lost, they are in the "
             "wrong columns. Give the row all its cells, even if some are empty");
}

void Records::FindOtherDecimal() {
  for (const CsvRow& row : table_.rows) {
    for (size_t column = 0; column < keys_.size(); ++column) {
      const std::string& text = row.cells[column].text;
      if (keys_[column] != nullptr && IsFigure(*keys_[column]) && ContradictsMark(text, mark_)) {
        other_decimal_ = text;
        return;
      }
    }
  }
}

int Records::ColumnOf(std::string_view name) const {
  for (size_t column = 0; column < keys_.size(); ++column) {
    if (keys_[column] != nullptr && keys_[column]->name == name) return static_cast<int>(column);
  }
  return -1;
}

int Records::RequiredColumn(std::string_view name) {
  const int column = ColumnOf(name);
  if (column < 0 && (!table_.columns.empty() || file_.errors.empty())) {
    file_.errors.push_back({kStructure, table_.columns.empty() ? Span{} : table_.columns[0].span,
                            Cat("the header needs a column ", Quote(name))});
  }
  return column;
}

Problem Records::At(const CsvRow& row, int column, std::string_view rule,
                    std::string_view message) const {
  return {rule, row.cells[column].span,
          Cat("row ", std::to_string(row.number), ", column ", Quote(table_.columns[column].name),
              ": ", message)};
}

void Records::Report(const CsvRow& row, int column, std::string_view rule,
                     std::string_view message) {
  if (file_.errors.size() < kMaxFindings) file_.errors.push_back(At(row, column, rule, message));
}

FieldValue Records::Read(const CsvRow& row, int column, const Key& key) {
  if (column < 0 || row.cells[column].text.empty()) return {};
  const std::optional<Unit>& unit = table_.columns[column].unit;
  const Dimension dimension = key.type == KeyType::kRoughness ? kLength : key.dimension;
  const bool is_tolerance =
      key.type == KeyType::kShaftTolerance || key.type == KeyType::kHoleTolerance;
  if (unit &&
      !(is_tolerance ? unit->symbol == "mm" : AsUnitOf(dimension, *unit).dimension == dimension)) {
    Report(row, column, kInvalidValue,
           Cat("the header's unit ", Quote(unit->symbol), " does not suit this column",
               key.type == KeyType::kQuantity ? Cat(", which is ", Describe(dimension)) : ""));
    return {};
  }
  Parsed<FieldValue> value =
      ParseFieldValue(key, row.cells[column].text, mark_, unit ? &*unit : nullptr);
  if (value.value && !other_decimal_.empty() && IsFigure(key)) {
    auto question =
        AskAboutMark(row.cells[column].text, FigureDimension(key), mark_, other_decimal_);
    if (question) value = {.error = *std::move(question)};
  }
  if (value.value && mark_is_inherited_ && IsFigure(key)) {
    const std::string& text = row.cells[column].text;
    auto question = AskAboutUsFigure(text, FigureDimension(key), mark_);
    if (question && HasUsUnit(unit && IsDigit(text.back()) ? unit->symbol : text)) {
      value = {.error = *std::move(question)};
    }
  }
  if (value.value) return *std::move(value.value);
  Report(row, column, kInvalidValue, value.error.message);
  return {};
}

FieldValue Records::Read(const CsvRow& row, int column) {
  return column < 0 ? FieldValue{} : Read(row, column, *keys_[column]);
}

}  // namespace hublint
