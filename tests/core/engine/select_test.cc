#include "core/select/select.h"

#include <algorithm>
#include <random>
#include <set>

#include "core/check/recommend.h"
#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

ConnectionSelection Selected(const std::string& design, const SelectOptions& options = {},
                             const Library& library = *BuiltInLibrary()) {
  return SelectElements(library, "", design, options).value().connections.at(0);
}

bool HasError(const FileResult& result) { return result.verdict == Verdict::kFail; }

// A design on a shaft that some element is made for, stated in more or less detail.
FlatDesign RandomDesign(std::mt19937& random) {
  const auto one_of = [&](const Texts& texts) { return texts[random() % texts.size()]; };
  const double diameter = std::stod(one_of({"24", "40", "50", "70", "100", "140", "155", "200"}));
  const auto number = [&](double factor) {
    return std::to_string(static_cast<int>(diameter * factor));
  };
  const double torque =
      diameter * diameter / 50 * (0.05 + static_cast<double>(random() % 100) / 80);
  FlatDesign design = {{"shaft.diameter", number(1)},
                       {"shaft.tolerance", one_of({"", "h6", "h6", "g6", "h9"})},
                       {"shaft.roughness", one_of({"", "Rz 10", "Rz 10", "Ra 3.2"})},
                       {"shaft.bore", one_of({"", "", number(0.25)})},
                       {"hub.tolerance", one_of({"", "H6", "H7", "H7"})},
                       {"hub.roughness", one_of({"", "Rz 10", "Rz 10", "Rz 40"})},
                       {"hub.outer_tolerance", one_of({"", "f7", "f7"})},
                       {"hub.outer_diameter", one_of({"", "", number(1.3), number(3)})},
                       {"hub.width", one_of({"", "", number(0.4), number(1.2)})},
                       {"shaft.material.name", one_of({"", "42CrMo4+QT", "42CrMo4+QT", "C45+N"})},
                       {"hub.material.name", one_of({"", "42CrMo4+QT", "42CrMo4+QT", "GG 25"})},
                       {"load.torque", number(torque) + " Nm"},
                       {"load.bending", one_of({"", "", number(torque / 8) + " Nm"})},
                       {"assembly.lubrication", one_of({"", "", "dry"})},
                       {"requirements.runout", one_of({"", "", "0.05"})}};
  return design;
}

// One that is drawn for some element, so that there are elements which pass unchanged.
FlatDesign CompleteDesign(std::mt19937& random) {
  const std::vector<Element>& elements = BuiltInLibrary()->catalogue->elements();
  const Element& element = elements[random() % elements.size()];
  FlatDesign design = {{"shaft.material.yield", "600 MPa"},
                       {"shaft.material.elastic_modulus", "210 GPa"},
                       {"hub.material.yield", "600 MPa"},
                       {"hub.material.elastic_modulus", "210 GPa"},
                       {"load.torque", std::to_string(1 + random() % 20) + " Nm"}};
  for (const Requirement& r : Recommendations(*BuiltInLibrary(), element)) {
    design.emplace_back(r.field, r.text);
  }
  if (BuiltInLibrary()->methods[element.method].seat == Seat::kInsideHub) {
    const auto outer = static_cast<int>(3 * element.cells[kOuterDiameterColumn].number);
    design.emplace_back("hub.outer_diameter", std::to_string(outer));
  }
  return design;
}

TEST(Selection, GivesCandidatesThatCheckAndMissesNoneThatDoes) {
  std::mt19937 random(7);
  size_t candidates = 0;
  size_t passing = 0;
  for (int round = 0; round < 30; ++round) {
    const FlatDesign base = round % 2 == 0 ? RandomDesign(random) : CompleteDesign(random);
    const auto with = [&](const std::string& element,
                          const std::vector<Requirement>& requirements) {
      FlatDesign changes = base;
      changes.emplace_back("element", element);
      for (const Requirement& r : requirements) changes.emplace_back(r.field, r.text);
      return DesignOf(changes);
    };
    const std::string design = with("", {});
    std::set<std::string> listed;
    for (const Candidate& candidate : Selected(design).candidates) {
      listed.insert(candidate.element);
      const std::string written = with(candidate.element, candidate.requirements);
      ASSERT_FALSE(HasError(Checked(written))) << written << Join(Raised(Checked(written)), " ");
      if (!candidate.fix) continue;
      ASSERT_FALSE(HasError(Checked(Fixed(design, *candidate.fix)))) << written;
    }
    candidates += listed.size();
    const std::string with_element = with("ELEMENT", {});
    for (const Element& element : BuiltInLibrary()->catalogue->elements()) {
      std::string unchanged = with_element;
      unchanged.replace(unchanged.find("ELEMENT"), 7, element.name);
      if (Checked(unchanged).verdict != Verdict::kPass) continue;
      ++passing;
      ASSERT_THAT(listed, Contains(element.name)) << unchanged;
    }
  }
  EXPECT_GT(candidates, 200);
  EXPECT_GT(passing, 10);
}

TEST(Selection, IsOrderedByOuterDiameterThenLength) {
  const std::vector<Candidate> candidates =
      Selected(DesignOf({{"load.torque", "20 kNm"}})).candidates;
  ASSERT_GT(candidates.size(), 5);
  EXPECT_TRUE(std::ranges::is_sorted(candidates, {}, [](const Candidate& c) {
    return std::pair(c.outer_diameter->value, c.length->value);
  }));
}

TEST(Selection, AsksForAStrongerMaterialButDoesNotWriteIt) {
  const ConnectionSelection selection =
      Selected(DesignOf({{"hub.material.yield", "420 MPa"}}), {.series = "3081"});
  const Candidate& candidate = selection.candidates.at(0);
  EXPECT_THAT(candidate.requirements, Contains(Requirement{"hub.material.yield", "450 MPa", true}));
  EXPECT_THAT(candidate.requirements,
              Contains(Requirement{"shaft.material.yield", "350 MPa", false}));
  EXPECT_FALSE(candidate.fix);
}

TEST(Selection, ShowsTheNearestMissesWhenNothingFits) {
  const ConnectionSelection overloaded = Selected(DesignOf({{"load.torque", "200 kNm"}}));
  EXPECT_THAT(overloaded.candidates, IsEmpty());
  EXPECT_THAT(overloaded.near_misses.at(0).obstacles, Contains(HasSubstr("torque-capacity")));
  EXPECT_LE(overloaded.near_misses.at(0).utilisation, overloaded.near_misses.at(1).utilisation);
  const ConnectionSelection odd =
      Selected(DesignOf({{"shaft.diameter", "51"}}, "ab-locking-assembly"), {.series = "A"});
  EXPECT_EQ(odd.near_misses.at(0).element, "AB A 50x80");
}

TEST(Selection, WeighsBothHalvesOfASplitDisc) {
  const std::vector<Candidate> candidates = Selected(DesignOf(), {.series = "3071"}).candidates;
  const auto split = std::ranges::find(candidates, "TAS 3071GET-200", &Candidate::element);
  ASSERT_NE(split, candidates.end());
  EXPECT_EQ(split->mass, (Measure{38, "kg"}));
}

TEST(Selection, SaysWhereACandidateRestsOnAWaiver) {
  const std::string design =
      DesignOf({{"load.torque", "90 kNm"}, {"waivers.torque-capacity", "tested"}});
  EXPECT_THAT(Selected(design, {.series = "3073"}).candidates.at(0).waived,
              ElementsAre("torque-capacity"));
}

TEST(Selection, HeedsHouseRules) {
  const LoadedLibrary loaded =
      Loaded({{"house.yaml",
               "rule_set: house\nrules: {stock: {check: element.name == \"TAS 3091-200\"}}"}});
  const ConnectionSelection selection = Selected(DesignOf(), {}, *loaded.library);
  EXPECT_THAT(selection.candidates,
              ElementsAre(::testing::Field(&Candidate::element, "TAS 3091-200")));
}

// 7 kNm of rotating bending in S355, which has a fatigue safety of 0.7 at 80 mm.
FlatDesign TiredShaft(const std::string& diameter) {
  return {{"shaft.diameter", diameter},     {"shaft.material.name", "S355J2"},
          {"hub.outer_diameter", "400 mm"}, {"hub.width", "180 mm"},
          {"load.torque", "1 kNm"},         {"load.bending", "7 kNm"},
          {"load.cycle", "steady"},         {"requirements.fatigue_safety", "1.2"}};
}

TEST(Selection, HonoursTheFatigueProofAndFindsTheNextShaftThatPasses) {
  const std::string design = DesignOf(TiredShaft("80 mm"), "cone-clamping");
  const ConnectionSelection selection = Selected(design);
  EXPECT_THAT(selection.candidates, IsEmpty());
  EXPECT_THAT(selection.failed_by_all, Contains("shaft-fatigue"));
  // The stress falls with d³, so about 80 mm × ∛(1.2 / 0.7) = 96 mm is needed.
  ASSERT_EQ(selection.larger_shaft, (Measure{100, "mm"}));
  EXPECT_THAT(Selected(DesignOf(TiredShaft("95 mm"), "cone-clamping")).candidates, IsEmpty());
  int written = 0;
  for (const Candidate& candidate : selection.for_larger_shaft) {
    if (!candidate.fix) continue;
    ++written;
    const FileResult result = Checked(Fixed(design, *candidate.fix));
    EXPECT_FALSE(HasError(result)) << candidate.element;
    EXPECT_GE(ValueOf(result, "S_D"), 1.2) << candidate.element;
  }
  EXPECT_GT(written, 0);
}

TEST(Selection, LetsAShoulderGrowWithTheShaft) {
  FlatDesign design = TiredShaft("80 mm");
  design.insert(design.end(), {{"shaft.shoulder_diameter", "90"}, {"shaft.shoulder_radius", "5"}});
  const ConnectionSelection selection = Selected(DesignOf(design, "cone-clamping"));
  ASSERT_EQ(selection.larger_shaft, (Measure{100, "mm"}));
  EXPECT_THAT(selection.for_larger_shaft.at(0).requirements,
              Contains(Requirement{"shaft.shoulder_diameter", "110 mm", true}));
}

TEST(Selection, DoesNotTakeASizeBeyondTheSteelsTableForAWayOut) {
  FlatDesign design = TiredShaft("200 mm");
  design.insert(design.end(), {{"load.shaft_bending", "900 kNm"}, {"hub.outer_diameter", ""}});
  const ConnectionSelection selection = Selected(DesignOf(design, "cone-clamping"));
  EXPECT_THAT(selection.candidates, IsEmpty());
  EXPECT_FALSE(selection.larger_shaft);
}

TEST(Selection, ReportsAContradictoryLayoutOnce) {
  const std::string design = DesignOf({{"layout.kind", "pulley"},
                                       {"layout.bearing_centres", "900 mm"},
                                       {"layout.hub_centres", "1000 mm"}});
  const Selection selection = SelectElements(*BuiltInLibrary(), "", design, {}).value();
  EXPECT_THAT(selection.connections, IsEmpty());
  EXPECT_THAT(selection.diagnostics, ElementsAre(::testing::Field(&Diagnostic::rule, "geometry")));
}

TEST(Selection, RefusesAnUnknownMethodOrSeries) {
  EXPECT_FALSE(SelectElements(*BuiltInLibrary(), "", DesignOf(), {.method = "glue"}).ok());
  EXPECT_FALSE(SelectElements(*BuiltInLibrary(), "", DesignOf(), {.series = "9"}).ok());
}

}  // namespace

}  // namespace hublint
