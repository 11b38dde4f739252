#include "core/catalogue/material_fields.h"

#include <algorithm>
#include <utility>

#include "core/quantity/compare.h"

namespace hublint {

namespace {

// Null if the table has none.
const FieldValue* GradesFigure(const MaterialConventions& conventions, const Material& material,
                               const MaterialRow* row, int property) {
  if (row != nullptr && row->figures[property].known) return &row->figures[property];
  if (std::ranges::count(conventions.of_whole_grade, property) == 0) return nullptr;
  for (const MaterialRow& other : material.rows) {
    if (other.figures[property].known) return &other.figures[property];
  }
  return nullptr;
}

}  // namespace

std::optional<MaterialMatch> NameMaterial(const Materials& materials, const PartSlots& part,
                                          std::string written, Fields& fields) {
  std::optional<MaterialMatch> match = materials.Find(written);
  // A stated strength may well be that of another condition than the usual one.
  const bool leaves_condition_open =
      match && match->condition == MaterialMatch::Condition::kAssumed && fields[part.yield].stated;
  FieldValue& name = fields[part.name];
  name.stated = name.known = true;
  name.text = !match ? written : leaves_condition_open ? match->material->grade : match->name();
  FieldValue& material = fields[part.material];
  material.stated = material.known = true;
  material.number = match ? 1 : 0;
  material.text = std::move(written);
  return match;
}

void FillMaterial(const Materials& materials, const Schema& schema, const Key& material,
                  const std::optional<MaterialMatch>& match, std::optional<double> size,
                  Fields& fields) {
  const MaterialConventions& conventions = materials.conventions();
  const std::vector<Key>& properties = material.children;
  const auto count = static_cast<int>(properties.size());
  const MaterialRow* row = match && match->has_rows() ? match->material->RowAt(size) : nullptr;
  const auto is_void = [&](int property) {
    const auto other = conventions.void_below.find(property);
    if (other == conventions.void_below.end() || row == nullptr) return false;
    const FieldValue& own = fields[properties[other->second].slot];
    return own.stated && !AtMost(row->figures[other->second].number, own.number);
  };
  fields[material.slot].known = true;
  std::vector<int> open;
  for (int property = kYieldProperty; property < count; ++property) {
    FieldValue& field = fields[properties[property].slot];
    if (field.stated) continue;
    const FieldValue* figure = match && !is_void(property)
                                   ? GradesFigure(conventions, *match->material, row, property)
                                   : nullptr;
    field = figure != nullptr ? *figure : schema.DefaultOf(properties[property]);
    if (figure == nullptr) open.push_back(property);
  }
  if (conventions.family_property < 0) return;
  const auto family =
      conventions.families.find(fields[properties[conventions.family_property].slot].text);
  if (family == conventions.families.end()) return;
  for (const int property : open) {
    if (family->second[property].known)
      fields[properties[property].slot] = family->second[property];
  }
}

}  // namespace hublint
