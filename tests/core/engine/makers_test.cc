#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "core/check/recommend.h"
#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

constexpr double kMmPerM = 1000;

double Cell(const Element& element, std::string_view name) {
  const std::vector<Key>& columns = BuiltInLibrary()->methods[element.method].columns;
  return element.cells[FindKey(columns, name) - columns.data()].number;
}

// Each printed row once: a half disc's row also serves HALB-G and GET.
std::vector<Element> RowsOf(std::string_view method) {
  std::vector<Element> rows;
  for (const Element& element : BuiltInLibrary()->catalogue->elements()) {
    const bool is_variant = element.name.find("HALB-G") != std::string::npos ||
                            element.name.find("GET") != std::string::npos;
    if (BuiltInLibrary()->methods[element.method].id == method && !is_variant)
      rows.push_back(element);
  }
  return rows;
}

FileResult AtCatalogueConditions(const Element& element, double torque) {
  FlatDesign changes = {{"element", element.name},
                        {"hub.outer_tolerance", ""},
                        {"shaft.material.yield", "600 MPa"},
                        {"shaft.material.elastic_modulus", "210 GPa"},
                        {"hub.material.yield", "600 MPa"},
                        {"hub.material.elastic_modulus", "210 GPa"},
                        {"load.torque", std::to_string(torque / kMmPerM) + " Nm"}};
  for (const Requirement& recommended : Recommendations(*BuiltInLibrary(), element)) {
    changes.emplace_back(recommended.field, recommended.text);
  }
  if (BuiltInLibrary()->methods[element.method].seat == Seat::kInsideHub) {
    changes.emplace_back("hub.outer_diameter", std::to_string(3 * Cell(element, "D")));
  }
  if (element.series == "B") {
    changes.emplace_back("assembly.clamping_force",
                         std::to_string(Cell(element, "clamping_force")) + " N");
  }
  return Checked(DesignOf(changes));
}

TEST(Catalogues, HaveEveryPrintedRow) {
  EXPECT_EQ(RowsOf("tas-shrink-disc").size(), 455);
  EXPECT_EQ(RowsOf("cone-clamping").size(), 22);
  EXPECT_EQ(RowsOf("ab-locking-assembly").size(), 266);
}

TEST(PressureModel, ReproducesTheCataloguesTorques) {
  std::vector<double> ratios;
  for (const Element& row : RowsOf("tas-shrink-disc")) {
    const FileResult result = AtCatalogueConditions(row, 1);
    const double p_ref = ValueOf(result, "p_ref").value();
    EXPECT_NEAR(ValueOf(result, "p").value(), p_ref, 1e-9 * p_ref) << row.name;
    const double torque = 0.15 / 1.1 * p_ref * std::numbers::pi *
                          std::pow(Cell(row, "shaft_diameter"), 2) *
                          ValueOf(result, "l_e").value() / 2;
    // Against the print, which for this one size is a misprint that the catalogue file corrects.
    const double printed =
        row.name == "TAS 3051HALB-D-350" ? 202000 * kMmPerM : Cell(row, "torque");
    ratios.push_back(printed / torque);
  }
  const auto within = [&](double share) {
    return std::ranges::count_if(ratios,
                                 [&](double ratio) { return std::abs(ratio - 1) <= share; });
  };
  EXPECT_EQ(within(0.02), 402);
  EXPECT_EQ(within(0.05), 429);
  std::ranges::sort(ratios);
  EXPECT_NEAR(ratios[ratios.size() / 2], 0.998, 0.0005);
}

TEST(ShrinkDiscs, CheckCleanlyAtHalfTheirTorqueButForSevenSizes) {
  Texts findings;
  for (const Element& row : RowsOf("tas-shrink-disc")) {
    const FileResult result = AtCatalogueConditions(row, Cell(row, "torque") / 2);
    for (const Diagnostic& diagnostic : result.diagnostics) {
      findings.push_back(Cat(row.name, " ", diagnostic.rule));
    }
    EXPECT_NEAR(ValueOf(result, "utilisation").value(), 0.5, 1e-6) << row.name;
  }
  EXPECT_THAT(findings, ElementsAre("TAS 3073-252 min-pressure", "TAS 3073-298 min-pressure",
                                    "TAS 3073-300 min-pressure", "TAS 3073-310 min-pressure",
                                    "TAS 3073-350 min-pressure", "TAS 3073-370 min-pressure",
                                    "TAS 3073-380 min-pressure"));
}

// Each shaft of each size, with its torque.
template <typename Visit>
void ForEachTwoPartRating(const Visit& visit) {
  for (const Element& size : RowsOf("shrink-disc")) {
    for (const std::string ending : {"", "_2", "_3"}) {
      const double shaft = Cell(size, "shaft_diameter" + ending);
      if (shaft > 0) visit(size, shaft, Cell(size, "torque" + ending));
    }
  }
}

// With the recommended fit for that shaft.
FileResult OnShaft(const Element& size, double shaft, double torque) {
  const std::string roughness = shaft <= 80 ? "Rz 10" : shaft <= 400 ? "Rz 16" : "Rz 25";
  return Checked(DesignOf({{"element", size.name},
                           {"shaft.diameter", std::to_string(shaft)},
                           {"shaft.tolerance", shaft <= 150 ? "h6" : "g6"},
                           {"hub.tolerance", shaft <= 50 ? "H6" : "H7"},
                           {"shaft.roughness", roughness},
                           {"hub.roughness", roughness},
                           {"shaft.material.yield", "900 MPa"},
                           {"hub.material.yield", "900 MPa"},
                           {"load.torque", std::to_string(torque / kMmPerM) + " Nm"}}));
}

TEST(TwoPartDiscs, TheModelGivesTheirTorques) {
  const std::vector<Texts> fits = CsvRows("rules/shared/tas-fits.csv");
  int ratings = 0;
  int close = 0;
  ForEachTwoPartRating([&](const Element& size, double shaft, double torque) {
    // The first and the last row stand in for the shafts of 9 and 1050 mm, beyond the table.
    const Texts& fit = *std::find_if(fits.begin(), fits.end() - 1,
                                     [&](const Texts& row) { return shaft <= std::stod(row[1]); });
    const double s = std::stod(fit[2]) + 1.6 * std::stod(fit[5]) / 1000;
    const double p = Cell(size, "hub_pressure") -
                     210000 * (1 - std::pow(shaft / Cell(size, "d"), 2)) * s / (2 * shaft);
    const double carried = 0.15 * p * std::numbers::pi * shaft * shaft * Cell(size, "length") / 2;
    ++ratings;
    close += std::abs(torque / carried - 1) <= 0.02 ? 1 : 0;
    if (shaft <= 9 || shaft > 1000) return;
    // The method takes that pressure, or less where it would carry more than the rating.
    EXPECT_NEAR(ValueOf(OnShaft(size, shaft, 1), "p_ref").value(),
                p * std::min(1.0, torque / carried), 1e-6)
        << size.name;
  });
  EXPECT_EQ(RowsOf("shrink-disc").size(), 172);
  EXPECT_EQ(ratings, 511);
  EXPECT_EQ(close, 415);
}

TEST(TwoPartDiscs, CarryEachPrintedTorque) {
  Texts findings;
  ForEachTwoPartRating([&](const Element& size, double shaft, double torque) {
    const FileResult result = OnShaft(size, shaft, torque);
    for (const std::string& rule : Raised(result)) {
      if (rule != "fatigue-risk") findings.push_back(Cat(size.name, " ", rule));
    }
    if (shaft > 9 && shaft <= 1000) {
      EXPECT_NEAR(ValueOf(result, "utilisation").value(), 1, 1e-6) << size.name;
    }
  });
  findings.erase(std::ranges::unique(findings).begin(), findings.end());
  // Their shafts of 9 and 1050 mm lie beyond the table of fits.
  EXPECT_THAT(findings, ElementsAre("TAS 3371-12 not-checked", "TAS 3371-1200 not-checked"));
}

TEST(LockingAssemblies, CheckCleanlyAtHalfTheirTorque) {
  for (const std::string_view method : {"cone-clamping", "ab-locking-assembly"}) {
    for (const Element& row : RowsOf(method)) {
      EXPECT_THAT(Raised(AtCatalogueConditions(row, Cell(row, "torque") / 2)), IsEmpty())
          << row.name;
    }
  }
}

TEST(WorkedExamples, Halder) {
  const FileResult result = Checked(Contents("examples/makers/halder.hub.yaml"));
  EXPECT_EQ(result.verdict, Verdict::kPass);
  EXPECT_NEAR(ValueOf(result, "M_res").value(), 325, 0.05);
  EXPECT_NEAR(ValueOf(result, "hub_diameter_min").value(), 87.32, 0.005);
  EXPECT_NEAR(ValueOf(result, "bore_max").value(), 7.25, 0.005);
}

TEST(WorkedExamples, AbHub) {
  const FileResult result = Checked(Contents("examples/makers/ab-hub.hub.yaml"));
  EXPECT_EQ(result.verdict, Verdict::kPass);
  EXPECT_NEAR(ValueOf(result, "hub_diameter_min").value(), 131.5, 0.05);
}

TEST(WorkedExamples, AbTableOfK) {
  int agree = 0;
  int without_solution = 0;
  std::set<std::string> differ;
  for (const Texts& row : CsvRows("tests/data/ab-k-factor.csv")) {
    const FileResult result = Checked(DesignOf({{"element.method", "ab-locking-assembly"},
                                                {"element.series", "A"},
                                                {"element.D", "100"},
                                                {"element.length", "10"},
                                                {"element.hub_pressure", row[0] + " daN/mm²"},
                                                {"assembly.mounting", row[1]},
                                                {"hub.material.yield", row[2] + " daN/mm²"}},
                                               "ab-locking-assembly"));
    const std::optional<double> diameter = ValueOf(result, "hub_diameter_min");
    if (row[3].empty()) {
      EXPECT_FALSE(diameter) << Join(row, " ");
      ++without_solution;
    } else if (std::abs(std::ceil(diameter.value() - 1e-9) / 100 - std::stod(row[3])) < 0.0101) {
      ++agree;
    } else {
      differ.insert(Join(row, " "));
    }
  }
  EXPECT_EQ(agree, 716);
  EXPECT_EQ(without_solution, 4);
  EXPECT_THAT(differ,
              ::testing::UnorderedElementsAre("6 3 18 1.26", "6 2 20 1.25", "7.5 3 15 1.31",
                                              "11.5 3 22 1.37", "14.5 1 15 7.67", "16 1 45 1.48"));
}

TEST(WorkedExamples, ResidualTorqueOfSeries4205UsesTheWholeCapacity) {
  const std::vector<Texts> rows = CsvRows("tests/data/cone-4205-residual-torque.csv");
  ASSERT_EQ(rows.size(), 22);
  for (const Texts& row : rows) {
    const FileResult result = Checked(DesignOf({{"element", row[0]},
                                                {"shaft.diameter", row[1]},
                                                {"hub.outer_diameter", "2000"},
                                                {"load.bending", row[2] + " Nm"},
                                                {"load.torque", row[3] + " Nm"}},
                                               "cone-clamping"));
    EXPECT_NEAR(ValueOf(result, "utilisation").value(), 1, 0.002) << row[0];
  }
}

TEST(Designations, AreReadInAnyCaseAndSpacing) {
  const FlatDesign names = {{"3071-200-Inbus", "TAS 3071-200-Inbus"},
                            {"tas3071 200", "TAS 3071-200"},
                            {"TAS 3051get - 200 - y60 - inbus", "TAS 3051GET-200-Y60-Inbus"},
                            {"TAS 3051HALB-G-200-Y30", "TAS 3051HALB-G-200-Y30"},
                            {"TAS 3051 HALB-D 200", "TAS 3051HALB-D-200"},
                            {"tas 5226", "TAS 5226"},
                            {"AB-Spannsatz A 50 × 80", "AB A 50x80"},
                            {"4205 70x110", "4205-070201-000000"}};
  const Catalogue& catalogue = *BuiltInLibrary()->catalogue;
  for (const auto& [written, name] : names) {
    EXPECT_EQ(catalogue.Find(written).value_or(Element{}).name, name);
  }
  for (const std::string_view unknown :
       {"TAS 307-1200", "TAS 3071-200-Y60", "TAS 3051GET-200-Y", "TAS 3051GET-200-Y1-Y2", ""}) {
    EXPECT_FALSE(catalogue.Find(unknown)) << unknown;
  }
  EXPECT_THAT(catalogue.Suggest("TAS 3071-210-Inbus"), ElementsAre("TAS 3071-200", "TAS 3071-220"));
  EXPECT_THAT(catalogue.Suggest("TAS 3071HALB-200"),
              ElementsAre("TAS 3071HALB-D-200", "TAS 3071HALB-G-200"));
  EXPECT_THAT(catalogue.Suggest("AB A 52x80"), ElementsAre("AB A 50x80", "AB A 55x85"));
}

}  // namespace

}  // namespace hublint
