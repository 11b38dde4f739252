
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

constexpr std::string_view kHeader =
    "name,method,d [mm],D [mm],length [mm],torque [Nm],shaft_pressure [MPa]\n";

LoadedLibrary WithRow(const std::string& row) {
  return Loaded({{"elements.csv", std::string(kHeader) + row}});
}

TEST(OwnCatalogue, AsExcelSavesItGivesAShrinkDiscLikeTheBuiltInOne) {
  const LoadedLibrary loaded =
      Loaded({{"elements.csv",
               "Unsere Schrumpfscheiben;;;\r\n;;;\r\n"
               "NAME;Method;Series;d [mm];D [mm];Shaft diameter (mm);length_mm;Torque [kNm];"
               "hub_pressure [daN/mm\xB2];max_speed [rpm];screw_class\r\n"
               "Gr\xF6\xDF"
               "e 200;TAS-Shrink-Disc;3071;200;350;155;71;81,7;25,2;1600;10,9\r\n;;;\r\n"}});
  ASSERT_EQ(Complaints(loaded.diagnostics), "");
  const FileResult own = Checked(DesignOf({{"element", "Größe 200"}}), *loaded.library);
  EXPECT_THAT(own.diagnostics, IsEmpty());
  EXPECT_NEAR(ValueOf(own, "M_allow").value(), 81700, 1e-3);
  EXPECT_NEAR(ValueOf(own, "p_N").value(), 252, 1e-9);
}

TEST(OwnCatalogue, FaultsNameFileRowAndColumn) {
  const FlatDesign faults = {
      {"X,halder-taper,25,42,30,much,174",
       "elements.csv:2:25: error[invalid-value]: row 2, column `torque`"},
      {"X,halder,25,42,30,397,174", "row 2, column `method`"},
      {"X,,25,42,30,397,174", "needs its method"},
      {",halder-taper,25,42,30,397,174", "has no name"},
      {"X,halder-taper,25,42,30,1.050,174", "1050"},
      {"X,halder-taper,-25,42,30,397,174", "greater than 0"},
      {"X 1,halder-taper,25,42,30,397,174\nx1,halder-taper,25,42,30,397,174", "is taken"}};
  for (const auto& [row, words] : faults) {
    const LoadedLibrary loaded = WithRow(row);
    EXPECT_EQ(loaded.library, nullptr) << row;
    EXPECT_THAT(Complaints(loaded.diagnostics), HasSubstr(words));
  }
  const FlatDesign headers = {{"name,method,torque\nX,halder-taper,397", "unit"},
                              {"name,method,torque [kN]\nX,halder-taper,397", "does not suit"},
                              {"name,method,D,D\nX,halder-taper,25,42", "repeated"},
                              {"name,method,gap\nX,halder-taper,3", "no such column"},
                              {"name,d,D\nX,25,42", "needs a column `method`"}};
  for (const auto& [text, words] : headers) {
    const LoadedLibrary loaded = Loaded({{"elements.csv", text}});
    EXPECT_EQ(loaded.library, nullptr) << text;
    EXPECT_THAT(Complaints(loaded.diagnostics), HasSubstr(words));
  }
}

TEST(OwnCatalogue, TakesANameOverFromABuiltInElement) {
  const LoadedLibrary loaded = WithRow("ab a 50 x 80,halder-taper,25,42,30,397,174");
  EXPECT_THAT(Complaints(loaded.diagnostics), HasSubstr("takes the place of the built-in"));
  const Catalogue& catalogue = *loaded.library->catalogue;
  EXPECT_EQ(catalogue.Find("AB A 50x80").value().catalogue, "elements.csv");
  EXPECT_EQ(catalogue.elements().size(), BuiltInLibrary()->catalogue->elements().size());
  for (const Element& element : catalogue.elements()) {
    ASSERT_EQ(catalogue.Find(element.name).value().name, element.name);
  }
}

TEST(OwnCatalogue, WarnsOfARowThatContradictsItself) {
  EXPECT_EQ(Complaints(WithRow("X,halder-taper,25,42,30,397,174").diagnostics), "");
  for (const std::string row :
       {"X,halder-taper,42,25,30,397,174", "X,halder-taper,25,42,30,3970,174"}) {
    const LoadedLibrary loaded = WithRow(row);
    EXPECT_NE(loaded.library, nullptr);
    EXPECT_THAT(Complaints(loaded.diagnostics), HasSubstr("warning[element-ratings]: row 2"));
  }
}

TEST(OwnCatalogue, WithoutARatingLeavesItsRulesWaiting) {
  const FileResult result = Checked(DesignOf({{"element", "X"}}, "halder-taper"),
                                    *WithRow("X,halder-taper,25,42,30,,174").library);
  EXPECT_EQ(result.verdict, Verdict::kIncomplete);
  EXPECT_EQ(First(result, "not-checked").missing, std::nullopt);
  EXPECT_EQ(ValueOf(result, "utilisation"), std::nullopt);
}

TEST(OwnMaterials, ReplaceAGradeWholeAndKeepItsAliases) {
  const LoadedLibrary loaded =
      Loaded({{"materials.csv",
               "Grade;Condition;Over [mm];Up to [mm];Yield [N/mm2]\n42CrMo4;+QT;100;160;510\n"}});
  ASSERT_EQ(Complaints(loaded.diagnostics), "");
  const FileResult result = Checked(DesignOf({{"shaft.material", "1.7225 QT"}}), *loaded.library);
  EXPECT_EQ(result.connections[0].materials[0].yield, (Measure{510, "MPa"}));
  EXPECT_THAT(Raised(result), ElementsAre("not-checked"));
  EXPECT_EQ(First(result, "not-checked").missing, "hub.material.yield");
}

TEST(OwnMaterials, ReplaceAGradeUnderAnyOfItsNames) {
  for (const std::string name : {"42CrMo4,QT", "1.7225,+QT", "42CrMo4+QT,"}) {
    const LoadedLibrary loaded =
        Loaded({{"materials.csv", "grade,condition,yield [MPa]\n" + name + ",300"}});
    EXPECT_THAT(Raised(Checked(DesignOf(), *loaded.library)), ElementsAre("hub-yield")) << name;
  }
}

TEST(StatedElement, OfAnUnknownAbTypeIsNotChecked) {
  for (const std::string series : {"", "Type B"}) {
    const FileResult result = Checked(DesignOf({{"element.method", "ab-locking-assembly"},
                                                {"element.series", series},
                                                {"element.torque", "9 kNm"}},
                                               "ab-locking-assembly"));
    EXPECT_EQ(ValueOf(result, "M_allow"), std::nullopt);
    EXPECT_EQ(First(result, "not-checked").missing, "element.series");
  }
}

TEST(StatedElement, HasEachRatingAppliedOrCalledUnused) {
  const FileResult result = Checked(DesignOf({{"element.method", "tas-shrink-disc"},
                                              {"element.series", "3071"},
                                              {"element.d", "200"},
                                              {"element.shaft_diameter", "155"},
                                              {"element.length", "71"},
                                              {"element.torque", "81.7 kNm"},
                                              {"element.hub_pressure", "252 MPa"},
                                              {"element.max_speed", "1600"},
                                              {"element.tightening_torque", "250 Nm"},
                                              {"element.screw_class", "10.9"},
                                              {"element.reducible", "no"},
                                              {"element.bending_limit", "1 kNm"},
                                              {"element.roughness", "Rz 10"},
                                              {"element.hub_tolerance", "H5"},
                                              {"hub.roughness", "Rz 10"},
                                              {"load.bending", "2 kNm"},
                                              {"assembly.tightening_torque", "240 Nm"}}));
  EXPECT_THAT(Raised(result),
              ElementsAre("unused-field", "roughness", "bending-limit", "tightening-torque"));
}

TEST(OwnMaterials, WithAFaultDoNotLoad) {
  const FlatDesign faults = {{"grade,up_to,yield [MPa]\nX,40,300\nX,100,280", "same sizes"},
                             {"grade,upto [mm],yield [MPa]\nX,40,300", "did you mean `up_to`"},
                             {"grade,max thickness [mm],yield [MPa]\nX,40,300", "`up_to`"},
                             {"grade,over,up_to,yield [MPa]\nX,40,16,300", "above `over`"},
                             {"grade,yield [MPa]\nX,", "empty"},
                             {"grade,source\nX,y", "needs a column `yield`"}};
  for (const auto& [text, words] : faults) {
    const LoadedLibrary loaded = Loaded({{"materials.csv", text}});
    EXPECT_EQ(loaded.library, nullptr) << text;
    EXPECT_THAT(Complaints(loaded.diagnostics), HasSubstr(words));
  }
}

}  // namespace

}  // namespace hublint
