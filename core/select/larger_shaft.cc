#include "core/select/larger_shaft.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "core/check/place.h"
#include "core/quantity/compare.h"
#include "core/select/adapt.h"
#include "core/select/candidate.h"

namespace hublint {
namespace {

constexpr double kMostGrowth = 3;

// The shaft that the element is made for; nothing if any will do.
std::optional<double> NominalShaft(const SelectionTask& task, const Element& element) {
  const Schema& schema = *task.library.schema;
  const Program& program = task.library.methods[element.method].program();
  for (const FieldFormula& recommendation : program.recommendations) {
    if (recommendation.field->slot != schema.slots().diameter) continue;
    const std::vector<LoadCase> none;
    Evaluator evaluator(program.formulas, element, schema.connection_defaults(), none);
    const Value size = evaluator.Evaluate(recommendation.formula, kNoLoadCase);
    if (size.known()) return size.number;
  }
  return std::nullopt;
}

// What stands out from the shaft, as a shoulder does, stands out as far from the larger one.
Fields WithShaft(const SelectionTask& task, double diameter) {
  const Schema& schema = *task.library.schema;
  const Key& own = *schema.connection_fields()[schema.slots().diameter];
  Fields fields = task.connection.fields;
  const double before = fields[own.slot].number;
  for (const Key* field : schema.connection_fields()) {
    FieldValue& value = fields[field->slot];
    if (field->parent == own.parent && field->type == KeyType::kQuantity &&
        field->dimension == kLength && value.stated && value.number >= before) {
      value.number += diameter - before;
    }
  }
  fields[own.slot].number = diameter;
  return fields;
}

// Rejects most elements cheaply: those that fail beyond mending even as their method would have
// them drawn. What stopped one element of a method is asked first of the next.
class Sieve {
 public:
  explicit Sieve(const SelectionTask& task) : task_(task) {}

  bool Admits(Fields fields, const Element& element) {
    const Schema& schema = *task_.library.schema;
    const Program& program = task_.library.methods[element.method].program();
    for (const FieldFormula& recommendation : program.recommendations) {
      const int slot = recommendation.field->slot;
      if (slot != schema.slots().diameter) fields[slot] = schema.connection_defaults()[slot];
    }
    Trial trial(task_.library, element, std::move(fields), task_.connection.load_cases);
    Recommend(trial);
    auto& [last_rule, last_check] = last_obstacles_[element.method];
    if (last_rule != nullptr && Stops(trial, *last_rule, *last_check)) return false;
    for (const Rule& rule : program.rules) {
      if (task_.policy.SeverityOf(rule) != Severity::kError) continue;
      for (const Check& check : rule.checks) {
        if (!Stops(trial, rule, check)) continue;
        last_obstacles_[element.method] = {&rule, &check};
        return false;
      }
    }
    return true;
  }

 private:
  bool Stops(Trial& trial, const Rule& rule, const Check& check) const {
    const int end = EndCase(check, trial.evaluator());
    for (int load_case = FirstCase(check); load_case < end; ++load_case) {
      const auto finding = FindingOf(rule, check, load_case, trial, task_.policy);
      if (finding && finding->is_error() && !CanBeMended(trial, *finding)) return true;
    }
    return false;
  }

  const SelectionTask& task_;
  std::map<int, std::pair<const Rule*, const Check*>> last_obstacles_;  // By method.
};

bool KnowsShaftsStrength(const SelectionTask& task, const Fields& fields) {
  const Trial trial(task.library, *task.elements.front(), fields, task.connection.load_cases);
  return trial.fields()[trial.slots().shaft.yield].known;
}

}  // namespace

void FindLargerShaft(const SelectionTask& task, const std::vector<std::string>& failed,
                     ConnectionSelection& selection) {
  const double present = task.connection.fields[task.library.schema->slots().diameter].number;
  std::map<double, std::vector<const Element*>> by_size;
  const auto ladder_step = [&](const Element& element) -> std::vector<const Element*>* {
    const std::optional<double> size = NominalShaft(task, element);
    const bool counts = size && !AtMost(*size, present) && AtMost(*size, kMostGrowth * present);
    return counts ? &by_size[*size] : nullptr;
  };
  for (const Element* element : task.elements) {
    if (auto* step = ladder_step(*element)) step->push_back(element);
  }
  // A fit suits any size, and is slow to try. It leads the way only where nothing else is sought.
  if (by_size.empty()) {
    std::vector<const Element*> for_any_size = task.elements;
    std::erase_if(for_any_size,
                  [&](const Element* one) { return NominalShaft(task, *one).has_value(); });
    for (const Element& other : task.library.catalogue->elements()) {
      if (auto* step = ladder_step(other)) *step = for_any_size;
    }
  }
  Sieve sieve(task);
  std::optional<Candidate> undecided;
  for (const auto& [size, elements] : by_size) {
    const Fields fields = WithShaft(task, size);
    const auto passes = [&](const Element* element) {
      if (!sieve.Admits(fields, *element)) return false;
      const std::optional<Attempt> attempt = TryElement(task, fields, *element, failed);
      if (!attempt || !attempt->failed.empty()) return false;
      if (!attempt->passes() && !undecided) undecided = attempt->candidate;
      return attempt->passes();
    };
    if (std::ranges::none_of(elements, passes)) {
      if (undecided && !KnowsShaftsStrength(task, fields) &&
          KnowsShaftsStrength(task, task.connection.fields)) {
        break;  // The steel's table has ended.
      }
      continue;
    }
    selection.larger_shaft = MeasureOf(size, kLength);
    for (const Element* element : task.elements) {
      if (DistanceFromShaft(task, fields, *element) != 0) continue;
      std::optional<Attempt> attempt = TryElement(task, fields, *element, failed);
      if (attempt && attempt->passes()) {
        selection.for_larger_shaft.push_back(std::move(attempt->candidate));
      }
    }
    SortBySize(selection.for_larger_shaft);
    return;
  }
  if (undecided) selection.not_judged.push_back(*std::move(undecided));
}

}  // namespace hublint
