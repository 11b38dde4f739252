#include "core/rules/rule_docs.h"

#include <algorithm>

#include "core/rules/method_scope.h"
#include "core/rules/program.h"
#include "core/rules/released.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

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
                  const std::vector<const Method*>& reach, const Library& library, RuleDocs& docs) {
  for (const RuleText& rule : set.rules) {
    for (const bool makers : {true, false}) {
      RuleInfo info = rule.info;
      for (const Method* method : reach) {
        const Rule* compiled = FindRule(method->program(), info);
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
      (info.input_error.empty() ? docs.rules : docs.refusals).push_back(std::move(info));
    }
  }
}

void AddFunctionInfos(const RuleSet& set, const FlatDesign& example_base, RuleDocs& docs) {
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
    docs.functions.push_back(std::move(info));
  }
}

}  // namespace

RuleDocs DocumentRules(const Sources& sources, const Library& library) {
  RuleDocs docs;
  for (const RuleSet& set : sources.sets) {
    std::vector<const Method*> reach;
    for (size_t i = 0; i < sources.lineups.size(); ++i) {
      if (sources.lineups[i].Has(set)) reach.push_back(&library.methods[i]);
    }
    if (reach.empty()) continue;
    const FlatDesign& example = ExampleOf(sources.sets, set, reach);
    AddRuleInfos(set, example, reach, library, docs);
    AddFunctionInfos(set, example, docs);
  }
  return docs;
}

}  // namespace hublint
