#include "core/check/material_notes.h"

#include <algorithm>
#include <utility>

#include "core/quantity/format.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

const PartSlots& PartWith(const Trial& trial, const Key& property) {
  const Slots& slots = trial.slots();
  return property.parent->slot == slots.shaft.material ? slots.shaft : slots.hub;
}

int PropertyIndex(const Key& property) {
  return static_cast<int>(&property - property.parent->children.data());
}

bool IsOfWholeGrade(const Trial& trial, int property) {
  return std::ranges::count(trial.library().materials.conventions().of_whole_grade, property) > 0;
}

std::vector<Fix> OtherConditions(const Place& place, const PartSlots& part,
                                 const Material& material) {
  std::vector<Fix> fixes;
  for (const std::string& name : place.trial.library().materials.ConditionsOf(material)) {
    if (auto fix = place.RenameMaterial(part, name)) fixes.push_back(*std::move(fix));
  }
  return fixes;
}

// Where the formula for the size says itself what it lacks.
std::optional<MaterialLack> LackOfSize(Trial& trial, const PartSlots& part) {
  Evaluator& evaluator = trial.evaluator();
  for (const Gap& gap : evaluator.GapsOf(trial.EvaluateSize(part))) {
    const Expression& origin = *gap.origin;
    if (origin.op == Op::kUnknown && origin.operands[0].key != nullptr)
      return MaterialLack{origin.operands[0].key->path, origin.operands.back().text};
  }
  return std::nullopt;
}

bool TakesFromRow(const Trial& trial, const PartSlots& part) {
  const Key& material = *trial.library().schema->connection_fields()[part.material];
  const MaterialRow* row = trial.RowOf(part);
  return row != nullptr && std::ranges::any_of(material.children, [&](const Key& property) {
           const FieldValue& value = trial.fields()[property.slot];
           const int index = PropertyIndex(property);
           return value.known && !value.stated && row->figures[index].known &&
                  !IsOfWholeGrade(trial, index);
         });
}

}  // namespace

std::vector<MaterialNote> MaterialNotes(const Place& place) {
  const Trial& trial = place.trial;
  std::vector<MaterialNote> notes;
  for (const PartSlots* part : {&trial.slots().shaft, &trial.slots().hub}) {
    const std::optional<MaterialMatch>& match = trial.MaterialOf(*part);
    if (!match || !TakesFromRow(trial, *part)) continue;
    const FieldValue& yield = trial.fields()[part->yield];
    const Span span = trial.fields()[part->name].span;
    const std::string written = Quote(trial.fields()[part->material].text);
    const std::string taken = match->name();
    if (match->condition == MaterialMatch::Condition::kAssumed && yield.known && !yield.stated) {
      notes.push_back({kConditionAssumed, span,
                       Cat(written, " names no heat treatment, so it is taken as ", taken, ": ",
                           FormatQuantity(yield.number, kStress)),
                       place.RenameMaterial(*part, taken)});
    }
    if (match->matched->is_equivalent) {
      notes.push_back({kEquivalentGrade, span,
                       Cat(written, " fixes only the chemistry; the steel must be ordered to the ",
                           "strengths of ", taken, ", which this check takes")});
    }
  }
  return notes;
}

std::optional<MaterialLack> LackOfProperty(const Place& place, const Key& property) {
  Trial& trial = place.trial;
  const Key& material = *property.parent;
  const PartSlots& part = PartWith(trial, property);
  if (!trial.fields()[part.material].stated)
    return MaterialLack{material.path, Cat("`", material.path, "` is not stated")};
  const std::optional<MaterialMatch>& match = trial.MaterialOf(part);
  const int index = PropertyIndex(property);
  if (!match || IsOfWholeGrade(trial, index)) return std::nullopt;
  const std::string what = index == kYieldProperty ? "yield strength" : Quote(property.name);
  const auto has_it = [&](const MaterialRow& row) { return row.figures[index].known; };
  const bool is_ever_listed = std::ranges::any_of(match->material->rows, has_it);
  if (match->condition == MaterialMatch::Condition::kMissing ||
      (match->has_rows() && !is_ever_listed && match->material->condition.empty() &&
       !trial.library().materials.ConditionsOf(*match->material).empty())) {
    return MaterialLack{material.path,
                        Cat(Quote(trial.fields()[part.material].text), " has no ", what,
                            " without its heat treatment"),
                        OtherConditions(place, part, *match->material)};
  }
  const std::string name = Quote(match->name());
  const std::string ask = Cat("; state `", property.path, "`");
  if (!match->has_rows() || !is_ever_listed) {
    return MaterialLack{property.path,
                        Cat("the materials table has no guaranteed ", what, " for ", name, ask)};
  }
  if (const MaterialRow* row = trial.RowOf(part); row != nullptr && has_it(*row)) {
    return MaterialLack{property.path, Cat("the material is stated weaker than ", name,
                                           ", so the table's ", what, " does not hold", ask)};
  }
  if (auto lack = LackOfSize(trial, part)) return lack;
  const std::optional<double> size = trial.SizeOf(part);
  return MaterialLack{
      property.path,
      Cat("the materials table has no ", what, " for ", name,
          size ? Cat(" at ", FormatQuantity(*size, kLength)) : " without a size", ask)};
}

std::string SourceOfProperty(const Trial& trial, const Key& property) {
  const PartSlots& part = PartWith(trial, property);
  const std::optional<MaterialMatch>& match = trial.MaterialOf(part);
  const MaterialRow* row = trial.RowOf(part);
  const int index = PropertyIndex(property);
  if (!match || row == nullptr || !row->figures[index].known || IsOfWholeGrade(trial, index))
    return "";
  const std::optional<double> size = trial.SizeOf(part);
  const bool names_source = index == kYieldProperty || trial.fields()[part.yield].stated;
  return Cat(match->name(), size && row->up_to ? Cat(" at ", FormatQuantity(*size, kLength)) : "",
             names_source && !row->source.empty() ? Cat(": ", row->source) : "");
}

}  // namespace hublint
