#include "core/rules/methods.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "core/rules/compile.h"
#include "core/rules/declared_keys.h"
#include "core/rules/rule_docs.h"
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

Method MethodOf(const Lineup& lineup, std::vector<SetFault>& faults) {
  const RuleSet& own = lineup.method();
  Method method{.id = own.name,
                .title = own.title.empty() ? own.name : own.title,
                .source = own.source,
                .seat = own.method->seat,
                .has_maker = own.method->has_maker,
                .columns = ColumnsOf(lineup, faults),
                .example = own.example};
  for (const RuleSet* set : lineup.sets()) {
    method.advice.insert(method.advice.begin(), set->advice.begin(), set->advice.end());
  }
  const auto checks = [](const RuleSet* set) { return !set->is_base() && !set->rules.empty(); };
  if (std::ranges::none_of(lineup.sets(), checks)) {
    Report(own, kStructure, own.span, "this method has no rule, so every design would pass");
  }
  return method;
}

// A user's field changes the schema, which every method is compiled against.
bool OwesNothingToUsers(const Sources& sources, const Lineup& lineup) {
  return std::ranges::all_of(sources.sets, [&](const RuleSet& set) {
    return set.built_in() || (!lineup.Has(set) && set.fields.empty());
  });
}

}  // namespace

void BuildMethods(const std::shared_ptr<Sources>& sources, Library& library) {
  using LazyProgram = Lazy<std::shared_ptr<const Program>>;
  SettleSetNames(sources->sets);
  std::vector<std::vector<SetFault>> faults;
  for (const RuleSet& set : sources->sets) {
    if (!set.method) continue;
    const Lineup& lineup = sources->lineups.emplace_back(sources->sets, set);
    library.methods.push_back(MethodOf(lineup, faults.emplace_back()));
  }
  library.schema = BuildSchema(sources->sets, library.methods);

  for (size_t i = 0; i < library.methods.size(); ++i) {
    const Lineup& lineup = sources->lineups[i];
    Method& method = library.methods[i];
    if (!sources->may_put_off || !OwesNothingToUsers(*sources, lineup)) {
      method.compiled = LazyProgram(CompileMethod(*library.schema, lineup, method, faults[i]));
      continue;
    }
    method.compiled = LazyProgram([sources, &library, &lineup, &method] {
      std::vector<SetFault> late;
      auto program = CompileMethod(*library.schema, lineup, method, late);
      if (!late.empty()) StopForBrokenBuiltIn(late[0].problem.message);
      return program;
    });
  }
  for (const RuleSet& set : sources->sets) {
    size_t reach = 0;
    size_t strict_count = 0;
    for (const Lineup& lineup : sources->lineups) {
      reach += lineup.Has(set) ? 1 : 0;
      strict_count += lineup.Has(set) && !lineup.MayPredate(set) ? 1 : 0;
    }
    if (reach > 0) {
      ReportFaults(set, strict_count, library.methods, faults);
      for (const RuleText& rule : set.rules) {
        if (rule.info.input_error.empty()) library.bare_rule_ids.push_back(rule.info.id);
      }
    } else if (set.shared) {
      Report(set, kStructure, set.span,
             "no method uses this shared rule set, so it checks nothing");
    }
  }
  library.docs = Lazy<RuleDocs>([sources, &library] { return DocumentRules(*sources, library); });
}

}  // namespace hublint
