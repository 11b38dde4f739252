#include <algorithm>

#include "core/rules/rule_info.h"

namespace hublint {

namespace {

RuleInfo Own(std::string_view id, Severity severity, std::string summary, std::string reason,
             std::string remedy) {
  return {.id = std::string(id),
          .built_in = true,
          .severity = severity,
          .summary = std::move(summary),
          .reason = std::move(reason),
          .remedy = std::move(remedy),
          .source = "hublint"};
}

}  // namespace

const std::vector<RuleInfo>& CheckerRules() {
  using enum Severity;
  static const std::vector<RuleInfo> kRules = {
      Own(kSyntax, kError, "The file is well-formed YAML.", "what cannot be read cannot be checked",
          "mend the text at the place shown"),
      Own(kStructure, kError, "Every key is known, stated once and not empty, and none is missing.",
          "a misspelt or repeated key would drop a load without a word",
          "correct, remove or add the key"),
      Own(kInvalidValue, kError, "Every value can be read in exactly one way.",
          "a guessed unit or decimal mark can be wrong by a factor of a thousand",
          "write the value with its unit"),
      Own(kUnknownName, kError, "Elements, materials, load cases and waived rules exist.",
          "ratings come from the name", "correct the name, or state the figures themselves"),
      Own(kGeometry, kError, "The parts can be made and fit each other.",
          "formulas give meaningless numbers for impossible parts", "correct the dimensions"),
      Own(kLimit, kError, "The file is within hublint's limits of size and depth.",
          "limits keep one file from stalling an editor or a shared service", "split the file"),
      Own(kNotChecked, kWarning, "Every rule that applies had the inputs that it needs.",
          "what was not checked has not passed",
          "state the missing field, or waive the waiting rule with the reason why it holds"),
      Own(kUnusedField, kWarning, "Every stated field is read by the element's method.",
          "a reader would take the field for checked", "remove the field"),
      Own(kUnusedWaiver, kWarning, "Every waiver silences a finding.",
          "a waiver left behind would hide the next fault", "remove the waiver, or renew it"),
      Own(kConditionAssumed, kInfo, "A material is named with its heat treatment.",
          "a grade without a condition takes the strength of its normalised state",
          "add the condition to the name"),
      Own(kEquivalentGrade, kInfo,
          "A material is named by a standard that guarantees its strength.",
          "a name such as AISI 1045 or S45C fixes only the chemistry",
          "order the steel to the strengths that were taken, or state the certificate's `yield`")};
  return kRules;
}

bool RuleInfo::AnswersTo(std::string_view written) const {
  return id == written || std::ranges::find(qualified_ids, written) != qualified_ids.end();
}

bool IsInputError(std::string_view rule) {
  return rule == kSyntax || rule == kStructure || rule == kInvalidValue || rule == kUnknownName ||
         rule == kGeometry || rule == kLimit;
}

}  // namespace hublint
