#include "core/quantity/decimal_mark.h"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "core/quantity/number.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

char SignOf(DecimalMark mark) { return mark == DecimalMark::kComma ? ',' : '.'; }

struct PunctuatedNumber {
  std::string_view text;   // Within the text that was searched.
  bool ambiguous = false;  // As `1.050` is.
};

// The numbers in `plain` that have a point or comma before a digit.
std::vector<PunctuatedNumber> PunctuatedNumbers(std::string_view plain) {
  std::vector<PunctuatedNumber> numbers;
  for (size_t at = 0; at < plain.size();) {
    const std::string_view rest = plain.substr(at);
    // Not the point of `max.20` or `154.9...155`.
    const bool starts =
        IsDigit(rest[0]) || (at == 0 || std::string_view(" +-/(").find(plain[at - 1]) != rest.npos);
    const std::optional<WrittenNumber> number = starts && rest[0] != '+' && rest[0] != '-'
                                                    ? ReadNumber(rest, DecimalMark::kUnstated)
                                                    : std::nullopt;
    if (!number) {
      ++at;
      continue;
    }
    std::string_view text = Trim(rest.substr(0, rest.size() - number->rest.size()));
    at += std::max<size_t>(text.size(), 1);
    if (text.ends_with('.')) text.remove_suffix(1);
    if (text.find_first_of(".,") != text.npos) {
      numbers.push_back({text, number->as_thousands.has_value()});
    }
  }
  return numbers;
}

std::optional<ValueError> AskAboutSettled(std::string_view text, Dimension dimension,
                                          DecimalMark mark, std::string_view doubt) {
  const std::string plain = Plain(Trim(text));
  for (const PunctuatedNumber& found : PunctuatedNumbers(plain)) {
    const std::string_view number = found.text;
    const size_t separator = number.find_first_of(".,");
    const bool is_decimal_either_way =
        (dimension == kLength || dimension == kPlainNumber) && number[separator] == SignOf(mark);
    if (!found.ambiguous || is_decimal_either_way) continue;
    const auto with = [&](const std::string& reading) {
      return std::string(plain).replace(number.data() - plain.data(), number.size(), reading);
    };
    std::string decimal(number);
    decimal[separator] = SignOf(mark);
    // With more or fewer than three decimals it has one reading.
    decimal.resize(decimal.ends_with('0') ? decimal.size() - 1 : decimal.size() + 1, '0');
    const std::string small = with(decimal);
    const std::string large = with(std::string(number).erase(separator, 1));
    return ValueError{Cat(Quote(text), " can mean ", Printable(small), " or ", Printable(large),
                          ": `decimal_mark` is `", mark == DecimalMark::kComma ? "comma" : "point",
                          "`, but ", doubt),
                      {{small}, {large}}};
  }
  return std::nullopt;
}

bool HasInchMarkOrUnit(std::string_view text, std::span<const std::string_view> symbols) {
  const std::string plain = Plain(text);
  if (plain.find('"') != plain.npos || plain.find("''") != plain.npos) return true;
  for (size_t begin = 0; begin < plain.size();) {
    size_t end = begin;
    while (end < plain.size() && IsLetter(plain[end])) ++end;
    const std::optional<Unit> unit =
        end - begin > 1 ? FindUnit(std::string_view{plain}.substr(begin, end - begin))
                        : std::nullopt;
    if (unit && std::ranges::count(symbols, unit->symbol) > 0) return true;
    begin = end + 1;
  }
  return false;
}

}  // namespace

bool ContradictsMark(std::string_view text, DecimalMark mark) {
  if (mark == DecimalMark::kUnstated || text.find_first_of(".,") == text.npos) return false;
  const std::string plain = Plain(Trim(text));
  return std::ranges::any_of(PunctuatedNumbers(plain), [&](const PunctuatedNumber& number) {
    const char last = number.text[number.text.find_last_of(".,")];
    const bool groups = std::ranges::count(number.text, last) > 1;
    return !number.ambiguous && (last == SignOf(mark)) == groups;
  });
}

std::optional<ValueError> AskAboutMark(std::string_view text, Dimension dimension, DecimalMark mark,
                                       std::string_view witness) {
  if (witness.empty()) return std::nullopt;
  return AskAboutSettled(text, dimension, mark, Cat("this file also has ", Quote(witness)));
}

bool HasUsUnit(std::string_view text) {
  constexpr auto kSymbols =
      std::to_array<std::string_view>({"in", "ft", "thou", "µin", "lbf", "kip", "lbf·ft", "lbf·in",
                                       "ozf·in", "kip·ft", "kip·in", "psi", "ksi", "Msi", "hp"});
  return HasInchMarkOrUnit(text, kSymbols);
}

bool HasUsLength(std::string_view text) {
  constexpr auto kSymbols = std::to_array<std::string_view>({"in", "ft", "thou"});
  return HasInchMarkOrUnit(text, kSymbols);
}

std::optional<ValueError> AskAboutUsFigure(std::string_view text, Dimension dimension,
                                           DecimalMark mark) {
  if (mark != DecimalMark::kComma) return std::nullopt;
  return AskAboutSettled(text, dimension, mark,
                         "only for the project as a whole, and US units go with a decimal point");
}

std::string WithMark(std::string text, DecimalMark mark) {
  std::ranges::replace(text, '.', SignOf(mark));
  return text;
}

}  // namespace hublint
