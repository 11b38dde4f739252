#include "core/check/findings.h"

#include <algorithm>

#include "core/quantity/compare.h"
#include "core/quantity/format.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

bool IsTooHigh(const Comparison& comparison) {
  return comparison.op == Op::kAtMost || comparison.op == Op::kLess ||
         (comparison.op == Op::kEqual && comparison.value > comparison.limit);
}

// Whether `figure`, one side of the comparison, is no worse than the waiver's, if that states one.
bool IsNoWorse(const Comparison& comparison, double figure, bool higher_is_worse,
               const std::vector<WaivedValue>& waived) {
  return waived.empty() || std::ranges::any_of(waived, [&](const WaivedValue& one) {
           if (one.unit.dimension != comparison.dimension) return false;
           if (comparison.op == Op::kUnequal) return AboutEqual(figure, one.number);
           return higher_is_worse ? AtMost(figure, one.number) : AtMost(one.number, figure);
         });
}

bool CoversLimit(const Waiver& waiver, const Comparison& comparison) {
  return IsNoWorse(comparison, comparison.limit, !IsTooHigh(comparison), waiver.limits);
}

bool CoversValue(const Waiver& waiver, const Comparison& comparison) {
  return IsNoWorse(comparison, comparison.value, IsTooHigh(comparison), waiver.values);
}

bool Covers(const Waiver& waiver, const std::optional<Comparison>& comparison) {
  if (waiver.values.empty() && waiver.limits.empty()) return true;
  return comparison && CoversValue(waiver, *comparison) && CoversLimit(waiver, *comparison);
}

}  // namespace

Severity Policy::SeverityOf(std::string_view rule, Severity own) const {
  const auto found = settings.severities.find(rule);
  return found == settings.severities.end() ? own : found->second;
}

const Waiver* Policy::WaiverOf(std::string_view rule, const std::string* load_case) const {
  for (const Waiver& waiver : waivers) {
    if (waiver.rule != rule) continue;
    if (!waiver.load_case || (load_case != nullptr && *load_case == *waiver.load_case)) {
      return &waiver;
    }
  }
  return nullptr;
}

Severity Policy::SeverityOf(const Rule& rule, const Check* check) const {
  for (const std::string& name : rule.names) {
    const auto found = settings.severities.find(name);
    if (found != settings.severities.end()) return found->second;
  }
  return check == nullptr ? rule.severity : check->severity;
}

const Waiver* Policy::WaiverOf(const Rule& rule, const std::string* load_case) const {
  for (const std::string& name : rule.names) {
    if (const Waiver* waiver = WaiverOf(name, load_case)) return waiver;
  }
  return nullptr;
}

std::string OutgrownBound(const Finding& finding) {
  const Waiver& waiver = *finding.outgrown;
  const bool by_limit =
      waiver.values.empty() || (finding.comparison && CoversValue(waiver, *finding.comparison));
  const WaivedValue& bound = (by_limit ? waiver.limits : waiver.values)[0];
  constexpr int kDigitsAsStated = 6;
  return Cat(by_limit ? "a limit of " : "",
             FormatQuantity(bound.number, bound.unit, kDigitsAsStated));
}

std::optional<Finding> FindingOf(const Rule& rule, const Check& check, int load_case, Trial& trial,
                                 const Policy& policy) {
  const Judgement judgement = Judge(check, trial.evaluator(), load_case);
  if (judgement.state == Judgement::State::kHolds ||
      judgement.state == Judgement::State::kDoesNotApply) {
    return std::nullopt;
  }
  Finding finding{&rule, &check, load_case, policy.SeverityOf(rule, &check), judgement};
  if (finding.fails()) {
    finding.comparison = FailingComparison(check.condition, trial.evaluator(), load_case);
  }
  const std::string* name =
      load_case == kNoLoadCase ? nullptr : &trial.load_cases()[load_case].name;
  if (const Waiver* waiver = policy.WaiverOf(rule, name)) {
    (Covers(*waiver, finding.comparison) ? finding.waiver : finding.outgrown) = waiver;
  }
  return finding;
}

std::vector<Finding> Findings(Trial& trial, const Policy& policy, const Key* field) {
  std::vector<Finding> findings;
  for (const Rule& rule : trial.program().rules) {
    if (policy.SeverityOf(rule) == Severity::kOff) continue;
    for (const Check& check : rule.checks) {
      if (field != nullptr && std::ranges::find(check.inputs, field) == check.inputs.end())
        continue;
      const int end = EndCase(check, trial.evaluator());
      for (int load_case = FirstCase(check); load_case < end; ++load_case) {
        if (const auto finding = FindingOf(rule, check, load_case, trial, policy)) {
          findings.push_back(*finding);
        }
      }
    }
  }
  return findings;
}

}  // namespace hublint
