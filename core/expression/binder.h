#ifndef HUBLINT_CORE_EXPRESSION_BINDER_H_
#define HUBLINT_CORE_EXPRESSION_BINDER_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/expression/expression.h"

namespace hublint {

// What the names in an expression mean.
class Scope {
 public:
  virtual ~Scope() = default;

  // Turns a kName into a field, column or value with its type, or else adds a fault.
  virtual void Resolve(Expression& name, std::vector<ExpressionFault>& faults) = 0;
  // The functions that rule sets define, which come before those that are built in.
  virtual bool HasFunction(std::string_view name) = 0;
  virtual std::vector<std::string> FunctionNames() = 0;
  // Turns a kCall of one, whose operands are bound, into a kFunction, or else adds a fault.
  virtual void ResolveCall(Expression& call, std::vector<ExpressionFault>& faults) = 0;
  // Null after adding a fault.
  virtual const Table* FindTable(std::string_view name, Span span,
                                 std::vector<ExpressionFault>& faults) = 0;
  // A slot in which an evaluator keeps a result over all load cases.
  virtual int NewMemo() = 0;
};

// Resolves names and checks types and dimensions. Only without faults may the result be evaluated.
void Bind(Expression& expression, Scope& scope, std::vector<ExpressionFault>& faults);

// Adds a fault unless the bound expression can stand where `wanted` is needed.
void ExpectType(const Expression& expression, Type wanted, std::vector<ExpressionFault>& faults);

// A number in K that stands where a temperature is needed is one, not a difference.
void TakeKelvinForTemperature(Expression& expression);

Type TypeOf(const Key& key);

}  // namespace hublint

#endif  // HUBLINT_CORE_EXPRESSION_BINDER_H_
