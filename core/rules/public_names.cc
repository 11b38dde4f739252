#include "core/rules/public_names.h"

#include <algorithm>
#include <map>

#include "core/rules/released.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

bool HasId(const OwnedRule& rule, std::string_view id) {
  return EqualsIgnoringCase(rule.text->info.id, id);
}

// A user's set may have the name of one of ours.
std::vector<std::string> QualifiedNames(const Lineup& lineup, const RuleSet& set,
                                        std::string_view name) {
  std::vector<std::string> names = lineup.NamesOf(set);
  for (std::string& each : names) {
    const bool is_taken =
        set.built_in() && std::ranges::any_of(lineup.sets(), [&](const RuleSet* other) {
          return !other->built_in() && EqualsIgnoringCase(other->name, each);
        });
    each = Cat(is_taken ? kOurPrefix : "", each, "/", name);
  }
  return names;
}

}  // namespace

std::vector<OwnedRule> RulesOf(const Lineup& lineup, MethodScope& scope) {
  std::vector<OwnedRule> rules;
  for (const RuleSet* set : lineup.sets()) {
    for (const YamlNode* listed : set->overrides) {
      const std::string_view name = Trim(listed->text);
      const bool has_own = std::ranges::any_of(
          set->rules, [&](const RuleText& rule) { return rule.info.id == name; });
      const auto is_replaced = [&](const OwnedRule& rule) { return has_own && HasId(rule, name); };
      if (std::erase_if(rules, is_replaced) > 0 || scope.Replaces(*set, name)) continue;
      scope.Report(*set, kUnknownName, listed->span,
                   Cat("this set has no ", Quote(name),
                       " that could take the place of one in a set that it uses"));
    }
    for (const RuleText& text : set->rules) {
      const std::string& id = text.info.id;
      const auto twin = std::ranges::find_if(rules, [&](const OwnedRule& other) {
        return HasId(other, id) && (other.set == set || (other.set->built_in() && set->built_in()));
      });
      if (twin != rules.end()) {
        scope.Report(*set, kStructure, text.span,
                     Cat("the rule id ", Quote(id), " is repeated: ", Quote(twin->set->name),
                         " has it already"));
      } else if (!set->built_in() && WasReleased("own rule", Lowercase(id))) {
        scope.Report(*set, kStructure, text.span,
                     Cat("the rule id ", Quote(id), " is one of hublint's own"));
      }
      rules.push_back({set, &text});
    }
  }
  return rules;
}

void NameRule(const Lineup& lineup, const std::vector<OwnedRule>& all, const OwnedRule& own,
              Rule& rule) {
  const std::string& id = own.text->info.id;
  const bool is_ours = own.set->built_in();
  const auto is_users_too = [&](const OwnedRule& other) {
    return other.text != own.text && !other.set->built_in() && HasId(other, id);
  };
  // An id that we took later is the user's even in the methods that their rule does not reach.
  const bool user_has_it_too = std::ranges::any_of(all, is_users_too) ||
                               (is_ours && lineup.AnyUserHasRule(id) && !WasReleased("rule", id));
  rule.names = QualifiedNames(lineup, *own.set, id);
  rule.id = user_has_it_too ? rule.names.front() : id;
  if (!is_ours || !user_has_it_too) rule.names.push_back(id);
}

void NameReportedValues(const Lineup& lineup, const MethodScope& scope, Program& program) {
  std::map<std::string, std::vector<int>> by_name;
  for (const ReportedValue& value : program.reported)
    by_name[program.values[value.slot].name].push_back(value.slot);
  for (const auto& entry : by_name) {
    const std::string& name = entry.first;
    if (entry.second.size() == 1) continue;
    const auto claim = [&](int slot) {
      const RuleSet& owner = scope.OwnerOfValue(slot);
      const bool is_favoured = WasReleased("result", name) ? !owner.is_house() : !owner.built_in();
      return std::pair(is_favoured, std::ranges::find(lineup.sets(), &owner));
    };
    const int keeper = std::ranges::max(entry.second, {}, claim);
    for (const int slot : entry.second) {
      if (slot == keeper) continue;
      program.values[slot].name = program.formulas.values[slot].name =
          QualifiedNames(lineup, scope.OwnerOfValue(slot), name).front();
    }
  }
}

}  // namespace hublint
