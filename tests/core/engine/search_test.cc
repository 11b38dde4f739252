#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

LoadedLibrary WithSearch(const std::string& check, const std::string& search) {
  return Loaded({{"house.yaml", Cat("rule_set: house\nmethods: [ab-locking-assembly]\nrules:\n"
                                    "  own:\n    remedy: think\n    check: ",
                                    check, "\n    search: ", search, "\n")}});
}

// The design is AB A 50x80 in a hub of 132 by 50 mm, with 1.5 kNm.
Diagnostic Searched(const std::string& check, const std::string& search,
                    const FlatDesign& changes = {}) {
  const LoadedLibrary loaded = WithSearch(check, search);
  EXPECT_EQ(Complaints(loaded.diagnostics), "");
  if (loaded.library == nullptr) return {};
  return First(Checked(DesignOf(changes, "ab-locking-assembly"), *loaded.library), "own");
}

TEST(Search, FindsTheFirstStepThatHoldsInEveryLoadCase) {
  const Diagnostic found =
      Searched("load.torque <= hub.width * 20 kN",
               "{vary: hub.width, from: hub.width, to: 1 m, step: 2 mm, fix: true, message: "
               "'{hub.width} would do'}",
               {{"loads.peak.torque", "1.61 kNm"}});
  EXPECT_EQ(found.remedy, "82 mm would do");
  EXPECT_THAT(FixTitles(found), ElementsAre("hub.width: 82 mm"));
}

TEST(Search, KeepsTheRemedyWhereNothingHolds) {
  const std::string search = "{vary: hub.width, from: 50 mm, step: 1 mm, message: x, ";
  EXPECT_EQ(Searched("hub.width >= 80 mm", search + "to: 79 mm}").remedy, "think");
  EXPECT_EQ(Searched("hub.width >= 80 mm", search + "to: 80 mm}").remedy, "x");
  EXPECT_EQ(Searched("hub.width >= 80 mm", search + "to: 80 mm, when: assembly.pilot}").remedy,
            "think");
  EXPECT_EQ(Searched("hub.width >= 600 mm", search + "to: 1 m}").remedy, "think");
}

TEST(Search, DoesNotTakeAnUnknownForAPass) {
  EXPECT_EQ(Searched("if hub.width > 60 mm then unknown(\"no\") else false",
                     "{vary: hub.width, over: [55, 65], message: x}")
                .remedy,
            "think");
}

TEST(Search, OffersNoFixThatADesignCouldNotState) {
  EXPECT_THAT(Searched("hub.width < 0.5 mm",
                       "{vary: hub.width, from: 2 mm, to: -2 mm, step: -1 mm, fix: true}")
                  .fixes,
              IsEmpty());
  EXPECT_THAT(
      Searched("hub.outer_diameter < 70 mm", "{vary: hub.outer_diameter, over: [60], fix: true}")
          .fixes,
      IsEmpty());
}

TEST(Search, TriesItsGoalsInOrder) {
  const auto taken = [](const std::string& until, const FlatDesign& changes = {}) {
    return Searched("shaft.tolerance != \"h9\"",
                    Cat("{vary: shaft.tolerance, over: [h11, h8], message: '{shaft.tolerance}', "
                        "until: ",
                        until, "}"),
                    changes)
        .remedy;
  };
  const FlatDesign overloaded = {{"load.torque", "9 kNm"}};
  const FlatDesign warned = {{"drive", "electric_motor"}};
  EXPECT_EQ(taken("rule"), "h11");
  EXPECT_EQ(taken("no_errors"), "h8");
  EXPECT_EQ(taken("no_errors", overloaded), "think");
  EXPECT_EQ(taken("no_new_errors", overloaded), "h8");
  EXPECT_EQ(taken("no_warnings", warned), "think");
  EXPECT_EQ(taken("[no_warnings, no_errors]", warned), "h8");
}

TEST(Search, MovesOtherFieldsAlong) {
  EXPECT_EQ(Searched("shaft.diameter >= 60 mm",
                     "{vary: shaft.diameter, over: [60], moves: [hub.outer_diameter, shaft.bore], "
                     "message: '{hub.outer_diameter}, {shaft.bore}'}")
                .remedy,
            "142 mm, 0 mm");
}

TEST(Search, TakesTheLeastMaterialAndDropsTheOldOnesFigures) {
  const std::string check = "hub.material.yield >= 400 MPa";
  const std::string search =
      "{vary: hub.material, over: [34CrNiMo6+QT, nonsense, 42CrMo4+QT, C45+N], fix: true, "
      "least: hub.material.yield, message: '{hub.material.name} has {hub.material.yield}'}";
  const Diagnostic named = Searched(check, search);
  EXPECT_EQ(named.remedy, "42CrMo4+QT has 550 MPa");
  EXPECT_THAT(FixTitles(named), ElementsAre("hub.material: 42CrMo4+QT"));
  const Diagnostic stated = Searched(check, search, {{"hub.material.yield", "300 MPa"}});
  EXPECT_EQ(stated.remedy, named.remedy);
  EXPECT_THAT(stated.fixes, IsEmpty());
}

TEST(Search, TriesEveryListedMaterial) {
  EXPECT_EQ(Searched("hub.material.elastic_modulus < 100 GPa",
                     "{vary: hub.material, over: materials, message: '{hub.material.family}', "
                     "where: 'hub.material.family != \"grey_iron\"'}")
                .remedy,
            "aluminium");
}

TEST(Search, RefusesWhatItCannotDo) {
  const FlatDesign faults = {
      {"{vary: load.torque, over: [1 Nm], fix: true}", "never changed"},
      {"{vary: hub.material.yield, over: [1 MPa], fix: true}", "cannot be varied"},
      {"{vary: hub.width, from: 1 mm, to: 2 mm, fix: true}", "either `over`"},
      {"{vary: hub.width, over: [1]}", "needs a `message`"},
      {"{over: [1], fix: true}", "`vary`"},
      {"{vary: hub.width, over: [1 kN], fix: true}", "no value for"},
      {"{vary: hub.width, over: [1], until: done, fix: true}", "`until` is"},
      {"{vary: hub.width, over: [1], where: M_T > 0, fix: true}", "all load cases at once"},
      {"{vary: hub.width, over: [1], least: assembly.pilot, fix: true}", "needs a number"},
      {"{vary: hub.width, over: [1], moves: assembly.count, fix: true}", "cannot move"},
      {"{vary: hub.tolerance, from: 1, to: 2, step: 1, fix: true}", "has no steps"}};
  for (const auto& [search, complaint] : faults) {
    EXPECT_THAT(Complaints(WithSearch("false", search).diagnostics), HasSubstr(complaint));
  }
}

}  // namespace

}  // namespace hublint
