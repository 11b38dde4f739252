
#include "core/config/recognise.h"
#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

TEST(Findings, PointAtTheValueAndCarryItsLimitAndFix) {
  const std::string design = DesignOf({{"shaft.bore", "60 mm"}});
  const Diagnostic finding = First(Checked(design), "shaft-bore");
  EXPECT_EQ(finding.message,
            "bore 60 mm is over the 46.5 mm allowed (0.3 × shaft diameter 155 mm)");
  EXPECT_EQ(TextAt(design, finding.range), "60 mm");
  EXPECT_EQ(finding.value, (Measure{60, "mm"}));
  EXPECT_NEAR(finding.limit.value().value, 46.5, 1e-9);
  EXPECT_EQ(TextAt(design, finding.related.at(0).range), "155 mm");
  EXPECT_EQ(finding.fixes.at(0).title, "bore: 46.5 mm");
  EXPECT_EQ(Fixed(design, finding.fixes.at(0)), DesignOf({{"shaft.bore", "46.5 mm"}}));
}

TEST(Findings, NeverShowValueAndLimitAsEqual) {
  EXPECT_THAT(First(Checked(DesignOf({{"shaft.bore", "46.5001 mm"}})), "shaft-bore").message,
              HasSubstr("46.5001 mm is over the 46.5 mm"));
}

TEST(InputErrors, PointAtTheirCauseAndKeepTheRulesFromRunning) {
  struct Case {
    FlatDesign changes;
    std::string rule;
    std::string place;
  };
  const std::vector<Case> cases = {
      {{{"shaft.diameter", ""}}, "structure", "shaft"},
      {{{"shaft.diameter", "200"}}, "geometry", "200"},
      {{{"shaft.diameter", "0"}}, "geometry", "0"},
      {{{"hub.width", "-5 mm"}}, "geometry", "-5 mm"},
      {{{"hub.outer_diameter", "150"}}, "geometry", "150"},
      {{{"hub.width", "80"}, {"assembly.contact_length", "81"}}, "geometry", "81"},
      {{{"element", "AB A 50x80"}, {"shaft.diameter", "50"}, {"hub.outer_diameter", "80"}},
       "geometry",
       "80"},
      {{{"shaft.diameter", "155 h6"}}, "invalid-value", "g6"},
      {{{"shaft.diameter", "155 H8/g6"}}, "invalid-value", "H7"},
      {{{"shaft.material", "42CrMo5"}}, "unknown-name", "42CrMo5"},
      {{{"assembly.mounting", "4"}}, "invalid-value", "4"},
      {{{"assembly.count", "1.5"}}, "invalid-value", "1.5"},
      {{{"assembly.pilot", "maybe"}}, "invalid-value", "maybe"},
      {{{"load.power", "9 kW"}}, "structure", "9 kW"},
      {{{"load.torque", ""}, {"load.speed", "0"}, {"load.power", "9 kW"}}, "structure", "9 kW"},
      {{{"loads.torque", "9 kNm"}}, "structure", "torque"},
      {{{"element.d", "200"}}, "structure", "element"},
      {{{"waivers.syntax", "fine"}}, "invalid-value", "syntax"},
      {{{"waivers.not-checked", "fine"}}, "invalid-value", "not-checked"},
      {{{"waivers.shaft-bor", "fine"}}, "unknown-name", "shaft-bor"},
      {{{"waivers.shaft-bore", "false"}}, "invalid-value", "false"},
      {{{"waivers.shaft-bore", " "}}, "structure", "shaft-bore"},
      {{{"waivers.fit.reason", "r"}, {"waivers.fit.load_case", "peak"}}, "unknown-name", "peak"},
      {{{"waivers.lubrication.reason", "r"}, {"waivers.lubrication.value", "3"}},
       "invalid-value",
       "3"}};
  for (const Case& c : cases) {
    const std::string design = DesignOf(c.changes);
    const FileResult result = Checked(design);
    ASSERT_THAT(Raised(result), ElementsAre(c.rule)) << design;
    EXPECT_EQ(TextAt(design, First(result, c.rule).range), c.place);
    EXPECT_FALSE(result.connections.at(0).evaluated);
  }
}

TEST(InputErrors, InOneConnectionHideNothingInAnother) {
  const std::string hollow = DesignOf({{"shaft.bore", "60"}});
  const FileResult result = Checked(hollow + "  broken: {element: 1, element: 2}\n---\n" + hollow);
  EXPECT_EQ(First(result, "shaft-bore").connection, "example");
  ASSERT_EQ(result.connections.size(), 3);
  EXPECT_FALSE(result.connections[1].evaluated);
  EXPECT_THAT(result.diagnostics.back().message, HasSubstr("repeated"));
}

TEST(InputErrors, AnEmptyFileDoesNotPass) {
  for (const std::string text : {"", "# nothing\n", "connections: {}", "[]", "text"}) {
    EXPECT_THAT(Raised(Checked(text)), ElementsAre("structure")) << text;
  }
}

TEST(Loads, TakeTheirOwnSafetyFactorElseTheConnections) {
  EXPECT_EQ(ValueOf(Checked(DesignOf({{"safety_factor", "2"}})), "M_T"), 105000);
  EXPECT_EQ(
      ValueOf(Checked(DesignOf({{"safety_factor", "2"}, {"load.safety_factor", "1"}})), "M_T"),
      52500);
}

TEST(Loads, AreLimitedInNumber) {
  std::string design = DesignOf();
  for (int i = 1; i < 1000; ++i) design += Cat("      c", std::to_string(i), ": {torque: 1 Nm}\n");
  EXPECT_THAT(Raised(Checked(design)), IsEmpty());
  EXPECT_THAT(Raised(Checked(design + "      last: {torque: 1 Nm}\n")), ElementsAre("limit"));
}

TEST(Loads, BeyondArithmeticDoNotPass) {
  EXPECT_NE(Checked(DesignOf({{"load.torque", "1e200 Nm"}})).verdict, Verdict::kPass);
}

TEST(NotChecked, NamesTheFieldAndTheRulesThatWait) {
  const std::string design = DesignOf({{"shaft.tolerance", ""}});
  const Diagnostic waiting = First(Checked(design), "not-checked");
  EXPECT_EQ(waiting.missing, "shaft.tolerance");
  EXPECT_THAT(waiting.rules, ElementsAre("fit", "fit-interference"));
  EXPECT_EQ(TextAt(design, waiting.range), "shaft");
  EXPECT_EQ(First(Checked(DesignOf({{"load.speed", ""}})), "not-checked").missing,
            "loads.rated.speed");
}

TEST(NotChecked, OffersTheConditionsOfABareGrade) {
  const std::string design = DesignOf({{"shaft.material", "42CrMo4"}});
  EXPECT_EQ(Fixed(design, First(Checked(design), "not-checked").fixes.at(0)), DesignOf());
}

TEST(Materials, WithoutAConditionAreNormalisedAndSaySo) {
  const FileResult result = Checked(DesignOf({{"shaft.material", "C45"}}, "ab-locking-assembly"));
  EXPECT_EQ(result.connections[0].materials[0], (MaterialResult{"shaft", "C45+N", {{305, "MPa"}}}));
  EXPECT_THAT(First(result, "condition-assumed").message, HasSubstr("C45+N"));
}

TEST(Waivers, SplitTheirRuleOffWhatWaits) {
  const FileResult result =
      Checked(DesignOf({{"shaft.tolerance", ""}, {"waivers.fit", "measured"}}));
  ASSERT_EQ(result.diagnostics.size(), 2);
  EXPECT_EQ(result.diagnostics[0].waived, "measured");
  EXPECT_THAT(result.diagnostics[1].rules, ElementsAre("fit-interference"));
  EXPECT_EQ(result.verdict, Verdict::kIncomplete);
}

TEST(Waivers, WithAValueHoldOnlyWhileItIsNoWorse) {
  const auto raised = [](const std::string& torque) {
    return Raised(Checked(DesignOf({{"load.torque", "9 kNm"},
                                    {"assembly.tightening_torque", torque},
                                    {"waivers.tightening-torque.reason", "tested"},
                                    {"waivers.tightening-torque.value", "150 Nm"}})));
  };
  EXPECT_THAT(raised("150 Nm"), IsEmpty());
  EXPECT_THAT(raised("160 Nm"), IsEmpty());
  EXPECT_THAT(raised("149 Nm"), ElementsAre("tightening-torque", "unused-waiver"));
  EXPECT_THAT(raised("260 Nm"), ElementsAre("tightening-torque", "unused-waiver"));
}

TEST(Waivers, ReadABareRoughnessInMicrometres) {
  const FileResult result = Checked(DesignOf({{"shaft.roughness", "Rz 40"},
                                              {"waivers.roughness.reason", "tested"},
                                              {"waivers.roughness.value", "25"}}));
  EXPECT_THAT(First(result, "roughness").message, HasSubstr("its waiver goes only to 25 µm"));
}

TEST(Waivers, ForALoadCaseCoverNoOther) {
  const FileResult result = Checked(DesignOf({{"load.speed", "2000"},
                                              {"loads.idle.torque", "1 Nm"},
                                              {"loads.idle.speed", "2000"},
                                              {"waivers.speed.reason", "brief"},
                                              {"waivers.speed.load_case", "rated"}}));
  EXPECT_THAT(Raised(result), ElementsAre("speed"));
  EXPECT_EQ(result.diagnostics.at(1).load_case, "idle");
}

TEST(UnusedFields, AreThoseThatTheMethodDoesNotRead) {
  EXPECT_THAT(Raised(Checked(DesignOf({{"assembly.mounting", "2"}}))), ElementsAre("unused-field"));
  const FileResult result = Checked(DesignOf(
      {{"load.speed", "9"}, {"assembly.mounting", "2"}, {"assembly.clamping_force", "1 kN"}},
      "ab-locking-assembly"));
  EXPECT_THAT(Raised(result), ElementsAre("unused-field"));
  EXPECT_THAT(First(result, "unused-field").message, HasSubstr("clamping_force"));
}

TEST(Fixes, RewriteACalloutInPlace) {
  const auto with = [](const std::string& callout) {
    return DesignOf({{"shaft.diameter", callout}, {"shaft.tolerance", ""}, {"hub.tolerance", ""}});
  };
  EXPECT_EQ(Fixed(with("Ø155 H8/f7"), First(Checked(with("Ø155 H8/f7")), "fit").fixes.at(0)),
            with("Ø155 H7/g6"));
  const std::string thin = with("Ø140 H7/h6");
  EXPECT_EQ(Fixed(thin, First(Checked(thin), "shaft-diameter").fixes.at(0)), with("Ø145 mm H7/h6"));
}

TEST(Fixes, ForAHubMeetBothOfItsRules) {
  const std::string design = DesignOf({{"hub.outer_diameter", "230"}}, "cone-clamping");
  EXPECT_THAT(Raised(Checked(design)), ElementsAre("hub-diameter", "hub-stress"));
  for (const std::string rule : {"hub-diameter", "hub-stress"}) {
    EXPECT_THAT(Raised(Checked(Fixed(design, First(Checked(design), rule).fixes.at(0)))),
                IsEmpty());
  }
}

TEST(Fixes, OfferNoHubOfAbsurdSize) {
  const FileResult result =
      Checked(DesignOf({{"hub.material.yield", "116 MPa"}}, "ab-locking-assembly"));
  EXPECT_THAT(First(result, "hub-diameter").fixes, IsEmpty());
}

TEST(Derivation, ShowsFormulaNumbersAndResult) {
  const FileResult result =
      CheckDesign(*BuiltInLibrary(), "", DesignOf({{"shaft.bore", "60"}}), {.derivation = true});
  const Derivation& derivation = result.connections[0].derivation.value();
  Texts lines;
  for (const ValueStep& s : derivation.values)
    lines.push_back(Join({s.name, s.formula, s.numbers, s.result}, " = "));
  for (const CheckStep& s : derivation.checks) {
    if (s.outcome == Outcome::kFails) lines.push_back(Cat(s.formula, ": ", s.numbers));
  }
  EXPECT_THAT(lines, ::testing::IsSupersetOf({"bore_max = 0.3 × d_w = 0.3 × 155 mm = 46.5 mm",
                                              "shaft.bore ≤ bore_max: 60 mm ≤ 46.5 mm"}));
  EXPECT_EQ(derivation.pressures.at(0).lower_limit, 50);
  EXPECT_EQ(derivation.pressures.at(0).upper_limit, 500);
  EXPECT_EQ(derivation.tolerances.at(0).recommended.value().name, "g6");
}

TEST(DesignKey, MarksADesignEvenIfItIsBroken) {
  EXPECT_TRUE(HasDesignKey("{\"hublint\": 1}"));
  EXPECT_TRUE(HasDesignKey("hublint: 1\nconnections: \"never closed\n"));
  EXPECT_FALSE(HasDesignKey("hublint:\n  script: hublint check\n"));
  EXPECT_FALSE(HasDesignKey("tools:\n  hublint: 1\n"));
}

}  // namespace

}  // namespace hublint
