#include "core/catalogue/materials.h"

#include <utility>

#include "core/catalogue/catalogue.h"
#include "core/quantity/compare.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr std::string_view kNormalised = "+N";

std::string FullName(std::string_view grade, std::string_view condition) {
  return Cat(grade, condition.empty() || condition.starts_with('+') ? "" : " ", condition);
}

std::vector<std::string> GradeNames(const Material& material) {
  std::vector<std::string> names = {material.grade};
  names.insert(names.end(), material.aliases.begin(), material.aliases.end());
  return names;
}

}  // namespace

std::string Material::name() const { return FullName(grade, condition); }

const MaterialRow* Material::RowAt(double size) const {
  for (const MaterialRow& row : rows) {
    if (!AtMost(size, row.over) && (!row.up_to || AtMost(size, *row.up_to))) return &row;
  }
  return nullptr;
}

Materials::Materials(std::vector<Material> materials) : materials_(std::move(materials)) {
  // Later materials are the user's, and win over earlier ones of the same name.
  for (size_t index = 0; index < materials_.size(); ++index) {
    const std::string& condition = materials_[index].condition;
    for (const std::string& grade : GradeNames(materials_[index])) {
      by_name_[NameKey(FullName(grade, condition))] = {index};
      if (condition.empty()) continue;
      const bool has_plus = condition.starts_with('+');
      by_name_[NameKey(Cat(grade, has_plus ? " " : "+", condition.substr(has_plus ? 1 : 0)))] = {
          index};
    }
  }
  for (const bool normalised : {true, false}) {
    for (size_t index = 0; index < materials_.size(); ++index) {
      if (EqualsIgnoringCase(materials_[index].condition, kNormalised) != normalised) continue;
      for (const std::string& grade : GradeNames(materials_[index])) {
        by_name_.emplace(NameKey(grade), Entry{index, !normalised, normalised});
      }
    }
  }
}

std::optional<MaterialMatch> Materials::Find(std::string_view name) const {
  const auto found = by_name_.find(NameKey(name));
  if (found == by_name_.end()) return std::nullopt;
  const Entry& entry = found->second;
  return MaterialMatch{&materials_[entry.index], entry.needs_condition, entry.condition_assumed};
}

std::vector<std::string> Materials::ConditionsOf(const Material& material) const {
  std::vector<std::string> names;
  for (const Material& other : materials_) {
    if (NameKey(other.grade) == NameKey(material.grade)) names.push_back(other.name());
  }
  return names;
}

std::vector<std::string> Materials::Names() const {
  std::vector<std::string> names;
  for (const Material& material : materials_) {
    for (const std::string& grade : GradeNames(material)) {
      names.push_back(FullName(grade, material.condition));
    }
  }
  return names;
}

}  // namespace hublint
