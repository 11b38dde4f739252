#include "core/rules/printed_table.h"

#include <algorithm>
#include <utility>

#include "core/csv/cells.h"
#include "core/csv/heading.h"
#include "core/csv/sizes.h"
#include "core/rules/released.h"
#include "core/rules/usual_names.h"
#include "core/text/limits.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

using Pair = CatalogueLayout::Pair;

// `d x D`, or `d x D x L`, without a unit.
bool NamesSeveralSizes(std::string_view name) {
  const std::vector<std::string> parts = SplitSizes(name);
  return parts.back().find_first_of(" [(/,") == std::string::npos && parts.size() > 1 &&
         parts.size() < 5 && std::ranges::count(parts, "d") > 0;
}

std::string WithoutDiameterSigns(std::string text) {
  for (const std::string_view sign : {"Ø", "ø", "⌀", "∅", "Φ", "φ", "ϕ"}) {
    for (size_t at = text.find(sign); at != text.npos; at = text.find(sign, at)) {
      text.erase(at, sign.size());
    }
  }
  return text.substr(std::min(text.find_first_not_of(" _"), text.size()));
}

class PrintedTableReader {
 public:
  PrintedTableReader(OpenFile& file, const std::vector<Key>& keys, const CatalogueLayout* layout,
                     std::vector<Problem>& layout_faults)
      : file_(file), keys_(keys), layout_(layout), layout_faults_(layout_faults) {}

  PrintedTable Read() && {
    // A table may have a column of its own under a name that a later release gave a meaning.
    const auto is_key = [&](std::string_view name) {
      const Key* key = FindKey(keys_, name);
      return key != nullptr && WasReleased("column", key->name);
    };
    const auto is_heading = [&](std::string_view name) {
      return IsHeading(name) || IsHeading(WithoutDiameterSigns(std::string(name)));
    };
    // A table without a layout has `method` in its header, so a title cannot be mistaken for it.
    if (layout_ == nullptr) table_ = ParseCsv(file_.source.text(), is_key, CsvStyle::kPrinted);
    if (table_.columns.empty()) {
      table_ = ParseCsv(file_.source.text(), is_key, CsvStyle::kPrinted, is_heading);
    }
    file_.errors.insert(file_.errors.end(), table_.problems.begin(), table_.problems.end());
    file_.warnings.insert(file_.warnings.end(), table_.warnings.begin(), table_.warnings.end());
    if (table_.columns.empty()) return {};
    const bool has_bore = std::ranges::count(table_.columns, "d", &CsvColumn::name) > 0;
    for (size_t i = 0; i < table_.columns.size(); ++i) {
      PrintedColumn column = TakeColumn(i);
      if (NamesSeveralSizes(column.heading.name) && !has_bore) {
        AddEachSize(column);
      } else {
        columns_.push_back(std::move(column));
      }
    }
    ReportUnusedPairs();
    PrintedTable printed{std::move(columns_)};
    for (const CsvRow& row : table_.rows)
      printed.frame.rows.push_back({row.number, {}, row.ends_early});
    printed.frame.length_note = std::move(table_.length_note);
    return printed;
  }

 private:
  const std::vector<Pair>& pairs() const {
    static const auto* const kNone = new std::vector<Pair>;
    return layout_ == nullptr ? *kNone : layout_->headings;
  }

  const Pair* PairFor(std::string_view heading) const {
    const auto found = std::ranges::find(
        pairs(), HeadingKey(heading), [](const Pair& pair) { return HeadingKey(pair.key.text); });
    return found == pairs().end() ? nullptr : &*found;
  }

  bool IsHeading(std::string_view name) const {
    return FindKey(keys_, name) != nullptr || PairFor(name) != nullptr || NamesSeveralSizes(name) ||
           !MeaningsOfSymbol(name).empty();
  }

  std::string LabelOf(size_t index) const {
    const std::vector<CsvColumn>& all = table_.columns;
    const std::string& written = all[index].written;
    if (std::ranges::count(all, written, &CsvColumn::written) == 1) return written;
    const auto earlier = std::ranges::count(
        all.begin(), all.begin() + static_cast<ptrdiff_t>(index), written, &CsvColumn::written);
    return Cat(written, " (", std::to_string(earlier + 1), ")");
  }

  // `Ød` is `d`, unless the table has that as well.
  Heading HeadingOf(const CsvCell& cell) const {
    const auto is_heading = [&](std::string_view name) { return IsHeading(name); };
    Heading heading = ReadHeading(cell, is_heading);
    if (heading.known) return heading;
    Heading plain = ReadHeading({WithoutDiameterSigns(cell.text), cell.span}, is_heading);
    if (!plain.known ||
        std::ranges::count(table_.columns, plain.column.name, &CsvColumn::name) > 0) {
      return heading;
    }
    plain.column.written = cell.text;
    return plain;
  }

  PrintedColumn TakeColumn(size_t index) {
    const CsvColumn& printed = table_.columns[index];
    const CsvCell cell{printed.written, printed.span};
    Heading heading = HeadingOf(cell);
    const Pair* pair = PairFor(printed.written);
    if (pair == nullptr) {
      pair = PairFor(heading.column.name);
    } else if (MeaningsOfSymbol(printed.written).empty()) {
      // The layout may name the heading together with its unit.
      heading = ReadHeading(cell, [&](std::string_view name) {
        return HeadingKey(name) != HeadingKey(printed.written);
      });
    }
    std::string label = LabelOf(index);
    if (const Pair* own = PairFor(label)) pair = own;
    PrintedColumn column{heading.column, {}, heading.unknown_unit, pair, std::move(label)};
    if (!column.heading.unit) column.heading.unit = printed.unit;
    if (column.unknown_unit.empty()) column.unknown_unit = printed.unknown_unit;
    if (pair != nullptr) Rename(column);
    for (CsvRow& row : table_.rows) {
      CsvCell& own = column.cells.emplace_back(std::move(row.cells[index]));
      if (MeansEmpty(own.text)) own.text.clear();
    }
    return column;
  }

  void AddEachSize(const PrintedColumn& column) {
    const std::vector<std::string> names = SplitSizes(column.heading.name);
    for (size_t part = 0; part < names.size(); ++part) {
      PrintedColumn& one = columns_.emplace_back(column);
      one.heading.name = names[part];
      if (one.pair == nullptr) one.pair = PairFor(names[part]);
      if (one.pair != column.pair) Rename(one);
      for (CsvCell& cell : one.cells) {
        const std::vector<std::string> sizes = SplitSizes(cell.text);
        if (sizes.size() == names.size()) {
          cell.text = sizes[part];
        } else if (!cell.text.empty()) {
          if (part == 0) ReportMissingSize(column, cell);
          cell.text.clear();
        }
      }
    }
  }

  void ReportMissingSize(const PrintedColumn& column, const CsvCell& cell) {
    if (file_.errors.size() >= kMaxFindings) return;
    file_.errors.push_back({kInvalidValue, cell.span,
                            Cat(Quote(cell.text), " is not of the form ",
                                Quote(Join(SplitSizes(column.heading.name), " x ")))});
  }

  // Gives a column the name, and perhaps the unit, that the layout has for it.
  void Rename(PrintedColumn& column) {
    const CatalogueLayout::Text& target = column.pair->value;
    const Heading wanted = ReadHeading({target.text}, [&](std::string_view name) {
      return FindKey(keys_, name) != nullptr || NamesSeveralSizes(name) ||
             KeyMatches(kIgnored, name);
    });
    column.heading.name = wanted.column.name;
    const std::optional<Unit>& printed = column.heading.unit;
    if (!wanted.known) {
      layout_faults_.push_back({kUnknownName, target.span,
                                Cat("unknown column ", Quote(target.text), "; write `ignore`, or ",
                                    JoinAsProse(NamesOf(keys_), "or"))});
      column.heading.name = kIgnored;
    } else if (!wanted.unknown_unit.empty()) {
      layout_faults_.push_back(
          {kInvalidValue, target.span, Cat("unknown unit ", Quote(wanted.unknown_unit))});
    } else if (wanted.column.unit && printed &&
               (printed->factor != wanted.column.unit->factor ||
                printed->dimension != wanted.column.unit->dimension)) {
      layout_faults_.push_back(
          {kInvalidValue, target.span,
           Cat("the table itself says that this column is in ", printed->symbol)});
    } else if (wanted.column.unit) {
      column.heading.unit = wanted.column.unit;
      column.unknown_unit.clear();
    }
  }

  void ReportUnusedPairs() {
    std::vector<std::string> printed;
    printed.reserve(table_.columns.size());
    for (size_t i = 0; i < table_.columns.size(); ++i) printed.push_back(Quote(LabelOf(i)));
    for (const Pair& pair : pairs()) {
      if (std::ranges::count(columns_, &pair, &PrintedColumn::pair) > 0) continue;
      layout_faults_.push_back({kUnknownName, pair.key.span,
                                Cat("the table has no heading ", Quote(pair.key.text), "; it has ",
                                    JoinAsProse(printed, "and"))});
    }
  }

  OpenFile& file_;
  const std::vector<Key>& keys_;
  const CatalogueLayout* layout_;
  std::vector<Problem>& layout_faults_;
  CsvTable table_;
  std::vector<PrintedColumn> columns_;
};

}  // namespace

PrintedTable ReadPrintedTable(OpenFile& file, const std::vector<Key>& keys,
                              const CatalogueLayout* layout, std::vector<Problem>& layout_faults) {
  return PrintedTableReader(file, keys, layout, layout_faults).Read();
}

}  // namespace hublint
