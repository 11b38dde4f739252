#include <algorithm>

#include "core/check/derive.h"
#include "core/check/recommend.h"
#include "core/iso286/tolerance.h"

namespace hublint {

namespace {

std::optional<double> NumberAt(Trial& trial, int slot, int load_case) {
  if (slot < 0) return std::nullopt;
  const Value value = trial.evaluator().ValueAt(slot, load_case);
  return value.known() ? std::optional(value.number) : std::nullopt;
}

Section SectionOf(Trial& trial) {
  constexpr double kLargestCount = 1e9;
  const Slots& slots = trial.slots();
  const Fields& fields = trial.fields();
  const std::vector<FieldValue>& cells = trial.element().cells;
  Section section{
      .seat = trial.method().seat,
      .shaft_diameter = fields[slots.diameter].number,
      .shaft_bore = fields[slots.bore].number,
      .hub_bore = trial.HubBore().value_or(fields[slots.diameter].number),
      .hub_outer_diameter = NumberOf(fields[slots.outer_diameter]),
      .hub_width = NumberOf(fields[slots.width]),
      .contact_length = ContactLength(trial),
      .element_bore = NumberOf(cells[kBoreColumn]),
      .element_outer_diameter = NumberOf(cells[kOuterDiameterColumn]),
      .element_length = ElementLength(trial),
      .element_count = static_cast<int>(std::min(fields[slots.count].number, kLargestCount))};
  if (section.seat == Seat::kAroundHub && !section.hub_outer_diameter) {
    section.hub_outer_diameter = section.element_bore;
  }
  return section;
}

void AddTolerance(Trial& trial, const Policy& policy, int slot, std::optional<double> size,
                  Derivation& derivation) {
  const Key* field = trial.library().schema->connection_fields()[slot];
  if (!size || std::ranges::count(trial.program().unread, field) > 0) return;
  const auto zone_of = [&](const std::optional<FieldValue>& value) -> std::optional<NamedZone> {
    const std::optional<Zone> zone =
        value && value->known ? ZoneAt(value->text, *size) : std::nullopt;
    if (!zone) return std::nullopt;
    return NamedZone{value->text, zone->upper, zone->lower};
  };
  ToleranceLine line{field->path, *size, zone_of(trial.fields()[slot]),
                     zone_of(RecommendedValue(trial, policy, *field))};
  if (line.stated || line.recommended) derivation.tolerances.push_back(std::move(line));
}

// Narrows the range's limits by a check that compares one of its ends.
void AddLimit(Trial& trial, const Check& check, int load_case, PressureRange& range) {
  const Expression& condition = check.condition;
  if (!ComparesNumbers(condition) || condition.operands[0].op != Op::kValue) return;
  if (Judge(check, trial.evaluator(), load_case).state == Judgement::State::kDoesNotApply) return;
  const Value limit = trial.evaluator().Evaluate(condition.operands[1], load_case);
  if (!limit.known()) return;
  const SheetValues& sheet = trial.program().sheet;
  const int slot = condition.operands[0].slot;
  if (slot == sheet.least_pressure &&
      (condition.op == Op::kAtLeast || condition.op == Op::kGreater)) {
    range.lower_limit = std::max(range.lower_limit.value_or(limit.number), limit.number);
  }
  if (slot == sheet.greatest_pressure &&
      (condition.op == Op::kAtMost || condition.op == Op::kLess)) {
    range.upper_limit = std::min(range.upper_limit.value_or(limit.number), limit.number);
  }
}

void AddPressureRange(Trial& trial, const Policy& policy, int load_case, Derivation& derivation) {
  const SheetValues& sheet = trial.program().sheet;
  const std::optional<double> least = NumberAt(trial, sheet.least_pressure, load_case);
  const std::optional<double> greatest = NumberAt(trial, sheet.greatest_pressure, load_case);
  if (!least || !greatest) return;
  PressureRange range{trial.load_cases()[load_case].name, *least, *greatest};
  for (const Rule& rule : trial.program().rules) {
    if (policy.SeverityOf(rule) > Severity::kWarning) continue;
    for (const Check& check : rule.checks) AddLimit(trial, check, load_case, range);
  }
  derivation.pressures.push_back(std::move(range));
}

}  // namespace

std::optional<double> ElementLength(Trial& trial) {
  const int slot = trial.program().sheet.element_length;
  return slot < 0 ? NumberOf(trial.element().cells[kLengthColumn])
                  : NumberAt(trial, slot, kNoLoadCase);
}

std::optional<double> ContactLength(Trial& trial) {
  return NumberAt(trial, trial.program().sheet.contact_length, kNoLoadCase);
}

std::optional<double> ElementMass(Trial& trial) {
  const int slot = trial.program().sheet.element_mass;
  return slot < 0 ? NumberOf(trial.element().cells[kMassColumn])
                  : NumberAt(trial, slot, kNoLoadCase);
}

void AddFigures(Trial& trial, const Policy& policy, Derivation& derivation) {
  const Slots& slots = trial.slots();
  derivation.section = SectionOf(trial);
  AddTolerance(trial, policy, slots.shaft.tolerance, derivation.section.shaft_diameter, derivation);
  AddTolerance(trial, policy, slots.hub.tolerance, trial.HubBore(), derivation);
  AddTolerance(trial, policy, slots.outer_tolerance, derivation.section.hub_outer_diameter,
               derivation);
  for (int load_case = 0; load_case < trial.evaluator().load_case_count(); ++load_case) {
    AddPressureRange(trial, policy, load_case, derivation);
  }
}

}  // namespace hublint
