#ifndef HUBLINT_CORE_RULES_METHOD_SCOPE_H_
#define HUBLINT_CORE_RULES_METHOD_SCOPE_H_

#include <optional>
#include <string>
#include <vector>

#include "core/expression/binder.h"
#include "core/rules/definitions.h"
#include "core/rules/method.h"
#include "core/rules/program.h"

namespace hublint {

// The names that a method's rule sets can use. Binds each value and function once, when it is
// first read.
class MethodScope : public Scope {
 public:
  MethodScope(const Schema& schema, const Lineup& lineup, const Method& method, Program& program,
              std::vector<SetFault>& faults);

  // Parses and binds a scalar of `set`. Without a `wanted` type, any will do.
  Expression Compile(const RuleSet& set, const YamlNode& scalar, Type wanted = {});
  Message CompileMessage(const RuleSet& set, const YamlNode& scalar);
  void BindAllDefinitions();
  // Once all is compiled.
  void WarnOfMissedReplacements() const;
  // Whether one of the set's values or functions by this name replaces another.
  bool Replaces(const RuleSet& set, std::string_view name);
  // Each gives -1 or null after reporting the nearest spelling.
  int FindValue(const RuleSet& set, const YamlNode& name);
  const Key* FindField(const RuleSet& set, const YamlNode& path);
  const RuleSet& OwnerOfValue(int slot) const { return *owners_[slot]; }
  void Report(const RuleSet& set, std::string_view rule, Span span, std::string message);

  void Resolve(Expression& name, std::vector<ExpressionFault>& faults) override;
  bool HasFunction(std::string_view name) override;
  std::vector<std::string> FunctionNames() override { return functions_.NamesFor(*current_); }
  void ResolveCall(Expression& call, std::vector<ExpressionFault>& faults) override;
  const Table* FindTable(std::string_view name, Span span,
                         std::vector<ExpressionFault>& faults) override;
  int NewMemo() override { return program_.formulas.memo_count++; }

 private:
  void BindDefinition(Definition& definition, bool is_function);
  // Binds what `name` refers to; false after adding a fault.
  bool Reach(Definition& definition, bool is_function, const Expression& name,
             std::vector<ExpressionFault>& faults);
  void ResolveInput(Expression& name, std::vector<ExpressionFault>& faults);
  const Key* FieldFor(const RuleSet& set, std::string_view path) const;
  // Reports the faults, or for a set that may predate the method makes the expression unknown.
  void Settle(const RuleSet& set, const YamlNode& scalar, uint32_t offset,
              const std::vector<ExpressionFault>& faults, Expression* expression);
  std::vector<std::string> Names(const RuleSet& from) const;
  std::vector<std::string> FieldPaths() const;

  const Schema& schema_;
  const Lineup& lineup_;
  const Method& method_;
  Program& program_;
  std::vector<SetFault>& faults_;
  Definitions values_;
  Definitions functions_;
  std::vector<const RuleSet*> owners_;  // By the values' slots.
  const RuleSet* current_ = nullptr;
  std::vector<Definition*> being_bound_;
};

bool IsMakers(const Origin& origin, const Method& method);
// The stated source, else the maker's document or the rule set's.
std::string SourceOf(const Origin& origin, const RuleSet& set, const Method& method);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_METHOD_SCOPE_H_
