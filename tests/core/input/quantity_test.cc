#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "core/quantity/format.h"
#include "core/quantity/parse.h"
#include "core/text/strings.h"
#include "tests/core/input/has.h"

namespace hublint {
namespace {

constexpr DecimalMark kNoMark = DecimalMark::kUnstated;

// `expected` is in the dimension's result unit.
void ExpectAll(Dimension dimension, double expected, const std::vector<std::string_view>& texts,
               DecimalMark mark = kNoMark) {
  for (const std::string_view text : texts) {
    const Parsed<double> parsed = ParseQuantity(text, dimension, mark);
    ASSERT_TRUE(parsed.value) << text << ": " << parsed.error.message;
    EXPECT_NEAR(*parsed.value / ResultUnit(dimension).factor, expected, std::abs(expected) * 1e-6)
        << text;
  }
}

void ExpectRefused(Dimension dimension, std::string_view words,
                   const std::vector<std::string_view>& texts) {
  for (const std::string_view text : texts) {
    const Parsed<double> parsed = ParseQuantity(text, dimension, kNoMark);
    EXPECT_FALSE(parsed.value) << text;
    EXPECT_PRED2(Has, parsed.error.message, words);
  }
}

std::string RewritesOf(const ValueError& error) {
  std::vector<std::string> texts;
  texts.reserve(error.rewrites.size());
  for (const Rewrite& rewrite : error.rewrites) texts.push_back(rewrite.text);
  return Join(texts, " | ");
}

// The factors are those of NIST Special Publication 811, appendix B.
TEST(Quantity, ReadsUnitsAsTheyArePrintedAndTyped) {
  ExpectAll(kTorque, 2000,
            {"2000 Nm", "2000Nm", "2000 N·m", "2000 N⋅m", "2000 N m", "2000 N.m", "2000 N*m",
             "2000 N-m", "2000 NM", "2 kNm", "2 KNm", "2 knm", "2 kN m", "2 kN·m", "200 daNm",
             "200 daN.m", "2e6 Nmm", "0.002 MNm"});
  ExpectAll(kTorque, 9.80665, {"1 kgf·m", "1 kgfm", "1 kpm", "1 mkp"});
  ExpectAll(kTorque, 1.355818, {"1 lbf·ft", "1 ft-lbs", "1 lb-ft", "1 ft lb", "1 ft.-lbs."});
  ExpectAll(kTorque, 0.1129848, {"1 in-lb", "1 lbf·in", "1 in·lbf", "1 lb in"});
  ExpectAll(kForce, 40000, {"40000 N", "4000daN", "40 kN", "40 KN", "0.04 MN"});
  ExpectAll(kForce, 4.448222, {"1 lbf", "1 lbs", "0.001 kip"});
  ExpectAll(kStress, 210,
            {"210 MPa", "210 Mpa", "210 N/mm²", "210 N/mm2", "210 N/mm^2", "210 N / mm²",
             "210 N·mm⁻²", "21 daN/mm²", "0.21 kN/mm²", "0.21 GPa", "2100 bar", "21 kN/cm²"});
  ExpectAll(kStress, 6.894757, {"1000 psi", "1 ksi", "1000 PSI", "1000 lbf/in²"});
  ExpectAll(kPower, 400, {"400 kW", "400 KW", "400000 W", "0.4 MW"});
  ExpectAll(kPower, 0.7456999, {"1 hp", "1 HP"});
  ExpectAll(kPower, 0.7354988, {"1 PS"});
  ExpectAll(kSpeed, 1450,
            {"1450", "1450 rpm", "1450 RPM", "1450 r.p.m.", "1450 1/min", "1 450 1/min", "1450/min",
             "1450 min⁻¹", "1450 min-1", "1450 min^-1", "1450 U/min", "151.843645 rad/s"});
  ExpectAll(
      kLength, 155,
      {"155", "155 mm", "155 MM", "15.5 cm", "0.155 m", "155000 µm", "155000 μm", "155000 um"});
  ExpectAll(kLength, 30.1625, {"1 3/16 in", "1-3/16\"", "1 3/16″", "1.1875 inch", "1 3⁄16 in"});
  ExpectAll(kLength, 19.05, {"3/4 in", "¾\"", ".75in"});
  ExpectAll(kLength, 38.1, {"1½ in", "1 ½ in"});
  ExpectAll(kPlainNumber, 1.5, {"1.5", "1,5", "150 %", "1.500", "1,500"});
}

TEST(Quantity, ReadsUnitsAsOtherCountriesWriteThem) {
  ExpectAll(kTorque, 2000, {"2 kN・m", "2 ｋＮ･ｍ", "200 m.daN", "200 mdaN", "2000 m.N", "2 m.kN"});
  ExpectAll(kTorque, 9806.65, {"1 tf·m", "1000 kgf・m", "100000 kgf-cm"});
  ExpectAll(kTorque, 1.355818,
            {"1 ft/lbs", "1 foot-pounds", "1 pound-feet", "12 in/lb", "192 oz-in"});
  ExpectAll(kStress, 9.80665, {"1 kgf/mm²", "1 kp/mm2", "9.80665 ㎫", "0.980665 hbar"});
  ExpectAll(kPower, 0.7354988, {"1 ch", "1 CV", "1 hk"});
  ExpectAll(kSpeed, 95,
            {"95 varv/min", "95 v/min", "95 tr/mn", "95 t/min", "95 回/分", "95 revs/min"});
  ExpectAll(kLength, 25.4, {"1 tum", "1 in.", "1000 mils", "25.4 ㎜"});
  ExpectAll(kForce, 0, {"0", "0,0"});
}

TEST(Quantity, ReadsNumbersAsTheyAreWritten) {
  ExpectAll(kTorque, 52500,
            {"52,5 kNm",  "52 500 Nm",   "52\u00A0500\u00A0Nm", "52\u2009500 Nm", "52\u202F500 Nm",
             "52'500 Nm", "52’500 Nm",   "52,500.0 Nm",         "52.500,00 Nm",   "52 500,000 Nm",
             "5.25e4 Nm", "5,25E+04 Nm", "5.250e4 Nm",          "5.25 × 10⁴ Nm",  "5.25·10^4 Nm",
             "+52500 Nm", "052500 Nm",   "52500. Nm",           "52.5000 kNm",    " 52500\tNm "});
  ExpectAll(kTorque, 1234567, {"1,234,567 Nm", "1.234.567 Nm", "1 234 567 Nm", "1234,567 kNm"});
  ExpectAll(kTorque, 125, {"0.125 kNm", "0,125 kNm"});
  ExpectAll(kTorque, -6000, {"-6 kNm", "−6 kNm", "– 6 kNm"});
}

TEST(Quantity, KeepsTheEndsOfSizeRangesExact) {
  EXPECT_EQ(ParseQuantity("0.18 m", kLength, kNoMark).value, 180.0);
  EXPECT_EQ(ParseQuantity("1.001 m", kLength, kNoMark).value, 1001.0);
  EXPECT_EQ(ParseQuantity("3 in", kLength, kNoMark).value, 76.2);
}

TEST(Quantity, OffersBothReadingsOfAnAmbiguousNumber) {
  const auto readings = [](std::string_view text, Dimension dimension) {
    return RewritesOf(ParseQuantity(text, dimension, kNoMark).error);
  };
  EXPECT_EQ(readings("52.500 Nm", kTorque), "52.5 Nm | 52500 Nm");
  EXPECT_EQ(readings("-1,234 kN", kForce), "-1.2340 kN | -1234 kN");
  EXPECT_EQ(readings("1.450", kSpeed), "1.45 | 1450");
  EXPECT_EQ(readings("951/min", kSpeed), "95 rpm | 951 rpm");
  EXPECT_EQ(readings("52500", kForce), "52500 N | 52500 kN | 52500 daN | 52500 lbf");
}

TEST(Quantity, TheDecimalMarkSettlesOnlyTheAmbiguousForm) {
  ExpectAll(kTorque, 1050, {"1.050 Nm", "1,050 kNm", "1.05 kNm", "1,050.0 Nm"},
            DecimalMark::kComma);
  ExpectAll(kTorque, 1050, {"1,050 Nm", "1.050 kNm", "1,05 kNm", "1.050,0 Nm"},
            DecimalMark::kPoint);
  ExpectAll(kLength, 1.05, {"1.050", "1,050 mm"});
  ExpectAll(kLength, 1050, {"1.050 mm"}, DecimalMark::kComma);
}

TEST(Quantity, RefusesWhatItCouldMisread) {
  ExpectRefused(kTorque, "is a force", {"52.5 kN"});
  ExpectRefused(kTorque, "no unit", {"52500"});
  ExpectRefused(kTorque, "not a number", {".nan Nm", "inf Nm", "Nm", "~5 Nm", "--5 Nm", "-"});
  ExpectRefused(kTorque, "not one number",
                {"5 50 Nm", "1.2.3 Nm", "5-6 kNm", "1,00,000 Nm", "1234 567 Nm", "12 3456 Nm"});
  ExpectRefused(kTorque, "unknown unit", {"5 Nn", "50 mNm", "0x10 Nm", "5 kNm max", "5 ± 1 kNm"});
  ExpectRefused(kTorque, "out of range", {"1e999 Nm", "1e200 Nm", "1e-200 Nm"});
  ExpectRefused(kTorque, "prefix", {"5 nm"});
  ExpectRefused(kStress, "prefix", {"5 mPa"});
  ExpectRefused(kPower, "prefix", {"5 mW"});
  ExpectRefused(kLength, "prefix", {"5 Mm"});
  ExpectRefused(kLength, "only inches", {"1 3/16", "50/80 mm"});
  ExpectRefused(kLength, "not one number", {"80/50 in", "1/0 in"});
}

TEST(Quantity, TakesAColumnsUnitForABareNumberOnly) {
  const Unit unit = FindUnit("daNm").value();
  EXPECT_EQ(ParseQuantity("27", kTorque, kNoMark, &unit).value, 270e3);
  EXPECT_EQ(ParseQuantity("2,5", kTorque, kNoMark, &unit).value, 25e3);
  EXPECT_EQ(ParseQuantity("27 Nm", kTorque, kNoMark, &unit).value, 27e3);
  EXPECT_FALSE(ParseQuantity("27.000", kTorque, kNoMark, &unit).value);
  EXPECT_FALSE(ParseQuantity("27", kForce, kNoMark, &unit).value);
}

TEST(Unit, EveryResultUnitReadsBack) {
  for (const Dimension dimension :
       {kLength, kForce, kTorque, kStress, kSpeed, kPower, kMass, Dimension{.length = 3},
        Dimension{.length = -1, .force = 1}, Dimension{.force = -1},
        Dimension{.length = -2, .time = -1}, Dimension{.length = 2, .mass = 1}}) {
    const Unit unit = ResultUnit(dimension);
    EXPECT_EQ(FindUnit(unit.symbol).value().factor, unit.factor) << unit.symbol;
    for (const std::string& symbol : UsualUnits(dimension)) {
      EXPECT_EQ(FindUnit(symbol).value().dimension, dimension) << symbol;
    }
  }
  EXPECT_EQ(Describe({.length = 3}), "a quantity in mm³");
}

TEST(Format, RoundsForReading) {
  EXPECT_EQ(FormatNumber(81700.4), "81 700");
  EXPECT_EQ(FormatNumber(-1054194), "-1 054 194");
  EXPECT_EQ(FormatNumber(9999), "9999");
  EXPECT_EQ(FormatNumber(46.5), "46.5");
  EXPECT_EQ(FormatNumber(0.0790001), "0.079");
  EXPECT_EQ(FormatNumber(99.999), "100");
  EXPECT_EQ(FormatNumber(-0.0), "0");
  EXPECT_EQ(FormatQuantity(81.7e6, kTorque), "81 700 Nm");
  EXPECT_EQ(DigitsToTellApart(46.5, 46.5001), 6);
  EXPECT_EQ(DigitsToTellApart(81700, 81700.2), 6);
  EXPECT_EQ(DigitsToTellApart(1, 2), kUsualDigits);
}

TEST(Format, WritesWhatReadsBackUnderAnyDecimalMark) {
  std::mt19937 random(1);
  const Unit unit = FindUnit("kNm").value();
  for (int i = 0; i < 3000; ++i) {
    const double value = static_cast<double>(random() % 2'000'000) * std::pow(10, i % 12 - 4);
    const std::string text = FormatForInput(value, unit);
    for (const DecimalMark mark : {kNoMark, DecimalMark::kPoint, DecimalMark::kComma}) {
      ASSERT_NEAR(ParseQuantity(text, kTorque, mark).value.value_or(-1), value, value * 1e-11)
          << text;
    }
  }
}

std::string RoughnessOf(std::string_view text, const Unit* implied = nullptr) {
  const Parsed<Roughness> parsed = ParseRoughness(text, kNoMark, implied);
  if (!parsed.value) return Cat("refused ", RewritesOf(parsed.error));
  return Cat(parsed.value->is_ra ? "Ra " : "Rz ", FormatNumber(parsed.value->height * 1000));
}

TEST(Roughness, ReadsEachParameter) {
  for (const char* text :
       {"Rz 16", "Rz16 µm", "RZ 16 um", "Rt 16", "Rmax 16", "Rz=16", "Rz ≤ 16 μm", "Rz max. 16",
        "Rz 16 MAX", "16 µm Rz", "Rz\u00A016", "Rz 0.016 mm", "Rz 16,000"}) {
    EXPECT_EQ(RoughnessOf(text), "Rz 16") << text;
  }
  for (const char* text : {"Ra 0.8", "ra0,8", "N6", "n 6", "Ra 31.496 µin"}) {
    EXPECT_EQ(RoughnessOf(text), "Ra 0.8") << text;
  }
  for (const char* text : {"125 RMS", "RMS 125", "125 µin AA", "Ra 125 microinches", "3.175a"}) {
    EXPECT_EQ(RoughnessOf(text), "Ra 3.175") << text;
  }
  EXPECT_EQ(RoughnessOf("6.3S"), "Rz 6.3");
  EXPECT_EQ(RoughnessOf("N12"), "Ra 50");
  EXPECT_EQ(RoughnessOf("16"), "refused Rz 16 | Ra 16");
  for (const char* text :
       {"", "Rz", "Rp 4", "Rz min. 4", "N13", "N0", "Rz -4", "Rz 0", "Rz 4 N", "Rz 10-25"}) {
    EXPECT_EQ(RoughnessOf(text), "refused ") << text;
  }
  const Unit micrometre = FindUnit("µm").value();
  EXPECT_EQ(RoughnessOf("16", &micrometre), "Rz 16");
}

TEST(Callout, PartsSizeAndTolerances) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"155", "155||"},
      {"Ø155 g6", "155|g6|"},
      {"⌀ 155 mm g6", "155|g6|"},
      {"155g6", "155|g6|"},
      {"155mmg6", "155|g6|"},
      {"155\u00A0js6", "155|js6|"},
      {"155 m6", "155|m6|"},
      {"0.155 m", "155||"},
      {"155e8", "155|e8|"},
      {"1.55e2", "155||"},
      {"1.55E+02", "155||"},
      {"155 H7/g6", "155|g6|H7"},
      {"Ø155H7 / g6", "155|g6|H7"},
      {"155 (H7/g6)", "155|g6|H7"},
      {"155 -0.014/-0.039", "155|-0.014/-0.039|"},
      {"155 mm −0,014 −0,039", "155|−0,014 −0,039|"},
      {"155 0/-0.025", "155|0/-0.025|"},
      {"155-0/-0.025", "155|-0/-0.025|"},
      {"155 -14/-39 µm", "155|-14/-39 µm|"},
      {"155±0.02", "155|±0.02|"},
      {"1 050 h6", "1050|h6|"},
      {"1 050 +0.1/0", "1050|+0.1/0|"},
      {"1-1/2\" h6", "38.1|h6|"},
      {"2 in +0/-0.001 in", "50.8|+0/-0.001 in|"},
      {"155 H7/g6 (-0.014/-0.039)", "155|g6 (-0.014/-0.039)|H7"},
      {"2 +0/-0.001 in", "refused"},
      {"155 H7/", "refused"},
      {"155 kN", "refused"},
      {"g6", "refused"},
      {"Ø", "refused"},
  };
  for (const auto& [written, expected] : cases) {
    const std::string_view text = written;
    const auto part = [&](Span span) { return text.substr(span.begin, span.end - span.begin); };
    const std::optional<Callout> callout = ParseCallout(text, kNoMark).value;
    EXPECT_EQ(callout ? Cat(FormatNumber(callout->size), "|", part(callout->tolerance), "|",
                            part(callout->hole_tolerance))
                      : "refused",
              expected)
        << text;
  }
}

}  // namespace
}  // namespace hublint
