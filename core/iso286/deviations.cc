#include "core/iso286/deviations.h"

#include <algorithm>
#include <cmath>

#include "core/quantity/format.h"
#include "core/quantity/number.h"
#include "core/quantity/qualifier.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

std::optional<WrittenLength> ReadLength(std::string_view text, DecimalMark mark) {
  text = Trim(text);
  const std::optional<WrittenNumber> number = ReadNumber(text, mark);
  if (!number || number->is_fraction || !(std::abs(number->value) < 1e6)) return std::nullopt;
  WrittenLength length{number->value, text[0] == '+' || text[0] == '-'};
  if (number->rest.empty()) return length;
  const std::optional<Unit> unit = FindUnit(number->rest);
  if (!unit || unit->dimension != kLength) return std::nullopt;
  length.factor = unit->factor;
  return length;
}

std::optional<NumberPair> ReadPair(std::string_view one, std::string_view other, DecimalMark mark) {
  std::optional<WrittenLength> first = ReadLength(one, mark);
  std::optional<WrittenLength> second = ReadLength(other, mark);
  if (!first || !second) return std::nullopt;
  if (!first->factor) first->factor = second->factor;
  if (!second->factor) second->factor = first->factor;
  return NumberPair{*first, *second};
}

bool AreLimits(const NumberPair& pair) {
  // No zone of deviations that is made lies this far from the size, and is this narrow.
  constexpr double kLeastNumber = 0.1;
  constexpr double kLeastSize = 1.5;
  constexpr double kLeastRatio = 0.9;
  const double low = std::min(pair.first.InMillimetres(), pair.second.InMillimetres());
  const double high = std::max(pair.first.InMillimetres(), pair.second.InMillimetres());
  return !pair.first.has_sign && !pair.second.has_sign && low >= kLeastRatio * high &&
         low >= (pair.first.factor ? kLeastSize : kLeastNumber);
}

}  // namespace

double WrittenLength::InMillimetres(double bare_factor) const {
  return Scale(number, factor.value_or(bare_factor));
}

std::optional<NumberPair> ReadDeviations(std::string_view plain, DecimalMark mark) {
  if (TakePlusOrMinus(plain)) {
    const std::optional<WrittenLength> half = ReadLength(plain, mark);
    if (!half || half->has_sign) return std::nullopt;
    return NumberPair{{half->number, true, half->factor}, {0 - half->number, true, half->factor}};
  }
  // They part at a slash, else at the second one's sign, else at a space.
  size_t end = plain.find_first_of("/;");
  const size_t skipped = end == plain.npos ? 0 : 1;
  if (end == plain.npos) end = plain.find_first_of("+-", 1);
  if (end == plain.npos) end = plain.rfind(" 0");
  if (end == plain.npos) return std::nullopt;
  return ReadPair(plain.substr(0, end), plain.substr(end + skipped), mark);
}

std::optional<NumberPair> ReadLimits(std::string_view plain, DecimalMark mark) {
  constexpr size_t kShortestLimits = 5;
  constexpr size_t kLongestLimits = 80;
  if (plain.size() < kShortestLimits || plain.size() > kLongestLimits || plain[0] == '+' ||
      plain[0] == '-' || plain.find_first_of(".,") == plain.npos) {  // `15/16 in` is a fraction.
    return std::nullopt;
  }
  const auto figure = [](std::string_view side) {
    side = Trim(side);
    TakeBound(side);
    TakeDiameterSign(side);
    return side;
  };
  for (const std::string_view separator :
       {"/", ";", "...", "..", "…", "~", "〜", " to ", "-", " "}) {
    for (size_t at = plain.find(separator); at != plain.npos; at = plain.find(separator, at + 1)) {
      const std::optional<NumberPair> pair =
          ReadPair(figure(plain.substr(0, at)), figure(plain.substr(at + separator.size())), mark);
      if (pair && AreLimits(*pair)) return pair;
    }
  }
  return std::nullopt;
}

std::string SpellDeviations(double first, double second) {
  const auto with_sign = [](double mm) { return Cat(mm > 0 ? "+" : "", FormatForInput(mm, {})); };
  return Cat(with_sign(std::max(first, second)), "/", with_sign(std::min(first, second)));
}

}  // namespace hublint
