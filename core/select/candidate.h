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
};

// Starts from `fields`: the design's, or those with another shaft. Nothing if the element cannot be
// fitted at all.
std::optional<Attempt> TryElement(const SelectionTask& task, const Fields& fields,
                                  const Element& element);

// How far the shaft is from any that the element allows: 0 if it is allowed. Most elements are
// for other shafts, and this finds that out without running their other rules.
double DistanceFromShaft(const SelectionTask& task, const Fields& fields, const Element& element);

// By outer diameter, then length. What has neither, as a fit, comes last.
void SortBySize(std::vector<Candidate>& candidates);

}  // namespace hublint

#endif  // HUBLINT_CORE_SELECT_CANDIDATE_H_
