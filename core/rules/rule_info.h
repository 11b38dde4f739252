#ifndef HUBLINT_CORE_RULES_RULE_INFO_H_
#define HUBLINT_CORE_RULES_RULE_INFO_H_

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/result/diagnostic.h"

namespace hublint {

enum class Expectation { kPasses, kOnLimit, kFails, kNotChecked };

// Dotted paths within a connection, with their values: {"shaft.bore", "60 mm"}.
using FlatDesign = std::vector<std::pair<std::string, std::string>>;

struct RuleExample {
  Expectation expectation = Expectation::kPasses;
  FlatDesign changes;  // To the rule set's example. An empty value removes the path.
  Range range;
};

// A rule's documentation, or a function's. One id may have a different rule in each method.
struct RuleInfo {
  std::string id;
  std::string rule_set;  // Empty for the diagnostics that the checker itself gives.
  std::string path;      // Of the rule set's file.
  Range range;
  bool built_in = false;
  std::vector<std::string> methods;
  Severity severity = Severity::kError;
  std::string summary;  // What it checks.
  std::string reason;   // Why.
  std::string remedy;
  std::string_view input_error;  // The id under which it is reported, if it is one.
  bool other_element = false;    // The way out is another element.
  std::string source;
  bool makers = false;                // The maker's rule, not ours or the house's.
  std::vector<std::string> formulas;  // "when stated(hub.width): hub.width >= l_e"
  FlatDesign example_base;
  std::vector<RuleExample> examples;
  std::vector<std::string> qualified_ids;  // "set/id", also through the sets that use its own.

  bool AnswersTo(std::string_view written) const;
};

// A value's documentation.
struct ValueInfo {
  std::string name;
  std::string description;
  std::string formula;
  std::string unit;
  std::string source;
  bool makers = false;
  bool reported = false;  // Appears in results.
  bool per_load_case = false;
  std::string topic;  // The title of its rule set.
};

// `syntax`, `not-checked` and the other ids that no rule set defines.
const std::vector<RuleInfo>& CheckerRules();
bool IsInputError(std::string_view rule);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_RULE_INFO_H_
