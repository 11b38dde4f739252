#ifndef HUBLINT_CORE_RESULT_SELECTION_H_
#define HUBLINT_CORE_RESULT_SELECTION_H_

#include <optional>
#include <string>
#include <vector>

#include "core/result/result.h"

namespace hublint {

// What the drawing needs for an element to pass.
struct Requirement {
  std::string field;     // "hub.outer_diameter", "shaft.material.yield"
  std::string text;      // As it would be written in the design.
  bool changed = false;  // The design states something else, or nothing.
  bool operator==(const Requirement&) const = default;
};

struct Candidate {
  std::string element;
  std::string method;
  std::optional<Measure> outer_diameter;
  std::optional<Measure> length;
  std::optional<Measure> mass;
  std::optional<double> utilisation;
  std::vector<Requirement> requirements;
  std::vector<std::string> warnings;     // Rules that would warn.
  std::vector<std::string> not_checked;  // Rules that would still wait.
  std::vector<std::string> waived;       // Rules that only the design's waivers silence.
  std::vector<std::string> obstacles;    // Of a near miss: the errors' messages.
  std::optional<Fix> fix;                // Writes the element and the changed requirements.
  std::optional<Governing> governing;
  std::string fit;                   // "H7/u6", where hub and shaft grip without a part between.
  std::vector<std::string> lacking;  // Of one that is not judged: why its rules wait.
  bool operator==(const Candidate&) const = default;
};

struct ConnectionSelection {
  std::string name;
  std::vector<Candidate> candidates;   // Smallest first.
  std::vector<Candidate> near_misses;  // Only when there is no candidate; nearest first.
  // These too only when there is no candidate: the rules that every element for this shaft fails,
  // the next shaft size at which one passes, if any does, and the candidates there.
  std::vector<std::string> failed_by_all;
  std::optional<Measure> larger_shaft;
  std::vector<Candidate> for_larger_shaft;
  // What fails no rule but is not known to carry the loads. Where no shaft passes, also an element
  // on the first larger one at which a rule that fails here cannot be decided.
  std::vector<Candidate> not_judged;
  bool operator==(const ConnectionSelection&) const = default;
};

struct Selection {
  std::string path;
  std::string sha256;
  std::string rules_sha256;
  std::vector<Diagnostic> diagnostics;           // Input errors.
  std::vector<ConnectionSelection> connections;  // Without those that have input errors.
  bool operator==(const Selection&) const = default;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RESULT_SELECTION_H_
