#ifndef HUBLINT_CORE_CHECK_MATERIAL_NOTES_H_
#define HUBLINT_CORE_CHECK_MATERIAL_NOTES_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/check/place.h"

namespace hublint {

// What a result says about where a material's figures come from, or why there are none.

struct MaterialNote {
  std::string_view rule;
  Span span;
  std::string message;
  std::optional<Fix> fix;
};

// What was taken for granted in reading the names of the two materials.
std::vector<MaterialNote> MaterialNotes(const Place& place);

struct MaterialLack {
  std::string missing;
  std::string why;
  std::vector<Fix> fixes;
};

// Why a property of a material is unknown; nothing if there is no more to say than that it is not
// stated.
std::optional<MaterialLack> LackOfProperty(const Place& place, const Key& property);

// The table and source of a figure that the design does not state; empty if there is none to name.
std::string SourceOfProperty(const Trial& trial, const Key& property);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_MATERIAL_NOTES_H_
