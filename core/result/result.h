#ifndef HUBLINT_CORE_RESULT_RESULT_H_
#define HUBLINT_CORE_RESULT_RESULT_H_

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/result/derivation.h"
#include "core/result/diagnostic.h"

namespace hublint {

// The product's version, such as "0.1.0".
std::string_view Version();

// The value that summaries and selection show for a load case.
inline constexpr std::string_view kUtilisation = "utilisation";

// In order of badness.
enum class Verdict { kPass, kIncomplete, kFail };
std::string_view VerdictName(Verdict verdict);
Verdict VerdictOf(const std::vector<Diagnostic>& diagnostics);

using Metadata = std::vector<std::pair<std::string, std::string>>;

struct NamedValue {
  std::string name;
  Measure measure;
  bool operator==(const NamedValue&) const = default;
};

struct LoadCaseResult {
  std::string name;
  Range range;  // Of its key.
  std::vector<NamedValue> values;
  bool operator==(const LoadCaseResult&) const = default;
};

struct MaterialResult {
  std::string part;  // "shaft" or "hub"
  std::string name;  // With the condition that was taken; empty if only figures are stated.
  std::optional<Measure> yield;
  bool operator==(const MaterialResult&) const = default;
};

// Of the error rules that depend on the loads, the one nearest its limit, or furthest beyond it.
struct Governing {
  std::string rule;
  std::optional<std::string> load_case;
  // Value over limit, or the inverse for a lower limit. None where that has no finite value, as
  // for a limit of 0; such a rule governs only if it fails.
  std::optional<double> ratio;
  bool operator==(const Governing&) const = default;
};

struct ConnectionResult {
  std::string name;
  Range range;  // Of its key.
  std::string description;
  std::string element;
  std::string method;
  Verdict verdict = Verdict::kFail;
  bool evaluated = false;  // False when input errors kept the rules from running.
  Metadata metadata;
  std::vector<MaterialResult> materials;
  std::vector<NamedValue> values;
  std::vector<LoadCaseResult> load_cases;
  std::vector<std::string> not_covered;  // Topics on which the verdict says nothing.
  std::optional<Governing> governing;
  std::optional<Derivation> derivation;  // Only when asked for.
  bool operator==(const ConnectionResult&) const = default;
};

struct FileResult {
  std::string path;
  std::string title;
  Verdict verdict = Verdict::kFail;
  std::string sha256;        // Of the file's bytes.
  std::string rules_sha256;  // Of the rules, catalogues, materials and settings in force.
  std::vector<std::string> rules_off;
  Metadata metadata;
  std::vector<Diagnostic> diagnostics;  // In the order of the text.
  std::vector<ConnectionResult> connections;
  bool operator==(const FileResult&) const = default;
};

std::optional<double> Utilisation(const LoadCaseResult& load_case);
// The highest of all load cases; nothing if any is unknown.
std::optional<double> Utilisation(const ConnectionResult& connection);

}  // namespace hublint

#endif  // HUBLINT_CORE_RESULT_RESULT_H_
