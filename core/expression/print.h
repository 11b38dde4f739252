#ifndef HUBLINT_CORE_EXPRESSION_PRINT_H_
#define HUBLINT_CORE_EXPRESSION_PRINT_H_

#include <string>
#include <vector>

#include "core/expression/evaluator.h"
#include "core/expression/expression.h"
#include "core/quantity/format.h"

namespace hublint {

// The unit in which people read the expression's value.
Unit ReadingUnit(const Expression& expression, const Formulas& formulas);

// "46.5 mm", "g6", "true" or "unknown".
std::string PrintValue(const Value& value, Type type, const Unit& unit, int digits = kUsualDigits);

// With mathematical signs, and with only the branches that this connection takes.
std::string PrintFormula(const Expression& expression, Evaluator& evaluator, int load_case);
// The same with each name's value in its place.
std::string PrintNumbers(const Expression& expression, Evaluator& evaluator, int load_case,
                         int digits = kUsualDigits);

// One call of a rule set's function, worked out.
struct PrintedCall {
  int function = 0;  // Its slot.
  std::string call;  // "area(20 mm)"
  std::string formula;
  std::string numbers;
  std::string result;
};

// The calls with a known result that the expression makes, each after those that it needs.
std::vector<PrintedCall> PrintCalls(const Expression& expression, Evaluator& evaluator,
                                    int load_case);

}  // namespace hublint

#endif  // HUBLINT_CORE_EXPRESSION_PRINT_H_
