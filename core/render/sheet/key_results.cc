#include "core/render/sheet/key_results.h"

#include <algorithm>
#include <functional>
#include <set>
#include <vector>

#include "core/render/sheet/charts.h"
#include "core/render/sheet/step_table.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// Each rule that decides the verdict and depends on the loads, where it comes nearest its limit.
std::vector<const CheckStep*> NearestToLimit(const Derivation& derivation) {
  std::vector<const CheckStep*> nearest;
  for (const CheckStep& check : derivation.checks) {
    if (check.severity != Severity::kError || check.ratio.value_or(0) <= 0) continue;
    const auto same = std::ranges::find(nearest, check.rule, &CheckStep::rule);
    if (same == nearest.end()) {
      nearest.push_back(&check);
    } else if (check.ratio > (*same)->ratio) {
      *same = &check;
    }
  }
  std::ranges::stable_sort(nearest, std::greater(), &CheckStep::ratio);
  return nearest;
}

// A ratio under 100 % must not vouch for the rest of its rule.
std::string_view Reservation(const Derivation& derivation, const CheckStep& shown) {
  std::set<Outcome> outcomes;
  for (const CheckStep& check : derivation.checks) {
    if (check.rule == shown.rule && check.severity == Severity::kError) {
      outcomes.insert(check.outcome);
    }
  }
  if (outcomes.contains(Outcome::kFails)) return "fails";
  if (outcomes.contains(Outcome::kWaived)) return "waived";
  return outcomes.contains(Outcome::kNotChecked) ? "incomplete" : "";
}

std::string CountOfRules(const Derivation& derivation) {
  std::set<std::string_view> all;
  std::set<std::string_view> open;
  for (const CheckStep& check : derivation.checks) {
    all.insert(check.rule);
    if (check.outcome != Outcome::kHolds) open.insert(check.rule);
  }
  if (open.empty()) return Cat("All ", std::to_string(all.size()), " rules that apply hold.");
  return Cat("Of the ", std::to_string(all.size()), " rules that apply, ",
             std::to_string(all.size() - open.size()), " hold; the others are named above.");
}

}  // namespace

Html KeyResults(const ConnectionResult& connection) {
  const Derivation& derivation = *connection.derivation;
  Html rows;
  for (const CheckStep* check : NearestToLimit(derivation)) {
    const bool governs = connection.governing && connection.governing->rule == check->rule;
    const std::string_view reservation = Reservation(derivation, *check);
    const std::string_view tone = reservation == "fails" ? "fail" : "incomplete";
    rows += Tag(
        "tr", Tag("th", Tag("code", check->rule), governs ? Tag("b", " governs") : Html()),
        Tag("td class='workings'", Numbers(check->formula), ": ",
            Tag("samp", Numbers(check->numbers))),
        Tag("td class='case'", check->load_case.value_or("")),
        Tag("td", RatioBar(check->ratio.value_or(0))),
        Tag(Cat("td class='result ", reservation.empty() ? "" : tone, "'"),
            Percentage(check->ratio), reservation.empty() ? Html() : Tag("small", reservation)));
  }
  return Part(
      "results", "Results, each in its worst load case",
      Sequence(Table("ratios", {}, rows), Tag("p class='tally'", CountOfRules(derivation))));
}

}  // namespace hublint
