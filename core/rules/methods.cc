#include "core/rules/methods.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "core/rules/compile.h"
#include "core/rules/declared_keys.h"
#include "core/rules/released.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

void Report(const RuleSet& set, std::string_view rule, Span span, std::string message) {
  set.file->errors.push_back({rule, span, std::move(message)});
}

// Each fault once. One that only some of a set's methods have names them.
void ReportFaults(const RuleSet& set, size_t strict_count, const std::vector<Method>& methods,
                  const std::vector<std::vector<SetFault>>& faults) {
  struct Seen {
    SetFault fault;
    std::vector<std::string> methods;
  };
  std::map<std::tuple<uint32_t, uint32_t, std::string_view>, Seen> by_place;
  for (size_t i = 0; i < methods.size(); ++i) {
    for (const SetFault& fault : faults[i]) {
      if (fault.set != &set) continue;
      const Problem& problem = fault.problem;
      Seen& seen = by_place[{problem.span.begin, problem.span.end, problem.rule}];
      if (seen.methods.empty()) seen.fault = fault;
      if (seen.methods.empty() || seen.methods.back() != methods[i].id) {
        seen.methods.push_back(methods[i].id);
      }
    }
  }
  for (auto& [place, seen] : by_place) {
    if (seen.methods.size() < strict_count && !seen.fault.is_warning) {
      seen.fault.problem.message +=
          Cat(" (for ", JoinAsProse(seen.methods, "and"),
              set.is_house() ? "; `methods:` can limit this rule set)" : ")");
    }
    (seen.fault.is_warning ? set.file->warnings : set.file->errors)
        .push_back(std::move(seen.fault.problem));
  }
}

// The example of a shared set that has no rules and only gathers others, this one among them.
const FlatDesign* UmbrellaExample(const std::vector<RuleSet>& sets, const RuleSet& set) {
  const auto names_it = [&](const YamlNode* name) { return Trim(name->text) == set.name; };
  for (const RuleSet& outer : sets) {
    if (outer.shared && outer.rules.empty() && !outer.example.empty() &&
        outer.built_in() == set.built_in() && std::ranges::any_of(outer.uses, names_it)) {
      return &outer.example;
    }
  }
  return nullptr;
}

const FlatDesign& ExampleOf(const std::vector<RuleSet>& sets, const RuleSet& set,
                            const std::vector<const Method*>& reach) {
  if (!set.example.empty()) return set.example;
  if (const FlatDesign* example = UmbrellaExample(sets, set)) return *example;
  // A house set's examples were written before any later method could be the first.
  const auto released = std::ranges::find_if(
      reach, [](const Method* method) { return WasReleased("method", method->id); });
  return (released == reach.end() ? reach.front() : *released)->example;
}

// A rule that is the maker's in only some methods is documented twice, once for each origin.
void AddRuleInfos(const RuleSet& set, const FlatDesign& example,
                  const std::vector<const Method*>& reach, Library& library) {
  for (const RuleText& rule : set.rules) {
    for (const bool makers : {true, false}) {
      RuleInfo info = rule.info;
      for (const Method* method : reach) {
        const Rule* compiled = FindRule(*method->program, info);
        if (compiled == nullptr || IsMakers(rule.origin, *method) != makers) continue;
        info.methods.push_back(method->id);
        for (const std::string& name : compiled->names) {
          if (!info.AnswersTo(name)) info.qualified_ids.push_back(name);
        }
      }
      if (info.methods.empty()) continue;
      info.makers = makers;
      info.source = makers && rule.origin.source.empty() && info.methods.size() > 1
                        ? "Each maker's catalogue"
                        : SourceOf(rule.origin, set, *library.FindMethod(info.methods[0]));
      info.example_base = example;
      (info.input_error.empty() ? library.rules : library.refusals).push_back(std::move(info));
    }
  }
}

void AddFunctionInfos(const RuleSet& set, const FlatDesign& example_base, Library& library) {
  for (const ValueText& function : set.functions) {
    RuleInfo info{.id = function.name->text,
                  .rule_set = set.name,
                  .path = set.file->path,
                  .range = set.file->source.RangeOf(function.name->span),
                  .built_in = set.built_in(),
                  .summary = function.description,
                  .example_base = example_base};
    for (const FunctionExampleText& example : function.examples)
      info.examples.push_back({.range = example.range});
    library.functions.push_back(std::move(info));
  }
}

}  // namespace

void BuildMethods(std::vector<RuleSet>& sets, Library& library) {
  SettleSetNames(sets);
  std::vector<Lineup> lineups;
  std::vector<std::vector<SetFault>> faults;
  for (const RuleSet& set : sets) {
    if (!set.method) continue;
    const Lineup& lineup = lineups.emplace_back(sets, set);
    library.methods.push_back({.id = set.name,
                               .title = set.title.empty() ? set.name : set.title,
                               .source = set.source,
                               .seat = set.method->seat,
                               .has_maker = set.method->has_maker,
                               .columns = ColumnsOf(lineup, faults.emplace_back()),
                               .example = set.example});
  }
  library.schema = BuildSchema(sets, library.methods);

  std::map<const RuleSet*, std::vector<const Method*>> reach;
  std::map<const RuleSet*, size_t> strict_count;
  for (size_t i = 0; i < lineups.size(); ++i) {
    const Lineup& lineup = lineups[i];
    CompileMethod(*library.schema, lineup, library.methods[i], faults[i]);
    bool has_rule = false;
    for (const RuleSet* set : lineup.sets()) {
      reach[set].push_back(&library.methods[i]);
      strict_count[set] += lineup.MayPredate(*set) ? 0 : 1;
      has_rule = has_rule || (!set->is_base() && !set->rules.empty());
    }
    if (!has_rule) {
      Report(lineup.method(), kStructure, lineup.method().span,
             "this method has no rule, so every design would pass");
    }
  }
  for (const RuleSet& set : sets) {
    if (reach.contains(&set)) {
      ReportFaults(set, strict_count[&set], library.methods, faults);
      const FlatDesign& example = ExampleOf(sets, set, reach[&set]);
      AddRuleInfos(set, example, reach[&set], library);
      AddFunctionInfos(set, example, library);
    } else if (set.shared) {
      Report(set, kStructure, set.span,
             "no method uses this shared rule set, so it checks nothing");
    }
  }
}

}  // namespace hublint
