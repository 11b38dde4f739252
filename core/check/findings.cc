#include "core/check/findings.h"

#include <algorithm>

#include "core/quantity/compare.h"
#include "core/text/limits.h"

namespace hublint {

namespace {

bool IsNoWorse(const Comparison& comparison, const WaivedValue& waived) {
  if (waived.unit.dimension != comparison.dimension) return false;
  const bool too_high = comparison.op == Op::kAtMost || comparison.op == Op::kLess ||
                        (comparison.op == Op::kEqual && comparison.value > comparison.limit);
  if (comparison.op == Op::kUnequal) return AboutEqual(comparison.value, waived.number);
  return too_high ? AtMost(comparison.value, waived.number)
                  : AtMost(waived.number, comparison.value);
}

bool Covers(const Waiver& waiver, const std::optional<Comparison>& comparison) {
  if (waiver.values.empty()) return true;
  return comparison && std::ranges::any_of(waiver.values, [&](const WaivedValue& value) {
           return IsNoWorse(*comparison, value);
         });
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
  for (size_t i = 0; i + (rule.bare_id_is_users ? 1 : 0) < rule.names.size(); ++i) {
    const auto found = settings.severities.find(rule.names[i]);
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
