#include <algorithm>

#include "core/rules/rule_set.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

using Kind = YamlNode::Kind;

Severity ReadSeverity(Form& form, const YamlEntry* entry) {
  const YamlNode* scalar = form.Scalar(entry);
  if (scalar == nullptr) return Severity::kError;
  const std::optional<Severity> severity = SeverityNamed(Trim(scalar->text));
  if (severity && severity != Severity::kOff) return *severity;
  form.Report(kInvalidValue, scalar->span,
              Cat("a rule's severity is `error`, `warning` or `info`, not ", Quote(scalar->text)));
  return Severity::kError;
}

// What a part leaves out, it takes from its rule.
CheckText ReadCheck(Form& form, const YamlNode& map, CheckText check) {
  if (const YamlNode* when = form.Scalar(map.Find("when"))) check.when.push_back(when);
  check.condition = form.Scalar(map.Find("check"));
  if (const YamlEntry* at = map.Find("at")) check.at = form.Items(at, Kind::kScalar);
  if (const YamlEntry* message = map.Find("message")) check.message = form.Scalar(message);
  if (const YamlEntry* fix = map.Find("fix")) check.fixes = form.Items(fix, Kind::kMap);
  if (const YamlEntry* severity = map.Find("severity"))
    check.severity = ReadSeverity(form, severity);
  return check;
}

std::vector<CheckText> ReadChecks(Form& form, const YamlNode& map, Span span) {
  static const std::vector<std::string> kKeys = {"when",    "check", "at",
                                                 "message", "fix",   "severity"};
  const CheckText whole = ReadCheck(form, map, {});
  const YamlEntry* parts = map.Find("checks");
  if (parts == nullptr) {
    form.Require(map, span, "a rule", "check");
    return {whole};
  }
  if (map.Find("check") != nullptr) {
    form.Report(kStructure, parts->key->span, "a rule takes `check` or `checks`, not both");
  }
  std::vector<CheckText> checks;
  for (const YamlNode* part : form.Items(parts, Kind::kMap)) {
    form.AllowOnly(*part, kKeys);
    form.Require(*part, part->span, "a part", "check");
    checks.push_back(ReadCheck(form, *part, whole));
  }
  if (checks.empty()) form.Report(kStructure, parts->key->span, "`checks` lists no check");
  return checks;
}

std::string FormulaOf(const CheckText& check) {
  std::vector<std::string> conditions;
  conditions.reserve(check.when.size());
  for (const YamlNode* when : check.when) conditions.emplace_back(Trim(when->text));
  if (conditions.size() > 1) {
    for (std::string& condition : conditions) {
      if (condition.find(" or ") != std::string::npos) condition = Cat("(", condition, ")");
    }
  }
  return Cat(conditions.empty() ? "" : Cat("when ", Join(conditions, " and "), ": "),
             Trim(check.condition->text));
}

std::string_view ReadInputError(Form& form, const YamlEntry* entry) {
  const YamlNode* scalar = form.Scalar(entry);
  if (scalar == nullptr) return {};
  for (const std::string_view id : {kStructure, kGeometry, kInvalidValue}) {
    if (EqualsIgnoringCase(Trim(scalar->text), id)) return id;
  }
  form.Report(kInvalidValue, scalar->span,
              Cat("an input error is `structure`, `geometry` or `invalid-value`, not ",
                  Quote(scalar->text)));
  return {};
}

}  // namespace

void ReadRule(Form& form, const YamlEntry& entry, RuleSet& set) {
  static const std::vector<std::string> kKeys = {
      "summary", "reason",   "remedy",      "source",        "maker", "severity",
      "when",    "check",    "checks",      "message",       "at",    "for_rows",
      "fix",     "examples", "input_error", "other_element", "search"};
  ExpectId(form, *entry.key);
  const YamlNode* map = form.Map(&entry);
  if (map == nullptr) return;
  form.AllowOnly(*map, kKeys);
  RuleText rule{.info = {.id = entry.key->text,
                         .rule_set = set.name,
                         .path = set.file->path,
                         .range = form.source().RangeOf(entry.key->span),
                         .built_in = set.file->built_in(),
                         .severity = ReadSeverity(form, map->Find("severity")),
                         .summary = form.Text(map->Find("summary")),
                         .reason = form.Text(map->Find("reason")),
                         .remedy = form.Text(map->Find("remedy")),
                         .input_error = ReadInputError(form, map->Find("input_error")),
                         .other_element = form.Flag(map->Find("other_element")).value_or(false)},
                .span = entry.key->span,
                .origin = ReadOrigin(form, *map, set),
                .for_rows = form.Flag(map->Find("for_rows")).value_or(false),
                .checks = ReadChecks(form, *map, entry.key->span),
                .searches = ReadSearches(form, map->Find("search"))};
  std::erase_if(rule.checks, [](const CheckText& check) { return check.condition == nullptr; });
  for (const CheckText& check : rule.checks) rule.info.formulas.push_back(FormulaOf(check));
  if (const YamlNode* examples = form.Map(map->Find("examples"))) {
    rule.info.examples = ReadExamples(form, *examples);
  }
  set.rules.push_back(std::move(rule));
}

}  // namespace hublint
