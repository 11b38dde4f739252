#include <algorithm>

#include "clients/cli/commands/commands.h"
#include "clients/cli/project/project.h"
#include "core/check/examples.h"
#include "core/render/formats/text.h"
#include "core/text/file.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

bool IsAmong(const std::string& path, const std::vector<std::string>& paths) {
  return std::ranges::any_of(paths,
                             [&](const std::string& each) { return IsSameFile(each, path); });
}

std::string Place(const RuleInfo& rule, Range range) {
  return Cat(Printable(rule.path), ":", std::to_string(range.start.line), ":",
             std::to_string(range.start.column), ": ");
}

}  // namespace

absl::StatusOr<Exit> RunRulesTest(const Arguments& arguments) {
  const std::vector<std::string>& named = arguments.words;
  ProjectOptions options{arguments.project.config, arguments.project.rule_sets};
  options.rule_sets.insert(options.rule_sets.end(), named.begin(), named.end());
  const auto rules = RulesHere(options);
  if (!rules.ok()) return rules.status();

  const Style style = StyleFor(arguments.colour);
  std::string out;
  size_t tested = 0;
  size_t untested = 0;
  size_t examples = 0;
  size_t failed = 0;
  const auto test = [&](const RuleInfo& rule, std::string_view kind, auto* run) {
    if (!named.empty() && (rule.built_in || !IsAmong(rule.path, named))) return;
    ++(rule.examples.empty() ? untested : tested);
    if (rule.examples.empty()) {
      out += Cat(Place(rule, rule.range), style.Paint(Ink::kYellow, Cat("untested[", rule.id, "]")),
                 ": the ", kind, " has no examples\n");
    }
    for (const RuleExample& example : rule.examples) {
      // Our examples name our elements, methods and materials, whose names a user's may have taken.
      const std::vector<std::string> faults =
          run(rule.built_in ? *BuiltInLibrary() : *rules->library, rule, example);
      ++examples;
      failed += faults.empty() ? 0 : 1;
      for (const std::string& fault : faults) {
        out += Cat(Place(rule, example.range), style.Paint(Ink::kRed, Cat("failed[", rule.id, "]")),
                   ": ", Printable(fault), "\n");
      }
    }
  };
  for (const RuleInfo& rule : rules->library->docs->rules) test(rule, "rule", RunExample);
  for (const RuleInfo& rule : rules->library->docs->refusals) test(rule, "rule", RunExample);
  for (const RuleInfo& function : rules->library->docs->functions)
    test(function, "function", RunFunctionExample);
  if (tested + untested == 0) {
    return absl::NotFoundError(Cat("found no rule of its own in ", JoinAsProse(named, "or")));
  }
  out += Cat(Count(examples, "example"), " of ", Count(tested, "rule"), ": ",
             std::to_string(examples - failed), " passed, ",
             style.Paint(failed > 0 ? Ink::kRed : Ink::kPlain, Count(failed, "failed", "")),
             untested > 0 ? Cat("; ", Count(untested, "rule"), " without examples") : "", "\n");
  return Finish(Print(out), failed > 0 ? Exit::kFindings : Exit::kClean);
}

}  // namespace hublint
