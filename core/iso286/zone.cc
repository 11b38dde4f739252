#include <charconv>

#include "core/iso286/tables.h"
#include "core/iso286/tolerance.h"
#include "core/quantity/compare.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

template <typename Number>
bool ReadAll(std::string_view text, Number& number) {
  if (text.starts_with('+')) text.remove_prefix(1);
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size();
}

bool IsOver(double size, double bound) { return !AtMost(size, bound); }

// The upper deviation in µm of a shaft from j to zc, whose zone is `width` wide.
std::optional<double> ShaftUpper(std::string_view letters, int grade, double size, double width) {
  if (letters == "j") {
    const auto below = FundamentalDeviation(Cat("j", std::to_string(grade == 6 ? 5 : grade)), size);
    return below ? std::optional(width - *below) : std::nullopt;
  }
  if (letters == "k" && (grade < 4 || grade > 7)) return width;
  const std::optional<double> above = FundamentalDeviation(letters, size);
  return above ? std::optional(*above + width) : std::nullopt;
}

// The upper deviation in µm of a hole from J to ZC. It mirrors the shaft's lower one, but fine
// grades move up by Δ, so that P7/h6 fits as H7/p6 does.
std::optional<double> HoleUpper(std::string_view letters, int grade, double size, double width) {
  if (letters == "j") return FundamentalDeviation(Cat("J", std::to_string(grade)), size);
  const std::optional<double> mirrored = FundamentalDeviation(letters, size);
  if (!mirrored) return std::nullopt;
  if (letters == "k" && grade > 8 && IsOver(size, 3)) return std::nullopt;
  if (!IsOver(size, 3) || IsOver(size, 500)) return 0 - *mirrored;
  if (grade < 3) return std::nullopt;
  if (letters == "m" && grade == 6 && IsOver(size, 250) && !IsOver(size, 315)) return -9;
  if (letters == "n" && grade > 8) return 0;
  if (grade > (letters <= "n" ? 8 : 7)) return -*mirrored;
  return width - *StandardTolerance(grade - 1, size) - *mirrored;
}

std::optional<Zone> ZoneOfClass(std::string_view name, double size) {
  const size_t digits = name.find_first_of("0123456789");
  int grade = 0;
  if (digits == name.npos || !ReadAll(name.substr(digits), grade)) return std::nullopt;
  const std::optional<double> width = StandardTolerance(grade, size);
  if (!width) return std::nullopt;
  const bool is_hole = IsUpper(name[0]);
  const std::string letters = Lowercase(name.substr(0, digits));

  std::optional<double> upper;
  if (letters == "js") {
    upper = *width / 2;
  } else if (letters > "h") {
    upper = (is_hole ? HoleUpper : ShaftUpper)(letters, grade, size, *width);
  } else if (const std::optional<double> gap = FundamentalDeviation(letters, size)) {
    upper = is_hole ? *gap + *width : 0 - *gap;
  }
  if (!upper) return std::nullopt;
  return Zone{*upper / 1000, (*upper - *width) / 1000};
}

}  // namespace

std::optional<Zone> ZoneAt(std::string_view tolerance, double size) {
  if (tolerance.empty()) return std::nullopt;
  if (IsLetter(tolerance[0])) return ZoneOfClass(tolerance, size);
  const size_t slash = tolerance.find('/');
  Zone zone;
  if (slash == tolerance.npos || !ReadAll(tolerance.substr(0, slash), zone.upper) ||
      !ReadAll(tolerance.substr(slash + 1), zone.lower)) {
    return std::nullopt;
  }
  return zone;
}

}  // namespace hublint
