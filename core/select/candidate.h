#ifndef HUBLINT_CORE_SELECT_CANDIDATE_H_
#define HUBLINT_CORE_SELECT_CANDIDATE_H_

#include <optional>
#include <string>
#include <vector>

#include "core/result/selection.h"
#include "core/select/task.h"

namespace hublint {

// What it takes to put an element into a connection.
struct Attempt {
  Candidate candidate;              // With obstacles if it does not fit.
  std::vector<std::string> failed;  // The rules behind them.

  bool passes() const { return failed.empty() && candidate.lacking.empty(); }
};

// Starts from `fields`: the design's, or those with another shaft. Nothing if the element cannot be
// fitted at all. It is not judged if its capacity is unknown, or if a rule of `must_hold` waits.
std::optional<Attempt> TryElement(const SelectionTask& task, const Fields& fields,
                                  const Element& element,
                                  const std::vector<std::string>& must_hold = {});

// How far the shaft is from any that the element allows: 0 if it is allowed. Most elements are
// for other shafts, and this finds that out without running their other rules.
double DistanceFromShaft(const SelectionTask& task, const Fields& fields, const Element& element);

// By outer diameter, then length. What has neither comes last.
void SortBySize(std::vector<Candidate>& candidates);

}  // namespace hublint

#endif  // HUBLINT_CORE_SELECT_CANDIDATE_H_
