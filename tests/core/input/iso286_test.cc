#include <gtest/gtest.h>

#include <cmath>
#include <fstream>

#include "core/iso286/tolerance.h"
#include "core/text/strings.h"
#include "tests/core/input/has.h"

namespace hublint {
namespace {

// iso286.tsv has the limit deviations on which at least two public tables agree.
TEST(Iso286, MatchesEveryPublishedRowAtBothEndsOfItsRange) {
  std::ifstream table("tests/core/input/iso286.tsv");
  std::string name;
  std::getline(table, name);
  int rows = 0;
  for (double over = 0, up_to = 0, upper = 0, lower = 0;
       table >> name >> over >> up_to >> upper >> lower; ++rows) {
    if (name.starts_with("IT")) {
      name = "H" + name.substr(2);
    } else {
      const Feature feature = name[0] < 'a' ? Feature::kHole : Feature::kShaft;
      ASSERT_EQ(ParseTolerance(name, feature, DecimalMark::kUnstated).value, name);
    }
    for (const double size : {over + 0.001, up_to}) {
      const Zone zone = ZoneAt(name, size).value_or(Zone{-1, 1});
      EXPECT_NEAR(zone.upper * 1000, upper, 1e-6) << name << " at " << size;
      EXPECT_NEAR(zone.lower * 1000, lower, 1e-6) << name << " at " << size;
    }
  }
  EXPECT_EQ(rows, 6592);
}

// The letters that the table lacks, against the formulae from which the standard rounded them.
TEST(Iso286, RareLettersFollowTheirFormulae) {
  const std::vector<double> steps = {24,  30,  40,  50,  65,  80,  100, 120, 140, 160,
                                     180, 200, 225, 250, 280, 315, 355, 400, 450, 500};
  for (size_t i = 1; i < steps.size(); ++i) {
    const double size = steps[i];
    const double d = std::sqrt(steps[i - 1] * size);
    const auto it = [&](const char* name) { return ZoneAt(name, size).value().upper * 1000; };
    const std::vector<std::pair<const char*, double>> formulae = {
        {"a11", size <= 120 ? 265 + 1.3 * d : 3.5 * d},
        {"b11", size <= 160 ? 140 + 0.85 * d : 1.8 * d},
        {"c11", size <= 30 ? 52 * std::pow(d, 0.2) : 95 + 0.8 * d},
        {"t6", it("H7") + 0.63 * d},
        {"v6", it("H7") + 1.25 * d},
        {"x6", it("H7") + 1.6 * d},
        {"y6", it("H7") + 2 * d},
        {"z6", it("H7") + 2.5 * d},
        {"za6", it("H8") + 3.15 * d},
        {"zb6", it("H9") + 4 * d},
        {"zc6", it("H10") + 5 * d}};
    for (const auto& [name, expected] : formulae) {
      const Zone zone = ZoneAt(name, size).value();
      const double deviation = 1000 * (name[0] < 'h' ? -zone.upper : zone.lower);
      EXPECT_NEAR(deviation, expected, 0.1 * expected) << name << " at " << size;
    }
  }
}

// ISO 286-1:2010 carries these three letters on from 10 mm to 50 mm.
TEST(Iso286, HasTheDoubleLettersUpToFiftyMillimetres) {
  const std::vector<std::pair<const char*, std::vector<double>>> rows = {
      {"cd7", {-70, -85, -100}}, {"ef7", {-23, -28, -35}}, {"fg5", {-10, -12, -15}}};
  for (const auto& [name, uppers] : rows) {
    size_t i = 0;
    for (const double size : {18, 30, 50}) {
      EXPECT_NEAR(ZoneAt(name, size).value().upper * 1000, uppers[i++], 1e-9) << name;
    }
  }
  EXPECT_NEAR(ZoneAt("EF7", 40).value().lower, 0.035, 1e-12);
}

TEST(Iso286, HasNothingWhereTheStandardHasNone) {
  EXPECT_FALSE(ZoneAt("h6", 3150.1));
  EXPECT_FALSE(ZoneAt("h6", 0));
  EXPECT_FALSE(ZoneAt("j6", 501));
  EXPECT_FALSE(ZoneAt("c11", 501));
  EXPECT_FALSE(ZoneAt("t6", 24));
  EXPECT_FALSE(ZoneAt("cd7", 60));
  EXPECT_FALSE(ZoneAt("K9", 50));
}

std::string OnShaft(std::string_view text) {
  const auto parsed = ParseTolerance(text, Feature::kShaft, DecimalMark::kUnstated);
  return parsed.value.value_or("refused: " + parsed.error.message);
}

TEST(Tolerance, SpellsDeviationsInMillimetresWithTheUpperFirst) {
  for (const char* text : {"-0.014/-0.039", "-0.039/-0.014", "−0,014 / −0,039", "-0.014 -0.039",
                           "-14/-39 µm", "-14 µm/-0.039 mm", "-.014/-.039"}) {
    EXPECT_EQ(OnShaft(text), "-0.014/-0.039") << text;
  }
  for (const char* text : {"+0,04/0", "+0.04/-0", "+0.04 0", "0 +0.04"}) {
    EXPECT_EQ(OnShaft(text), "+0.04/0") << text;
  }
  EXPECT_EQ(OnShaft("±0.02"), "+0.02/-0.02");
  EXPECT_EQ(OnShaft("+/- 20 µm"), "+0.02/-0.02");
  EXPECT_EQ(OnShaft("0/-0.001 in"), "0/-0.0254");
  EXPECT_EQ(OnShaft("g 6"), "g6");
  const Zone zone = ZoneAt("+0.04/-0.01", 5000).value();
  EXPECT_EQ(zone.upper, 0.04);
  EXPECT_EQ(zone.lower, -0.01);
}

TEST(Tolerance, RefusesWhatItCouldMisread) {
  EXPECT_PRED2(Has, OnShaft("G6"), "class of a hole");
  EXPECT_PRED2(Has, ParseTolerance("h7", Feature::kHole, DecimalMark::kUnstated).error.message,
               "class of a shaft");
  for (const char* fit : {"H7/g6", "g6/H7"}) {
    EXPECT_PRED2(Has, OnShaft(fit), "whole fit; state only the shaft's class here, `g6`");
  }
  EXPECT_PRED2(Has, OnShaft("-14/-39"), "`-0.014/-0.039`");
  for (const char* text : {"-0.014/0.039", "0.04/0", "0/0.1", "14/39 µm"}) {
    EXPECT_PRED2(Has, OnShaft(text), "needs its sign");
  }
  for (const char* text :
       {"", "g", "6", "q6", "g19", "g06", "j9", "j56", "g6x", "-0.02", "0/0/0", "IT7", "0/-1 N"}) {
    EXPECT_PRED2(Has, OnShaft(text), "is not a tolerance");
  }
}

TEST(Tolerance, OffersOnlyClassesThatItReads) {
  for (const Feature feature : {Feature::kShaft, Feature::kHole}) {
    for (const std::string& name : UsualClasses(feature)) {
      EXPECT_EQ(ParseTolerance(name, feature, DecimalMark::kUnstated).value, name);
    }
  }
}

}  // namespace
}  // namespace hublint
