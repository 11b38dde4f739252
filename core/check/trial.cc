#include "core/check/trial.h"

#include <algorithm>
#include <utility>

#include "core/catalogue/material_fields.h"
#include "core/quantity/compare.h"

namespace hublint {

Trial::Trial(const Library& library, const Element& element, Fields fields,
             const std::vector<LoadCase>& load_cases)
    : library_(library),
      element_(element),
      fields_(std::move(fields)),
      load_cases_(load_cases),
      evaluator_(program().formulas, element_, fields_, load_cases_, Synonyms()) {
  FindGrades();
  FillMaterials();
}

Trial::Trial(const Trial& other)
    : library_(other.library_),
      element_(other.element_),
      fields_(other.fields_),
      load_cases_(other.load_cases_),
      grades_(other.grades_),
      evaluator_(program().formulas, element_, fields_, load_cases_, Synonyms()) {}

const FieldValue& Trial::Get(const Key& field, int load_case) const {
  return (field.of_load_case ? load_cases_[load_case].fields : fields_)[field.slot];
}

void Trial::Set(int slot, FieldValue value) {
  fields_[slot] = std::move(value);
  evaluator_.Reset();
  for (const PartSlots* part : {&slots().shaft, &slots().hub}) {
    if (slot != part->name) continue;
    grades_[IndexOf(*part)].match =
        NameMaterial(library_.materials, *part, fields_[slot].text, fields_);
  }
  const Key* field = library_.schema->connection_fields()[slot];
  if ((field->parent != nullptr && field->parent->type == KeyType::kMaterial) ||
      std::ranges::count(program().size_inputs, field) > 0) {
    FillMaterials();
  }
}

void Trial::SetAll(Fields fields) {
  fields_ = std::move(fields);
  evaluator_.Reset();
  FindGrades();
  FillMaterials();
}

std::optional<FieldValue> Trial::ValueOf(const FieldFormula& formula, int load_case) {
  const Value value = evaluator_.Evaluate(formula.formula, load_case);
  if (!value.known()) return std::nullopt;
  const std::string text =
      value.text != nullptr ? *value.text : InputText(*formula.field, {.number = value.number});
  return ParseFieldValue(*formula.field, text, DecimalMark::kPoint).value;
}

std::optional<double> Trial::HubBore() const {
  return NumberOf(method().seat == Seat::kInsideHub ? element_.cells[kOuterDiameterColumn]
                                                    : fields_[slots().diameter]);
}

Value Trial::EvaluateSize(const PartSlots& part) {
  return evaluator_.Evaluate(program().sizes[IndexOf(part)], kNoLoadCase);
}

const MaterialRow* Trial::RowOf(const PartSlots& part) const {
  const auto& [match, size] = grades_[IndexOf(part)];
  return match && match->has_rows() ? match->material->RowAt(size) : nullptr;
}

void Trial::FindGrades() {
  for (const PartSlots* part : {&slots().shaft, &slots().hub}) {
    const FieldValue& material = fields_[part->material];
    grades_[IndexOf(*part)].match =
        material.number != 0 ? library_.materials.Find(material.text) : std::nullopt;
  }
}

void Trial::FillMaterials() {
  const Schema& schema = *library_.schema;
  for (const PartSlots* part : {&slots().shaft, &slots().hub}) {
    Grade& grade = grades_[IndexOf(*part)];
    const Value size = EvaluateSize(*part);
    grade.size = size.known() ? std::optional(size.number) : std::nullopt;
    FillMaterial(library_.materials, schema, *schema.connection_fields()[part->material],
                 grade.match, grade.size, fields_);
  }
  evaluator_.Reset();
}

bool Trial::IsNameOfMaterial(const std::string& own, const std::string& other) const {
  for (const PartSlots* part : {&slots().shaft, &slots().hub}) {
    const std::optional<MaterialMatch>& match = MaterialOf(*part);
    if (&own != &fields_[part->name].text || !match) continue;
    const std::optional<MaterialMatch> named = library_.materials.Find(other);
    return named && named->name() == match->name();
  }
  return false;
}

Evaluator::Synonyms Trial::Synonyms() const {
  return [this](const std::string& a, const std::string& b) {
    return IsNameOfMaterial(a, b) || IsNameOfMaterial(b, a);
  };
}

bool SameValue(const FieldValue& a, const FieldValue& b) {
  return a.known == b.known && a.is_ra == b.is_ra && a.text == b.text &&
         AboutEqual(a.number, b.number);
}

}  // namespace hublint
