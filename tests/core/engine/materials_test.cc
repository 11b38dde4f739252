#include <string>

#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

// On a 50 mm shaft, in a hub that is 80 by 132 mm and 50 mm wide.
FileResult WithMaterials(const FlatDesign& changes, const Library& library = *BuiltInLibrary()) {
  return Checked(DesignOf(changes, "ab-locking-assembly"), library);
}

// As in "C45+N 305", or the name alone if the strength is unknown.
std::string Taken(const FileResult& result, size_t part = 0) {
  if (result.connections[0].materials.empty()) return result.diagnostics.at(0).rule;
  const MaterialResult& material = result.connections[0].materials.at(part);
  if (!material.yield) return material.name;
  return material.name + " " + std::to_string(static_cast<int>(material.yield->value));
}

std::string TakenFor(const std::string& name, const Library& library = *BuiltInLibrary()) {
  return Taken(WithMaterials({{"shaft.material", name}}, library));
}

// Reports each formula as a result.
LoadedLibrary Showing(const std::string& values, Files files = {}) {
  files["house.yaml"] = "rule_set: house\nvalues: {" + values + "}\n";
  return Loaded(files);
}

TEST(Materials, AreFoundAsPeopleWriteThem) {
  const FlatDesign names = {{"EN24T", "EN24 T 635"},
                            {"817M40T", "EN24 T 635"},
                            {"42CrMo4V", "42CrMo4+QT 650"},
                            {"1.7225 (quenched and tempered)", "42CrMo4+QT 650"},
                            {"4140 QT", "AISI 4140+QT 650"},
                            {"4140 Q&T", "AISI 4140+QT 650"},
                            {"S355J2+N", "S355J2 335"},
                            {"6061-T6", "6061 T6 241"},
                            {"Al 7075-T6", "EN AW-7075 T6 500"},
                            {"JIS SS400", "SS400 215"},
                            {"Q235", "Q235 215"},
                            {"EN8 cold drawn", "EN8+C 370"},
                            {"ASTM A536 65-45-12", "65-45-12 310"}};
  for (const auto& [name, taken] : names) EXPECT_EQ(TakenFor(name), taken) << name;
}

TEST(Materials, ALetterMoreIsAnotherGrade) {
  for (const std::string name : {"S355N", "AISI 316L", "C45R", "C45+QT+N", "EN24U", "AISI 4130"}) {
    const FileResult result = WithMaterials({{"shaft.material", name}});
    EXPECT_THAT(Raised(result), ElementsAre("unknown-name")) << name;
    EXPECT_THAT(result.diagnostics[0].fixes, IsEmpty()) << name;
  }
  const FileResult slip = WithMaterials({{"shaft.material", "42CrM04+QT"}});
  EXPECT_THAT(slip.diagnostics[0].message, HasSubstr("did you mean `42CrMo4+QT`"));
}

TEST(Materials, WithoutAGuaranteedStrengthAskForIt) {
  for (const std::string name : {"AISI 1018", "4340 QT", "40Cr", "42CrMo4+A", "6061-T4"}) {
    const FileResult result = WithMaterials({{"shaft.material", name}});
    EXPECT_EQ(result.verdict, Verdict::kIncomplete) << name;
    EXPECT_EQ(First(result, "not-checked").missing, "shaft.material.yield") << name;
  }
}

TEST(Materials, Sae4140HasItsOwnStrengths) {
  const FileResult result = Checked(DesignOf({{"shaft.material", "SAE 4140+QT"}}));
  EXPECT_EQ(Taken(result), "AISI 4140+QT 517");  // 42CrMo4+QT has 550 at this size.
}

TEST(Materials, ACaseHardeningSteelIsNotTakenAsHardened) {
  const FlatDesign small = {{"element", "AB C 16x24"}, {"shaft.diameter", "16 mm"}};
  const auto with = [&](const std::string& name) {
    FlatDesign changes = small;
    changes.emplace_back("shaft.material", name);
    return WithMaterials(changes);
  };
  EXPECT_EQ(Taken(with("18CrNiMo7-6")), "18CrNiMo7-6");
  EXPECT_EQ(First(with("18CrNiMo7-6"), "not-checked").fixes.at(0).title, "18CrNiMo7-6 hardened");
  EXPECT_EQ(Taken(with("18CrNiMo7-6 hardened")), "18CrNiMo7-6 hardened 850");
}

TEST(Materials, AnEquivalentMustBeOrderedToTheRow) {
  const FileResult result = WithMaterials({{"shaft.material", "S45C+QT"}});
  EXPECT_EQ(Taken(result), "C45+QT 370");
  EXPECT_THAT(First(result, "equivalent-grade").message, HasSubstr("must be ordered"));
  EXPECT_THAT(WithMaterials({{"shaft.material", "1.0503+QT"}}).diagnostics, IsEmpty());
}

TEST(Materials, TheShaftIsReadAtItsGreatestSize) {
  EXPECT_EQ(Taken(WithMaterials({})), "42CrMo4+QT 650");
  EXPECT_EQ(Taken(WithMaterials({{"shaft.blank_size", "110 mm"}})), "42CrMo4+QT 550");
  EXPECT_EQ(Taken(WithMaterials({{"shaft.blank_size", "10 mm"}})), "42CrMo4+QT 650");
  EXPECT_EQ(Taken(WithMaterials(
                {{"shaft.shoulder_diameter", "170 mm"}, {"shaft.shoulder_radius", "5 mm"}})),
            "42CrMo4+QT 500");
  EXPECT_EQ(Taken(WithMaterials({{"shaft.blank_size", "300 mm"}})), "42CrMo4+QT");
}

TEST(Materials, AHubsBlankIsNoThinnerThanItsWidthOrWall) {
  EXPECT_EQ(Taken(WithMaterials({}), 1), "S355J2 295");
  EXPECT_EQ(Taken(WithMaterials({{"hub.blank_size", "60 mm"}}), 1), "S355J2 335");
  // The wall is 26 mm.
  EXPECT_EQ(Taken(WithMaterials({{"hub.blank_size", "5 mm"}}), 1), "S355J2 345");
  const FileResult result = Checked(DesignOf({{"hub.blank_size", "60 mm"}}));
  EXPECT_EQ(First(result, "not-checked").missing, "hub.width");
}

TEST(Materials, StatedFiguresOverrideTheGradesAndThoseTheFamilys) {
  const LoadedLibrary loaded = Showing(
      "modulus: shaft.material.elastic_modulus, strength: shaft.material.tensile, "
      "heft: shaft.material.density / 1000 kg/m³");
  ASSERT_EQ(Complaints(loaded.diagnostics), "");
  const auto value = [&](const FlatDesign& changes, const std::string& name) {
    return ValueOf(WithMaterials(changes, *loaded.library), name);
  };
  const std::pair<std::string, std::string> grade = {"shaft.material.name", "GGG-40"};
  EXPECT_EQ(value({{"shaft.material.family", "ductile_iron"}}, "modulus"), 169000);
  EXPECT_EQ(value({grade}, "modulus"), 167000);
  EXPECT_EQ(value({grade, {"shaft.material.elastic_modulus", "160 GPa"}}, "modulus"), 160000);
  EXPECT_NEAR(value({grade}, "heft").value(), 7.1, 1e-9);
  EXPECT_EQ(value({grade, {"shaft.material.yield", "250 MPa"}}, "strength"), 400);
  EXPECT_EQ(value({grade, {"shaft.material.yield", "240 MPa"}}, "strength"), std::nullopt);
}

TEST(Materials, RulesKnowThemByAnyOfTheirNames) {
  const LoadedLibrary loaded =
      Loaded({{"house.yaml",
               "rule_set: house\ntables: {prices: prices.csv}\n"
               "values: {price: 'lookup(prices.price, shaft.material.name)'}\nrules:\n"
               "  by-name: {check: 'shaft.material.name != \"EN-GJL-250\"'}\n"
               "  by-alias: {check: 'not one_of(shaft.material.name, \"0.6025\", \"C45\")'}\n"
               "  listed: {check: shaft.material.listed, message: '{shaft.material.name}'}\n"},
              {"prices.csv", "grade,price\nGG 20,2\nGG 25,3\n"}});
  ASSERT_EQ(Complaints(loaded.diagnostics), "");
  for (const std::string name : {"GG25", "0.6025", "EN-GJL-250"}) {
    const FileResult result = WithMaterials({{"shaft.material", name}}, *loaded.library);
    EXPECT_THAT(Raised(result), testing::IsSupersetOf({"by-name", "by-alias"})) << name;
    EXPECT_THAT(Raised(result), Not(Contains("listed")));
    EXPECT_EQ(ValueOf(result, "price"), 3);
  }
  const auto raised = [&](const FlatDesign& changes) {
    return Raised(WithMaterials(changes, *loaded.library));
  };
  EXPECT_THAT(raised({{"shaft.material", "C45"}}), ElementsAre("by-alias"));
  EXPECT_THAT(raised({{"shaft.material", "C45+QT"}}), IsEmpty());
  EXPECT_THAT(raised({{"shaft.material.name", "Certal"}, {"shaft.material.yield", "440 MPa"}}),
              Contains("listed"));
}

TEST(Materials, ANewPropertyAndItsRuleTakeNoCode) {
  const LoadedLibrary loaded =
      Loaded({{"house.yaml",
               "rule_set: house\nfields: {material.impact: {type: number}}\n"
               "rules: {tough: {check: shaft.material.impact >= 27}}\n"},
              {"materials.csv",
               "grade,over,up_to,yield [MPa],impact\nWN 7,0,40,600,35\nWN 7,40,100,550,20\n"}});
  ASSERT_EQ(Complaints(loaded.diagnostics), "");
  const auto checked = [&](const FlatDesign& changes) {
    return WithMaterials(changes, *loaded.library);
  };
  EXPECT_EQ(First(checked({{"shaft.material", "WN 7"}}), "tough").value, (Measure{20, ""}));
  EXPECT_THAT(Raised(checked({{"shaft.material.name", "WN 7"}, {"shaft.material.impact", "30"}})),
              IsEmpty());
  EXPECT_EQ(First(checked({}), "not-checked").missing, "shaft.material.impact");
}

TEST(OwnMaterials, WinOverNamesThatWeHaveAddedSince) {
  const LoadedLibrary loaded =
      Loaded({{"materials.csv",
               "grade,condition,aliases,yield [MPa]\n"
               "S45C,+N,,301\n304,,,302\nS355J2+N,,,303\nAISI 4340,+N,,304\n"
               "WN 1,,EN24T; 42CrMo4V,305\nAISI 4140,QT,,306\nEN8,+C,,307\n"}});
  ASSERT_EQ(Complaints(loaded.diagnostics), "");
  const FlatDesign names = {{"S45C", "S45C+N 301"},
                            {"C45", "C45+N 305"},
                            {"304", "304 302"},
                            {"1.4301", "X5CrNi18-10 190"},
                            {"S355J2+N", "S355J2+N 303"},
                            {"S355J2", "S355J2 335"},
                            {"AISI 4340", "AISI 4340+N 304"},
                            {"EN24T", "WN 1 305"},
                            {"42CrMo4V", "WN 1 305"},
                            {"42CrMo4+QT", "42CrMo4+QT 650"},
                            {"4140 QT", "AISI 4140+QT 306"},
                            {"EN8", "EN8"}};
  for (const auto& [name, taken] : names) EXPECT_EQ(TakenFor(name, *loaded.library), taken) << name;
}

TEST(OwnMaterials, AreNeverMixedWithOurs) {
  const LoadedLibrary loaded =
      Showing("strength: shaft.material.tensile, modulus: shaft.material.elastic_modulus",
              {{"materials.csv", "grade,condition,yield [MPa]\n42CrMo4,+QT,510\n"}});
  const FileResult result = WithMaterials({}, *loaded.library);
  EXPECT_EQ(Taken(result), "42CrMo4+QT 510");
  EXPECT_EQ(ValueOf(result, "strength"), std::nullopt);
  EXPECT_EQ(ValueOf(result, "modulus"), std::nullopt);
}

TEST(OwnMaterials, WithColumnsOfTheirOwnUnderOurNewNamesStillLoad) {
  for (const std::string column : {"family\nX,,500,Vergütungsstahl", "tensile\nX,,500,700-850",
                                   "density\nX,,500,7.85", "tensile [min.]\nX,,500,700"}) {
    const LoadedLibrary loaded = Loaded({{"materials.csv", "grade,up_to,yield [MPa]," + column}});
    ASSERT_NE(loaded.library, nullptr) << column;
    EXPECT_THAT(Complaints(loaded.diagnostics), HasSubstr("so only `yield`"));
    EXPECT_EQ(TakenFor("X", *loaded.library), "X 500");
  }
}

}  // namespace

}  // namespace hublint
