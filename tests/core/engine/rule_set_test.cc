#include <cmath>

#include "core/config/config.h"
#include "core/config/glob.h"
#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

// In `marked`, « and » enclose the place of the only fault.
void ExpectFault(const std::string& marked, const std::string& words, Files files = {}) {
  const size_t begin = marked.find("«");
  const size_t end = marked.find("»");
  const std::string place = marked.substr(begin + 2, end - begin - 2);
  const std::string text =
      "rule_set: house\n" + marked.substr(0, begin) + place + marked.substr(end + 2);
  files["house.yaml"] = text;
  const LoadedLibrary loaded = Loaded(files);
  EXPECT_EQ(loaded.library, nullptr) << marked;
  ASSERT_EQ(loaded.diagnostics.size(), 1) << marked << "\n" << Complaints(loaded.diagnostics);
  EXPECT_EQ(TextAt(text, loaded.diagnostics[0].diagnostic.range), place);
  EXPECT_THAT(loaded.diagnostics[0].diagnostic.message, HasSubstr(words));
}

std::string RuleWith(const std::string& keys) { return "rules:\n  mine:\n    " + keys + "\n"; }

TEST(RuleSetFaults, InExpressionsAreReportedAtTheirPlace) {
  const FlatDesign faults = {{"«p_W_min >= 50 mm»", "mixes a stress with a length"},
                             {"«p_W_mni» >= 50 MPa", "did you mean `p_W_min`"},
                             {"«sqr(k)» < 1", "did you mean `sqrt`"},
                             {"«sqrt(d_w)» < 1", "has no unit"},
                             {"«d_w + 1 mm»", "where a condition is needed"},
                             {"k < «0,8»", "comma between digits"},
                             {"M_res < «52.500 Nm»", "ambiguous"},
                             {"0 < k «<» 1", "do not chain"},
                             {"d_w^2 < «5 mm ^»2", "ambiguous"},
                             {"k «=» 1", "`==`"},
                             {"k < (1 «k»", "expected `)`"},
                             {"drive == «\"electric\"»", "is never"},
                             {"upper(«\"q7\"», d_w) < 0", "no ISO 286 class"},
                             {"stated(«M_res»)", "takes a design's field"},
                             {"«shaft» > 0", "no value of its own"},
                             {"d_w^«k» > 0", "exponent"},
                             {"«l_K» > 0", "`methods:` can limit"},
                             {"lookup(«nothing.x», k) > 0", "unknown table"}};
  for (const auto& [check, words] : faults) ExpectFault(RuleWith("check: " + check), words);
}

TEST(RuleSetFaults, InTheShapeAreReportedAtTheirPlace) {
  ExpectFault("values:\n  a: b + 1\n  b: «a» * 2\n", "a → b → a");
  ExpectFault("rules:\n  «not-checked»: {check: k < 2}\n", "hublint's own");
  ExpectFault("rules:\n  «mine»: {when: k < 2}\n", "needs `check`");
  ExpectFault("methods: [«tas-shrink-disk»]\n", "did you mean `tas-shrink-disc`");
  ExpectFault("version: «2»\n", "newer release");
  ExpectFault("tables: {t: «gone.csv»}\n", "cannot read");
  ExpectFault(RuleWith("check: k < 2\n    «mesage»: x"), "did you mean `message`");
  ExpectFault(RuleWith("check: k < 2\n    at: «shaft.bor»"), "did you mean `shaft.bore`");
  ExpectFault(RuleWith("check: k < 2\n    message: \"it is {«kk»}\""), "unknown name");
  ExpectFault(RuleWith("check: k < 2\n    fix: {«load.torque»: 1 Nm}"), "never changed");
  ExpectFault(RuleWith("check: k < 2\n    severity: «fatal»"), "severity");
  ExpectFault(RuleWith("check: >-\n      k < 2 and\n      «kk» < 3"), "unknown name");
}

TEST(RuleSetFaults, DepthIsBounded) {
  std::string chain = "rule_set: house\nvalues:\n  v0: 1\n";
  std::string sum = "1";
  for (int i = 1; i < 500; ++i) {
    chain += Cat("  v", std::to_string(i), ": v", std::to_string(i - 1), " + 1\n");
    sum += " + 1";
  }
  const std::string head = "rule_set: house\nvalues:\n  v: ";
  for (const std::string& text : {chain, head + sum, head + std::string(500, '(') + "1"}) {
    EXPECT_THAT(Complaints(Loaded({{"house.yaml", text}}).diagnostics), HasSubstr("error[limit]"));
  }
}

TEST(Expressions, ComputeInAnyUnitAndKeepUnknownsUnknown) {
  constexpr std::nullopt_t kUnknown = std::nullopt;
  const std::vector<std::pair<std::string, std::optional<double>>> cases = {
      {"1 + 2 * 3 - 4 / 8", 6.5},
      {"-2^2", -4},
      {"2^3^2", 512},
      {"2 kN * 0.5 m", 1000},
      {"3 daN/mm² + 1 N/mm2", 31},
      {"sqrt((3 mm)^2 + (4 mm)^2)", 5},
      {"tan(45 deg) + ln(1) + abs(-1) + cos(pi) + sin(0)", 1},
      {"80 % * 10 mm", 8},
      {"1000 mm^2 / (10 mm)^2 + 50 N/mm^2 / 1 MPa", 60},
      {"floor(0.3 * 155 mm, 0.1 mm) + ceil(1.01 mm, 1 mm)", 48.5},
      {"upper(\"g6\", 155 mm) - lower(shaft.tolerance, d_w)", 0.025},
      {"max_over_cases(load.torque) - min_over_cases(load.torque)", 7500},
      {"if one_of(drive, \"other\") and 0.1 + 0.2 <= 0.3 then 1 else 0", 1},
      {"lookup(steps.step, \"A\", 10 mm)", 2},
      {"lookup(steps.step, \"a\", 10.1 mm)", 5},
      {"lookup(steps.step, \"b\", 1 mm)", kUnknown},
      {"hub.width otherwise 7 mm", 7},
      {"if hub.width > 0 or true then 1 else 0", 1},
      {"if hub.width > 0 and false then 1 else 0", 0},
      {"if hub.width > 0 or false then 1 else 0", kUnknown},
      {"if not (hub.width > 0) then 1 else 0", kUnknown},
      {"min(hub.width, 1 mm)", kUnknown},
      {"0 * hub.width", kUnknown},
      {"1 / 0", kUnknown},
      {"sqrt(-1)", kUnknown},
      {"hub.roughness", kUnknown},
      {"Ra(hub.roughness)", 0.0016}};
  std::string text = "rule_set: house\ntables: {steps: steps.csv}\nvalues:\n";
  for (size_t i = 0; i < cases.size(); ++i) {
    text += Cat("  v", std::to_string(i), ": '", cases[i].first, "'\n");
  }
  const LoadedLibrary loaded =
      Loaded({{"house.yaml", text},
              {"steps.csv", "kind,over [mm],up_to [mm],step [mm]\nA,,10,2\nA,10,,5\n"}});
  ASSERT_EQ(Complaints(loaded.diagnostics), "");
  const FileResult result = Checked(
      DesignOf({{"hub.roughness", "Ra 1.6"}, {"loads.peak.torque", "60 kNm"}}), *loaded.library);
  for (size_t i = 0; i < cases.size(); ++i) {
    const std::optional<double> value = ValueOf(result, Cat("v", std::to_string(i)));
    ASSERT_EQ(value.has_value(), cases[i].second.has_value()) << cases[i].first;
    EXPECT_NEAR(value.value_or(0), cases[i].second.value_or(0), 1e-9) << cases[i].first;
  }
}

TEST(HouseRules, ThatCannotBeDecidedNeverPass) {
  for (const std::string keys : {"check: sqrt(-k) < 1", "when: hub.width > 0\n    check: true",
                                 "severity: info\n    check: hub.width > 0"}) {
    const LoadedLibrary loaded = Loaded({{"house.yaml", "rule_set: house\n" + RuleWith(keys)}});
    const FileResult result = Checked(DesignOf(), *loaded.library);
    EXPECT_EQ(result.verdict, Verdict::kIncomplete) << keys;
    EXPECT_THAT(First(result, "not-checked").rules, ElementsAre("mine"));
  }
}

TEST(HouseRules, CannotChangeWhatAMethodComputes) {
  const LoadedLibrary loaded = Loaded({{"house.yaml", "rule_set: house\nvalues: {s: 5 mm}\n"}});
  const FileResult result = Checked(DesignOf(), *loaded.library);
  EXPECT_EQ(ValueOf(result, "s"), 5);
  EXPECT_NEAR(ValueOf(result, "M_allow").value(), 81700, 1e-3);
  EXPECT_NE(result.rules_sha256, Checked(DesignOf()).rules_sha256);
}

TEST(HouseRules, WithoutAMessageShowFormulaAndNumbers) {
  const LoadedLibrary loaded = Loaded(
      {{"house.yaml", "rule_set: house\n" + RuleWith("check: d_w^2 / (1 + k) <= (100 mm)^2")}});
  EXPECT_EQ(First(Checked(DesignOf(), *loaded.library), "mine").message,
            "d_w² / (1 + k) ≤ (100 mm)² does not hold: (155 mm)² / (1 + 1) ≤ (100 mm)²");
}

TEST(Configuration, NamesFilesFromItsFolderAndSetsSeverities) {
  const Config config = LoadConfig(
      "a/.hublint.yaml", {},
      ReaderOf({{"a/.hublint.yaml",
                 "rule_sets: .\\rules\\house.yaml\nSeverity: {Mine: off}\ndecimal_mark: comma\n"},
                {"a/rules/house.yaml", "rule_set: house\n" + RuleWith("check: k > 2")}}));
  ASSERT_EQ(Complaints(config.diagnostics), "");
  const FileResult result = CheckDesign(
      *config.library, "", DesignOf({{"load.torque", "52.500 Nm"}}), {.settings = config.settings});
  EXPECT_THAT(result.diagnostics, IsEmpty());
  EXPECT_THAT(result.rules_off, ElementsAre("mine"));
  EXPECT_EQ(ValueOf(result, "M_T"), 52500);
}

TEST(Configuration, WithAFaultGivesNoLibrary) {
  const FlatDesign faults = {{"severity: {not-checked: off}", "cannot be changed"},
                             {"severity: {geometry: warning}", "cannot be changed"},
                             {"severity: {shaft-bor: off}", "did you mean `shaft-bore`"},
                             {"severity: {shaft-bore: loud}", "not `loud`"},
                             {"server: somewhere", "unknown key"},
                             {"rule_sets: [gone.yaml]", "1:13: error[invalid-value]: cannot read"},
                             {"version: 2", "newer release"}};
  for (const auto& [text, words] : faults) {
    const Config config = LoadConfig("c.yaml", {}, ReaderOf({{"c.yaml", text}}));
    EXPECT_EQ(config.library, nullptr) << text;
    EXPECT_THAT(Complaints(config.diagnostics), HasSubstr(words));
  }
}

TEST(Excludes, WorkAsInGitignore) {
  for (const std::string_view pattern :
       {"old", "old/", "*.hub.yaml", "/a/old", "a/**/x.*", "**/ol?"}) {
    EXPECT_TRUE(MatchesPattern(pattern, "a/old/x.hub.yaml")) << pattern;
  }
  for (const std::string_view pattern : {"/old", "ol", "x.hub.yaml/", "a/*.yaml", "", "/"}) {
    EXPECT_FALSE(MatchesPattern(pattern, "a/old/x.hub.yaml")) << pattern;
  }
}

}  // namespace

}  // namespace hublint
