#include "core/check/trial.h"

#include <utility>

#include "core/quantity/compare.h"

namespace hublint {

Trial::Trial(const Library& library, const Element& element, Fields fields,
             const std::vector<LoadCase>& load_cases)
    : library_(library),
      element_(element),
      fields_(std::move(fields)),
      load_cases_(load_cases),
      evaluator_(program().formulas, element_, fields_, load_cases_) {
  FillMaterials();
}

Trial::Trial(const Trial& other)
    : library_(other.library_),
      element_(other.element_),
      fields_(other.fields_),
      load_cases_(other.load_cases_),
      evaluator_(program().formulas, element_, fields_, load_cases_) {}

const FieldValue& Trial::Get(const Key& field, int load_case) const {
  return (field.of_load_case ? load_cases_[load_case].fields : fields_)[field.slot];
}

void Trial::Set(int slot, FieldValue value) {
  fields_[slot] = std::move(value);
  if (slot == slots().diameter || slot == slots().outer_diameter) FillMaterials();
  evaluator_.Reset();
}

void Trial::SetAll(Fields fields) {
  fields_ = std::move(fields);
  FillMaterials();
  evaluator_.Reset();
}

std::optional<FieldValue> Trial::ValueOf(const FieldFormula& formula, int load_case) {
  const Value value = evaluator_.Evaluate(formula.formula, load_case);
  if (!value.known()) return std::nullopt;
  const std::string text =
      value.text != nullptr ? *value.text : InputText(*formula.field, {.number = value.number});
  return ParseFieldValue(*formula.field, text, DecimalMark::kPoint).value;
}

std::optional<MaterialMatch> Trial::MaterialOf(const PartSlots& part) const {
  const FieldValue& name = fields_[part.name];
  return name.stated ? library_.materials.Find(name.text) : std::nullopt;
}

std::optional<double> Trial::HubBore() const {
  return NumberOf(method().seat == Seat::kInsideHub ? element_.cells[kOuterDiameterColumn]
                                                    : fields_[slots().diameter]);
}

std::optional<double> Trial::SizeOf(const PartSlots& part) const {
  if (part.material == slots().shaft.material) return NumberOf(fields_[slots().diameter]);
  if (const FieldValue& outer = fields_[slots().outer_diameter]; outer.known) return outer.number;
  if (method().seat == Seat::kNone) return std::nullopt;
  return NumberOf(
      element_.cells[method().seat == Seat::kAroundHub ? kBoreColumn : kOuterDiameterColumn]);
}

const MaterialRow* Trial::RowOf(const PartSlots& part, const MaterialMatch& match) const {
  if (match.needs_condition) return nullptr;
  if (const std::optional<double> size = SizeOf(part)) return match.material->RowAt(*size);
  const MaterialRow& first = match.material->rows.front();
  return first.over == 0 && !first.up_to ? &first : nullptr;
}

void Trial::FillMaterials() {
  for (const PartSlots* part : {&slots().shaft, &slots().hub}) {
    const std::optional<MaterialMatch> match = MaterialOf(*part);
    if (!match) continue;
    const auto fill = [&](int slot, std::optional<double> figure) {
      if (fields_[slot].stated) return;
      fields_[slot] = {.known = figure.has_value(), .number = figure.value_or(0)};
    };
    const MaterialRow* row = RowOf(*part, *match);
    fill(part->yield, row == nullptr ? std::nullopt : std::optional(row->yield));
    // Elastic constants depend on neither size nor heat treatment.
    const MaterialRow& first = match->material->rows.front();
    const MaterialRow& own = row == nullptr ? first : *row;
    fill(part->elastic_modulus, own.elastic_modulus ? own.elastic_modulus : first.elastic_modulus);
    fill(part->poisson, own.poisson ? own.poisson : first.poisson);
  }
}

bool SameValue(const FieldValue& a, const FieldValue& b) {
  return a.known == b.known && a.is_ra == b.is_ra && a.text == b.text &&
         AboutEqual(a.number, b.number);
}

}  // namespace hublint
