#include "core/quantity/unit.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <numbers>
#include <utility>

#include "core/quantity/number.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr double kFoot = 304.8;
constexpr double kPound = 4.4482216152605;
constexpr double kPoundMass = 0.45359237;
constexpr double kWatt = 60'000;
constexpr double kPsi = kPound / (kInch * kInch);
constexpr Dimension kTime{.time = 1};
constexpr int kLargestExponent = 12;

struct KnownUnit {
  std::string_view symbol;
  Dimension dimension;
  double factor;
  std::string_view spellings;  // Without spaces or dots between factors.
  bool strict_prefix = false;  // The first letter would mean something else in the other case.
  // No factor of a composed unit: in a formula, `2 N/t` divides by a value named t.
  bool whole_only = false;
};

constexpr auto kUnits = std::to_array<KnownUnit>({
    {"mm", kLength, 1, "mm", true},
    {"Nm", kTorque, 1e3, "Nm", true},
    {"kNm", kTorque, 1e6, "kNm"},
    {"kN", kForce, 1e3, "kN"},
    {"rpm", kSpeed, 1, "rpm 1/min /min min-1 U/min Upm r/min rev/min tr/min"},
    {"MPa", kStress, 1, "MPa", true},
    {"µm", kLength, 1e-3, "µm um micron microns"},
    {"N", kForce, 1, "N"},
    {"kW", kPower, 1e3 * kWatt, "kW"},
    {"mm", kLength, 1, "millimetre millimetres millimeter millimeters"},
    {"cm", kLength, 10, "cm"},
    {"m", kLength, 1e3, "m", true},
    {"in", kLength, kInch, "in inch inches \" '' Zoll"},
    {"ft", kLength, kFoot, "ft"},
    {"thou", kLength, kInch / 1e3, "thou"},
    {"µin", kLength, kInch / 1e6, "µin uin µinch"},
    {"daN", kForce, 10, "daN"},
    {"MN", kForce, 1e6, "MN", true},
    {"kgf", kForce, kKilopond, "kgf kp"},
    {"lbf", kForce, kPound, "lbf lb lbs"},
    {"kip", kForce, 1e3 * kPound, "kip kips klbf"},
    {"Nmm", kTorque, 1, "Nmm"},
    {"Ncm", kTorque, 10, "Ncm"},
    {"kNmm", kTorque, 1e3, "kNmm"},
    {"kNcm", kTorque, 1e4, "kNcm"},
    {"daNm", kTorque, 1e4, "daNm"},
    {"MNm", kTorque, 1e9, "MNm", true},
    {"kgf·m", kTorque, 1e3 * kKilopond, "kgfm kpm mkp mkgf"},
    {"lbf·ft", kTorque, kFoot* kPound, "lbfft lbft lbsft ftlbf ftlb ftlbs"},
    {"lbf·in", kTorque, kInch* kPound, "lbfin lbin lbsin inlbf inlb inlbs"},
    {"kip·ft", kTorque, 1e3 * kFoot* kPound, "kipft ftkip ftkips"},
    {"kip·in", kTorque, 1e3 * kInch* kPound, "kipin inkip inkips"},
    {"N/mm²", kStress, 1, "N/mm2"},
    {"daN/mm²", kStress, 10, "daN/mm2"},
    {"kN/mm²", kStress, 1e3, "kN/mm2"},
    {"Pa", kStress, 1e-6, "Pa"},
    {"kPa", kStress, 1e-3, "kPa"},
    {"GPa", kStress, 1e3, "GPa"},
    {"bar", kStress, 0.1, "bar"},
    {"psi", kStress, kPsi, "psi"},
    {"ksi", kStress, 1e3 * kPsi, "ksi kpsi"},
    {"W", kPower, kWatt, "W"},
    {"MW", kPower, 1e6 * kWatt, "MW", true},
    {"hp", kPower, 550 * kFoot* kPound * 60, "hp bhp"},
    {"PS", kPower, 75e3 * kKilopond * 60, "PS"},
    {"1/s", kSpeed, 60, "1/s /s s-1 rev/s U/s"},
    {"rad/s", kSpeed, 30 / std::numbers::pi, "rad/s"},
    {"min", kTime, 1, "min"},
    {"s", kTime, 1.0 / 60, "s", true},
    {"kg", kMass, 1, "kg"},
    {"kg·m²", {.length = 2, .mass = 1}, 1e6, "kgm2"},
    {"t", kMass, 1e3, "t tonne tonnes", true, true},
    {"kg/m³", kDensity, 1e-9, "kg/m3"},
    {"g/cm³", kDensity, 1e-6, "g/cm3 kg/dm3 t/m3", false, true},
    {"lb/in³", kDensity, kPoundMass / (kInch * kInch * kInch), "lb/in3 lbs/in3 lbm/in3"},
    {"lb/ft³", kDensity, kPoundMass / (kFoot * kFoot * kFoot), "lb/ft3 lbs/ft3 lbm/ft3"},
    {"°C", kTemperature, 1, "°C ºC ˚C ℃ degC C Celsius", false, true},
    {"°F", kTemperature, 1 / 1.8, "°F ºF ˚F ℉ degF F Fahrenheit", false, true},
    {"K", kTemperatureDifference, 1, "K Kelvin kelvin", true, true},
    {"1/K", kExpansion, 1, "1/K /K K-1 1/°C /°C °C-1", false, true},
    {"µm/(m·K)", kExpansion, 1e-6,
     "µm/(mK) µm/mK um/(mK) µm/(m°C) µm/m°C µm/m/K ppm/K ppm/°C 10-6/K 1e-6/K x10-6/K 10-6K-1 "
     "x10-6K-1 10-6/°C x10-6/°C",
     false, true},
    {"1/°F", kExpansion, 1.8, "1/°F /°F °F-1", false, true},
    {"µin/(in·°F)", kExpansion, 1.8e-6, "µin/(in°F) µin/in°F µin/in/°F ppm/°F 10-6/°F x10-6/°F",
     false, true},
    // As people write them in other countries, and in words.
    {"rpm", kSpeed, 1,
     "revs/min r/m varv/min v/min varv/minut tr/mn trs/min tours/min tours/minute t/min t/mn tpm "
     "Umdr/min omw/min giri/min obr/min o/min об/мин 回/分 回転/分 回/min 转/分",
     false, true},
    {"mm", kLength, 1, "㎜ мм", false, true},
    {"cm", kLength, 10, "㎝", false, true},
    {"µm", kLength, 1e-3, "㎛ мкм my micrometre micrometres micrometer micrometers", false, true},
    {"in", kLength, kInch, "ins tum pouce pouces", false, true},
    {"ft", kLength, kFoot, "foot feet"},
    {"thou", kLength, kInch / 1e3, "mils", false, true},
    {"µin", kLength, kInch / 1e6, "µ\" u\" uinch microin microinch microinches", false, true},
    {"N", kForce, 1, "newton newtons"},
    {"lbf", kForce, kPound, "pound pounds"},
    {"tf", kForce, 1e3 * kKilopond, "tf", false, true},
    {"tf·m", kTorque, 1e6 * kKilopond, "tfm", false, true},
    {"Nm", kTorque, 1e3, "newtonmetre newtonmetres newtonmeter newtonmeters", false, true},
    {"daNm", kTorque, 1e4, "mdaN", false, true},
    {"kgf·cm", kTorque, 10 * kKilopond, "kgfcm kpcm cmkp", false, true},
    {"ozf·in", kTorque, kInch* kPound / 16, "ozfin ozin inoz inozf", false, true},
    {"kip·ft", kTorque, 1e3 * kFoot* kPound, "kftlb kftlbs kftlbf klbft klbfft", false, true},
    {"MPa", kStress, 1, "㎫ N/㎟ МПа", false, true},
    {"GPa", kStress, 1e3, "㎬", false, true},
    {"daN/mm²", kStress, 10, "hbar", false, true},
    {"Msi", kStress, 1e6 * kPsi, "Msi Mpsi", true, true},
    {"kW", kPower, 1e3 * kWatt, "㎾ кВт", false, true},
    {"hp", kPower, 550 * kFoot* kPound * 60, "horsepower", false, true},
    {"PS", kPower, 75e3 * kKilopond * 60, "ch CV hk", false, true},
    {"kg", kMass, 1, "㎏", false, true},
    {"%", kPlainNumber, 0.01, "%"},
    {"deg", kPlainNumber, std::numbers::pi / 180, "deg °"},
});

// Plain characters, with `*` between factors and exponents as ordinary digits.
std::string Normalise(std::string_view written) {
  const std::string text = WithoutSuperscripts(Plain(Trim(written)));
  std::string out;
  for (size_t at = 0; at < text.size();) {
    const CodePoint c = CodePointAt(text, at);
    at += c.size;
    const bool hyphen = c.value == '-' && !out.empty() && at < text.size() && !IsDigit(text[at]);
    if (hyphen || std::u32string_view(U" \t.*·⋅∙•").find(c.value) != std::u32string_view::npos) {
      if (!out.empty() && out.back() != '*' && out.back() != '/') out += '*';
    } else if (c.value != '^') {
      if (c.value == '/' && out.ends_with('*')) out.pop_back();
      AppendUtf8(c.value, out);
    }
  }
  if (out.ends_with('*')) out.pop_back();
  return out;
}

std::string Squeeze(std::string text) {
  std::erase(text, '*');
  return text;
}

const KnownUnit* FindKnown(std::string_view spelling) {
  static const auto* const kSpellings = [] {
    auto* all = new std::vector<std::pair<std::string_view, const KnownUnit*>>;
    for (const KnownUnit& unit : kUnits) {
      for (const std::string_view one : Split(unit.spellings, ' ')) all->emplace_back(one, &unit);
    }
    return all;
  }();
  if (spelling == "MM") return kUnits.data();  // Drawings are lettered in capitals.
  for (const auto& [known, unit] : *kSpellings) {
    if (known.size() == spelling.size() && EqualsIgnoringCase(known, spelling) &&
        (!unit->strict_prefix || known[0] == spelling[0])) {
      return unit;
    }
  }
  return nullptr;
}

// Multiplies `unit` by a term such as `mm3`, or divides it if `direction` is -1.
bool ApplyTerm(std::string_view term, int direction, Unit& unit) {
  if (term.empty()) return false;
  int exponent = direction;
  if (term.back() >= '1' && term.back() <= '9') {
    exponent *= term.back() - '0';
    term.remove_suffix(1);
    if (term.ends_with('-')) {
      exponent = -exponent;
      term.remove_suffix(1);
    }
  }
  const KnownUnit* known = FindKnown(term);
  if (known == nullptr || known->whole_only || known->dimension == kPlainNumber) return false;
  for (const auto axis : kAxes) {
    const int sum = unit.dimension.*axis + exponent * known->dimension.*axis;
    if (std::abs(sum) > kLargestExponent) return false;
    unit.dimension.*axis = static_cast<int8_t>(sum);
  }
  unit.factor *= std::pow(known->factor, exponent);
  return true;
}

// A product of known units, over at most one more.
std::optional<Unit> Compose(std::string_view normal, std::string_view written) {
  const std::vector<std::string_view> sides = Split(normal, '/');
  if (sides.size() > 2) return std::nullopt;
  Unit unit{std::string(Trim(written))};
  if (sides.size() == 2 && !ApplyTerm(sides[1], -1, unit)) return std::nullopt;
  if (sides.size() == 2 && sides[0] == "1") return unit;
  for (const std::string_view term : Split(sides[0], '*')) {
    if (!ApplyTerm(term, 1, unit)) return std::nullopt;
  }
  return unit;
}

std::string Power(std::string_view symbol, int exponent) {
  constexpr std::array<std::string_view, 10> kSuperscripts = {"⁰", "¹", "²", "³", "⁴",
                                                              "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string out(symbol);
  if (exponent == 1) return out;
  for (const char c : std::to_string(exponent)) out += c == '-' ? "⁻" : kSuperscripts[c - '0'];
  return out;
}

std::string ComposedSymbol(Dimension dimension) {
  const std::array<std::pair<std::string_view, int>, 5> factors = {{{"N", dimension.force},
                                                                    {"kg", dimension.mass},
                                                                    {"mm", dimension.length},
                                                                    {"min", dimension.time},
                                                                    {"K", dimension.temperature}}};
  int negative = 0;
  for (const auto& [symbol, exponent] : factors) negative += exponent < 0;
  std::vector<std::string> above;
  std::string below;
  for (const auto& [symbol, exponent] : factors) {
    if (exponent < 0 && negative == 1) {
      below = Cat("/", Power(symbol, -exponent));
    } else if (exponent != 0) {
      above.push_back(Power(symbol, exponent));
    }
  }
  return Cat(above.empty() ? "1" : Join(above, "·"), below);
}

}  // namespace

std::optional<Unit> FindUnit(std::string_view written) {
  constexpr size_t kLongestUnit = 32;
  if (written.empty() || written.size() > kLongestUnit) return std::nullopt;
  const KnownUnit* known = FindKnown(written);
  if (known == nullptr) {
    const std::string normal = Normalise(written);
    // Apart, these are a metre and a newton, not a prefix and its unit.
    if (!normal.starts_with("m*")) known = FindKnown(Squeeze(normal));
    if (known == nullptr) return Compose(normal, written);
  }
  return AsUnitOf(known->dimension, {std::string(known->symbol), known->dimension, known->factor});
}

Unit AsUnitOf(Dimension dimension, Unit unit) {
  if (unit.dimension == dimension && dimension.temperature == 0) return unit;
  if (dimension == kMass && unit.symbol == "lbf") return {"lb", kMass, kPoundMass};
  // Americans say "foot-pounds" and write `ft/lbs`.
  if (std::string product = Lowercase(unit.symbol);
      dimension == kTorque && product.find("lb") != product.npos) {
    std::ranges::replace(product, '/', ' ');
    const std::optional<Unit> torque = FindUnit(product);
    if (torque && torque->dimension == kTorque) return *torque;
  }
  const auto is_thermal = [](Dimension d) {
    return d == kTemperature || d == kTemperatureDifference;
  };
  if (!is_thermal(dimension) || !is_thermal(unit.dimension)) return unit;
  const double freezing = unit.symbol == "K" ? 273.15 : unit.symbol == "°F" ? 32 : 0;
  unit.dimension = dimension;
  unit.origin = dimension.has_origin ? freezing : 0;
  return unit;
}

Unit ResultUnit(Dimension dimension) {
  if (dimension == kPlainNumber) return {};
  if (dimension == kLength) return {"mm", kLength};
  if (dimension == kTorque) return {"Nm", kTorque, 1e3};
  if (dimension == kStress) return {"MPa", kStress};
  if (dimension == kForce) return {"N", kForce};
  if (dimension == kSpeed) return {"rpm", kSpeed};
  if (dimension == kPower) return {"kW", kPower, 1e3 * kWatt};
  if (dimension == kTemperature) return {"°C", kTemperature};
  return {ComposedSymbol(dimension), dimension};
}

std::vector<std::string> UsualUnits(Dimension dimension) {
  if (dimension == kPlainNumber) return {};
  if (dimension == kLength) return {"mm", "µm", "m", "in"};
  if (dimension == kTorque) return {"Nm", "kNm", "daNm", "lbf·ft"};
  if (dimension == kStress) return {"MPa", "N/mm²", "GPa", "daN/mm²", "ksi"};
  if (dimension == kForce) return {"N", "kN", "daN", "lbf"};
  if (dimension == kSpeed) return {"rpm", "1/min"};
  if (dimension == kPower) return {"kW", "W", "MW", "hp"};
  if (dimension == kTemperature) return {"°C", "°F", "K"};
  if (dimension == kDensity) return {"kg/m³", "g/cm³", "lb/in³"};
  if (dimension == kExpansion) return {"1/K", "µm/(m·K)", "1/°F"};
  return {ResultUnit(dimension).symbol};
}

std::string Describe(Dimension dimension) {
  if (dimension == kPlainNumber) return "a plain number";
  if (dimension == kLength) return "a length";
  if (dimension == kTorque) return "a torque";
  if (dimension == kStress) return "a stress";
  if (dimension == kForce) return "a force";
  if (dimension == kSpeed) return "a speed";
  if (dimension == kPower) return "a power";
  if (dimension == kMass) return "a mass";
  if (dimension == kDensity) return "a density";
  if (dimension == kTemperature) return "a temperature";
  if (dimension == kTemperatureDifference) return "a difference of temperature";
  if (dimension == kExpansion) return "a coefficient of expansion";
  return Cat("a quantity in ", ResultUnit(dimension).symbol);
}

}  // namespace hublint
