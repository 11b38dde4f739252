#ifndef HUBLINT_CORE_CATALOGUE_MATERIAL_FIELDS_H_
#define HUBLINT_CORE_CATALOGUE_MATERIAL_FIELDS_H_

#include <optional>
#include <string>

#include "core/catalogue/materials.h"
#include "core/design/connection.h"
#include "core/design/schema.h"

namespace hublint {

// The field of a material itself holds its name as written, and whether a table lists that. The
// field `name` holds what it resolves to. This sets both.
std::optional<MaterialMatch> NameMaterial(const Materials& materials, const PartSlots& part,
                                          std::string written, Fields& fields);

// Gives each property of `material` that is not stated the grade's figure at this size, else the
// family's, else its default.
void FillMaterial(const Materials& materials, const Schema& schema, const Key& material,
                  const std::optional<MaterialMatch>& match, std::optional<double> size,
                  Fields& fields);

}  // namespace hublint

#endif  // HUBLINT_CORE_CATALOGUE_MATERIAL_FIELDS_H_
