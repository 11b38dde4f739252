// Designs that are typed from a drawing or a data sheet: what is read, and what is asked about.
#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

constexpr char kLocking[] = "ab-locking-assembly";

FlatDesign InInches(FlatDesign changes) {
  changes.insert(changes.begin(), {"shaft.diameter", "6.1024 in"});
  return changes;
}

// ISO 286: at 155 mm, g6 is -14/-39 µm and H7 +40/0, so the clearance is at most 0.079 mm.
TEST(Drawing, GivesOneFitInManyForms) {
  const auto called = [](const char* callout) {
    return FlatDesign{{"shaft.diameter", callout}, {"shaft.tolerance", ""}};
  };
  for (const FlatDesign& changes : std::vector<FlatDesign>{
           {{"shaft.tolerance", "154.961/154.986"}, {"hub.tolerance", "155,040 / 155,000"}},
           {{"shaft.tolerance", "154.961-154.986 mm"}},
           {{"shaft.tolerance", "max. 154.986 min. 154.961"}},
           {{"shaft.tolerance", "g6 (-0.014/-0.039)"}, {"hub.tolerance", "H7 (+40/0)"}},
           {{"shaft.tolerance", "g6 (-0.0006/-0.0015 in)"}, {"shaft.diameter", "6.102 in"}},
           {{"hub.outer_tolerance", "199.950/199.904"}},
           {{"hub.outer_diameter", "7.874 in"}},
           called("154.986/154.961"),
           called("Ø154,961…154,986"),
           called("Ø155 g6 (-0,014/-0,039)"),
           called("155 H7/g6 [154.986/154.961]"),
           called("155 g6 -0.014 -0.039 Ⓔ")}) {
    const FileResult result = Checked(DesignOf(changes));
    ASSERT_THAT(Raised(result), IsEmpty()) << changes[0].second;
    EXPECT_NEAR(ValueOf(result, "clearance_max").value(), 0.079, 1e-9) << changes[0].second;
    EXPECT_NEAR(ValueOf(result, "M_maker").value(), 81700, 1e-6) << changes[0].second;
  }
}

TEST(Drawing, LimitsOfALockingAssemblysHubAreAtItsOuterDiameter) {
  const auto with = [](const char* limits) {
    return Raised(
        Checked(DesignOf({{"element", "AB A 50x80"}, {"hub.tolerance", limits}}, kLocking)));
  };
  EXPECT_THAT(with("80.000/80.074"), IsEmpty());
  EXPECT_THAT(with("80.000/80.075"), ElementsAre("fit"));
  EXPECT_THAT(with("50.000/50.062"), ElementsAre("invalid-value"));
}

TEST(Drawing, AnInchSizeIsTheElementsOnlyIfRoundedFromIt) {
  const auto with = [](const char* size) {
    return Raised(Checked(DesignOf(
        {{"shaft.diameter", size}, {"hub.width", "50 mm"}, {"hub.outer_diameter", "160 mm"}},
        kLocking)));
  };
  for (const char* fifty : {"1.9685 in", "1.969\""}) EXPECT_THAT(with(fifty), IsEmpty());
  for (const char* other : {"1.97 in", "1.968 in", "1.9690 in", "2.000 in"}) {
    EXPECT_THAT(with(other), ElementsAre("shaft-diameter")) << other;
  }
}

TEST(Drawing, WhatHasTwoReadingsIsAnErrorWithAFixForEach) {
  const std::vector<std::pair<FlatDesign, Texts>> cases = {
      {InInches({{"shaft.bore", "2.500"}}), {"2.500 in", "2.500 mm"}},
      {InInches({{"shaft.bore", "Ø1.5"}}), {"Ø1.5 in", "Ø1.5 mm"}},
      {InInches({{"hub.outer_diameter", "200 f7"}}), {"200 in f7", "200 mm f7"}},
      {InInches({{"shaft.tolerance", "0/-0.004"}}), {"0/-0.004 in", "0/-0.004 mm"}},
      {InInches({{"hub.tolerance", "6.102/6.104"}}), {"6.102/6.104 in", "6.102/6.104 mm"}},
      {InInches({{"shaft.roughness", "Ra 32"}}), {"Ra 32 µin", "Ra 32 µm"}},
      {InInches({{"waivers.hub-width.reason", "r"}, {"waivers.hub-width.value", "3"}}),
       {"3 in", "3 mm"}},
      {{{"hub.width", "4\""}, {"shaft.diameter", "155 mm"}, {"shaft.bore", "2"}}, {"2 in", "2 mm"}},
      {{{"shaft.diameter", "6.1024 in +0/-0.001"}, {"shaft.tolerance", ""}},
       {"6.1024 in +0/-0.001 in", "6.1024 in +0/-0.001 mm"}},
      {{{"shaft.tolerance", "6.1018/6.1008"}}, {"6.1018/6.1008 in"}},
      {{{"shaft.tolerance", "0/0,1"}}, {"0/-0.1", "+0.1/0"}},
      {{{"shaft.tolerance", "0.014/-0.039"}}, {"-0.014/-0.039", "+0.014/-0.039"}},
      {{{"shaft.tolerance", "g6 (-0.014/-0.054)"}}, {"g6", "-0.014/-0.054"}},
      {{{"shaft.roughness", "RMS 1.6"}}, {"Ra 1.6 µin", "Ra 1.6 µm"}},
      {{{"load.torque", "500 kgm"}}, {"500 kgf·m"}},
      {{{"load.axial", "max. 900 kg"}}, {"max. 900 kgf"}}};
  for (const auto& [changes, readings] : cases) {
    const FileResult result = Checked(DesignOf(changes));
    ASSERT_THAT(Raised(result), ElementsAre("invalid-value")) << changes.back().second;
    EXPECT_EQ(FixTitles(result.diagnostics[0]), readings);
  }
}

TEST(Drawing, AFigureThatIsNotTheOneToCheckIsRefused) {
  for (const auto& change : FlatDesign{{"load.torque", "min. 40 kNm"},
                                       {"load.torque", "40 kNm RMS"},
                                       {"load.torque", "40 ± 20 kNm"},
                                       {"load.safety_factor", "max. 2"},
                                       {"shaft.bore", "≥ 40 mm"},
                                       {"shaft.bore", "40 +20/0"},
                                       {"shaft.roughness", "Rz 10 min"},
                                       {"shaft.tolerance", "149.986/149.961"},
                                       {"shaft.tolerance", "+14/+39 mm"},
                                       {"hub.width", "Ø90"},
                                       {"assembly.tightening_torque", "max. 250 Nm"},
                                       {"assembly.pilot", "x"}}) {
    EXPECT_THAT(Raised(Checked(DesignOf({change}))), ElementsAre("invalid-value")) << change.second;
  }
}

TEST(Drawing, MarksThatLeaveNoDoubtAreRead) {
  const FlatDesign plain = {{"load.torque", "50 kNm"},     {"load.axial", "20 kN"},
                            {"load.safety_factor", "1.2"}, {"shaft.bore", "40 mm"},
                            {"hub.material", ""},          {"hub.material.yield", "420 MPa"},
                            {"hub.width", "90 mm"}};
  const FileResult expected = Checked(DesignOf(plain));
  for (const auto& change : FlatDesign{{"load.torque", "±50 kN・m"},
                                       {"load.torque", "+/- 5000 m.daN max"},
                                       {"load.axial", "≤ 20 kN"},
                                       {"load.bending", "0"},
                                       {"load.speed", "max. 95 tr/mn"},
                                       {"load.safety_factor", "min. 1,2"},
                                       {"shaft.bore", "Ø40 H11"},
                                       {"shaft.bore", "40 DIA MAX"},
                                       {"hub.material.yield", "420 N/mm² min."},
                                       {"hub.width", "90 ±0.2"}}) {
    FlatDesign changes = plain;
    changes.push_back(change);
    const FileResult result = Checked(DesignOf(changes));
    ASSERT_EQ(Raised(result), Raised(expected)) << change.second;
    for (const char* name : {"M_res", "M_allow", "p_W_min"}) {
      EXPECT_EQ(ValueOf(result, name), ValueOf(expected, name)) << change.second;
    }
  }
}

std::string Replaced(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

TEST(Drawing, SmartQuotesAreQuotesAndASoftHyphenIsAMinus) {
  const std::string design = DesignOf();
  for (const char* name : {"“TAS 3071-200”", "„TAS 3071-200“", "« TAS 3071-200 »", "’3071-200’"}) {
    EXPECT_EQ(Checked(Replaced(design, "TAS 3071-200", name)).verdict, Verdict::kPass) << name;
  }
  const FileResult result = Checked(Replaced(design, "g6", "\u00AD0,085/\u00AD0,148"));
  EXPECT_NEAR(ValueOf(result, "clearance_max").value(), 0.188, 1e-9);
}

TEST(DecimalMarks, SettleNothingInAFileThatContradictsThem) {
  const auto raised = [](const char* mark, const FlatDesign& changes,
                         const std::string& more = "") {
    return Raised(Checked(Cat("decimal_mark: ", mark, "\n", DesignOf(changes), more)));
  };
  EXPECT_THAT(raised("point", {{"load.torque", "90.000 Nm"}, {"safety_factor", "1.25"}}),
              IsEmpty());
  EXPECT_THAT(raised("point", {{"load.torque", "90.000 Nm"}, {"safety_factor", "1,25"}}),
              ElementsAre("invalid-value"));
  EXPECT_THAT(raised("point", {{"load.torque", "90.000 Nm"}},
                     "  other: {element: AB A 50x80, shaft: {diameter: '50,0'}}\n"),
              testing::Contains("invalid-value"));
  EXPECT_THAT(raised("comma", {{"hub.width", "1.050 mm"}}), ElementsAre("invalid-value"));
  // Names and notes are no figures, and a length's decimals need no mark.
  EXPECT_THAT(raised("comma", {{"load.torque", "52.500 Nm"},
                               {"shaft.material", "1.7225+QT"},
                               {"description", "rev. 1.2"}}),
              IsEmpty());
  EXPECT_THAT(raised("point", {{"shaft.bore", "30.000"}, {"safety_factor", "1,25"}}), IsEmpty());
}

TEST(Fixes, WriteWhatCastsNoDoubt) {
  for (const std::string& design :
       {Cat("decimal_mark: comma\n",
            DesignOf({{"load.torque", "52.500 Nm"}, {"shaft.bore", "60"}})),
        DesignOf({{"shaft.diameter", "154.9/154.8"}, {"shaft.tolerance", ""}})}) {
    const Fix fix = First(Checked(design), Raised(Checked(design)).at(0)).fixes.at(0);
    EXPECT_THAT(Raised(Checked(Fixed(design, fix))), IsEmpty()) << Fixed(design, fix);
  }
}

}  // namespace

}  // namespace hublint
