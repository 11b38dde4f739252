#ifndef HUBLINT_CORE_EXPRESSION_EVALUATOR_H_
#define HUBLINT_CORE_EXPRESSION_EVALUATOR_H_

#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/design/connection.h"
#include "core/expression/expression.h"
#include "core/quantity/unit.h"

namespace hublint {

inline constexpr int kNoLoadCase = -1;

struct NamedFormula {
  std::string name;
  Expression formula;
  std::optional<Unit> unit;  // For reading, in place of the result unit.
};

// The bound values and functions of one method, by slot.
struct Formulas {
  std::vector<NamedFormula> values;
  std::vector<NamedFormula> functions;
  int memo_count = 0;
};

// Finite, or unknown for reasons that its evaluator can name.
struct Value {
  double number = 0;  // 0 or 1 for a condition.
  const std::string* text = nullptr;
  int gap = 0;

  bool known() const { return gap == 0; }
  bool is_true() const { return known() && number != 0; }
  bool is_false() const { return known() && number == 0; }
};

// Where an unknown value comes from: an absent input, `unknown(…)`, a look-up without a row, or
// arithmetic without a finite result.
struct Gap {
  const Expression* origin = nullptr;
  int load_case = kNoLoadCase;
  int frame = 0;  // Of the call in which it arose.
};

// Evaluates bound expressions for one connection, each named value at most once. What it is given
// must outlive it, and after any change to that it needs Reset().
class Evaluator {
 public:
  // Whether two different texts mean the same. A field's text is passed where it stands.
  using Synonyms = std::function<bool(const std::string&, const std::string&)>;

  Evaluator(const Formulas& formulas, const Element& element, const Fields& fields,
            const std::vector<LoadCase>& load_cases, Synonyms synonyms = nullptr);

  void Reset();
  Value Evaluate(const Expression& expression, int load_case);
  Value ValueAt(int slot, int load_case);
  bool WasNeeded(int slot, int load_case) const;
  std::vector<Gap> GapsOf(const Value& unknown) const;
  // The operand that an `if` or `otherwise` stands for; else the expression itself.
  const Expression& BranchTaken(const Expression& expression, int load_case);

  // Evaluates the arguments of a kFunction. The frame that holds them lasts until Reset().
  int FrameOf(const Expression& call, int load_case);

  // While it lives, parameters stand for the arguments in `frame`.
  class InFrame {
   public:
    InFrame(Evaluator& evaluator, int frame)
        : evaluator_(evaluator), outer_(std::exchange(evaluator.frame_, frame)) {}
    InFrame(const InFrame&) = delete;
    InFrame& operator=(const InFrame&) = delete;
    ~InFrame() { evaluator_.frame_ = outer_; }

   private:
    Evaluator& evaluator_;
    int outer_;
  };

  const Formulas& formulas() const { return formulas_; }
  int load_case_count() const { return static_cast<int>(load_cases_.size()); }

 private:
  // One gap, or the union of two earlier nodes.
  struct GapNode {
    Gap gap;
    int left = 0;
    int right = 0;
  };

  size_t MemoIndex(int slot, int load_case) const;
  const FieldValue& Input(const Expression& input, int load_case) const;
  Value Unknown(const Expression& origin, int load_case);
  Value Either(const Value& a, const Value& b);
  Value Finite(double number, const Expression& origin, int load_case);
  Value Arithmetic(const Expression& e, int load_case);
  Value Call(const Expression& e, int load_case);
  Value Logic(const Expression& e, int load_case);
  Value Fold(const Expression& e, int load_case);
  Value OverCases(const Expression& e);
  Value Deviation(const Expression& e, int load_case);
  Value Lookup(const Expression& e, int load_case);

  const Formulas& formulas_;
  const Element& element_;
  const Fields& fields_;
  const std::vector<LoadCase>& load_cases_;
  Synonyms synonyms_;
  std::vector<Value> memo_;
  std::vector<GapNode> gaps_;
  std::vector<Value> arguments_;
  int frame_ = 0;  // Where the arguments of the running call begin.
};

}  // namespace hublint

#endif  // HUBLINT_CORE_EXPRESSION_EVALUATOR_H_
