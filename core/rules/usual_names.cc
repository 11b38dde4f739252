#include "core/rules/usual_names.h"

#include <map>

#include "core/csv/table.h"
#include "core/rules/built_in_files.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// A built-in table's rows, by each of the names that their first cell lists.
using RowsByName = std::multimap<std::string, std::vector<std::string>>;

RowsByName ReadRowsByName(std::string_view path) {
  RowsByName rows;
  for (const BuiltInFile& file : BuiltInFiles()) {
    if (file.path != path) continue;
    const CsvTable table = ParseCsv(file.content, [](std::string_view name) {
      return name == "headings" || name == "column" || name == "keys" || name == "advice";
    });
    for (const CsvRow& row : table.rows) {
      std::vector<std::string> cells;
      for (size_t i = 1; i < row.cells.size(); ++i) cells.push_back(row.cells[i].text);
      for (const std::string_view name : Split(row.cells[0].text, ',')) {
        rows.emplace(HeadingKey(name), cells);
      }
    }
  }
  return rows;
}

}  // namespace

std::string HeadingKey(std::string_view heading) {
  constexpr std::u32string_view kLowered = U"ₐₑₕₘₙₛₜₓ₀₁₂₃";
  const std::string plain = Plain(Trim(heading));
  std::string key;
  for (size_t at = 0; at < plain.size();) {
    const CodePoint c = CodePointAt(plain, at);
    at += c.size;
    if (const size_t lowered = kLowered.find(c.value); lowered != kLowered.npos) {
      key += "aehmnstx0123"[lowered];
    } else if (std::u32string_view(U" \t\r\n._-").find(c.value) == std::u32string_view::npos) {
      AppendUtf8(c.value, key);
    }
  }
  return key.size() == 1 ? key : Folded(key);
}

std::vector<SymbolMeaning> MeaningsOfSymbol(std::string_view heading) {
  static const auto* const kSymbols = new RowsByName(ReadRowsByName("rules/shared/symbols.csv"));
  std::vector<SymbolMeaning> meanings;
  const auto [begin, end] = kSymbols->equal_range(HeadingKey(heading));
  for (auto row = begin; row != end; ++row) meanings.push_back({row->second[0], row->second[1]});
  return meanings;
}

std::string AdviceOnKey(std::string_view key) {
  static const auto* const kAdvice = new RowsByName(ReadRowsByName("rules/shared/advice.csv"));
  const auto found = kAdvice->find(HeadingKey(key));
  return found == kAdvice->end() ? "" : found->second[0];
}

std::string AdviceOnUnitIn(std::string_view text) {
  for (size_t begin = text.find_first_of("0123456789"); begin < text.size();) {
    size_t end = begin;
    while (end < text.size() && IsLetter(text[end])) ++end;
    std::string advice = end - begin > 1 ? AdviceOnKey(text.substr(begin, end - begin)) : "";
    if (!advice.empty()) return advice;
    begin = end + 1;
  }
  return "";
}

}  // namespace hublint
