#include "core/select/candidate.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "core/check/derive.h"
#include "core/check/fixes.h"
#include "core/check/geometry.h"
#include "core/check/meaning.h"
#include "core/check/not_checked.h"
#include "core/check/place.h"
#include "core/select/adapt.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr double kFarthest = std::numeric_limits<double>::infinity();

void AddOnce(std::vector<std::string>& texts, std::string text) {
  if (std::ranges::find(texts, text) == texts.end()) texts.push_back(std::move(text));
}

std::optional<Measure> MeasureOf(std::optional<double> number, Dimension dimension) {
  if (!number) return std::nullopt;
  return hublint::MeasureOf(*number, dimension);
}

// In the load case that uses most, or in the first where it is unknown.
std::optional<Value> HighestUtilisation(Trial& trial) {
  const std::vector<NamedFormula>& values = trial.program().formulas.values;
  const auto found = std::ranges::find(values, kUtilisation, &NamedFormula::name);
  if (found == values.end()) return std::nullopt;
  Value highest;
  for (int load_case = 0; load_case < trial.evaluator().load_case_count(); ++load_case) {
    const Value value =
        trial.evaluator().ValueAt(static_cast<int>(found - values.begin()), load_case);
    if (!value.known()) return value;
    highest.number = std::max(highest.number, value.number);
  }
  return highest;
}

// Why an error rule waits that is one of `must_hold`, lacks what the utilisation does, or lacks a
// strength that no listed material has.
std::vector<std::string> Lacking(const SelectionTask& task, Trial& trial,
                                 std::vector<Finding> findings,
                                 std::vector<std::string> must_hold) {
  for (std::string& rule : BeyondListedMaterials(trial, task.policy)) {
    must_hold.push_back(std::move(rule));
  }
  const std::optional<Value> utilisation = HighestUtilisation(trial);
  const Evaluator& evaluator = trial.evaluator();
  std::vector<Gap> capacity;
  if (utilisation && !utilisation->known()) capacity = evaluator.GapsOf(*utilisation);
  // A hub cannot be sized before its material is chosen, which should not keep an element off the
  // list. The candidate's `not_checked` names the rules that wait for it.
  const Key* outside = task.library.schema->connection_fields()[trial.slots().outer_diameter];
  std::erase_if(capacity, [&](const Gap& gap) { return gap.origin->key == outside; });
  std::erase_if(findings, [&](const Finding& finding) {
    if (finding.fails() || finding.waiver != nullptr || finding.severity != Severity::kError) {
      return true;
    }
    if (std::ranges::count(must_hold, finding.rule->id) > 0) return false;
    if (capacity.empty()) return true;
    const std::vector<Gap> own = evaluator.GapsOf(finding.judgement.unknown);
    return std::ranges::any_of(capacity, [&](const Gap& gap) {
      return std::ranges::count(own, gap.origin, &Gap::origin) == 0;
    });
  });
  std::vector<Diagnostic> diagnostics;
  AddNotChecked({task.source, task.connection, trial}, findings, diagnostics);
  std::vector<std::string> lacking;
  for (Diagnostic& diagnostic : diagnostics) AddOnce(lacking, std::move(diagnostic.message));
  return lacking;
}

// A fit is no part, and is as large as its hub.
void AddSize(Trial& trial, Candidate& candidate) {
  const Fields& fields = trial.fields();
  const Slots& slots = trial.slots();
  std::optional<double> outer = NumberOf(trial.element().cells[kOuterDiameterColumn]);
  std::optional<double> length = ElementLength(trial);
  if (!outer && trial.method().seat == Seat::kNone) {
    outer = NumberOf(fields[slots.outer_diameter]);
    if (!length) length = ContactLength(trial);
    if (fields[slots.hub.tolerance].known && fields[slots.shaft.tolerance].known) {
      candidate.fit =
          Cat(fields[slots.hub.tolerance].text, "/", fields[slots.shaft.tolerance].text);
    }
  }
  candidate.outer_diameter = MeasureOf(outer, kLength);
  candidate.length = MeasureOf(length, kLength);
  candidate.mass = MeasureOf(ElementMass(trial), kMass);
}

Attempt Summarise(Trial& trial, const std::vector<Finding>& findings) {
  Attempt attempt{{trial.element().name, trial.method().id}};
  Candidate& candidate = attempt.candidate;
  AddSize(trial, candidate);
  const std::optional<Value> utilisation = HighestUtilisation(trial);
  if (utilisation && utilisation->known()) candidate.utilisation = utilisation->number;
  const Rule* last_failed = nullptr;
  for (const Finding& finding : findings) {
    if (finding.waiver != nullptr) {
      AddOnce(candidate.waived, finding.rule->id);
    } else if (!finding.fails()) {
      AddOnce(candidate.not_checked, finding.rule->id);
    } else if (finding.severity == Severity::kWarning) {
      AddOnce(candidate.warnings, finding.rule->id);
    } else if (finding.is_error() && finding.rule != std::exchange(last_failed, finding.rule)) {
      attempt.failed.push_back(finding.rule->id);
      candidate.obstacles.push_back(
          Cat(finding.rule->id, ": ",
              FailureMessage(*finding.check, trial.evaluator(), finding.load_case)));
    }
  }
  return attempt;
}

// Looking a material's figures up changes its key, but nothing that the design writes.
Fields WithMaterialKeysOf(const Fields& design, const Trial& trial) {
  Fields drawn = trial.fields();
  for (const PartSlots* part : {&trial.slots().shaft, &trial.slots().hub}) {
    drawn[part->material] = design[part->material];
  }
  return drawn;
}

// The recommended fields, and any other that had to change.
std::vector<Requirement> DrawingRequirements(const Trial& trial, const Fields& design,
                                             const Fields& drawn) {
  const Slots& slots = trial.slots();
  std::vector<Requirement> requirements;
  for (const Key* field : trial.library().schema->connection_fields()) {
    const FieldValue& value = drawn[field->slot];
    if (!value.stated || field->slot == slots.shaft.yield || field->slot == slots.hub.yield) {
      continue;
    }
    const bool changed = !SameValue(design[field->slot], value);
    if (!changed && field->slot == slots.diameter) continue;
    if (changed || IsRecommended(trial, field)) {
      requirements.push_back({field->path, InputText(*field, value), changed});
    }
  }
  return requirements;
}

// Lowers each part's strength in the trial to the least that it needs. Returns whether the
// design's own material falls short.
bool AddYields(Trial& trial, const Policy& policy, const Fields& design, Candidate& candidate) {
  bool needs_stronger = false;
  for (const PartSlots* part : {&trial.slots().shaft, &trial.slots().hub}) {
    const FieldValue present = trial.fields()[part->yield];
    const bool raised = present.stated && !SameValue(present, design[part->yield]);
    std::optional<double> least = LeastYield(trial, policy, *part);
    if (!least && raised) least = present.number;
    if (!least) continue;
    const Key& field = *trial.library().schema->connection_fields()[part->yield];
    const FieldValue needed{.stated = true, .known = true, .number = *least};
    candidate.requirements.push_back(
        {field.path, InputText(field, needed), raised || !present.known});
    trial.Set(part->yield, needed);
    needs_stronger = needs_stronger || raised;
  }
  return needs_stronger;
}

}  // namespace

std::optional<Attempt> TryElement(const SelectionTask& task, const Fields& fields,
                                  const Element& element,
                                  const std::vector<std::string>& must_hold) {
  const auto& [library, source, connection, policy, elements] = task;
  Trial trial(library, element, fields, connection.load_cases);
  std::optional<std::vector<Finding>> findings = Adapt(trial, policy);
  const int outer = trial.slots().outer_diameter;
  const bool hub_is_undrawn = fields[outer].stated && !trial.fields()[outer].stated;
  if (!findings || hub_is_undrawn || HasError(*findings)) {
    // What was meant to help may have harmed: the design as it stands has the last word.
    Trial unchanged(library, element, fields, connection.load_cases);
    // A design that says too little to give a capacity refutes no error.
    const bool only_hides =
        findings && HasError(*findings) && !HighestUtilisation(unchanged).value_or(Value()).known();
    if (!only_hides && ImpossibleGeometry(unchanged).empty() &&
        !HasError(Findings(unchanged, policy))) {
      trial.SetAll(fields);
      findings = Findings(trial, policy);
    } else if (!findings || !HasError(*findings)) {
      return std::nullopt;
    }
  }
  Attempt attempt = Summarise(trial, *findings);
  attempt.candidate.governing = GoverningRule(trial, policy);
  if (!attempt.failed.empty()) return attempt;

  Candidate& candidate = attempt.candidate;
  const Fields drawn = WithMaterialKeysOf(connection.fields, trial);
  candidate.requirements = DrawingRequirements(trial, connection.fields, drawn);
  candidate.lacking = Lacking(task, trial, *std::move(findings), must_hold);
  if (!candidate.lacking.empty()) return attempt;
  // A strength is never written for the engineer: only a material's data sheet can give one.
  if (AddYields(trial, policy, connection.fields, candidate)) return attempt;
  const Schema& schema = *library.schema;
  if (auto edits =
          WriteFields(source, schema, connection, ChangedFields(schema, connection.fields, drawn),
                      drawn, {{{"element"}, element.name}})) {
    candidate.fix =
        Locate(source, {"element: " + element.name, Applicability::kManual, *std::move(edits)});
  }
  return attempt;
}

double DistanceFromShaft(const SelectionTask& task, const Fields& fields, const Element& element) {
  const Policy& policy = task.policy;
  const Program& program = task.library.methods[element.method].program();
  Evaluator evaluator(program.formulas, element, fields, task.connection.load_cases);
  for (const Rule& rule : program.rules) {
    for (const Check& check : rule.checks) {
      if (!ReadsOnly(check, task.library.schema->slots().diameter)) continue;
      if (policy.SeverityOf(rule) != Severity::kError || policy.WaiverOf(rule, nullptr)) break;
      if (Judge(check, evaluator, kNoLoadCase).state != Judgement::State::kFails) continue;
      const auto comparison = FailingComparison(check.condition, evaluator, kNoLoadCase);
      const double distance = comparison ? std::abs(comparison->value - comparison->limit) : 0;
      return distance > 0 ? distance : kFarthest;
    }
  }
  return 0;
}

void SortBySize(std::vector<Candidate>& candidates) {
  std::ranges::stable_sort(candidates, {}, [](const Candidate& candidate) {
    const auto number = [](const std::optional<Measure>& m) { return m ? m->value : kFarthest; };
    return std::pair(number(candidate.outer_diameter), number(candidate.length));
  });
}

}  // namespace hublint
