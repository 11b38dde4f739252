#include "core/design/qualified.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "core/iso286/tolerance.h"
#include "core/quantity/qualifier.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

bool NameHas(const Key& key, std::string_view part) { return key.name.find(part) != key.name.npos; }

bool NameIs(const Key& key, std::initializer_list<std::string_view> names) {
  return std::ranges::count(names, key.name) > 0;
}

// Whether a figure with this bound is the one to check: the greatest load, the least strength.
bool IsFigureToCheck(const Key& key, Bound bound) {
  if (key.dimension == kTemperature) return true;  // Each extreme is a load case.
  const bool is_rating = !key.of_load_case && NameIs(key, {"torque", "bending_limit", "max_speed"});
  if (bound == Bound::kAtMost) {
    return is_rating || key.is_load || key.sign == Sign::kMagnitude ||
           NameIs(key, {"bore", "runout", "blank_size", "notch_factor", "weight", "clearance"});
  }
  return is_rating || NameHas(key, "safety") || NameHas(key, "yield") ||
         NameIs(key, {"tensile", "width", "outer_diameter", "shoulder_radius", "clamping_force"});
}

Parsed<double> ParseFigure(const Key& key, std::string_view text, DecimalMark mark,
                           const Unit* implied) {
  Parsed<double> parsed = ParseQuantity(text, key.dimension, mark, implied);
  if (!parsed.value && key.takes_mass) {
    if (const auto mass = ParseQuantity(text, kMass, mark).value) return {*mass * kKilopond};
  }
  return parsed;
}

// The nominal size of `90 ±0.2` or `40 H11`, which is what the rules take of every length.
std::string_view WithoutTolerance(std::string_view text, DecimalMark mark) {
  constexpr double kWidestShare = 0.05;
  const std::optional<Callout> callout = ParseCallout(text, mark).value;
  if (!callout) return text;
  const auto part = [&](Span span) { return text.substr(span.begin, span.end - span.begin); };
  if (callout->size_span.begin > 0) return text;  // After a `Ø` that this key does not take.
  for (const Feature feature : {Feature::kHole, Feature::kShaft}) {
    const auto tolerance = ParseTolerance(part(callout->tolerance), feature, mark, {callout->size});
    const std::optional<Zone> zone = ZoneAt(tolerance.value.value_or(""), callout->size);
    if (zone && std::max(zone->upper, -zone->lower) <= kWidestShare * callout->size) {
      return part(callout->size_span);
    }
  }
  return text;
}

std::string_view WithoutMarksOfLength(const Key& key, std::string_view text, DecimalMark mark) {
  if (NameHas(key, "diameter") || NameIs(key, {"bore", "d", "D", "blank_size"})) {
    TakeDiameterSign(text);
  }
  if (NameHas(key, "radius")) TakeFirstWord(text, "R");
  if (key.name == "runout" && !TakeLastWord(text, "TIR")) TakeLastWord(text, "FIM");
  return WithoutTolerance(text, mark);
}

Parsed<QualifiedNumber> AskForFigure(std::string message) {
  return {.error = {std::move(message)}};
}

}  // namespace

Parsed<QualifiedNumber> ParseQualified(const Key& key, std::string_view text, DecimalMark mark,
                                       const Unit* implied) {
  Parsed<double> parsed = ParseFigure(key, text, mark, implied);
  if (parsed.value) return {QualifiedNumber{*parsed.value}};

  const std::string plain = Plain(Trim(text));
  std::string_view figure = plain;
  const bool is_load = key.is_load || key.sign == Sign::kMagnitude;
  for (const std::string_view average : {"rms", "r.m.s.", "(rms)", "eff.", "mean", "avg", "avg."}) {
    if (is_load && (TakeLastWord(figure, average) || TakeFirstWord(figure, average))) {
      return AskForFigure(Cat(Quote(text), " is an average, and a connection slips at the peak; ",
                              "state the greatest `", key.name, "`"));
    }
  }
  const Bound bound = TakeBound(figure);
  const bool both_ways = key.sign == Sign::kMagnitude && TakePlusOrMinus(figure);
  if (key.dimension == kLength) figure = WithoutMarksOfLength(key, figure, mark);
  if (figure.size() == plain.size() || figure.empty()) return {.error = std::move(parsed.error)};

  parsed = ParseFigure(key, figure, mark, implied);
  if (bound != Bound::kNone && !IsFigureToCheck(key, bound)) {
    return AskForFigure(Cat(Quote(text), " leaves open how ",
                            bound == Bound::kAtMost ? "low" : "high", " `", key.name,
                            "` may be; state the figure that is to be checked"));
  }
  if (parsed.value) return {QualifiedNumber{*parsed.value, both_ways}};
  const size_t begin = figure.data() - plain.data();
  for (Rewrite& rewrite : parsed.error.rewrites) {
    rewrite.text = std::string(plain).replace(begin, figure.size(), rewrite.text);
  }
  return {.error = std::move(parsed.error)};
}

}  // namespace hublint
