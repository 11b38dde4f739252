#ifndef HUBLINT_CORE_RULES_SEARCH_H_
#define HUBLINT_CORE_RULES_SEARCH_H_

#include <optional>
#include <vector>

#include "core/design/field_value.h"
#include "core/expression/expression.h"
#include "core/expression/message.h"
#include "core/form/form.h"

namespace hublint {

class MethodScope;
struct RuleSet;

// What a changed design must achieve beside meeting the rule. Each includes those before it.
enum class SearchGoal { kRule, kNoNewErrors, kNoErrors, kNoWarnings };

// A way out of a rule's finding, which is found by trying values for one field.
struct Search {
  struct Steps {
    Expression from;
    Expression to;
    Expression step;
  };

  const Key* field = nullptr;
  std::optional<Expression> when;
  // The candidates are the steps, else the values, else the listed materials.
  std::optional<Steps> steps;
  std::vector<FieldValue> values;
  std::vector<const Key*> moves;  // If stated, they change by as much as `field`.
  // These three are read in the changed design.
  std::optional<Expression> where;
  std::optional<Expression> least;
  std::optional<Message> message;
  std::vector<SearchGoal> goals;  // A later one is tried if an earlier one cannot be met.
  bool is_fix = false;
};

struct SearchText {
  const YamlNode* vary = nullptr;
  const YamlNode* when = nullptr;
  const YamlNode* from = nullptr;
  const YamlNode* to = nullptr;
  const YamlNode* step = nullptr;
  std::vector<const YamlNode*> over;
  std::vector<const YamlNode*> moves;
  const YamlNode* where = nullptr;
  const YamlNode* least = nullptr;
  const YamlNode* message = nullptr;
  std::vector<SearchGoal> goals;
  bool is_fix = false;
};

// A rule's key `search`, which may be null. Leaves out those whose faults it reports.
std::vector<SearchText> ReadSearches(Form& form, const YamlEntry* entry);

std::vector<Search> CompileSearches(const std::vector<SearchText>& texts, const RuleSet& set,
                                    MethodScope& scope);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_SEARCH_H_
