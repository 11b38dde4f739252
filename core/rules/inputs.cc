#include "core/rules/inputs.h"

#include <algorithm>

namespace hublint {

namespace {

void MarkColumns(const Expression& e, std::vector<bool>& read) {
  if (e.op == Op::kColumn) read[e.slot] = true;
  for (const Expression& operand : e.operands) MarkColumns(operand, read);
}

}  // namespace

std::vector<int> UnreadRatings(const Program& program, const std::vector<Key>& columns) {
  std::vector<bool> read(columns.size());
  for (const NamedFormula& value : program.formulas.values) MarkColumns(value.formula, read);
  for (const NamedFormula& function : program.formulas.functions)
    MarkColumns(function.formula, read);
  for (const Rule& rule : program.rules) {
    for (const Check& check : rule.checks) {
      MarkColumns(check.condition, read);
      for (const Expression& when : check.when) MarkColumns(when, read);
    }
  }
  std::vector<int> unread;
  for (const std::string_view rating :
       {"torque", "shaft_pressure", "hub_pressure", "bending_limit", "tightening_torque",
        "reducible", "shaft_tolerance", "hub_tolerance", "roughness"}) {
    const auto column = static_cast<int>(FindKey(columns, rating) - columns.data());
    if (!read[column]) unread.push_back(column);
  }
  return unread;
}

std::vector<const Key*> FieldsReadBy(std::vector<const Expression*> expressions,
                                     const Formulas& formulas) {
  std::vector<const Key*> fields;
  std::vector<bool> seen(formulas.values.size());
  std::vector<bool> called(formulas.functions.size());
  for (size_t next = 0; next < expressions.size(); ++next) {
    const Expression& e = *expressions[next];
    if (e.op == Op::kField && std::ranges::find(fields, e.key) == fields.end()) {
      fields.push_back(e.key);
    } else if (e.op == Op::kValue && !seen[e.slot]) {
      seen[e.slot] = true;
      expressions.push_back(&formulas.values[e.slot].formula);
    } else if (e.op == Op::kFunction && !called[e.slot]) {
      called[e.slot] = true;
      expressions.push_back(&formulas.functions[e.slot].formula);
    }
    for (const Expression& operand : e.operands) expressions.push_back(&operand);
  }
  return fields;
}

std::vector<const Key*> UnreadFields(const Program& program, const Schema& schema) {
  std::vector<const Expression*> reported;
  reported.reserve(program.reported.size());
  for (const ReportedValue& value : program.reported) {
    reported.push_back(&program.formulas.values[value.slot].formula);
  }
  std::vector<bool> read(schema.connection_fields().size());
  std::vector<bool> read_in_case(schema.load_fields().size());
  const auto mark = [&](const std::vector<const Key*>& fields) {
    for (const Key* field : fields) {
      (field->of_load_case ? read_in_case : read)[field->slot] = true;
      if (field->parent != nullptr) read[field->parent->slot] = true;
    }
  };
  mark(FieldsReadBy(reported, program.formulas));
  for (const Rule& rule : program.rules) {
    for (const Check& check : rule.checks) mark(check.inputs);
  }
  const Slots& slots = schema.slots();
  if (read[slots.shaft.material]) mark(FieldsReadBy({&program.sizes.front()}, program.formulas));
  if (read[slots.hub.material]) {
    // These two count for the size only beside a blank's, or for want of one.
    const bool reads_width = read[slots.width];
    const bool reads_outside = read[slots.outer_diameter];
    mark(FieldsReadBy({&program.sizes.back()}, program.formulas));
    read[slots.width] = reads_width;
    read[slots.outer_diameter] = reads_outside;
  }
  read[slots.diameter] = read[slots.description] = read_in_case[slots.speed] = true;
  if (read_in_case[slots.torque]) read_in_case[slots.power] = true;
  if (read_in_case[slots.case_safety_factor]) read[slots.safety_factor] = true;

  std::vector<const Key*> unread;
  for (const Key* field : schema.connection_fields()) {
    // A material counts as a whole: its data sheet has figures that a method may not need.
    if (field->parent != nullptr && field->parent->type == KeyType::kMaterial) continue;
    const bool has_value = field->type < KeyType::kSection || field->type == KeyType::kMaterial;
    if (has_value && !read[field->slot]) unread.push_back(field);
  }
  for (const Key* field : schema.load_fields()) {
    if (!read_in_case[field->slot]) unread.push_back(field);
  }
  return unread;
}

}  // namespace hublint
