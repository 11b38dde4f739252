#ifndef HUBLINT_CORE_RULES_PROGRAM_H_
#define HUBLINT_CORE_RULES_PROGRAM_H_

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/expression/evaluator.h"
#include "core/expression/message.h"
#include "core/expression/table.h"
#include "core/result/diagnostic.h"
#include "core/rules/figure_program.h"
#include "core/rules/rule_info.h"
#include "core/rules/search.h"

namespace hublint {

// A field of the design, and a formula for it.
struct FieldFormula {
  const Key* field = nullptr;
  Expression formula;
};

// One condition of a rule.
struct Check {
  std::vector<Expression> when;  // It applies if all hold.
  Expression condition;
  std::vector<const Key*> at;  // A finding points at the first that is stated.
  std::optional<Message> message;
  std::vector<std::vector<FieldFormula>> fixes;  // Alternatives.
  Severity severity = Severity::kError;          // Its rule's, unless it states its own.
  bool per_load_case = false;
  bool depends_on_loads = false;   // Its condition does; `when` alone is not enough.
  std::vector<const Key*> inputs;  // The fields that decide it, the nearest first.
};

struct Rule {
  std::string id;  // As findings show it: with its set where the bare one would mean another rule.
  std::vector<std::string> names;  // That waivers and severities may use, the bare one last.
  std::string path;                // Of its set's file; with `range`, it leads to its RuleInfo.
  Range range;
  std::string_view input_error;
  bool other_element = false;
  std::string summary;
  std::string reason;
  std::string remedy;
  std::string source;
  Severity severity = Severity::kError;
  bool makers = false;
  bool for_rows = false;  // Also runs on each row of a user's catalogue.
  std::vector<Check> checks;
  std::vector<Search> searches;
  std::vector<Unit> compared;  // The units in which its findings' values are read.

  bool AnswersTo(std::string_view name) const {
    return std::ranges::find(names, name) != names.end();
  }
};

// Something that can go wrong with a connection, such as fatigue.
struct Topic {
  struct Cover {
    std::optional<Expression> when;
    std::vector<int> rules;  // Indices of those that must be on, and decided.
    std::vector<std::string> limits;
  };

  std::string name;
  std::string if_not_covered;
  std::vector<Cover> covers;  // Any one will do.
};

struct FunctionExample {
  std::string path;
  Range range;
  Expression call;
  Expression gives;
  double within = 0;
};

// The slots of the values that the calculation sheet draws; -1 where the method names none.
struct SheetValues {
  int contact_length = -1;
  int element_length = -1;
  int element_mass = -1;
  int least_pressure = -1;
  int greatest_pressure = -1;
};

struct ReportedValue {
  int slot = 0;
  Unit unit;
};

// All that is compiled for one method.
struct Program {
  Formulas formulas;
  std::vector<ValueInfo> values;  // They document those of `formulas`, slot for slot.
  std::vector<ValueInfo> functions;
  std::vector<ReportedValue> reported;
  std::vector<Rule> rules;
  std::vector<Rule> refusals;  // The rules that are input errors.
  std::vector<Topic> topics;
  std::vector<FunctionExample> function_examples;
  std::vector<FieldFormula> recommendations;  // Each may read those before it.
  std::vector<FieldFormula> ignored;          // Fields that mean nothing while the formula holds.
  std::array<Expression, 2> sizes;            // At which the strengths of shaft and hub are read.
  std::vector<const Key*> size_inputs;
  std::vector<const Key*> unread;   // Fields that nothing here reads.
  std::vector<int> unread_ratings;  // Likewise, of the standard columns.
  SheetValues sheet;
  std::vector<FigureFormulas> figures;
  std::vector<std::shared_ptr<const Table>> tables;
};

// The rule or input error that `info` documents; null if the program lacks it.
inline const Rule* FindRule(const Program& program, const RuleInfo& info) {
  for (const auto* rules : {&program.rules, &program.refusals}) {
    for (const Rule& rule : *rules) {
      if (rule.range == info.range && rule.path == info.path) return &rule;
    }
  }
  return nullptr;
}

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_PROGRAM_H_
