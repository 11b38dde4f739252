#include "core/check/not_checked.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "core/check/material_notes.h"
#include "core/expression/print.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

struct Lack {
  std::optional<std::string> missing;
  std::string why;
  Span span;
  int load_case = kNoLoadCase;
  std::vector<Fix> fixes;
};

Lack LackOfInput(const Place& place, const Expression& input, int load_case) {
  const Trial& trial = place.trial;
  const Key& key = *input.key;
  if (input.op == Op::kColumn) {
    const Span span = trial.fields()[trial.slots().element].span;
    const std::string path = "element." + key.name;
    if (trial.element().catalogue.empty()) return {path, Cat("`", path, "` is not stated"), span};
    return {std::nullopt, Cat("the catalogue gives no `", key.name, "` for this element"), span};
  }
  if (key.of_load_case) load_case = std::max(load_case, 0);
  const std::string path = key.of_load_case
                               ? Cat("loads.", trial.load_cases()[load_case].name, ".", key.name)
                               : key.path;
  const FieldValue& value = trial.Get(key, load_case);
  Lack lack{path, Cat(Quote(path), " is not stated"), place.SpanOf({&key}, load_case), load_case};
  if (key.type == KeyType::kRoughness && value.stated) {
    lack.why = Cat("`", path, "` is needed as ", value.is_ra ? "Rz" : "Ra");
  }
  if (key.parent == nullptr || key.parent->type != KeyType::kMaterial) return lack;
  std::optional<MaterialLack> own = LackOfProperty(place, key);
  if (!own) return lack;
  return {std::move(own->missing), std::move(own->why), lack.span, kNoLoadCase,
          std::move(own->fixes)};
}

Lack LackOf(const Place& place, const Gap& gap) {
  const Expression& origin = *gap.origin;
  if (origin.key != nullptr) return LackOfInput(place, origin, gap.load_case);
  Evaluator& evaluator = place.trial.evaluator();
  const Evaluator::InFrame within(evaluator, gap.frame);
  const auto shown = [&](const Expression& e) { return PrintNumbers(e, evaluator, gap.load_case); };
  const Expression& first = origin.operands[0];
  const bool is_deviation = origin.op == Op::kUpper || origin.op == Op::kLower;
  Lack lack{.span = place.trial.fields()[place.trial.slots().element].span,
            .load_case = gap.load_case};
  if ((origin.op == Op::kUnknown || is_deviation) && first.key != nullptr) {
    lack = LackOfInput(place, first, gap.load_case);
  }
  if (origin.op == Op::kUnknown) {
    lack.why = origin.operands.back().text;
    lack.load_case = kNoLoadCase;
  } else if (is_deviation) {
    lack.why = Cat("ISO 286 has no ", Quote(shown(first)), " at ", shown(origin.operands[1]));
  } else if (origin.op == Op::kLookup) {
    std::vector<std::string> keys;
    for (size_t i = 1; i < origin.operands.size(); ++i) keys.push_back(shown(origin.operands[i]));
    lack.why = Cat("the table ", Quote(first.text.substr(0, first.text.find('.'))),
                   " has nothing for ", Join(keys, ", "));
  } else {
    lack.why = Cat(PrintFormula(origin, evaluator, gap.load_case), " has no finite value");
  }
  return lack;
}

Diagnostic DiagnosticOf(const Place& place, const Lack& lack, const Waiver* waiver,
                        std::vector<std::string> rules) {
  std::vector<std::string> quoted;
  quoted.reserve(rules.size());
  for (const std::string& rule : rules) quoted.push_back(Quote(rule));
  Diagnostic diagnostic =
      place.At(lack.span, lack.load_case, kNotChecked, Severity::kWarning,
               Cat("cannot check ", JoinAsProse(quoted, "and"), ": ", lack.why));
  diagnostic.missing = lack.missing;
  diagnostic.rules = std::move(rules);
  if (waiver != nullptr) diagnostic.waived = waiver->reason;
  if (!lack.missing) diagnostic.remedy = "have it confirmed, and waive the rule with that reason";
  diagnostic.fixes = lack.fixes;
  return diagnostic;
}

}  // namespace

void AddNotChecked(const Place& place, const std::vector<Finding>& findings,
                   std::vector<Diagnostic>& diagnostics) {
  struct Group {
    Lack lack;
    const Waiver* waiver = nullptr;
    std::vector<std::string> rules;
  };
  std::vector<Group> groups;
  std::map<std::tuple<std::optional<std::string>, std::string, int, const Waiver*>, size_t> index;
  for (const Finding& finding : findings) {
    if (finding.fails() || groups.size() > kMaxFindings) continue;
    for (const Gap& gap : place.trial.evaluator().GapsOf(finding.judgement.unknown)) {
      Lack lack = LackOf(place, gap);
      // The rule waits because of such a field's value, not because of the element.
      if (!lack.missing && finding.check->at[0]->must_be_read) {
        lack.span = place.SpanOf(finding.check->at, finding.load_case);
        lack.load_case = finding.load_case;
      }
      const auto [entry, is_new] = index.emplace(
          std::tuple(lack.missing, lack.why, lack.load_case, finding.waiver), groups.size());
      if (is_new) groups.push_back({std::move(lack), finding.waiver});
      std::vector<std::string>& rules = groups[entry->second].rules;
      if (rules.empty() || rules.back() != finding.rule->id) rules.push_back(finding.rule->id);
    }
  }
  for (Group& group : groups) {
    diagnostics.push_back(DiagnosticOf(place, group.lack, group.waiver, std::move(group.rules)));
  }
}

}  // namespace hublint
