#ifndef HUBLINT_CORE_CHECK_FIXES_H_
#define HUBLINT_CORE_CHECK_FIXES_H_

#include <optional>
#include <string>
#include <vector>

#include "core/check/findings.h"
#include "core/check/trial.h"
#include "core/text/source_text.h"
#include "core/yaml/edit.h"

namespace hublint {

// The connection's fields with one of a finding's fixes applied. Nothing unless that removes the
// finding and leaves parts that can be made.
std::optional<Fields> FixedFields(const Trial& trial, const Finding& finding,
                                  const std::vector<FieldFormula>& fix);

// The fields that `after` states with other values than `before` has.
std::vector<const Key*> ChangedFields(const Schema& schema, const Fields& before,
                                      const Fields& after);

// Edits that write the changed fields into the connection, after `first`.
std::optional<std::vector<SpanEdit>> WriteFields(const SourceText& source, const Schema& schema,
                                                 const Connection& connection,
                                                 const std::vector<const Key*>& changed,
                                                 const Fields& after,
                                                 std::vector<Assignment> first = {});

// The fix that turns the trial's fields into `after`. Nothing if they cannot be written.
std::optional<Fix> FixTo(const SourceText& source, const Connection& connection, const Trial& trial,
                         const Finding& finding, const Fields& after);

std::vector<Fix> FixesFor(const SourceText& source, const Connection& connection,
                          const Trial& trial, const Finding& finding);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_FIXES_H_
