#include "core/check/check.h"
#include "core/text/strings.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {

namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::UnorderedElementsAre;

// A method of the user's on our shared sets. Its element carries 1770 Nm.
constexpr std::string_view kAcme =
    "rule_set: acme\nmethod: {seat: inside_hub, uses: [common, locking]}\n";

std::string AcmeDesign(FlatDesign changes = {}) {
  changes.insert(changes.begin(), {{"element.method", "acme"},
                                   {"element.d", "50 mm"},
                                   {"element.D", "80 mm"},
                                   {"element.length", "20 mm"},
                                   {"element.torque", "1770 Nm"},
                                   {"element.shaft_pressure", "190 MPa"},
                                   {"element.hub_pressure", "115 MPa"},
                                   {"element.shaft_tolerance", "h9"},
                                   {"element.hub_tolerance", "H9"},
                                   {"element.roughness", "Rz 16"}});
  return DesignOf(changes, "ab-locking-assembly");
}

std::shared_ptr<const Library> Quietly(const Files& files) {
  const LoadedLibrary loaded = Loaded(files);
  EXPECT_EQ(Complaints(loaded.diagnostics), "");
  return loaded.library == nullptr ? BuiltInLibrary() : loaded.library;
}

TEST(Modules, OursLoadWithoutAWarning) { Quietly({{"house.yaml", "rule_set: house\n"}}); }

TEST(Modules, AHouseValueIsItsOwnAndAppearsUnderItsSet) {
  const auto library = Quietly(
      {{"house.yaml",
        "rule_set: house\nvalues: {M_allow: 1 kNm}\nrules: {small: {check: M_res <= M_allow}}\n"}});
  const FileResult result = Checked(DesignOf(), *library);
  EXPECT_THAT(Raised(result), ElementsAre("small"));
  EXPECT_NEAR(ValueOf(result, "M_allow").value(), 81700, 1e-3);
  EXPECT_EQ(ValueOf(result, "house/M_allow"), 1000);
}

TEST(Modules, TwoHouseSetsKeepTheirOwnAndAThirdMustChoose) {
  Files files = {
      {"a.yaml", "rule_set: a\nvalues: {most: 100 mm}\nrules: {a1: {check: d_w <= most}}\n"},
      {"b.yaml", "rule_set: b\nvalues: {most: 200 mm}\nrules: {b1: {check: d_w <= most}}\n"}};
  EXPECT_THAT(Raised(Checked(DesignOf(), *Quietly(files))), ElementsAre("a1"));
  files["c.yaml"] = "rule_set: c\nrules: {c1: {check: d_w <= most}}\n";
  EXPECT_THAT(Complaints(Loaded(files).diagnostics), HasSubstr("both `a` and `b` define `most`"));
  files.erase("b.yaml");
  EXPECT_THAT(Raised(Checked(DesignOf(), *Quietly(files))), UnorderedElementsAre("a1", "c1"));
}

TEST(Modules, RulesOfOneIdBothRunAndTheBareIdIsTheUsers) {
  const Files files = {
      {"house.yaml", "rule_set: house\nrules: {speed: {check: load.speed <= 50 rpm}}\n"}};
  const auto library = Quietly(files);
  const auto raised = [&](FlatDesign changes, const Settings& settings = {}) {
    changes.emplace_back("load.speed", "2000 rpm");
    return Raised(CheckDesign(*library, "", DesignOf(changes), {.settings = settings}));
  };
  EXPECT_THAT(raised({}), UnorderedElementsAre("speed", ::testing::EndsWith("/speed")));
  const std::string ours = raised({{"waivers.speed", "agreed"}}).at(0);
  EXPECT_THAT(ours, ::testing::EndsWith("/speed"));
  EXPECT_THAT(raised({{"waivers." + ours, "agreed"}}), ElementsAre("speed"));
  EXPECT_THAT(raised({{"waivers.house/speed", "agreed"}}), ElementsAre(ours));
  EXPECT_THAT(raised({}, {.severities = {{"speed", Severity::kOff}}}), ElementsAre(ours));
  EXPECT_THAT(raised({}, {.severities = {{ours, Severity::kOff}}}), ElementsAre("speed"));
}

TEST(Modules, OurRulesAnswerToTheSetThatAMethodUses) {
  const std::string design =
      DesignOf({{"load.torque", "90 kNm"}, {"waivers.common/torque-capacity", "tested"}});
  EXPECT_THAT(Raised(Checked(design)), IsEmpty());
}

TEST(Modules, AMethodReplacesWhatIsReplaceableWithoutAWord) {
  const auto library =
      Quietly({{"acme.yaml", Cat(kAcme, "values: {M_allow: 0.5 * element.torque}\n")}});
  const FileResult result = Checked(AcmeDesign(), *library);
  EXPECT_THAT(Raised(result), ElementsAre("torque-capacity"));
  EXPECT_EQ(ValueOf(result, "M_allow"), 885);
}

TEST(Modules, AnyOtherReplacementWarnsUnlessItIsListed) {
  const std::string method = Cat(kAcme, "values: {sigma_shaft: 10 GPa}\n");
  const LoadedLibrary loaded = Loaded({{"acme.yaml", method}});
  EXPECT_THAT(Complaints(loaded.diagnostics),
              AllOf(HasSubstr("3:10: warning"), HasSubstr("`overrides`")));
  for (const auto& library :
       {loaded.library, Quietly({{"acme.yaml", method + "overrides: [sigma_shaft]\n"}})}) {
    EXPECT_THAT(Raised(Checked(AcmeDesign(), *library)), ElementsAre("shaft-stress"));
  }
}

TEST(Modules, ABareWaiverIsTheUsersEvenWhereTheirRuleDoesNotApply) {
  const auto library = Quietly({{"house.yaml",
                                 "rule_set: house\nmethods: [halder-taper]\n"
                                 "rules: {keyway: {check: shaft.bore <= 0 mm}}\n"}});
  const FileResult result =
      Checked(DesignOf({{"shaft.keyway", "true"}, {"waivers.keyway", "agreed"}}), *library);
  EXPECT_THAT(Raised(result), UnorderedElementsAre("not-checked", "unused-waiver"));
}

TEST(Modules, AReplacementThatMissesIsNamed) {
  const auto complaints = [](std::string_view rest) {
    return Complaints(Loaded({{"acme.yaml", Cat(kAcme, rest)}}).diagnostics);
  };
  EXPECT_THAT(complaints("values: {M_alow: 1 Nm}\n"),
              AllOf(HasSubstr("`M_alow`"), HasSubstr("`M_allow`")));
  EXPECT_THAT(complaints("values: {M_allowable: 1 Nm}\n"), HasSubstr("`M_allow`"));
  EXPECT_EQ(complaints("values: {M_allow_dry: 1 Nm}\n"), "");
  EXPECT_THAT(complaints("values: {m_allow: 1 Nm}\n"), HasSubstr("`M_allow`"));
  EXPECT_THAT(complaints("values: {grip: 0.5}\n"), HasSubstr("`overrides`"));
  EXPECT_THAT(complaints("overrides: [M_alow]\nvalues: {M_alow: 1 Nm}\n"),
              HasSubstr("error[unknown-name]"));
  EXPECT_THAT(
      Complaints(Loaded({{"h.yaml", "rule_set: h\noverrides: [k]\nvalues: {k: 2}\n"}}).diagnostics),
      HasSubstr("a house set cannot change a method"));
}

TEST(Modules, ALaterNameIsReplacedOnlyOnRequest) {
  const std::string method = Cat(kAcme, "values: {grip: 0.5}\nrules: {some: {check: grip > 0}}\n");
  EXPECT_THAT(Raised(Checked(AcmeDesign(), *Quietly({{"acme.yaml", method}}))), IsEmpty());
  EXPECT_THAT(
      Raised(Checked(AcmeDesign(), *Quietly({{"acme.yaml", method + "overrides: [grip]\n"}}))),
      ElementsAre("torque-capacity"));
}

TEST(Modules, AUsersMethodTakesTheNameAndOursKeepsItsElements) {
  const auto library = Quietly({{"own.yaml",
                                 "rule_set: tas-shrink-disc\nmethod: {seat: none}\nrules: {thin: "
                                 "{check: shaft.diameter < 1 mm}}\n"}});
  const FileResult ours = Checked(DesignOf({{"shaft.bore", "60 mm"}}), *library);
  EXPECT_EQ(ours.connections.at(0).method, "hublint/tas-shrink-disc");
  EXPECT_THAT(Raised(ours), ElementsAre("shaft-bore"));
  const FileResult theirs = Checked(DesignOf({{"element.method", "tas-shrink-disc"}}), *library);
  EXPECT_THAT(Raised(theirs), ::testing::Contains("thin"));
}

TEST(Modules, AUsersFieldTakesTheNameAndOursStaysWithinReach) {
  const auto library = Quietly({{"house.yaml",
                                 "rule_set: house\nfields:\n  shaft.keyway: {type: length}\nrules: "
                                 "{narrow: {check: shaft.keyway <= 20 mm}}\n"}});
  EXPECT_THAT(Raised(Checked(DesignOf({{"shaft.keyway", "25 mm"}}), *library)),
              ElementsAre("narrow"));
  EXPECT_THAT(
      First(Checked(DesignOf({{"shaft.keyway", "5 mm"}}), *library), "unused-field").message,
      HasSubstr("`shaft.hublint/keyway`"));
  const FileResult both =
      Checked(DesignOf({{"shaft.keyway", "5 mm"}, {"shaft.hublint/keyway", "true"}}), *library);
  EXPECT_THAT(First(both, "not-checked").rules, ElementsAre("keyway"));
}

TEST(Modules, AHouseSetThatDoesNotSuitALaterMethodWaitsThere) {
  const auto library =
      Quietly({{"house.yaml", "rule_set: house\nrules: {gentle: {check: p_N <= 300 MPa}}\n"}});
  EXPECT_EQ(Checked(DesignOf(), *library).verdict, Verdict::kPass);
  const FileResult fit = Checked(DesignOf({}, "interference-fit"), *library);
  EXPECT_EQ(fit.verdict, Verdict::kIncomplete);
  EXPECT_THAT(First(fit, "not-checked").message, AllOf(HasSubstr("`gentle`"), HasSubstr("`p_N`")));
}

TEST(Modules, ADemandThatNoRuleReadsDoesNotPass) {
  const auto library = Quietly({{"own.yaml",
                                 "rule_set: own\nmethod: {seat: none}\nfields:\n  "
                                 "requirements.life: {type: number, must_be_read: true}\n"
                                 "rules: {any: {check: load.torque > 0}}\n"}});
  const auto verdict = [&](FlatDesign changes) {
    changes.emplace_back("element.method", "own");
    return Checked(DesignOf(changes), *library).verdict;
  };
  EXPECT_EQ(verdict({}), Verdict::kPass);
  EXPECT_EQ(verdict({{"requirements.life", "20"}}), Verdict::kIncomplete);
}

}  // namespace

}  // namespace hublint
