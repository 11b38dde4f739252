#include <numbers>

#include "core/check/examples.h"
#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

LoadedLibrary House(std::string_view rest) {
  return Loaded({{"house.yaml", Cat("rule_set: house\nmethods: [tas-shrink-disc]\n", rest)}});
}

std::string FaultsOf(std::string_view rest) { return Complaints(House(rest).diagnostics); }

FileResult CheckedWith(std::string_view rest, const FlatDesign& changes = {},
                       const CheckOptions& options = {}) {
  const LoadedLibrary loaded = House(rest);
  EXPECT_EQ(Complaints(loaded.diagnostics), "");
  return loaded.library == nullptr ? FileResult{}
                                   : CheckDesign(*loaded.library, "", DesignOf(changes), options);
}

TEST(Language, ComputesWithTemperaturesMassAndLogarithms) {
  const std::vector<std::tuple<std::string, double, std::string>> cases = {
      {"log10(1000) + exp(0)", 4, ""},
      {"hypot(2 mm, 3 mm, 6 mm)", 7, "mm"},
      {"212 °F", 100, "°C"},
      {"-40 °F", -40, "°C"},
      {"-4 °F - (-30 °C)", 10, "K"},
      {"20 °C + 15 K", 35, "°C"},
      {"max(20 °C, 373.15 K)", 100, "°C"},
      {"ceil(21 °C, 5 K)", 25, "°C"},
      {"12e-6 / 1 K * (120 °C - 20 °C) * 1 m", 1.2, "mm"},
      {"2 kg * 3 m / (1 s)^2", 6, "N"},
      {"2 kg * (10 mm)^2", 200, "kg·mm²"},
      // 7850 kg/m³ × (100 π / s)² × (0.1 m)², in Pa.
      {"7850 kg/m³ * (2 * pi * 3000 rpm)^2 * (100 mm)^2",
       7850 * 1e4 * std::numbers::pi * std::numbers::pi * 0.01 / 1e6, "MPa"},
      {"sqrt(4 GPa / 1000 kg/m³) * 1 s", 2e6, "mm"}};
  std::string values = "values:\n";
  for (size_t i = 0; i < cases.size(); ++i)
    values += Cat("  v", std::to_string(i), ": '", std::get<0>(cases[i]), "'\n");
  const FileResult result = CheckedWith(values);
  for (size_t i = 0; i < cases.size(); ++i) {
    const auto& [formula, number, unit] = cases[i];
    const auto& all = result.connections.at(0).values;
    const auto found = std::ranges::find(all, Cat("v", std::to_string(i)), &NamedValue::name);
    ASSERT_NE(found, all.end()) << formula;
    EXPECT_NEAR(found->measure.value, number, 1e-9 * std::abs(number)) << formula;
    EXPECT_EQ(found->measure.unit, unit) << formula;
  }
}

TEST(Language, NeverTakesATemperatureForADifference) {
  for (const std::string_view formula : {"2 * 20 °C", "20 °C + 30 °C", "60 °C - 20 °C <= 40 °C",
                                         "10 K - 20 °C", "-(20 °C)", "abs(20 °C)"}) {
    EXPECT_THAT(FaultsOf(Cat("values: {v: '", formula, "'}\n")),
                HasSubstr("difference of temperature"))
        << formula;
  }
}

TEST(Language, StillDividesByValuesNamedLikeLaterUnits) {
  const FileResult result =
      CheckedWith("values: {K: 2, t: 4, C: 5, v: 40 MPa/K + 40 MPa/t + 40 MPa/C}\n");
  EXPECT_EQ(ValueOf(result, "v"), 38);
}

TEST(Fields, SayWhetherTheyAreLoadsAndKeepTheirSign) {
  const std::string set =
      "fields:\n  load.oil: temperature\n  load.lift: {type: force, signed: true, load: false}\n  "
      "load.push: force\n"
      "  hub.sprocket: weight\n  hub.helix: angle\n"
      "values: {oil: load.oil, lift: load.lift, push: load.push, sprocket: hub.sprocket, rise: "
      "sin(hub.helix),\n"
      "  back: 'if direction(load.push) == \"-\" then 1 else 0'}\n";
  const FileResult result = CheckedWith(set, {{"load.oil", "-40 °F"},
                                              {"load.lift", "-4 N"},
                                              {"load.push", "-4 N"},
                                              {"hub.sprocket", "100 kg"},
                                              {"hub.helix", "30"}});
  for (const auto& [name, number] : std::map<std::string, double>{{"oil", -40},
                                                                  {"lift", -4},
                                                                  {"push", 4},
                                                                  {"back", 1},
                                                                  {"sprocket", 980.665},
                                                                  {"rise", 0.5}}) {
    EXPECT_NEAR(ValueOf(result, name).value_or(1e9), number, 1e-9) << name;
  }
  EXPECT_NEAR(ValueOf(CheckedWith(set, {{"load.oil", "300 K"}}), "oil").value(), 26.85, 1e-9);
  for (const auto& [key, text] : FlatDesign{{"oil", "80 °C"}, {"lift", "4 N"}}) {
    EXPECT_THAT(First(CheckedWith(set, {{"loads.idle." + key, text}}), "structure").message,
                HasSubstr("has no load"));
  }
  EXPECT_THAT(Raised(CheckedWith(set, {{"loads.idle.push", "4 N"}})), IsEmpty());
  for (const std::string text : {"80", "-300 °C", "-1 K"}) {
    EXPECT_THAT(Raised(CheckedWith(set, {{"load.oil", text}})), ElementsAre("invalid-value"))
        << text;
  }
}

constexpr std::string_view kRing = R"yaml(
functions:
  disc: {parameters: {x: length}, formula: pi * x^2 / 4}
  ring:
    parameters: {outer: length, inner: length}
    formula: if outer > inner then disc(outer) - disc(inner) else unknown("no wall")
    source: {title: Handbook, edition: 3, section: A.1}
    examples:
      - {call: "ring(5 mm, 3 mm)", gives: pi * 4 mm²}
      - {call: "ring(2 mm, 0)", gives: 3.14 mm², within: 0.1 %}
      - {call: "ring(2 mm, 0)", gives: 3.14 mm²}
)yaml";

TEST(Functions, AreWorkedOutInTheDerivation) {
  const FileResult result = CheckedWith(Cat(kRing, "values: {wall: 'ring(hub.width, 6 mm)'}\n"),
                                        {{"hub.width", "80 mm"}}, {.derivation = true});
  EXPECT_NEAR(ValueOf(result, "wall").value(), 1591 * std::numbers::pi, 1e-9);
  Texts steps;
  for (const ValueStep& step : result.connections.at(0).derivation.value().values) {
    steps.push_back(Cat(step.name, " = ", step.formula, " = ", step.numbers, "; ", step.source));
  }
  EXPECT_THAT(steps, Contains("disc(6 mm) = π × x² / 4 = π × (6 mm)² / 4; rule set house"));
  EXPECT_THAT(steps, Contains("ring(80 mm, 6 mm) = disc(outer) − disc(inner) = 5027 mm² − 28.27 "
                              "mm²; Handbook, edition 3, section A.1"));
}

TEST(Functions, PassOnWhatIsUnknown) {
  const std::string set = Cat(kRing, "rules: {thick: {check: 'ring(hub.width, 90 mm) > 0'}}\n");
  EXPECT_EQ(First(CheckedWith(set), "not-checked").missing, "hub.width");
  EXPECT_THAT(First(CheckedWith(set, {{"hub.width", "80 mm"}}), "not-checked").message,
              HasSubstr("no wall"));
}

TEST(Functions, HaveExamplesThatCanFail) {
  const LoadedLibrary loaded = House(kRing);
  const RuleInfo& ring = loaded.library->docs->functions.back();
  ASSERT_EQ(ring.examples.size(), 3);
  EXPECT_THAT(RunFunctionExample(*loaded.library, ring, ring.examples[0]), IsEmpty());
  EXPECT_THAT(RunFunctionExample(*loaded.library, ring, ring.examples[1]), IsEmpty());
  EXPECT_THAT(RunFunctionExample(*loaded.library, ring, ring.examples[2]),
              ElementsAre("it gives 3.142 mm², not 3.14 mm²"));
}

TEST(Functions, AreCheckedWhenTheSetLoads) {
  EXPECT_THAT(FaultsOf(Cat(kRing, "values: {v: disc(5 N)}\n")),
              HasSubstr("a force, where a length is needed"));
  EXPECT_THAT(FaultsOf(Cat(kRing, "values: {v: ring(5 mm)}\n")), HasSubstr("takes 2, not 1"));
  EXPECT_THAT(FaultsOf(Cat(kRing, "values: {v: disc(5 mm) + 1 mm}\n")), HasSubstr("mixes"));
  EXPECT_THAT(FaultsOf(Cat(kRing, "values: {v: x}\n")), HasSubstr("unknown name `x`"));
  EXPECT_THAT(FaultsOf("functions:\n  f: {parameters: {x: number}, formula: g(x)}\n  g: "
                       "{parameters: {x: number}, formula: f(x)}\n"),
              HasSubstr("f → g → f"));
  EXPECT_THAT(FaultsOf("functions: {f: {parameters: {x: torque}, formula: max_over_cases(x)}}\n"),
              HasSubstr("cannot read a parameter"));
  std::string doubling = "functions:\n  f0: {parameters: {x: number}, formula: x}\n";
  for (int i = 1; i < 50; ++i) {
    const std::string call = Cat("f", std::to_string(i - 1), "(x)");
    doubling += Cat("  f", std::to_string(i), ": {parameters: {x: number}, formula: ", call, " + ",
                    call, "}\n");
  }
  EXPECT_THAT(FaultsOf(doubling), HasSubstr("error[limit]"));
}

TEST(Functions, OfAUserComeBeforeOursInTheirFilesOnly) {
  const FileResult result = CheckedWith(
      "functions: {sqrt: {parameters: {x: number}, formula: 7}}\nvalues: {v: sqrt(4)}\n");
  EXPECT_EQ(ValueOf(result, "v"), 7);
  EXPECT_NEAR(ValueOf(result, "M_res").value(), 52500, 1e-6);
}

TEST(InputErrorsOfRules, StopTheCheckAndCannotBeWaived) {
  const std::string set =
      "rules: {narrow: {input_error: geometry, check: hub.width > 100 mm, message: too narrow}}\n";
  EXPECT_EQ(CheckedWith(set).verdict, Verdict::kPass);
  const FlatDesign narrow = {{"hub.width", "80 mm"}, {"shaft.bore", "60 mm"}};
  const FileResult result = CheckedWith(set, narrow);
  EXPECT_THAT(Raised(result), ElementsAre("geometry"));
  EXPECT_EQ(TextAt(DesignOf(narrow), First(result, "geometry").range), "80 mm");
  EXPECT_EQ(CheckedWith(set, {{"hub.width", "80 mm"}, {"waivers.narrow", "agreed"}}).verdict,
            Verdict::kFail);
}

TEST(Topics, AreCoveredOnlyByRulesThatGiveAVerdict) {
  const std::string set =
      "covers: {wear: {when: stated(shaft.bore), by: [wide]}}\nrules: {wide: {check: hub.width > "
      "0}}\n";
  const auto wear_is_covered = [&](const FlatDesign& changes, const Settings& settings = {}) {
    const FileResult result = CheckedWith(set, changes, {.settings = settings});
    EXPECT_THAT(result.connections.at(0).not_covered, Contains("fatigue"));
    return std::ranges::count(result.connections.at(0).not_covered, "wear") == 0;
  };
  const FlatDesign stated = {{"shaft.bore", "5 mm"}, {"hub.width", "80 mm"}};
  EXPECT_TRUE(wear_is_covered(stated));
  EXPECT_FALSE(wear_is_covered({{"hub.width", "80 mm"}}));
  EXPECT_FALSE(wear_is_covered({{"shaft.bore", "5 mm"}, {"waivers.wide", "agreed"}}));
  EXPECT_FALSE(wear_is_covered(stated, {.severities = {{"wide", Severity::kOff}}}));
  EXPECT_FALSE(wear_is_covered(stated, {.severities = {{"wide", Severity::kWarning}}}));
}

TEST(GoverningRule, IsTheLoadDependentErrorNearestItsLimit) {
  const auto governing = [](std::string_view rule, const FlatDesign& changes = {}) {
    return CheckedWith(Cat("rules: {mine: {", rule, "}}\n"), changes)
        .connections.at(0)
        .governing.value();
  };
  const Governing torque = governing("check: d_w <= 155 mm", {{"loads.peak.torque", "80 kNm"}});
  EXPECT_EQ(torque.rule, "torque-capacity");
  EXPECT_EQ(torque.load_case, "peak");
  EXPECT_NEAR(torque.ratio.value(), 80 / 81.7, 1e-9);
  EXPECT_NEAR(governing("check: load.speed >= 76 rpm").ratio.value(), 76.0 / 95, 1e-9);
  EXPECT_NEAR(governing("check: 190 rpm <= load.speed").ratio.value(), 2, 1e-9);
  EXPECT_EQ(governing("check: load.speed <= 96 rpm, severity: warning").rule, "torque-capacity");
  EXPECT_EQ(governing("check: load.speed > 0").rule, "torque-capacity");
  EXPECT_EQ(governing("check: load.speed <= 0"), (Governing{"mine", "rated", std::nullopt}));
}

}  // namespace

}  // namespace hublint
