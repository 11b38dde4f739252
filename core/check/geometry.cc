#include "core/check/geometry.h"

#include "core/quantity/compare.h"
#include "core/quantity/format.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

void ExpectLarger(std::string_view name, const FieldValue& larger, std::string_view other_name,
                  const FieldValue& other, Span at, std::vector<Problem>& problems) {
  if (!larger.known || !other.known || !AtMost(larger.number, other.number)) return;
  problems.push_back(
      {kGeometry, at,
       Cat(name, " (", FormatQuantity(larger.number, kLength), ") must be larger than ", other_name,
           " (", FormatQuantity(other.number, kLength), ")")});
}

}  // namespace

std::vector<Problem> ImpossibleGeometry(const Slots& slots, const Fields& fields) {
  std::vector<Problem> problems;
  const FieldValue& diameter = fields[slots.diameter];
  const FieldValue& bore = fields[slots.bore];
  const FieldValue& outer = fields[slots.outer_diameter];
  ExpectLarger("the shaft's diameter", diameter, "its bore", bore, bore.span, problems);
  ExpectLarger("the hub's outer diameter", outer, "the shaft", diameter, outer.span, problems);
  const FieldValue& contact = fields[slots.contact_length];
  const FieldValue& width = fields[slots.width];
  if (contact.known && width.known && !AtMost(contact.number, width.number)) {
    const int digits = DigitsToTellApart(contact.number, width.number);
    problems.push_back({kGeometry, contact.span,
                        Cat("the contact (", FormatQuantity(contact.number, kLength, digits),
                            ") cannot be longer than the hub is wide (",
                            FormatQuantity(width.number, kLength, digits), ")")});
  }
  return problems;
}

std::vector<Problem> ImpossibleGeometry(const Trial& trial) {
  const Slots& slots = trial.slots();
  const Fields& fields = trial.fields();
  std::vector<Problem> problems = ImpossibleGeometry(slots, fields);
  if (!problems.empty()) return problems;
  const FieldValue& bore = trial.element().cells[kBoreColumn];
  const FieldValue& outer = trial.element().cells[kOuterDiameterColumn];
  if (trial.element().catalogue.empty()) {
    ExpectLarger("the element's `D`", outer, "its `d`", bore, outer.span, problems);
  }
  if (trial.method().seat == Seat::kAroundHub) {
    const FieldValue& diameter = fields[slots.diameter];
    ExpectLarger("the element's bore, which holds the hub,", bore, "the shaft", diameter,
                 diameter.span, problems);
  } else if (trial.method().seat == Seat::kInsideHub) {
    const FieldValue& hub = fields[slots.outer_diameter];
    ExpectLarger("the hub's outer diameter", hub, "its bore, which holds the element", outer,
                 hub.span, problems);
  }
  return problems;
}

}  // namespace hublint
