#ifndef HUBLINT_CORE_EXPRESSION_EXPRESSION_H_
#define HUBLINT_CORE_EXPRESSION_EXPRESSION_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/design/key.h"
#include "core/quantity/dimension.h"
#include "core/text/position.h"

namespace hublint {

struct Table;

enum class Op : uint8_t {
  kNumber,
  kText,
  kFlag,
  // Binding turns a name into a field, column, value or parameter, and a call into a function.
  kName,
  kCall,
  kField,
  kColumn,
  kValue,
  kParameter,
  // Operators.
  kNegate,
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kRaise,
  kLess,
  kAtMost,
  kGreater,
  kAtLeast,
  kEqual,
  kUnequal,
  kNot,
  kAnd,
  kOr,
  kIf,
  kOtherwise,
  // Functions.
  kMin,
  kMax,
  kAbs,
  kSqrt,
  kHypot,
  kLn,
  kLog10,
  kExp,
  kSin,
  kCos,
  kTan,
  kFloor,
  kCeil,
  kOneOf,
  kStated,
  kDirection,
  kKnown,
  kUnknown,
  kRa,
  kUpper,
  kLower,
  kLookup,
  kMaxOverCases,
  kMinOverCases,
  kAnyCase,
  kFunction,  // One that a rule set defines.
};

struct Type {
  enum class Kind : uint8_t {
    kNumber,
    kZero,  // A bare 0, which suits every dimension.
    kFlag,
    kText,
    kAny,  // Of `unknown(…)`, and of what has a fault, so that one fault is reported once.
  };

  Kind kind = Kind::kAny;
  Dimension dimension;

  bool is_number() const { return kind == Kind::kNumber || kind == Kind::kZero; }
};

struct Expression {
  Op op = Op::kNumber;
  Type type;
  bool per_load_case = false;
  // Of a field, column, value, parameter or function; a look-up's column; the memo of a function
  // over load cases.
  int slot = -1;
  double number = 0;  // A literal's; of a product, the factor that turns its mass into force, or 0.
  std::string text;   // A text, a name, or a number or operator as written.
  const Key* key = nullptr;  // Of a field or column.
  const Table* table = nullptr;
  Span span;  // Bytes of the expression's own text.
  std::vector<Expression> operands;
};

struct ExpressionFault {
  std::string_view rule;
  Span span;  // Bytes of the expression's own text.
  std::string message;
};

inline bool IsComparison(const Expression& e) { return e.op >= Op::kLess && e.op <= Op::kUnequal; }

inline bool ComparesNumbers(const Expression& e) {
  return IsComparison(e) && e.operands[0].type.is_number() && e.operands[1].type.is_number();
}

}  // namespace hublint

#endif  // HUBLINT_CORE_EXPRESSION_EXPRESSION_H_
