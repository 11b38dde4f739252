#ifndef HUBLINT_CORE_CATALOGUE_MATERIALS_H_
#define HUBLINT_CORE_CATALOGUE_MATERIALS_H_

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/design/field_value.h"

namespace hublint {

// A material's properties are the children of the schema's material key, and go by their index
// among them. These are the ones that the checker itself reads.
enum StandardProperty { kNameProperty, kYieldProperty };

// By property; not known where a table has none.
using Figures = std::vector<FieldValue>;

// For sizes over < size ≤ up_to, in mm.
struct MaterialRow {
  double over = 0;
  std::optional<double> up_to;
  Figures figures;
  std::string source;

  std::optional<double> yield() const;
};

struct GradeName {
  std::string text;
  bool is_equivalent = false;  // A foreign name that fixes only the chemistry.
  bool gives_way = false;      // To every name of a user's, who may have had it first.
};

// A grade in one condition.
struct Material {
  std::string grade;
  std::string condition;         // "+QT", "T6", or empty.
  std::vector<GradeName> names;  // The grade's own first.
  std::vector<MaterialRow> rows;
  std::string doubt;  // About one of its rows, for a design that uses it; mostly empty.

  std::string name() const;
  std::vector<std::string> Aliases() const;
  std::vector<std::string> Equivalents() const;
  // Null beyond the listed sizes. Without a size, only a row for all sizes will do.
  const MaterialRow* RowAt(std::optional<double> size) const;
};

struct MaterialMatch {
  enum class Condition : char {
    kAsListed,
    kAssumed,  // The name has none, and the usual one was taken.
    // With these two, `material` is the grade in some other condition.
    kMissing,
    kUnlisted,
  };

  const Material* material = nullptr;
  const GradeName* matched = nullptr;
  Condition condition = Condition::kAsListed;
  std::string_view unlisted_condition;

  bool has_rows() const { return condition <= Condition::kAssumed; }
  // The grade's own name, with the condition that was written or taken.
  std::string name() const;
};

// What rules/ says about reading names and tables.
struct MaterialConventions {
  std::string usual_condition;
  std::map<std::string, std::vector<std::string>> condition_spellings;
  std::vector<std::string> prefixes;  // Words that may stand before any name.
  std::vector<int> of_whole_grade;    // Properties that depend on neither size nor condition.
  // A table's figure for the first is void where the second is stated lower than the table's.
  std::map<int, int> void_below;
  int family_property = -1;
  std::map<std::string, Figures, std::less<>> families;
};

// Matches point into it, so it can be moved but not copied.
class Materials {
 public:
  Materials() = default;
  explicit Materials(std::vector<Material> materials, MaterialConventions conventions = {});
  Materials(Materials&&) = default;
  Materials& operator=(Materials&&) = default;

  const std::vector<Material>& all() const { return materials_; }
  const MaterialConventions& conventions() const { return conventions_; }
  std::optional<MaterialMatch> Find(std::string_view name) const;
  // The full names of the grade in each condition that is listed.
  std::vector<std::string> ConditionsOf(const Material& material) const;
  // Every name, alias and equivalent, with its condition.
  std::vector<std::string> Names() const;

 private:
  void Index(bool giving_way);
  std::optional<MaterialMatch> FindAsListed(std::string_view name) const;
  std::optional<MaterialMatch> FindInOtherSpelling(std::string_view name) const;

  std::vector<Material> materials_;
  MaterialConventions conventions_;
  std::unordered_map<std::string, MaterialMatch> by_name_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_CATALOGUE_MATERIALS_H_
