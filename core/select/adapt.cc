#include "core/select/adapt.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/check/fixes.h"
#include "core/check/geometry.h"
#include "core/check/recommend.h"
#include "core/check/search.h"

namespace hublint {

namespace {

constexpr int kMostFixes = 12;
constexpr double kYieldStep = 5;

FieldValue Stated(double number) { return {.stated = true, .known = true, .number = number}; }

const Key* YieldKey(const Trial& trial, const PartSlots& part) {
  return trial.library().schema->connection_fields()[part.yield];
}

// No candidate may ask for more than some listed material has at the part's size.
double StrongestListed(const Trial& trial, const PartSlots& part) {
  const std::optional<double> size = trial.SizeOf(part);
  double strongest = 0;
  for (const Material& material : trial.library().materials.all()) {
    const MaterialRow* row = size ? material.RowAt(*size) : nullptr;
    if (row != nullptr) strongest = std::max(strongest, row->yield().value_or(0));
  }
  return strongest;
}

bool ChangesShaft(const std::vector<FieldFormula>& fix, const Slots& slots) {
  return std::ranges::any_of(
      fix, [&](const FieldFormula& assignment) { return IsOfTheShaft(*assignment.field, slots); });
}

bool Reads(const Finding& finding, const Key* field) {
  return std::ranges::count(finding.check->inputs, field) > 0;
}

// Runs such a search where `given` leaves its field open, or where that may mend every error.
// Returns whether that changed the field.
bool ApplyASearch(Trial& trial, const Policy& policy, const Fields& given,
                  const std::vector<Finding>& findings) {
  bool changed = false;
  for (const Rule& rule : trial.program().rules) {
    for (const Search& search : rule.searches) {
      if (!SettlesDesign(search, trial.slots())) continue;
      const int slot = search.field->slot;
      if (given[slot].stated && !HasError(findings)) continue;
      // A value that was drawn for another element says nothing of this one, even as a near miss.
      if (given[slot].stated && !changed && IsRecommended(trial, search.field)) {
        trial.Set(slot, {});
        Recommend(trial);
        changed = true;
      }
      const auto is_out_of_reach = [&](const Finding& finding) {
        return finding.is_error() && !Reads(finding, search.field);
      };
      if (std::ranges::any_of(findings, is_out_of_reach)) continue;
      if (std::optional<Fields> found = SearchedFields(trial, policy, rule, search)) {
        trial.SetAll(*std::move(found));
        return true;
      }
    }
  }
  return changed;
}

bool ApplyAFix(Trial& trial, const std::vector<Finding>& findings) {
  for (const Finding& finding : findings) {
    if (!finding.is_error()) continue;
    for (const std::vector<FieldFormula>& fix : finding.check->fixes) {
      if (ChangesShaft(fix, trial.slots())) continue;
      if (std::optional<Fields> fixed = FixedFields(trial, finding, fix)) {
        trial.SetAll(*std::move(fixed));
        return true;
      }
    }
  }
  return false;
}

// Only if strength is all that is lacking: a near miss should show the design's own materials.
bool Strengthen(Trial& trial, const std::vector<Finding>& findings) {
  bool changed = false;
  const auto reads = [&](const Finding& finding, const PartSlots& part) {
    return finding.is_error() && Reads(finding, YieldKey(trial, part));
  };
  for (const Finding& finding : findings) {
    if (finding.is_error() && !reads(finding, trial.slots().shaft) &&
        !reads(finding, trial.slots().hub)) {
      return false;
    }
  }
  for (const PartSlots* part : {&trial.slots().shaft, &trial.slots().hub}) {
    if (std::ranges::none_of(findings, [&](const Finding& f) { return reads(f, *part); })) continue;
    const double strongest = StrongestListed(trial, *part);
    if (strongest <= trial.fields()[part->yield].number) continue;
    trial.Set(part->yield, Stated(strongest));
    changed = true;
  }
  return changed;
}

// An error is not mended by leaving its rule without an input.
bool HidesAnError(const std::vector<Finding>& before, const std::vector<Finding>& after) {
  return std::ranges::any_of(before, [&](const Finding& error) {
    return error.is_error() && std::ranges::count(after, error.rule, &Finding::rule) > 0;
  });
}

std::vector<Finding> ApplyFixes(Trial& trial, const Policy& policy, const Fields& given) {
  std::vector<Finding> findings = Findings(trial, policy);
  for (int round = 0; round < kMostFixes && ApplyAFix(trial, findings); ++round) {
    findings = Findings(trial, policy);
  }
  return ApplyASearch(trial, policy, given, findings) ? Findings(trial, policy) : findings;
}

// Whether every error rule that reads the field holds, or is waived.
bool Satisfies(Trial& trial, const Policy& policy, const Key* field) {
  for (const Rule& rule : trial.program().rules) {
    for (const Check& check : rule.checks) {
      if (std::ranges::count(check.inputs, field) == 0) continue;
      if (policy.SeverityOf(rule, &check) != Severity::kError) continue;
      const int end = EndCase(check, trial.evaluator());
      for (int load_case = FirstCase(check); load_case < end; ++load_case) {
        const std::optional<Finding> finding = FindingOf(rule, check, load_case, trial, policy);
        if (finding && finding->waiver == nullptr) return false;
      }
    }
  }
  return true;
}

}  // namespace

void Recommend(Trial& trial) {
  for (const FieldFormula& recommendation : trial.program().recommendations) {
    const int slot = recommendation.field->slot;
    if (trial.fields()[slot].stated) continue;
    if (auto value = trial.ValueOf(recommendation, kNoLoadCase)) trial.Set(slot, *std::move(value));
  }
}

bool IsRecommended(const Trial& trial, const Key* field) {
  return std::ranges::count(trial.program().recommendations, field, &FieldFormula::field) > 0;
}

bool CanBeMended(const Trial& trial, const Finding& finding) {
  for (const Rule& rule : trial.program().rules) {
    for (const Search& search : rule.searches) {
      if (SettlesDesign(search, trial.slots()) && Reads(finding, search.field)) return true;
    }
  }
  return std::ranges::any_of(finding.check->fixes, [&](const std::vector<FieldFormula>& fix) {
    return !ChangesShaft(fix, trial.slots()) && FixedFields(trial, finding, fix);
  });
}

bool HasError(const std::vector<Finding>& findings) {
  return std::ranges::any_of(findings, &Finding::is_error);
}

std::optional<std::vector<Finding>> Adapt(Trial& trial, const Policy& policy) {
  const Fields given = trial.fields();
  // A hub drawn for another element may be too small to hold this one.
  if (!ImpossibleGeometry(trial).empty()) trial.Set(trial.slots().outer_diameter, {});
  Recommend(trial);
  const FieldValue& contact = trial.fields()[trial.slots().contact_length];
  const FieldValue& width = trial.fields()[trial.slots().width];
  if (contact.known && width.known && width.number < contact.number) {
    trial.Set(trial.slots().width, contact);
  }
  if (!ImpossibleGeometry(trial).empty()) return std::nullopt;
  std::vector<Finding> findings = ApplyFixes(trial, policy, given);
  if (!HasError(findings)) return findings;

  const Fields own_materials = trial.fields();
  if (Strengthen(trial, findings)) {
    Recommend(trial);
    std::vector<Finding> left = ApplyFixes(trial, policy, given);
    if (!HasError(left) && !HidesAnError(findings, left) && ImpossibleGeometry(trial).empty()) {
      return left;
    }
    trial.SetAll(own_materials);
    findings = Findings(trial, policy);
  }
  return findings;
}

std::vector<std::string> BeyondListedMaterials(const Trial& trial, const Policy& policy) {
  std::vector<std::string> rules;
  for (const PartSlots* part : {&trial.slots().shaft, &trial.slots().hub}) {
    if (trial.fields()[part->yield].known) continue;
    const double strongest = StrongestListed(trial, *part);
    if (strongest == 0) continue;
    Trial best = trial;
    best.Set(part->yield, Stated(strongest));
    for (const Finding& finding : Findings(best, policy, YieldKey(trial, *part))) {
      if (finding.is_error()) rules.push_back(finding.rule->id);
    }
  }
  return rules;
}

std::optional<double> LeastYield(Trial& trial, const Policy& policy, const PartSlots& part) {
  const FieldValue own = trial.fields()[part.yield];
  const double most = own.known ? own.number : StrongestListed(trial, part);
  const auto suffices = [&](double yield) {
    trial.Set(part.yield, Stated(yield));
    return Satisfies(trial, policy, YieldKey(trial, part));
  };
  std::optional<double> least;
  if (most > 0 && suffices(most)) {
    double low = 0;  // In steps: `low` does not suffice, and `high` does.
    double high = std::ceil(std::min(most, 1e6) / kYieldStep);
    while (high - low > 1) {
      const double middle = std::floor((low + high) / 2);
      (suffices(middle * kYieldStep) ? high : low) = middle;
    }
    if (high > 1) least = std::min(most, high * kYieldStep);
  }
  trial.Set(part.yield, own);
  return least;
}

}  // namespace hublint
