#include "core/check/fixes.h"

#include <algorithm>

#include "core/check/geometry.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

std::vector<std::string> PathOf(const Key& field) {
  std::vector<std::string> path;
  for (const std::string_view part : Split(field.path, '.')) path.emplace_back(part);
  return path;
}

}  // namespace

std::optional<Fields> FixedFields(const Trial& trial, const Finding& finding,
                                  const std::vector<FieldFormula>& fix) {
  // A fix can move its own target: a thicker hub has a lower yield strength.
  constexpr int kRounds = 4;
  Trial fixed = trial;
  for (int round = 0; round < kRounds; ++round) {
    for (const FieldFormula& assignment : fix) {
      std::optional<FieldValue> value = fixed.ValueOf(assignment, finding.load_case);
      if (!value) return std::nullopt;
      fixed.Set(assignment.field->slot, *std::move(value));
    }
    const auto state = Judge(*finding.check, fixed.evaluator(), finding.load_case).state;
    if (state == Judgement::State::kFails) continue;
    if (state == Judgement::State::kUnknown || !ImpossibleGeometry(fixed).empty()) break;
    return fixed.fields();
  }
  return std::nullopt;
}

std::vector<const Key*> ChangedFields(const Schema& schema, const Fields& before,
                                      const Fields& after) {
  std::vector<const Key*> changed;
  for (const Key* field : schema.connection_fields()) {
    if (after[field->slot].stated && !SameValue(before[field->slot], after[field->slot])) {
      changed.push_back(field);
    }
  }
  return changed;
}

std::optional<std::vector<SpanEdit>> WriteFields(const SourceText& source, const Schema& schema,
                                                 const Connection& connection,
                                                 const std::vector<const Key*>& changed,
                                                 const Fields& after,
                                                 std::vector<Assignment> first) {
  std::vector<Assignment> assignments = std::move(first);
  std::vector<const Key*> own_keys = changed;
  for (const StatedCallout& callout : connection.callouts) {
    std::vector<SpanEdit> edits;
    for (const StatedCallout::Part& part : callout.parts) {
      const Key* field = schema.connection_fields()[part.slot];
      if (std::ranges::find(changed, field) == changed.end()) continue;
      edits.push_back({part.within, WrittenText(*field, after[part.slot], connection.mark)});
      if (!part.stated_beside) std::erase(own_keys, field);
    }
    if (edits.empty()) continue;
    const std::string text = ApplyEdits(callout.text, edits);
    if (!ParseCallout(text, DecimalMark::kPoint).value) return std::nullopt;
    assignments.push_back({PathOf(*schema.connection_fields()[callout.parts[0].slot]), text});
  }
  for (const Key* field : own_keys) {
    assignments.push_back(
        {PathOf(*field), WrittenText(*field, after[field->slot], connection.mark)});
  }
  if (connection.entry->aliased || connection.entry->merged) return std::nullopt;
  return AssignValues(source, *connection.entry->value, assignments);
}

std::optional<Fix> FixTo(const SourceText& source, const Connection& connection, const Trial& trial,
                         const Finding& finding, const Fields& after) {
  const Schema& schema = *trial.library().schema;
  const std::vector<const Key*> changed = ChangedFields(schema, trial.fields(), after);
  auto edits = WriteFields(source, schema, connection, changed, after);
  if (!edits || changed.empty()) return std::nullopt;
  std::vector<std::string> parts;
  for (const Key* field : changed) {
    const bool is_underlined = changed.size() == 1 && field == finding.check->at[0];
    parts.push_back(Cat(is_underlined ? field->name : field->path, ": ",
                        WrittenText(*field, after[field->slot], connection.mark)));
  }
  return Locate(source, {Join(parts, ", "), Applicability::kUnsafe, *std::move(edits)});
}

std::vector<Fix> FixesFor(const SourceText& source, const Connection& connection,
                          const Trial& trial, const Finding& finding) {
  std::vector<Fix> fixes;
  for (const std::vector<FieldFormula>& fix : finding.check->fixes) {
    const std::optional<Fields> after = FixedFields(trial, finding, fix);
    if (!after) continue;
    std::optional<Fix> located = FixTo(source, connection, trial, finding, *after);
    if (located && std::ranges::count(fixes, *located) == 0) fixes.push_back(*std::move(located));
  }
  return fixes;
}

}  // namespace hublint
