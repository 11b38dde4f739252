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

// Each form in which a design may write a material.
void AddMaterial(const std::string& part, std::mt19937& random, FlatDesign& design) {
  const std::vector<FlatDesign> forms = {
      {{"name", "42CrMo4+QT"}},
      {{"name", "S355J2"}},
      {{"name", "GS 52"}},
      {{"yield", "400 MPa"}},
      {{"name", "C45"}, {"yield", "450 MPa"}},
      {{"name", "ours"}, {"yield", "700 MPa"}, {"family", "steel"}}};
  design.emplace_back(part + ".material.name", "");
  for (const auto& [key, text] : forms[random() % forms.size()]) {
    design.emplace_back(Cat(part, ".material.", key), text);
  }
}

TEST(Selection, GivesFixesThatKeepTheMaterialsAndDoWhatTheCandidateSays) {
  std::mt19937 random(11);
  size_t fixes = 0;
  size_t for_larger = 0;
  for (int round = 0; round < 80; ++round) {
    FlatDesign changes = RandomDesign(random);
    for (const char* part : {"shaft", "hub"}) AddMaterial(part, random, changes);
    if (round % 4 == 0) changes.emplace_back("load.safety_factor", "12");  // For larger shafts.
    const std::string design = DesignOf(changes);
    const ConnectionSelection selection = Selected(design);
    for_larger += selection.for_larger_shaft.size();
    for (const Candidate& candidate :
         selection.candidates.empty() ? selection.for_larger_shaft : selection.candidates) {
      for (const Requirement& r : candidate.requirements) ASSERT_NE(r.text, "") << r.field;
      const bool hub_is_unsized = std::ranges::count(candidate.not_checked, "hub-diameter") > 0;
      ASSERT_TRUE(candidate.utilisation || hub_is_unsized) << candidate.element << design;
      if (!candidate.fix) continue;
      ++fixes;
      const std::string fixed = Fixed(design, *candidate.fix);
      const FileResult result = Checked(fixed);
      ASSERT_FALSE(HasError(result)) << fixed << Join(Raised(result), " ");
      ASSERT_NEAR(ValueOf(result, "utilisation").value_or(-1), candidate.utilisation.value_or(-1),
                  1e-9)
          << fixed;
      for (const Diagnostic& diagnostic : result.diagnostics) {
        for (const std::string& rule : diagnostic.rules) {
          ASSERT_THAT(candidate.not_checked, Contains(rule)) << fixed;
        }
      }
    }
  }
  EXPECT_GT(fixes, 300);
  EXPECT_GT(for_larger, 10);
}

TEST(Selection, DoesNotOfferWhatHasAnUnknownCapacity) {
  // The fits' friction is for steel on steel. No fit of 60 mm holds a fifth of this torque.
  const ConnectionSelection selection = Selected(R"(connections:
  j:
    shaft: {diameter: 60 mm, roughness: Rz 10, material: 34CrNiMo6+QT}
    hub: {material: GS 52}
    loads: {a: {torque: 19 kNm, speed: 30 rpm}})");
  EXPECT_THAT(selection.candidates, IsEmpty());
  EXPECT_THAT(selection.not_judged.at(0).lacking, Contains(HasSubstr("steel on steel")));
  EXPECT_FALSE(selection.not_judged.at(0).fix);
  EXPECT_TRUE(selection.larger_shaft);
}

TEST(Selection, ListsALockingAssemblyBeforeTheHubIsSized) {
  const ConnectionSelection selection = Selected(R"(connections:
  j:
    shaft: {diameter: 50 mm}
    loads: {a: {torque: 1 kNm, speed: 95 rpm}})");
  const auto found = std::ranges::find(selection.candidates, "AB A 50x80", &Candidate::element);
  ASSERT_NE(found, selection.candidates.end());
  EXPECT_THAT(found->not_checked, Contains("torque-capacity"));
}

TEST(Selection, AsksForTheMaterialsAndNotForALargerShaftWhereHeatDecides) {
  const ConnectionSelection selection = Selected(R"(connections:
  j:
    shaft: {diameter: 50 mm}
    loads: {a: {torque: 500 Nm, speed: 100 rpm, temperature: 70 °C}})");
  EXPECT_THAT(selection.candidates, IsEmpty());
  EXPECT_FALSE(selection.larger_shaft);
  ASSERT_GT(selection.not_judged.size(), 20);
  for (const Candidate& each : selection.not_judged) {
    EXPECT_THAT(each.lacking, Contains(HasSubstr("`hub.material` is not stated"))) << each.element;
  }
}

TEST(Selection, SaysWhatIsMissingWhereAFailingRuleOnlyWaitsOnALargerShaft) {
  // The blank grows with the shaft, and leaves the steel's table.
  const ConnectionSelection selection = Selected(R"(connections:
  j:
    shaft: {diameter: 120 mm, bore: 60 mm, blank_size: 164 mm, material: Q235, roughness: Rz 10,
            shoulder_diameter: 122.3 mm, shoulder_radius: 8.9 mm, tolerance: h8}
    hub: {material: GS 52, outer_diameter: 634 mm, width: 82 mm, roughness: Rz 16, tolerance: H8}
    requirements: {fatigue_safety: 2}
    loads: {a: {torque: 2.9 kNm, speed: 34 rpm, cycle: reversing, rare: true}})");
  EXPECT_THAT(selection.candidates, IsEmpty());
  EXPECT_FALSE(selection.larger_shaft);
  EXPECT_THAT(selection.not_judged.at(selection.not_judged.size() - 1).lacking,
              Contains(::testing::AllOf(HasSubstr("hollow-shaft-stress"), HasSubstr("Q235"))));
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
  const ConnectionSelection overloaded = Selected(DesignOf({{"load.torque", "400 kNm"}}));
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
