#include "core/catalogue/materials.h"

#include <algorithm>
#include <utility>

#include "core/catalogue/catalogue.h"
#include "core/quantity/compare.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

using Condition = MaterialMatch::Condition;

std::string FullName(std::string_view grade, std::string_view condition) {
  return Cat(grade, condition.empty() || condition.starts_with('+') ? "" : " ", condition);
}

std::vector<std::string> OtherNames(const Material& material, bool equivalents) {
  std::vector<std::string> texts;
  for (const GradeName& name : material.names) {
    if (name.text != material.grade && name.is_equivalent == equivalents)
      texts.push_back(name.text);
  }
  return texts;
}

struct Stem {
  std::string_view grade;
  bool set_apart = false;
};

// What stands before the condition in "C45 (QT)", "C45+QT" or "C45QT". Both are folded.
std::optional<Stem> StemBefore(std::string_view name, std::string_view condition) {
  if (name.ends_with(')')) name.remove_suffix(1);
  if (!name.ends_with(condition)) return std::nullopt;
  name.remove_suffix(condition.size());
  const size_t length = name.find_last_not_of(" +-,(") + 1;
  return Stem{name.substr(0, length), length < name.size()};
}

}  // namespace

std::optional<double> MaterialRow::yield() const {
  const FieldValue& figure = figures[kYieldProperty];
  return figure.known ? std::optional(figure.number) : std::nullopt;
}

std::string Material::name() const { return FullName(grade, condition); }
std::vector<std::string> Material::Aliases() const { return OtherNames(*this, false); }
std::vector<std::string> Material::Equivalents() const { return OtherNames(*this, true); }

const MaterialRow* Material::RowAt(std::optional<double> size) const {
  const auto found = std::ranges::find_if(rows, [&](const MaterialRow& row) {
    if (!size) return row.over == 0 && !row.up_to;
    return !AtMost(*size, row.over) && (!row.up_to || AtMost(*size, *row.up_to));
  });
  return found == rows.end() ? nullptr : &*found;
}

std::string MaterialMatch::name() const {
  return has_rows() ? material->name() : FullName(material->grade, unlisted_condition);
}

Materials::Materials(std::vector<Material> materials, MaterialConventions conventions)
    : materials_(std::move(materials)), conventions_(std::move(conventions)) {
  for (const bool giving_way : {false, true}) Index(giving_way);
}

// The first to take a name keeps it. Later materials are the user's, so they go first.
void Materials::Index(bool giving_way) {
  for (size_t index = materials_.size(); index-- > 0;) {
    const Material& material = materials_[index];
    const std::string& condition = material.condition;
    const bool has_plus = condition.starts_with('+');
    for (const GradeName& name : material.names) {
      if (name.gives_way != giving_way) continue;
      const MaterialMatch match{&material, &name};
      by_name_.try_emplace(NameKey(FullName(name.text, condition)), match);
      if (condition.empty()) continue;
      by_name_.try_emplace(
          NameKey(Cat(name.text, has_plus ? " " : "+", condition.substr(has_plus ? 1 : 0))), match);
    }
  }
  for (const bool is_usual : {true, false}) {
    for (const Material& material : materials_) {
      if (material.condition.empty() ||
          EqualsIgnoringCase(material.condition, conventions_.usual_condition) != is_usual) {
        continue;
      }
      for (const GradeName& name : material.names) {
        if (name.gives_way != giving_way) continue;
        by_name_.try_emplace(
            NameKey(name.text),
            MaterialMatch{&material, &name, is_usual ? Condition::kAssumed : Condition::kMissing});
      }
    }
  }
}

std::optional<MaterialMatch> Materials::FindAsListed(std::string_view name) const {
  const auto found = by_name_.find(NameKey(name));
  return found == by_name_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<MaterialMatch> Materials::FindInOtherSpelling(std::string_view name) const {
  for (const auto& [condition, spellings] : conventions_.condition_spellings) {
    for (const std::string& spelling : spellings) {
      const std::optional<Stem> stem = StemBefore(name, Folded(spelling));
      std::optional<MaterialMatch> grade = stem ? FindAsListed(stem->grade) : std::nullopt;
      // A name that has its condition already takes no second one.
      if (!grade || NameKey(grade->matched->text) != NameKey(stem->grade)) continue;
      for (const std::string& own : {grade->matched->text, grade->material->grade}) {
        const std::optional<MaterialMatch> listed = FindAsListed(FullName(own, condition));
        if (listed && (stem->set_apart || !listed->material->condition.empty())) return listed;
      }
      // A letter right behind a grade mostly makes another grade: S355N is no S355J2.
      if (!stem->set_apart) continue;
      grade->condition = Condition::kUnlisted;
      grade->unlisted_condition = condition;
      return grade;
    }
  }
  return std::nullopt;
}

std::optional<MaterialMatch> Materials::Find(std::string_view name) const {
  if (auto match = FindAsListed(name)) return match;
  const std::string folded = Folded(Trim(name));
  if (auto match = FindInOtherSpelling(folded)) return match;
  for (const std::string& prefix : conventions_.prefixes) {
    if (!folded.starts_with(Cat(Folded(prefix), " "))) continue;
    const std::string_view rest = Trim(std::string_view{folded}.substr(prefix.size()));
    if (auto match = FindAsListed(rest)) return match;
    if (auto match = FindInOtherSpelling(rest)) return match;
  }
  return std::nullopt;
}

std::vector<std::string> Materials::ConditionsOf(const Material& material) const {
  std::vector<std::string> names;
  for (const Material& other : materials_) {
    if (!other.condition.empty() && NameKey(other.grade) == NameKey(material.grade))
      names.push_back(other.name());
  }
  return names;
}

std::vector<std::string> Materials::Names() const {
  std::vector<std::string> names;
  for (const Material& material : materials_) {
    for (const GradeName& name : material.names) {
      std::string full = FullName(name.text, material.condition);
      const std::optional<MaterialMatch> match = FindAsListed(full);
      if (match && match->material == &material) names.push_back(std::move(full));
    }
  }
  return names;
}

}  // namespace hublint
