#include <algorithm>
#include <string>

#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::IsEmpty;
using ::testing::Not;

// A 60 H7/u6 shrink fit in a hub of 120 by 60 mm.
FileResult Fit(const FlatDesign& changes) { return Checked(DesignOf(changes, "interference-fit")); }

// With exactly this interference, and faces so smooth that nothing flattens.
FlatDesign ExactFit(const std::string& d, const std::string& outer, const std::string& interference,
                    const std::string& modulus) {
  FlatDesign changes = {{"shaft.diameter", d},
                        {"hub.outer_diameter", outer},
                        {"shaft.tolerance", "+" + interference + "01/+" + interference},
                        {"hub.tolerance", "+0.000001/0"},
                        {"shaft.roughness", "Rz 0.001"},
                        {"hub.roughness", "Rz 0.001"},
                        {"load.speed", "0 rpm"}};
  for (const std::string part : {"shaft", "hub"}) {
    changes.emplace_back(part + ".material.yield", "600 MPa");
    changes.emplace_back(part + ".material.elastic_modulus", modulus);
    changes.emplace_back(part + ".material.density", "7800 kg/m³");
  }
  return changes;
}

TEST(InterferenceFit, GivesThePublishedPressure) {
  const FileResult result = Fit(ExactFit("50 mm", "100 mm", "0.0654", "215 GPa"));
  EXPECT_NEAR(ValueOf(result, "p_W").value(), 105.5, 0.05);
}

TEST(InterferenceFit, GivesThePublishedSpinningDisc) {
  FlatDesign disc = ExactFit("100 mm", "500 mm", "0.1050", "200 GPa");
  EXPECT_NEAR(ValueOf(Fit(disc), "sigma_t_hub").value(), 109.2, 0.05);
  disc.emplace_back("load.speed", "6900 rpm");
  const FileResult running = Fit(disc);
  EXPECT_NEAR(ValueOf(running, "grip").value(), 0, 0.005);  // All 105 µm are lost.
  EXPECT_NEAR(ValueOf(running, "sigma_t_hub").value(), 212, 0.5);
  disc.emplace_back("load.speed", "3450 rpm");
  EXPECT_NEAR(ValueOf(Fit(disc), "grip").value(), 0.75, 0.005);
}

TEST(InterferenceFit, NeedsTheTemperatureThatWidensItsHub) {
  // 20 + (0.106 / 60 + 0.001) / 11e-6.
  EXPECT_NEAR(ValueOf(Fit({}), "T_join").value(), 271.515, 0.001);
  EXPECT_EQ(ValueOf(Fit({{"element", "press fit"}}), "T_join"), std::nullopt);
}

TEST(InterferenceFit, ItsFixFindsTheLoosestClassThatPasses) {
  // At 60 mm, H7 leaves r6 11 µm, s6 23, t6 36 and u6 57, less 4.12. Each µm holds 62.3 Nm, and the
  // load needs a safety of 1.5.
  const FlatDesign classes = {
      {"200 Nm", "r6"}, {"700 Nm", "s6"}, {"1200 Nm", "t6"}, {"2 kNm", "u6"}};
  for (const auto& [torque, tolerance] : classes) {
    const std::string design =
        DesignOf({{"shaft.tolerance", "m6"}, {"load.torque", torque}}, "interference-fit");
    const Diagnostic finding = First(Checked(design), "interference");
    ASSERT_THAT(finding.fixes, Not(IsEmpty())) << torque;
    const std::string fixed = Fixed(design, finding.fixes[0]);
    EXPECT_THAT(fixed, testing::HasSubstr(tolerance)) << torque;
    EXPECT_THAT(Raised(Checked(fixed)), IsEmpty());
  }
  EXPECT_THAT(
      First(Fit({{"shaft.tolerance", "m6"}, {"load.torque", "9 kNm"}}), "interference").fixes,
      IsEmpty());
}

TEST(InterferenceFit, ANoteFindsTheClassForOneThatSlipsOrYields) {
  EXPECT_EQ(First(Fit({{"shaft.tolerance", "s6"}}), "fit-class").fixes.at(0).title,
            "tolerance: u6");
  const FileResult tight = Fit({{"hub.material", "C45+N"}, {"load.torque", "700 Nm"}});
  EXPECT_EQ(First(tight, "fit-class").fixes.at(0).title, "tolerance: s6");
}

TEST(Temperature, OutOfRangeIsReportedWhereItIsStated) {
  const std::string design = DesignOf({{"load.temperature", "150 °C"}});
  EXPECT_THAT(TextAt(design, First(Checked(design), "not-checked").range),
              testing::HasSubstr("150"));
}

TEST(InterferenceFit, ANamedOneHoldsForItsOwnFacesAlone) {
  const auto refuses = [](const std::string& element, const std::string& lubrication) {
    const Texts raised = Raised(Fit({{"element", element}, {"assembly.lubrication", lubrication}}));
    return std::ranges::count(raised, "lubrication") > 0;
  };
  for (const std::string fit :
       {"shrink fit", "shrink fit degreased", "oil-pressure fit", "press fit"}) {
    EXPECT_FALSE(refuses(fit, "dry")) << fit;
    EXPECT_EQ(refuses(fit, "oil"), fit == "shrink fit degreased" || fit == "press fit") << fit;
    EXPECT_TRUE(refuses(fit, "grease")) << fit;
    EXPECT_TRUE(refuses(fit, "mos2")) << fit;
  }
  const FileResult soft =
      Fit({{"hub.material.yield", "400 MPa"}, {"hub.material.elastic_modulus", "70 GPa"}});
  EXPECT_EQ(ValueOf(soft, "M_allow"), std::nullopt);
}

TEST(Grip, IsTheSameInEveryUnitOfTemperature) {
  for (const std::string hub : {"60 °C", "140 °F", "333.15 K"}) {
    const FileResult result = Fit(
        {{"load.hub_temperature", hub}, {"load.temperature", "20 °C"}, {"load.speed", "0 rpm"}});
    // 60 × 12e-6 × 40 = 28.8 µm of 52.88, and 1.4 % of the modulus.
    EXPECT_NEAR(ValueOf(result, "grip").value(), (1 - 28.8 / 52.88) * 0.986, 1e-9) << hub;
  }
}

TEST(Grip, FallsWithAWarmHubInEveryMethod) {
  for (const Method& method : BuiltInLibrary()->methods) {
    const FileResult result = Checked(DesignOf({{"hub.material", "C45+N"},
                                                {"load.shaft_temperature", "20 °C"},
                                                {"load.hub_temperature", "60 °C"}},
                                               method.id));
    EXPECT_LT(ValueOf(result, "grip").value_or(1), 0.97) << method.id;
  }
}

TEST(Grip, WaitsForAnExpansionButAnOverloadStillFails) {
  FlatDesign changes = {{"hub.material.yield", "300 MPa"}, {"load.temperature", "40 °C"}};
  const FileResult waiting = Checked(DesignOf(changes, "ab-locking-assembly"));
  EXPECT_EQ(waiting.verdict, Verdict::kIncomplete);
  EXPECT_EQ(First(waiting, "not-checked").missing, "hub.material.expansion");
  changes.emplace_back("load.torque", "2 kNm");
  EXPECT_THAT(Raised(Checked(DesignOf(changes, "ab-locking-assembly"))),
              Contains("torque-capacity"));
}

TEST(Grip, OfADiscOnAnAluminiumHubIsUnknownWhenWarm) {
  const FileResult result = Checked(DesignOf(
      {{"hub.material.name", "7075 T6"}, {"load.torque", "10 kNm"}, {"load.temperature", "0 °C"}}));
  EXPECT_EQ(result.verdict, Verdict::kIncomplete);
  EXPECT_EQ(ValueOf(result, "grip"), std::nullopt);
}

TEST(Elasticity, IsNotSteelsForAFamilyWithoutAModulus) {
  const FileResult result =
      Checked(DesignOf({{"hub.material.yield", "400 MPa"}, {"hub.material.family", "bronze"}}));
  EXPECT_THAT(Raised(result), ElementsAre("not-checked"));
  EXPECT_EQ(First(result, "not-checked").missing, "hub.material.elastic_modulus");
}

}  // namespace

}  // namespace hublint
