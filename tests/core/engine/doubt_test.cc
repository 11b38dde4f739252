// What must not pass in silence: a misplaced key, an outgrown waiver, a misleading suggestion.
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

TEST(Suggestions, NeverNameAnotherThing) {
  for (const auto& change : FlatDesign{{"shaft.material", "AISI 4135"},
                                       {"shaft.material", "42CrMn4+QT"},
                                       {"element", "RfN 4071-200"},
                                       {"element", "SD 3071-200"},
                                       {"element", "TAS 3171-200"},
                                       {"element", "AB H 50x80"},
                                       {"hub.inner_diameter", "155"},
                                       {"load.mean_torque", "5 kNm"},
                                       {"load.radius", "5 mm"},
                                       {"load.bending", "5 kMm"}}) {
    const Diagnostic error = Checked(DesignOf({change})).diagnostics.at(0);
    EXPECT_THAT(FixTitles(error), IsEmpty()) << change.second;
    EXPECT_THAT(error.message, testing::Not(HasSubstr("did you mean"))) << change.second;
  }
  for (const char* word : {"nil", "degrease", "ungreased", "no oil", "mos3"}) {
    const FileResult result = Checked(DesignOf({{"assembly.lubrication", word}}));
    EXPECT_THAT(FixTitles(result.diagnostics.at(0)), ElementsAre("dry", "oil", "grease", "mos2"));
    EXPECT_EQ(result.diagnostics[0].fixes[0].applicability, Applicability::kManual);
  }
  EXPECT_THAT(First(Checked(DesignOf({{"element", "KTR 100"}})), "unknown-name").message,
              HasSubstr("state its ratings"));
}

TEST(Misplaced, KeysThatOnlyTextHoldsAreNamed) {
  const std::string design = DesignOf();
  for (const char* slip : {"    metadata:\n      drawing: X1\n      safety_factor: 1.5\n",
                           "    metadata: {drive: electric_motor}\n",
                           "    description: |\n      Head drive\n      safety_factor: 1.5\n",
                           "    description: >\n      Head drive\n      assembly: {count: 2}\n",
                           "metadata: {safety_factor: 2}\n"}) {
    EXPECT_THAT(Raised(Checked(design + slip)), ElementsAre("unused-field")) << slip;
  }
  for (const char* note : {"    metadata: {drive: Conveyor 7, shaft: drawing 12}\n",
                           "    description: |\n      Loads:\n      hub: cast by the customer\n"}) {
    EXPECT_THAT(Raised(Checked(design + note)), IsEmpty()) << note;
  }
  const std::string waiver = "    waivers:\n      shaft-bore:\n        reason: |\n          FE\n";
  EXPECT_THAT(Raised(Checked(DesignOf({{"shaft.bore", "60"}}) + waiver + "          value: 50\n")),
              testing::Contains("unused-field"));
}

TEST(Misplaced, AConnectionUnderAKeyForAnchorsIsAnError) {
  for (const char* slip :
       {"x-axis: {element: TAS 3071-200}\n", "x-old: {axis: {element: TAS 3071-200}}\n",
        "x-a: &a {element: TAS 3071-200}\nx-axis: {<<: *a, drive: other}\n"}) {
    EXPECT_THAT(Raised(Checked(DesignOf() + slip)), ElementsAre("structure")) << slip;
  }
  for (const char* anchors : {"x-a: &a {element: TAS 3071-200}\n", "x-a: [&a {element: A}]\n",
                              "x-a: {element: &a TAS 3071-200}\n", "x-note: any\n"}) {
    EXPECT_THAT(Raised(Checked(DesignOf() + anchors)), IsEmpty()) << anchors;
  }
}

// The disc carries 81 700 Nm at its full tightening torque of 250 Nm, and less below that.
TEST(Waivers, LapseWhenTheirLimitFalls) {
  FlatDesign changes = {{"load.torque", "85 kNm"},
                        {"waivers.torque-capacity.reason", "test report 12"},
                        {"waivers.torque-capacity.limit", "81 kNm"}};
  EXPECT_THAT(Raised(Checked(DesignOf(changes))), IsEmpty());
  changes.emplace_back("assembly.tightening_torque", "200 Nm");
  const Diagnostic lapsed = First(Checked(DesignOf(changes)), "torque-capacity");
  EXPECT_FALSE(lapsed.waived);
  EXPECT_THAT(lapsed.message, HasSubstr("its waiver goes only to a limit of 81 000 Nm"));
}

// A hub needs 350 MPa under this disc, and 450 MPa under the reinforced one.
TEST(Waivers, LapseWhenTheirLowerLimitRises) {
  const auto is_waived = [](const char* element) {
    const FlatDesign changes = {{"element", element},
                                {"hub.material", ""},
                                {"hub.material.yield", "340 MPa"},
                                {"waivers.hub-yield.reason", "r"},
                                {"waivers.hub-yield.value", "340 MPa"},
                                {"waivers.hub-yield.limit", "350 MPa"}};
    return First(Checked(DesignOf(changes)), "hub-yield").waived.has_value();
  };
  EXPECT_TRUE(is_waived("TAS 3071-200"));
  EXPECT_FALSE(is_waived("TAS 3081-200"));
}

}  // namespace

}  // namespace hublint
