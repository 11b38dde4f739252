#include <algorithm>
#include <array>
#include <utility>

#include "core/quantity/parse.h"
#include "core/quantity/qualifier.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// Ra in mm of the grades N1 to N12 of ISO 1302.
constexpr std::array<double, 12> kGrades = {0.025e-3, 0.05e-3, 0.1e-3, 0.2e-3,  0.4e-3, 0.8e-3,
                                            1.6e-3,   3.2e-3,  6.3e-3, 12.5e-3, 25e-3,  50e-3};

struct Parameter {
  std::string_view name;
  bool is_ra = false;
  bool is_american = false;  // Such drawings mean microinches.
};

// Longer names come before those that they start with. The root mean square (Rq, RMS) is never
// below Ra, so it stands for an Ra of the same figure.
constexpr auto kParameters = std::to_array<Parameter>({{"rz1max"},
                                                       {"rmax"},
                                                       {"rz"},
                                                       {"rt"},
                                                       {"ry"},
                                                       {"r_z"},
                                                       {"r_t"},
                                                       {"ra", true},
                                                       {"r_a", true},
                                                       {"rq", true},
                                                       {"rms", true, true},
                                                       {"cla", true, true},
                                                       {"aa", true, true}});

Parsed<Roughness> RefuseRoughness(std::string message, std::vector<Rewrite> rewrites = {}) {
  return {.error = {std::move(message), std::move(rewrites)}};
}

// Takes `Rz`, `Ra` or the like from either end of `text`.
std::optional<Parameter> TakeParameter(std::string_view& text) {
  for (const Parameter& parameter : kParameters) {
    if (TakeFirstWord(text, parameter.name)) return parameter;
  }
  for (const Parameter& parameter : kParameters) {
    if (TakeLastWord(text, parameter.name)) return parameter;
  }
  // Older Japanese drawings: 6.3S is Rmax, and 1.6a is Ra.
  if (text.size() < 2 || !IsDigit(text[text.size() - 2])) return std::nullopt;
  if (TakeLastWord(text, "S")) return Parameter{"rmax"};
  if (TakeLastWord(text, "a")) return Parameter{"ra", true};
  return std::nullopt;
}

bool IsUsualInMicroinches(std::string_view figure) {
  constexpr auto kUsual =
      std::to_array<std::string_view>({"16", "32", "63", "64", "125", "250", "500"});
  return std::ranges::count(kUsual, figure) > 0;
}

Parsed<Roughness> ParseGrade(std::string_view text, std::string_view grade) {
  for (size_t i = 0; i < kGrades.size(); ++i) {
    if (grade == std::to_string(i + 1)) return {Roughness{kGrades[i], true}};
  }
  return RefuseRoughness(Cat(Quote(text), " is not a roughness grade; they run from N1 to N12"));
}

}  // namespace

Parsed<Roughness> ParseRoughness(std::string_view text, DecimalMark mark, const Unit* implied,
                                 bool among_inches) {
  text = Trim(text);
  const std::string plain = Plain(text);
  std::string_view figure = plain;
  TakeFirstWord(figure, "√");
  TakeLastWord(figure, "or better");
  std::optional<Parameter> parameter = TakeParameter(figure);
  Bound bound = TakeBound(figure);
  if (!parameter) parameter = TakeParameter(figure);
  if (bound == Bound::kNone) bound = TakeBound(figure);
  if (bound == Bound::kAtLeast) {
    return RefuseRoughness(
        Cat(Quote(text), " is a least roughness; state the greatest that is allowed"));
  }
  if (!parameter && figure.size() > 1 && !IsLetter(figure[1]) && TakeFirstWord(figure, "N")) {
    return ParseGrade(text, figure);
  }
  for (const std::string_view filler : {"<=", "≤", "=", ":"}) TakeFirstWord(figure, filler);
  if (!TakeLastWord(figure, "max.")) TakeLastWord(figure, "max");
  if (figure.empty() || IsLetter(figure[0])) {
    return RefuseRoughness(
        Cat(Quote(text), " is not a roughness; write it like `Rz 16`, `Ra 1.6` or `N7`"));
  }

  Unit bare = implied != nullptr ? *implied : Unit{"µm", kLength, 1e-3};
  if (implied == nullptr && parameter && parameter->is_ra && IsDigit(figure.back())) {
    const bool usual = IsUsualInMicroinches(figure);
    if (parameter->is_american && usual) {
      bare = {"µin", kLength, kInch * 1e-6};
    } else if (parameter->is_american || (among_inches && usual)) {
      return RefuseRoughness(
          Cat(Quote(text), " may be in microinches or in micrometres; add its unit"),
          {{Cat("Ra ", figure, " µin")}, {Cat("Ra ", figure, " µm")}});
    }
  }
  Parsed<double> height = ParseQuantity(figure, kLength, mark, &bare);
  if (!height.value) {
    return RefuseRoughness(Cat(Quote(text), " is not a roughness: ", height.error.message));
  }
  if (!parameter && implied == nullptr) {
    return RefuseRoughness(Cat(Quote(text), " does not say whether it is Rz or Ra"),
                           {{Cat("Rz ", figure)}, {Cat("Ra ", figure)}});
  }
  if (*height.value <= 0)
    return RefuseRoughness(Cat("the roughness ", Quote(text), " must be above 0"));
  return {Roughness{*height.value, parameter && parameter->is_ra}};
}

}  // namespace hublint
