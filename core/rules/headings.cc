#include "core/rules/headings.h"

#include <algorithm>
#include <utility>

#include "core/csv/cells.h"
#include "core/design/field_value.h"
#include "core/rules/printed_table.h"
#include "core/rules/released.h"
#include "core/rules/usual_names.h"
#include "core/text/limits.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"

namespace hublint {
namespace {

class HeadingReader {
 public:
  HeadingReader(OpenFile& file, const std::vector<Key>& keys, const CatalogueLayout* layout,
                DecimalMark mark)
      : file_(file), keys_(keys), layout_(layout), mark_(mark) {}

  HeadedTable Read(PrintedTable printed) && {
    for (PrintedColumn& column : printed.columns) columns_.push_back({std::move(column)});
    for (Column& column : columns_) TakeByName(column);
    for (Column& column : columns_) column.meaning = MeaningOf(column);
    for (Column& column : columns_) TakeSymbol(column);
    for (Column& column : columns_) Explain(column);
    return Result(std::move(printed.frame));
  }

 private:
  struct Column : PrintedColumn {
    const Key* key = nullptr;
    std::optional<SymbolMeaning> meaning;
    std::string how;  // Empty until the column is settled.
  };

  void Fault(const Column& column, std::string_view rule, std::string message) {
    if (file_.errors.size() < kMaxFindings) {
      file_.errors.push_back({rule, column.heading.span, std::move(message)});
    }
  }

  bool IsTaken(const Key* key) const {
    return std::ranges::count(columns_, key, &Column::key) > 0 ||
           (layout_ != nullptr && key->name == "name" && !layout_->name.text.empty());
  }

  // Else it may be a user's own column, from before any method had one of that name.
  bool IsAskedFor(const Column& column, const Key& key) const {
    return !column.meaning && (layout_ != nullptr || WasReleased("column", key.name));
  }

  void TakeByName(Column& column) {
    if (column.pair != nullptr && KeyMatches(kIgnored, column.heading.name)) {
      column.how = "the configuration ignores it";
    }
    const Key* key = FindKey(keys_, column.heading.name);
    if (key == nullptr) return;
    if (!IsAskedFor(column, *key) && (!column.unknown_unit.empty() || IsTaken(key))) {
      column.how = "in doubt";
      return Warn(column, Cat("the column ", Quote(column.heading.written), " is not read, since ",
                              IsTaken(key) ? "it is repeated" : "its unit is unknown"));
    }
    column.how = column.pair != nullptr ? "as the configuration says" : "by its name";
    if (std::ranges::count(columns_, key, &Column::key) > 0) {
      Fault(column, kStructure,
            Cat("the column ", Quote(key->name), " is repeated",
                key->name.size() == 1 ? "; `d` and `D` differ by case" : "",
                layout_ == nullptr
                    ? ""
                    : Cat("; say under the catalogue's `headings` what this one is, as in `",
                          Printable(YamlScalar(column.label)), ": ", kIgnored, "`")));
    } else if (!column.unknown_unit.empty() && IsFigure(*key)) {
      Fault(column, kInvalidValue,
            Cat("unknown unit ", Quote(column.unknown_unit), " of the column ",
                Quote(column.heading.name)));
    } else {
      column.key = key;
    }
  }

  std::optional<SymbolMeaning> MeaningOf(const Column& column) const {
    if (!column.how.empty()) return std::nullopt;
    for (SymbolMeaning& meaning : MeaningsOfSymbol(column.heading.name)) {
      const Key* key = FindKey(keys_, meaning.column);
      if (meaning.column == kIgnored) return meaning;
      if (key == nullptr || IsTaken(key)) continue;
      const std::optional<Unit>& unit = column.heading.unit;
      if (!unit || AsUnitOf(key->dimension, *unit).dimension == key->dimension) return meaning;
    }
    return std::nullopt;
  }

  // Why the column cannot be read as `key`; empty if it can.
  std::string Obstacle(const Column& column, const Key& key) const {
    if (!column.unknown_unit.empty() && IsFigure(key)) {
      return Cat("Its unit ", Quote(column.unknown_unit), " is unknown");
    }
    for (const Column& other : columns_) {
      if (&other != &column && other.meaning && other.meaning->column == key.name &&
          other.meaning->question.empty()) {
        return Cat(Quote(other.label), " may be `", key.name, "` as well");
      }
    }
    const Unit* unit = column.heading.unit ? &*column.heading.unit : nullptr;
    // A table without a layout opens whatever such a column holds. With one, a column that is
    // plausible is read, and its faults are reported cell by cell.
    if (layout_ != nullptr && unit != nullptr) return "";
    std::string fault;
    for (const CsvCell& cell : column.cells) {
      if (cell.text.empty() || (layout_ != nullptr && IsErrorCell(cell.text))) continue;
      Parsed<FieldValue> value = ParseFieldValue(key, cell.text, mark_, unit);
      if (value.value && layout_ != nullptr) return "";
      if (fault.empty()) fault = std::move(value.error.message);
    }
    return fault;
  }

  void TakeSymbol(Column& column) {
    if (!column.meaning || !column.meaning->question.empty()) return;
    const Key* key = FindKey(keys_, column.meaning->column);
    if (key == nullptr) {
      column.how = "no rule needs it";
    } else if (Obstacle(column, *key).empty()) {
      column.key = key;
      column.how = "a usual symbol";
    }
  }

  bool IsInName(const Column& column) const {
    return layout_ != nullptr &&
           HeadingKey(layout_->name.text).find(HeadingKey(Cat("{", column.heading.name, "}"))) !=
               std::string::npos;
  }

  void Warn(const Column& column, std::string message) {
    if (file_.warnings.size() < kMaxFindings) {
      file_.warnings.push_back({kUnusedField, column.heading.span, std::move(message)});
    }
  }

  void Ask(Column& column, const Key& key) {
    const std::string& question = column.meaning->question;
    const std::string asked = Cat("is ", Quote(column.label), " the column `", key.name, "`? ",
                                  question.empty() ? Obstacle(column, key) : question, ". ");
    column.how = "in doubt";
    if (layout_ == nullptr)
      return Warn(column, asked + "It is not read; if it is, give it that name");
    const bool is_part =
        column.heading.written.starts_with(column.label) &&
        HeadingKey(column.heading.written).find(HeadingKey(column.heading.name)) != 0;
    const std::string heading = Printable(YamlScalar(is_part ? column.heading.name : column.label));
    Fault(column, kStructure,
          Cat(asked, "Answer under the catalogue's `headings` with `", heading, ": ", key.name,
              "` or `", heading, ": ", kIgnored, "`"));
  }

  // Says why a column that is left over is not read.
  void Explain(Column& column) {
    if (!column.how.empty()) return;
    column.meaning = MeaningOf(column);  // Other symbols may have settled it.
    const auto is_given = [&](const SymbolMeaning& meaning) {
      const Key* key = FindKey(keys_, meaning.column);
      return key != nullptr && IsTaken(key);
    };
    const std::string& name = column.heading.name;
    if (IsInName(column)) {
      column.how = "part of the name";
    } else if (column.meaning) {
      Ask(column, *FindKey(keys_, column.meaning->column));
    } else if (layout_ != nullptr && std::ranges::any_of(MeaningsOfSymbol(name), is_given)) {
      column.how = "what it could be is given otherwise";
    } else {
      column.how = "unknown";
      Warn(column,
           Cat("the column ", Quote(name), " is not read", DidYouMean(name, NamesOf(keys_))));
    }
  }

  HeadedTable Result(CsvTable frame) {
    HeadedTable result{std::move(frame)};
    for (Column& column : columns_) {
      const bool is_read = column.key != nullptr || IsInName(column);
      for (size_t row = 0; row < column.cells.size(); ++row) {
        if (is_read)
          RefuseErrorCell(result.table.rows[row].number, column.heading, column.cells[row],
                          file_.errors);
        result.table.rows[row].cells.push_back(std::move(column.cells[row]));
      }
      result.table.columns.push_back(std::move(column.heading));
      result.keys.push_back(column.key);
      result.how.push_back(std::move(column.how));
      result.asked_for.push_back(column.key != nullptr && IsAskedFor(column, *column.key));
    }
    return result;
  }

  OpenFile& file_;
  const std::vector<Key>& keys_;
  const CatalogueLayout* layout_;
  DecimalMark mark_;
  std::vector<Column> columns_;
};

}  // namespace

HeadedTable ReadHeadings(OpenFile& file, const std::vector<Key>& columns,
                         const CatalogueLayout* layout, DecimalMark mark,
                         std::vector<Problem>& layout_faults) {
  return HeadingReader(file, columns, layout, mark)
      .Read(ReadPrintedTable(file, columns, layout, layout_faults));
}

}  // namespace hublint
