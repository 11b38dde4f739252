#include "core/check/meaning.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr double kBeyondAnyRatio = std::numeric_limits<double>::infinity();

// A rule that was made less severe no longer guards the verdict.
bool GivesAVerdict(const Rule& rule, Trial& trial, const Policy& policy) {
  if (policy.SeverityOf(rule) > rule.severity) return false;
  for (const Check& check : rule.checks) {
    const int end = EndCase(check, trial.evaluator());
    for (int load_case = FirstCase(check); load_case < end; ++load_case) {
      if (Judge(check, trial.evaluator(), load_case).state == Judgement::State::kUnknown)
        return false;
    }
  }
  return true;
}

bool IsInForce(const Topic::Cover& cover, Trial& trial, const Policy& policy) {
  for (int load_case = 0; cover.when && load_case < trial.evaluator().load_case_count();
       ++load_case) {
    if (!trial.evaluator().Evaluate(*cover.when, load_case).is_true()) return false;
  }
  return std::ranges::all_of(cover.rules, [&](int rule) {
    return GivesAVerdict(trial.program().rules[rule], trial, policy);
  });
}

}  // namespace

std::optional<double> RatioOfUse(const Expression& condition, Evaluator& evaluator, int load_case) {
  const Expression& e = evaluator.BranchTaken(condition, load_case);
  if (e.op == Op::kAnd || e.op == Op::kOr) {
    const auto first = RatioOfUse(e.operands[0], evaluator, load_case);
    const auto second = RatioOfUse(e.operands[1], evaluator, load_case);
    if (e.op == Op::kAnd) return std::max(first, second);
    if (!first && evaluator.Evaluate(e.operands[0], load_case).is_true()) return std::nullopt;
    if (!second && evaluator.Evaluate(e.operands[1], load_case).is_true()) return std::nullopt;
    return first && second ? std::min(first, second) : std::max(first, second);
  }
  if (!ComparesNumbers(e) || e.op == Op::kEqual || e.op == Op::kUnequal ||
      e.operands[0].type.dimension.has_origin)
    return std::nullopt;
  const size_t value_side = e.operands[0].op == Op::kNumber ? 1 : 0;
  const Value value = evaluator.Evaluate(e.operands[value_side], load_case);
  const Value limit = evaluator.Evaluate(e.operands[1 - value_side], load_case);
  if (!value.known() || !limit.known() || limit.number <= 0) return std::nullopt;
  const bool is_upper_limit = (e.op == Op::kLess || e.op == Op::kAtMost) == (value_side == 0);
  if (is_upper_limit) return value.number / limit.number;
  return value.number > 0 ? limit.number / value.number : kBeyondAnyRatio;
}

Coverage CoverageOf(Trial& trial, const Policy& policy) {
  Coverage coverage;
  for (const Topic& topic : trial.program().topics) {
    const auto cover = std::ranges::find_if(
        topic.covers, [&](const Topic::Cover& each) { return IsInForce(each, trial, policy); });
    if (cover != topic.covers.end()) {
      coverage.sentences.insert(coverage.sentences.end(), cover->limits.begin(),
                                cover->limits.end());
      continue;
    }
    coverage.not_covered.push_back(topic.name);
    coverage.sentences.push_back(topic.if_not_covered.empty()
                                     ? Cat("The verdict says nothing on ", topic.name, ".")
                                     : topic.if_not_covered);
  }
  return coverage;
}

std::optional<Governing> GoverningRule(Trial& trial, const Policy& policy) {
  Evaluator& evaluator = trial.evaluator();
  std::optional<Governing> governing;
  std::pair<bool, double> worst;  // Whether it fails, and its ratio.
  for (const Rule& rule : trial.program().rules) {
    for (const Check& check : rule.checks) {
      if (!check.depends_on_loads || policy.SeverityOf(rule, &check) != Severity::kError) continue;
      for (int load_case = FirstCase(check); load_case < EndCase(check, evaluator); ++load_case) {
        const Judgement::State state = Judge(check, evaluator, load_case).state;
        const bool fails = state == Judgement::State::kFails;
        if (!fails && state != Judgement::State::kHolds) continue;
        std::optional<double> ratio = RatioOfUse(check.condition, evaluator, load_case);
        const std::pair rank(fails, ratio.value_or(0));
        if ((!ratio && !fails) || (governing && rank <= worst)) continue;
        worst = rank;
        if (ratio && !std::isfinite(*ratio)) ratio.reset();
        governing = Governing{.rule = rule.id, .ratio = ratio};
        if (load_case != kNoLoadCase) governing->load_case = trial.load_cases()[load_case].name;
      }
    }
  }
  return governing;
}

}  // namespace hublint
