#ifndef HUBLINT_CORE_CHECK_FINDINGS_H_
#define HUBLINT_CORE_CHECK_FINDINGS_H_

#include <optional>
#include <string>
#include <vector>

#include "core/check/settings.h"
#include "core/check/trial.h"
#include "core/rules/judge.h"

namespace hublint {

// A check that fails, or cannot be decided, in one load case.
struct Finding {
  const Rule* rule = nullptr;
  const Check* check = nullptr;
  int load_case = kNoLoadCase;
  Severity severity = Severity::kError;
  Judgement judgement;
  std::optional<Comparison> comparison;
  const Waiver* waiver = nullptr;    // The one that covers it.
  const Waiver* outgrown = nullptr;  // One that would, but for its `value` or `limit`.

  bool fails() const { return judgement.state == Judgement::State::kFails; }
  bool is_error() const { return fails() && severity == Severity::kError && waiver == nullptr; }
};

// How the rules apply to a connection. Both must outlive the findings.
struct Policy {
  const Settings& settings;
  const std::vector<Waiver>& waivers;

  Severity SeverityOf(std::string_view rule, Severity own) const;
  // Of the rule, or of one of its checks.
  Severity SeverityOf(const Rule& rule, const Check* check = nullptr) const;
  const Waiver* WaiverOf(std::string_view rule, const std::string* load_case) const;
  const Waiver* WaiverOf(const Rule& rule, const std::string* load_case) const;
};

// The figure of `finding.outgrown` that the finding has gone beyond: "60 mm".
std::string OutgrownBound(const Finding& finding);

// Nothing if the check holds or does not apply.
std::optional<Finding> FindingOf(const Rule& rule, const Check& check, int load_case, Trial& trial,
                                 const Policy& policy);
// Of every rule that is on, or only of the checks that read `field`.
std::vector<Finding> Findings(Trial& trial, const Policy& policy, const Key* field = nullptr);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_FINDINGS_H_
