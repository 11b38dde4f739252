#include "core/check/geometry.h"

#include "core/check/place.h"
#include "core/quantity/compare.h"
#include "core/quantity/format.h"
#include "core/rules/judge.h"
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

void AddRefusals(Trial& trial, std::vector<Problem>& problems) {
  Evaluator& evaluator = trial.evaluator();
  for (const Rule& rule : trial.program().refusals) {
    for (const Check& check : rule.checks) {
      for (int load_case = FirstCase(check); load_case < EndCase(check, evaluator); ++load_case) {
        if (Judge(check, evaluator, load_case).state != Judgement::State::kFails) continue;
        const Span element = trial.fields()[trial.slots().element].span;
        problems.push_back({rule.input_error,
                            SpanOfFields(trial, check.at, load_case).value_or(element),
                            FailureMessage(check, evaluator, load_case)});
      }
    }
  }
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

std::vector<Problem> ImpossibleGeometry(Trial& trial) {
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
  if (problems.empty()) AddRefusals(trial, problems);
  return problems;
}

}  // namespace hublint
