#include "core/quantity/parse.h"

#include <cmath>
#include <utility>

#include "core/quantity/format.h"
#include "core/quantity/number.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// Products of a few such numbers stay finite.
constexpr double kLargest = 1e30;
constexpr double kSmallest = 1e-30;

Parsed<double> Refuse(std::string message, std::vector<Rewrite> rewrites = {}) {
  return {.error = {std::move(message), std::move(rewrites)}};
}

// Reads the commonest form, such as `155` or `52.5 kNm`, without allocating.
std::optional<WrittenNumber> ReadSimpleNumber(std::string_view text) {
  constexpr size_t kExactDigits = 15;
  double digits = 0;
  double divisor = 1;
  size_t at = 0;
  for (; at < text.size() && IsDigit(text[at]); ++at) digits = digits * 10 + (text[at] - '0');
  if (at == 0) return std::nullopt;
  if (at < text.size() && text[at] == '.') {
    for (++at; at < text.size() && IsDigit(text[at]); ++at) {
      digits = digits * 10 + (text[at] - '0');
      divisor *= 10;
    }
  }
  if (at > kExactDigits || (divisor == 1000 && text[0] != '0')) return std::nullopt;
  if (at == text.size()) return WrittenNumber{digits / divisor};
  if (text[at] != ' ' || at + 1 == text.size() || !IsLetter(text[at + 1])) return std::nullopt;
  return WrittenNumber{.value = digits / divisor, .rest = text.substr(at + 1)};
}

std::string WithSymbol(double number, std::string_view symbol) {
  return FormatForInput(number, Unit{std::string(symbol)});
}

std::string Expected(Dimension dimension) {
  if (dimension == kPlainNumber) return Describe(dimension);
  return Cat(Describe(dimension), " in ", JoinAsProse(UsualUnits(dimension), "or"));
}

Parsed<double> RefuseTwoReadings(std::string_view text, const std::string& first,
                                 const std::string& second, std::string_view advice) {
  return Refuse(Cat(Quote(text), " can mean ", first, " or ", second, "; ", advice),
                {{first}, {second}});
}

Parsed<double> RefuseBareNumber(std::string_view text, Dimension dimension) {
  std::vector<Rewrite> rewrites;
  for (const std::string& unit : UsualUnits(dimension)) rewrites.push_back({Cat(text, " ", unit)});
  return Refuse(Cat(Quote(text), " has no unit; expected ", Expected(dimension)),
                std::move(rewrites));
}

std::string WithoutSpaces(std::string_view text) {
  std::string squeezed(text);
  std::erase(squeezed, ' ');
  return squeezed;
}

std::string AsProduct(std::string_view quotient) {
  const size_t slash = quotient.find('/');
  if (slash == quotient.npos) return std::string(quotient);
  return Cat(quotient.substr(0, slash), "·", quotient.substr(slash + 1));
}

// Only units that the writer can have meant: one in another case, `kgf` for `kg`, `N·m` for `N/m`.
// The nearest in spelling may well be a hundred times as large, as `kNm` is for `kgm`.
std::vector<Rewrite> RewritesOfUnit(std::string_view text, std::string_view written,
                                    Dimension dimension) {
  const std::string plain = WithoutSuperscripts(Plain(text));
  if (!plain.ends_with(written)) return {};
  std::vector<std::string> readings = UsualUnits(dimension);
  std::erase_if(readings,
                [&](const std::string& unit) { return !EqualsIgnoringCase(unit, written); });
  if (const size_t kg = Lowercase(written).find("kg"); kg != written.npos) {
    readings.push_back(Cat(written.substr(0, kg), "kgf", written.substr(kg + 2)));
  }
  readings.push_back(AsProduct(written));
  for (const std::string& reading : readings) {
    const std::optional<Unit> unit = FindUnit(reading);
    if (!unit || unit->dimension != dimension) continue;
    const std::string_view number =
        std::string_view{plain}.substr(0, plain.size() - written.size());
    return {{Cat(Trim(number), " ", unit->symbol)}};
  }
  return {};
}

Parsed<double> RefuseUnit(std::string_view text, const WrittenNumber& number, Dimension dimension) {
  const std::string_view written = number.rest;
  if (written.find_first_of("0123456789.,'+-/") == 0) {
    return Refuse(Cat(Quote(text), " is not one number; expected ", Expected(dimension)));
  }
  std::string message =
      Cat("unknown unit ", Quote(written), " in ", Quote(text), "; expected ", Expected(dimension));
  std::vector<Rewrite> rewrites = RewritesOfUnit(text, written, dimension);
  if (!rewrites.empty() &&
      EqualsIgnoringCase(WithoutSpaces(rewrites[0].text), WithoutSpaces(text))) {
    message += " (the case of a prefix matters)";
  }
  return Refuse(std::move(message), std::move(rewrites));
}

// `951/min` may be 95 1/min without its space.
bool HidesReciprocal(std::string_view plain, const WrittenNumber& number) {
  if (!number.rest.starts_with('/')) return false;
  plain.remove_suffix(number.rest.size());
  return plain.size() > 1 && plain.back() == '1' && IsDigit(plain[plain.size() - 2]);
}

Parsed<double> ParseAnyForm(std::string_view text, Dimension dimension, DecimalMark mark,
                            const Unit* implied) {
  if (text.empty()) return Refuse(Cat("the value is empty; expected ", Expected(dimension)));
  const std::string plain = WithoutSuperscripts(Plain(text));
  const std::optional<WrittenNumber> number = ReadNumber(Trim(plain), mark);
  if (!number) return Refuse(Cat(Quote(text), " is not a number; expected ", Expected(dimension)));

  std::optional<Unit> unit;
  if (!number->rest.empty()) {
    unit = FindUnit(number->rest);
    if (!unit) return RefuseUnit(text, *number, dimension);
  } else if (implied != nullptr) {
    unit = *implied;
  } else if (dimension == kLength || dimension == kSpeed || dimension == kPlainNumber ||
             (number->value == 0 && !dimension.has_origin)) {
    unit = ResultUnit(dimension);
  } else {
    return RefuseBareNumber(text, dimension);
  }
  unit = AsUnitOf(dimension, *std::move(unit));
  if (unit->dimension != dimension) {
    return Refuse(Cat(Quote(text), number->rest.empty() ? Cat(" in ", unit->symbol) : "", " is ",
                      Describe(unit->dimension), "; expected ", Expected(dimension)),
                  RewritesOfUnit(text, number->rest, dimension));
  }
  if (number->is_fraction && unit->symbol != "in") {
    return Refuse(Cat(Quote(text), " has a fraction, which only inches may have (`1 3/16 in`)"));
  }

  const double value = Scale(number->value - unit->origin, unit->factor);
  if (!(std::abs(value) <= kLargest) || (value != 0 && std::abs(value) < kSmallest)) {
    return Refuse(Cat(Quote(text), " is out of range"));
  }
  if (number->as_thousands && dimension != kLength && dimension != kPlainNumber) {
    const std::string_view symbol = number->rest.empty() ? "" : std::string_view{unit->symbol};
    return RefuseTwoReadings(text, WithSymbol(number->value, symbol),
                             WithSymbol(*number->as_thousands, symbol),
                             "write one of these, or set `decimal_mark` to `point` or `comma`");
  }
  if (HidesReciprocal(Trim(plain), *number)) {
    const std::string_view shorter = Trim(plain).substr(0, Trim(plain).rfind("1/"));
    return RefuseTwoReadings(text, Cat(shorter, " ", unit->symbol),
                             Cat(shorter, "1 ", unit->symbol), "write one of these");
  }
  return {value};
}

}  // namespace

Parsed<double> ParseQuantity(std::string_view text, Dimension dimension, DecimalMark mark,
                             const Unit* implied) {
  text = Trim(text);
  if (const std::optional<WrittenNumber> number = ReadSimpleNumber(text)) {
    if (number->rest.empty()) {
      if (implied != nullptr && implied->dimension == dimension) {
        return {Scale(number->value - implied->origin, implied->factor)};
      }
      if (implied == nullptr && dimension == kPlainNumber) return {number->value};
    } else if (const auto unit = FindUnit(number->rest); unit && unit->dimension == dimension) {
      return {Scale(number->value - unit->origin, unit->factor)};
    }
  }
  return ParseAnyForm(text, dimension, mark, implied);
}

}  // namespace hublint
