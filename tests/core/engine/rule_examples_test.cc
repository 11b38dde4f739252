#include <algorithm>

#include "core/check/examples.h"
#include "core/config/config.h"
#include "core/rules/program.h"
#include "core/text/file.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

bool Has(const RuleInfo& rule, Expectation expectation) {
  return std::ranges::count(rule.examples, expectation, &RuleExample::expectation) > 0;
}

bool IsOneOf(std::string_view id, std::initializer_list<std::string_view> ids) {
  return std::ranges::count(ids, id) > 0;
}

const Rule& Compiled(const RuleInfo& info) {
  const std::vector<Rule>& rules = BuiltInLibrary()->FindMethod(info.methods[0])->program().rules;
  return *std::ranges::find(rules, info.id, &Rule::id);
}

void ExpectExamplesToHold(const Library& library, bool built_in) {
  for (const auto* infos :
       {&library.docs->rules, &library.docs->refusals, &library.docs->functions}) {
    const auto run = infos == &library.docs->functions ? RunFunctionExample : RunExample;
    for (const RuleInfo& rule : *infos) {
      for (const RuleExample& example : rule.examples) {
        if (rule.built_in != built_in) continue;
        EXPECT_THAT(run(library, rule, example), IsEmpty())
            << rule.path << ":" << example.range.start.line;
      }
    }
  }
}

TEST(BuiltInRules, BehaveAsTheirExamplesSay) { ExpectExamplesToHold(*BuiltInLibrary(), true); }

TEST(BuiltInRules, AreDocumentedAndHaveEachKindOfExample) {
  for (const RuleInfo& rule : BuiltInLibrary()->docs->rules) {
    SCOPED_TRACE(rule.path + " " + rule.id);
    EXPECT_FALSE(rule.summary.empty() || rule.reason.empty() || rule.remedy.empty());
    EXPECT_TRUE(Has(rule, Expectation::kPasses));
    const bool only_waits = IsOneOf(rule.id, {"axial-stop", "keyway", "temperature"}) ||
                            (rule.id == "speed" && rule.rule_set == "interference-fit");
    EXPECT_TRUE(Has(rule, only_waits ? Expectation::kNotChecked : Expectation::kFails));
    const bool excludes_its_limit = IsOneOf(rule.id, {"lift-off", "interference", "rated-shafts"});
    const bool is_rough_bound =
        IsOneOf(rule.id, {"element-ratings", "impossible-rating", "ratings-agree"});
    if (!Compiled(rule).compared.empty() && !excludes_its_limit && !is_rough_bound) {
      EXPECT_TRUE(Has(rule, Expectation::kOnLimit));
    }
  }
}

TEST(BuiltInRules, ThatDeclareAFixOfferItInAnExample) {
  for (const RuleInfo& rule : BuiltInLibrary()->docs->rules) {
    const auto declares = [](const Check& check) { return !check.fixes.empty(); };
    const auto offers = [&](const RuleExample& example) {
      return example.expectation == Expectation::kFails &&
             !First(Checked(ExampleDesign(rule, example)), rule.id).fixes.empty();
    };
    if (std::ranges::none_of(Compiled(rule).checks, declares)) continue;
    EXPECT_TRUE(std::ranges::any_of(rule.examples, offers)) << rule.path << " " << rule.id;
  }
}

TEST(BuiltInRules, AreTheMakersOnlyInTheMethodsThatPrintThem) {
  Texts makers;
  for (const RuleInfo& rule : BuiltInLibrary()->docs->rules) {
    if (rule.id != "hollow-shaft-stress" || !rule.makers) continue;
    makers.insert(makers.end(), rule.methods.begin(), rule.methods.end());
  }
  EXPECT_THAT(makers, ElementsAre("halder-taper"));
}

TEST(BuiltInMethods, HaveASoundExample) {
  for (const Method& method : BuiltInLibrary()->methods) {
    EXPECT_THAT(Checked(DesignOf({}, method.id)).diagnostics, IsEmpty()) << method.id;
  }
}

TEST(RunExample, ReportsAnExampleThatDoesNotHold) {
  const Library& library = *BuiltInLibrary();
  const RuleInfo& rule = *std::ranges::find(library.docs->rules, "shaft-bore", &RuleInfo::id);
  const auto run = [&](Expectation expectation, const std::string& bore) {
    return RunExample(library, rule, {expectation, {{"shaft.bore", bore}}});
  };
  EXPECT_THAT(run(Expectation::kFails, "40"), ElementsAre(HasSubstr("but passes")));
  EXPECT_THAT(run(Expectation::kPasses, "60"), ElementsAre(HasSubstr("bore 60 mm")));
  EXPECT_THAT(run(Expectation::kOnLimit, "46.4"), ElementsAre(HasSubstr("not on the limit")));
  EXPECT_THAT(run(Expectation::kNotChecked, "40"), ElementsAre(HasSubstr("but passes")));
  EXPECT_THAT(run(Expectation::kFails, "6 kN"), ElementsAre(HasSubstr("input error")));
}

TEST(HouseRulesExample, WarnsOfTooLittleReserve) {
  const Config config = LoadConfig("examples/house-rules/.hublint.yaml", {}, ReadFile);
  ASSERT_EQ(Complaints(config.diagnostics), "");
  ExpectExamplesToHold(*config.library, false);
  const FileResult result =
      Checked(Contents("examples/house-rules/crusher.hub.yaml"), *config.library);
  EXPECT_THAT(Raised(result), ElementsAre("house-reserve"));
  EXPECT_EQ(First(result, "house-reserve").message, "only 3500 Nm of reserve; we keep 20 %");
}

TEST(NewMethodGuide, GivesTheTorqueThatItStates) {
  const Config config = LoadConfig("examples/new-method/.hublint.yaml", {}, ReadFile);
  ASSERT_EQ(Complaints(config.diagnostics), "");
  ExpectExamplesToHold(*config.library, false);
  const FileResult result =
      Checked(Contents("examples/new-method/paddle.hub.yaml"), *config.library);
  EXPECT_EQ(result.verdict, Verdict::kPass);
  EXPECT_NEAR(ValueOf(result, "M_allow").value(), 288, 1e-9);  // 0.1 × 4 × 18 kN × 40 mm
  EXPECT_THAT(result.connections[0].not_covered, testing::Contains("clamp-strength"));
}

TEST(NewMethodGuide, ShowsTheRuleSetThatIsTested) {
  EXPECT_THAT(Contents("docs/new-method.md"),
              HasSubstr(Contents("examples/new-method/split-hub.yaml")));
}

}  // namespace

}  // namespace hublint
