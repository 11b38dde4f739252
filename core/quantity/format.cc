#include "core/quantity/format.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr int kAllDigits = 17;
constexpr int kInputDigits = 12;

// Without groups, and with an exponent only for numbers that would be mostly zeros.
std::string Digits(double number, int digits) {
  if (number == 0) return "0";
  if (std::isnan(number)) return "unknown";
  if (std::isinf(number)) return number > 0 ? "∞" : "-∞";
  digits = std::clamp(digits, 1, kAllDigits);
  const double size = std::abs(number);
  std::array<char, 64> buffer;
  const auto print = [&](std::chars_format format, int precision) {
    char* begin = buffer.data();
    return std::string(begin,
                       std::to_chars(begin, begin + buffer.size(), number, format, precision).ptr);
  };
  if (size >= 1e15 || size < 1e-9) return print(std::chars_format::general, digits);
  const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(size))));
  std::string text = print(std::chars_format::fixed, decimals);
  if (decimals > 0) {
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
  }
  return text;
}

std::string WithUnit(const std::string& number, const Unit& unit) {
  return unit.symbol.empty() ? number : Cat(number, " ", unit.symbol);
}

}  // namespace

std::string FormatNumber(double number, int digits) {
  std::string text = Digits(number, digits);
  const size_t first = number < 0 ? 1 : 0;
  size_t end = std::min(text.find_first_not_of("0123456789", first), text.size());
  if (end - first < 5) return text;
  while (end > first + 3) {
    end -= 3;
    text.insert(end, 1, ' ');
  }
  return text;
}

std::string FormatQuantity(double value, const Unit& unit, int digits) {
  return WithUnit(FormatNumber(unit.FromBase(value), digits), unit);
}

std::string FormatQuantity(double value, Dimension dimension, int digits) {
  return FormatQuantity(value, ResultUnit(dimension), digits);
}

int DigitsToTellApart(double a, double b) {
  if (a == b) return kUsualDigits;
  int digits = kUsualDigits;
  while (digits < kAllDigits && Digits(a, digits) == Digits(b, digits)) ++digits;
  return digits;
}

std::string FormatForInput(double value, const Unit& unit) {
  const double number = unit.FromBase(value);
  std::string text = Digits(number, kInputDigits);
  // A fourth decimal keeps 1.125 from being taken for 1125.
  const size_t point = text.find('.');
  if (point != text.npos && text.size() - point == 4 && std::abs(number) >= 1 &&
      std::abs(number) < 1000) {
    text += '0';
  }
  return WithUnit(text, unit);
}

}  // namespace hublint
