#ifndef HUBLINT_CORE_CHECK_TRIAL_H_
#define HUBLINT_CORE_CHECK_TRIAL_H_

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/design/connection.h"
#include "core/expression/evaluator.h"
#include "core/rules/library.h"
#include "core/rules/program.h"

namespace hublint {

// An element in a connection whose fields can be changed, with the materials' figures filled in.
// The library, the element and the load cases must outlive it.
class Trial {
 public:
  Trial(const Library& library, const Element& element, Fields fields,
        const std::vector<LoadCase>& load_cases);
  Trial(const Trial& other);
  Trial& operator=(const Trial&) = delete;

  const Library& library() const { return library_; }
  const Slots& slots() const { return library_.schema->slots(); }
  const Method& method() const { return library_.methods[element_.method]; }
  const Program& program() const { return method().program(); }
  const Element& element() const { return element_; }
  const Fields& fields() const { return fields_; }
  const std::vector<LoadCase>& load_cases() const { return load_cases_; }
  Evaluator& evaluator() { return evaluator_; }

  const FieldValue& Get(const Key& field, int load_case) const;
  // Setting a material's name or one of its figures renews the others.
  void Set(int slot, FieldValue value);
  void SetAll(Fields fields);
  // The formula's value as it would read once written into a design; nothing if it is unknown.
  std::optional<FieldValue> ValueOf(const FieldFormula& formula, int load_case);

  const std::optional<MaterialMatch>& MaterialOf(const PartSlots& part) const {
    return grades_[IndexOf(part)].match;
  }
  // The size at which the part's strength is looked up.
  std::optional<double> SizeOf(const PartSlots& part) const { return grades_[IndexOf(part)].size; }
  Value EvaluateSize(const PartSlots& part);
  // Null beyond the listed sizes.
  const MaterialRow* RowOf(const PartSlots& part) const;
  std::optional<double> HubBore() const;

 private:
  struct Grade {
    std::optional<MaterialMatch> match;
    std::optional<double> size;
  };

  size_t IndexOf(const PartSlots& part) const { return part.name == slots().shaft.name ? 0 : 1; }
  void FindGrades();
  void FillMaterials();
  bool IsNameOfMaterial(const std::string& own, const std::string& other) const;
  Evaluator::Synonyms Synonyms() const;

  const Library& library_;
  const Element& element_;
  Fields fields_;
  const std::vector<LoadCase>& load_cases_;
  std::array<Grade, 2> grades_;
  Evaluator evaluator_;
};

inline std::optional<double> NumberOf(const FieldValue& value) {
  return value.known ? std::optional(value.number) : std::nullopt;
}

bool SameValue(const FieldValue& a, const FieldValue& b);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_TRIAL_H_
