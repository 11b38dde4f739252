#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/iso286/deviations.h"
#include "core/iso286/tables.h"
#include "core/quantity/format.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// A bare deviation of this many mm was surely meant in µm.
constexpr double kImplausibleDeviation = 3;

Parsed<std::string> Ask(std::string message, std::vector<Rewrite> readings = {}) {
  return {.error = {std::move(message), std::move(readings)}};
}

Parsed<std::string> AskForUnit(std::string_view text) {
  return Ask(Cat(Quote(text), " has no unit, and this connection has lengths in inches; write ",
                 Quote(Cat(text, " in")), " or ", Quote(Cat(text, " mm"))),
             {{Cat(text, " in")}, {Cat(text, " mm")}});
}

// No fit lies further from its nominal size.
double FarthestDeviation(double size) { return 1 + 0.02 * size; }

// The deviations of limit dimensions from `size`, if they belong to it.
std::optional<Zone> ZoneOfLimits(const NumberPair& limits, double size, double bare_factor = 1) {
  // A whole number of nanometres, so that 154.986 less 155 is -0.014.
  const auto from_size = [&](const WrittenLength& limit) {
    return std::round((limit.InMillimetres(bare_factor) - size) * 1e6) / 1e6;
  };
  const double a = from_size(limits.first);
  const double b = from_size(limits.second);
  if (std::max(std::abs(a), std::abs(b)) > FarthestDeviation(size)) return std::nullopt;
  return Zone{std::max(a, b), std::min(a, b)};
}

// Nothing if they are small enough to be deviations instead.
std::optional<Parsed<std::string>> ParseLimits(std::string_view text, const NumberPair& limits,
                                               const ToleranceSetting& setting) {
  const bool bare = !limits.first.factor;
  if (bare && setting.among_inches) return AskForUnit(text);
  if (setting.size) {
    if (const std::optional<Zone> zone = ZoneOfLimits(limits, *setting.size)) {
      return Parsed<std::string>{SpellDeviations(zone->upper, zone->lower)};
    }
    if (bare && ZoneOfLimits(limits, *setting.size, kInch)) {
      return Ask(Cat(Quote(text), " looks like limit dimensions in inches; add their unit"),
                 {{Cat(text, " in")}});
    }
  }
  if (limits.first.InMillimetres() < kImplausibleDeviation) return std::nullopt;
  if (!setting.size) {
    return Ask(Cat(Quote(text), " looks like limit dimensions, whose nominal size is not known ",
                   "here; write a class, or two deviations with their signs"));
  }
  return Ask(Cat(Quote(text), " looks like limit dimensions, but the size here is ",
                 FormatQuantity(*setting.size, kLength), "; deviations need their signs"));
}

// A deviation without a sign is positive in a hole. On a shaft it has more likely lost a minus.
std::optional<Parsed<std::string>> AskForSigns(std::string_view text, const NumberPair& pair,
                                               Feature feature) {
  const double a = pair.first.InMillimetres();
  const double b = pair.second.InMillimetres();
  const bool doubts_a = feature == Feature::kShaft && a != 0 && !pair.first.has_sign;
  const bool doubts_b = (feature == Feature::kShaft || a < 0) && b != 0 && !pair.second.has_sign;
  if (!doubts_a && !doubts_b) return std::nullopt;
  std::vector<Rewrite> readings;
  for (const auto& [first, second] : {std::pair(-a, -b), {a, -b}, {-a, b}, {a, b}}) {
    if ((first != a && !doubts_a) || (second != b && !doubts_b)) continue;
    const std::string reading = Cat(SpellDeviations(first, second), pair.first.factor ? " mm" : "");
    if (std::ranges::count(readings, reading, &Rewrite::text) == 0) readings.push_back({reading});
  }
  return Ask(Cat(doubts_a && doubts_b ? "each"
                 : doubts_a           ? "the first"
                                      : "the second",
                 " deviation in ", Quote(text), " needs its sign"),
             std::move(readings));
}

// In `0-0.2` and `0.02 - 0.06` the dash may be a minus, or mean "to".
std::optional<Parsed<std::string>> AskAboutDash(std::string_view text, std::string_view plain,
                                                const NumberPair& pair, Feature feature) {
  const size_t dash = plain.find_first_of("+-", 1);
  if (plain.find_first_of("/;") != plain.npos || dash == plain.npos || plain[dash] != '-' ||
      pair.second.number == 0) {
    return std::nullopt;
  }
  const bool space_before = plain[dash - 1] == ' ';
  const bool space_after = plain[dash + 1] == ' ';
  if (space_before && !space_after) return std::nullopt;
  const double a = pair.first.InMillimetres();
  const double b = -pair.second.InMillimetres();
  const bool shaft = feature == Feature::kShaft;
  // A shaft's `0-0.039` is how every drawing prints an h zone, and no range has it so.
  if (shaft && a <= 0) return std::nullopt;
  // Someone who writes the first sign writes the second, and a range rises.
  if (pair.first.has_sign && (a >= b || (a <= 0 && !space_after))) return std::nullopt;
  const std::string_view unit = pair.first.factor ? " mm" : "";
  std::vector<Rewrite> readings = {{Cat(SpellDeviations(a, b), unit)},
                                   {Cat(SpellDeviations(a, -b), unit)}};
  if (shaft && !pair.first.has_sign) readings.push_back({Cat(SpellDeviations(-a, -b), unit)});
  std::vector<std::string> quoted;
  quoted.reserve(readings.size());
  for (const Rewrite& reading : readings) quoted.push_back(Quote(reading.text));
  return Ask(Cat("the dash in ", Quote(text), " may be a minus or mean \"to\"; write ",
                 JoinAsProse(quoted, "or")),
             std::move(readings));
}

// `154.986/.961`, where the second limit has only the decimals in which it differs.
std::optional<Parsed<std::string>> AskAboutShortLimit(std::string_view text, std::string_view plain,
                                                      const NumberPair& pair) {
  const size_t slash = plain.find('/');
  const size_t mark = plain.find_first_of(".,");
  if (slash == plain.npos || mark > slash || pair.first.has_sign || pair.second.has_sign ||
      pair.first.number < 1) {
    return std::nullopt;
  }
  const size_t places = plain.find_first_not_of("0123456789", mark + 1) - mark - 1;
  std::string_view tail = Trim(plain.substr(slash + 1));
  const size_t point = tail.starts_with('0') ? 1 : 0;
  if (tail.find_first_of(".,") == point) tail.remove_prefix(point + 1);
  if (places < 2 || std::min(tail.find_first_not_of("0123456789"), tail.size()) != places ||
      tail.find_first_of(".,") == places || pair.first.InMillimetres() < kImplausibleDeviation) {
    return std::nullopt;
  }
  const double decimals = pair.second.number < 1
                              ? pair.second.number
                              : pair.second.number / std::pow(10, static_cast<double>(places));
  const std::string whole =
      Cat(Trim(plain.substr(0, slash)), "/",
          std::to_string(std::lround(pair.first.number - decimals)), plain.substr(mark, 1), tail);
  return Ask(Cat(Quote(text), " looks like limit dimensions with the second cut short; write ",
                 "both in full, as in ", Quote(whole)),
             {{whole}});
}

// Bare deviations that are mm by the rules, but look like inches.
std::optional<Parsed<std::string>> AskIfInches(std::string_view text, std::string_view plain,
                                               double band, const ToleranceSetting& setting) {
  const auto is_finer_than = [&](int grade) {
    const auto width = setting.size ? StandardTolerance(grade, *setting.size) : std::nullopt;
    return band > 0 && width && band * 1000 < *width - 1e-6;
  };
  const size_t point = plain.find('.');
  const bool lacks_zero = point != plain.npos && (point == 0 || !IsDigit(plain[point - 1]));
  constexpr int kFinestUsualGrade = 5;
  std::string_view why;
  if (is_finer_than(1)) {
    why = "in mm it is finer than the grade IT1";
  } else if (setting.among_us_units && (lacks_zero || is_finer_than(kFinestUsualGrade))) {
    why = "looks like inches in a connection that has US units";
  } else {
    return std::nullopt;
  }
  return Ask(Cat(Quote(text), " has no unit, and ", why, "; write ", Quote(Cat(text, " in")),
                 " or ", Quote(Cat(text, " mm"))),
             {{Cat(text, " in")}, {Cat(text, " mm")}});
}

}  // namespace

std::optional<Parsed<std::string>> ParseTwoNumbers(std::string_view text, std::string_view plain,
                                                   Feature feature, DecimalMark mark,
                                                   const ToleranceSetting& setting) {
  if (const std::optional<NumberPair> limits = ReadLimits(plain, mark)) {
    if (auto parsed = ParseLimits(text, *limits, setting)) return *std::move(parsed);
  }
  const std::optional<NumberPair> pair = ReadDeviations(plain, mark);
  if (!pair) return std::nullopt;
  if (auto question = AskAboutShortLimit(text, plain, *pair)) return *std::move(question);
  const double a = pair->first.InMillimetres();
  const double b = pair->second.InMillimetres();
  const double farthest = std::max(std::abs(a), std::abs(b));
  if (!pair->first.factor && farthest >= kImplausibleDeviation) {
    const std::string in_micrometres = SpellDeviations(a / 1000, b / 1000);
    return Ask(Cat("deviations are in mm, and ", Quote(text),
                   " is too large for that; if these are µm, write ", Quote(Cat(text, " µm")),
                   " or ", Quote(in_micrometres)),
               {{Cat(text, " µm")}});
  }
  if (!pair->first.factor && farthest > 0 && setting.among_inches) return AskForUnit(text);
  constexpr double kFarthestInInches = 0.05;    // Over a millimetre, so no fit's.
  constexpr double kNearestInInches = 0.00005;  // Drawings stop at ten-thousandths.
  if (!pair->first.factor && farthest >= kNearestInInches && farthest <= kFarthestInInches) {
    if (auto question = AskIfInches(text, plain, std::abs(a - b), setting)) {
      return *std::move(question);
    }
  }
  if (auto question = AskAboutDash(text, plain, *pair, feature)) return *std::move(question);
  if (auto question = AskForSigns(text, *pair, feature)) return *std::move(question);
  if (setting.size && farthest > FarthestDeviation(*setting.size)) {
    return Ask(Cat(Quote(text), " deviates by ", FormatQuantity(farthest, kLength), " from ",
                   FormatQuantity(*setting.size, kLength), ", which no fit does"));
  }
  return Parsed<std::string>{SpellDeviations(a, b)};
}

bool RepeatsZone(std::string_view plain, const Zone& zone, DecimalMark mark, double size) {
  const std::optional<NumberPair> limits = ReadLimits(plain, mark);
  const std::optional<NumberPair> deviations = ReadDeviations(plain, mark);
  const auto agrees = [&](double a, double b, const WrittenLength& written, double bare_factor) {
    // Half a micrometre, or a ten-thousandth of an inch.
    const double slack = written.factor.value_or(bare_factor) == kInch ? 1e-4 * kInch : 0.00051;
    return std::abs(std::max(a, b) - zone.upper) <= slack &&
           std::abs(std::min(a, b) - zone.lower) <= slack;
  };
  return std::ranges::any_of(std::array{1.0, 1e-3, kInch}, [&](double factor) {
    return (limits && agrees(limits->first.InMillimetres(factor) - size,
                             limits->second.InMillimetres(factor) - size, limits->first, factor)) ||
           (deviations &&
            agrees(deviations->first.InMillimetres(factor),
                   deviations->second.InMillimetres(factor), deviations->first, factor));
  });
}

}  // namespace hublint
