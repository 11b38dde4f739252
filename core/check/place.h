#ifndef HUBLINT_CORE_CHECK_PLACE_H_
#define HUBLINT_CORE_CHECK_PLACE_H_

#include <optional>
#include <string>
#include <vector>

#include "core/check/trial.h"
#include "core/result/diagnostic.h"
#include "core/text/source_text.h"

namespace hublint {

// The value of the first field that is stated; else the key of the first one's parent, if any is.
std::optional<Span> SpanOfFields(const Trial& trial, const std::vector<const Key*>& fields,
                                 int load_case);

// A connection under check, with the text that its diagnostics point into.
struct Place {
  const SourceText& source;
  const Connection& connection;
  Trial& trial;

  // As SpanOfFields; else the connection's key.
  Span SpanOf(const std::vector<const Key*>& fields, int load_case) const;
  Diagnostic At(Span span, int load_case, std::string_view rule, Severity severity,
                std::string message) const;
  // Writes another name for the part's material.
  std::optional<Fix> RenameMaterial(const PartSlots& part, const std::string& name) const;
};

inline Measure MeasureOf(double number, Dimension dimension) {
  Unit unit = ResultUnit(dimension);
  return {number / unit.factor, std::move(unit.symbol)};
}

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_PLACE_H_
