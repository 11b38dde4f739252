#ifndef HUBLINT_CORE_RESULT_DIAGNOSTIC_H_
#define HUBLINT_CORE_RESULT_DIAGNOSTIC_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/position.h"
#include "core/text/problem.h"

namespace hublint {

inline constexpr std::string_view kNotChecked = "not-checked";
inline constexpr std::string_view kUnusedField = "unused-field";
inline constexpr std::string_view kUnusedWaiver = "unused-waiver";
inline constexpr std::string_view kConditionAssumed = "condition-assumed";
inline constexpr std::string_view kEquivalentGrade = "equivalent-grade";

// kOff is a setting only: no diagnostic has it.
enum class Severity { kError, kWarning, kInfo, kOff };
std::string_view SeverityName(Severity severity);
std::optional<Severity> SeverityNamed(std::string_view name);

// Unrounded, in a result unit: mm, N, Nm, MPa, rpm, or "" for a plain number.
struct Measure {
  double value = 0;
  std::string unit;
  bool operator==(const Measure&) const = default;
};

struct Edit {
  Range range;
  std::string text;
  bool operator==(const Edit&) const = default;
};

struct Fix {
  std::string title;  // "bore: 46.5 mm"
  Applicability applicability = Applicability::kManual;
  std::vector<Edit> edits;
  bool operator==(const Fix&) const = default;
};

// Another place in the same file that bears on a diagnostic.
struct RelatedLocation {
  Range range;
  std::string message;
  bool operator==(const RelatedLocation&) const = default;
};

struct Diagnostic {
  std::string rule;
  Severity severity = Severity::kError;
  std::string message;
  std::string reason;  // Why the rule exists; may be empty.
  std::string remedy;  // The way out, in words; may be empty.
  std::optional<std::string> connection;
  std::optional<std::string> load_case;
  std::optional<std::string> waived;  // The waiver's reason.
  std::optional<Measure> value;
  std::optional<Measure> limit;
  Range range;
  std::vector<Fix> fixes;  // Alternatives, the best first.
  std::vector<RelatedLocation> related;
  // Of `not-checked` only: the field that would help, and the rules that wait.
  std::optional<std::string> missing;
  std::vector<std::string> rules;
  bool operator==(const Diagnostic&) const = default;
};

// A diagnostic in a rule set, catalogue or configuration.
struct FileDiagnostic {
  std::string path;
  Diagnostic diagnostic;
};

class SourceText;
Fix Locate(const SourceText& source, const SpanFix& fix);
Diagnostic Locate(const SourceText& source, const Problem& problem);

// "rules/house.yaml:7:12: error[unknown-name]: …", safe for a terminal.
std::string OneLine(const FileDiagnostic& fault);

}  // namespace hublint

#endif  // HUBLINT_CORE_RESULT_DIAGNOSTIC_H_
