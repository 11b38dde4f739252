#include "core/check/examples.h"

#include <algorithm>
#include <cmath>

#include "core/check/check.h"
#include "core/check/trial.h"
#include "core/expression/print.h"
#include "core/fix/edits.h"
#include "core/quantity/compare.h"
#include "core/reader/design_reader.h"
#include "core/rules/judge.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"

namespace hublint {

namespace {

bool IsWithin(std::string_view path, std::string_view outer) {
  return path == outer || path.starts_with(Cat(outer, "."));
}

// `load.torque` is the first load case's.
std::string FullPath(const std::string& path, const FlatDesign& design) {
  constexpr std::string_view kLoad = "load.";
  if (!path.starts_with(kLoad)) return path;
  std::string_view name = "rated";
  for (const auto& [other, text] : design) {
    if (!other.starts_with("loads.")) continue;
    name = Split(other, '.')[1];
    break;
  }
  return Cat("loads.", name, ".", path.substr(kLoad.size()));
}

void Change(FlatDesign& design, const FlatDesign& changes) {
  for (const auto& [written, text] : changes) {
    const std::string path = FullPath(written, design);
    const auto replaced = [&](const auto& old) {
      return IsWithin(old.first, path) || IsWithin(path, old.first);
    };
    const auto place = std::ranges::find_if(design, replaced) - design.begin();
    std::erase_if(design, replaced);
    if (!text.empty()) design.insert(design.begin() + place, {path, text});
  }
}

void Write(const FlatDesign& design, const std::string& indent, std::string& yaml) {
  std::vector<std::string> done;
  for (const auto& [path, text] : design) {
    const std::string key = path.substr(0, path.find('.'));
    if (std::ranges::count(done, key) > 0) continue;
    done.push_back(key);
    yaml += Cat(indent, YamlScalar(key), ":", key == path ? Cat(" ", YamlScalar(text)) : "", "\n");
    FlatDesign inner;
    for (const auto& [other, other_text] : design) {
      if (other != key && IsWithin(other, key)) {
        inner.emplace_back(other.substr(key.size() + 1), other_text);
      }
    }
    Write(inner, indent + "  ", yaml);
  }
}

bool SitsOnLimit(const Expression& condition, Evaluator& evaluator, int load_case) {
  const Expression& e = evaluator.BranchTaken(condition, load_case);
  if (e.op == Op::kAnd || e.op == Op::kOr) {
    return SitsOnLimit(e.operands[0], evaluator, load_case) ||
           SitsOnLimit(e.operands[1], evaluator, load_case);
  }
  if (!ComparesNumbers(e)) return false;
  const Value left = evaluator.Evaluate(e.operands[0], load_case);
  const Value right = evaluator.Evaluate(e.operands[1], load_case);
  return left.known() && right.known() && AboutEqual(left.number, right.number);
}

bool Agree(const Value& got, const Value& wanted, double within) {
  if (!got.known() || !wanted.known()) return got.known() == wanted.known();
  if (got.text != nullptr && wanted.text != nullptr)
    return EqualsIgnoringCase(*got.text, *wanted.text);
  return AboutEqual(got.number, wanted.number) ||
         std::abs(got.number - wanted.number) <= within * std::abs(wanted.number);
}

struct Behaviour {
  std::string id;  // As findings show it; empty if the method lacks the rule.
  bool fails = false;
  bool waits = false;
  bool on_limit = false;
};

Behaviour Observe(const Library& library, const RuleInfo& info, const std::string& design) {
  Behaviour seen;
  const SourceText source = SourceText::Decode(design);
  const YamlTree tree = ParseYaml(source);
  ReadDesign(library, source, tree, {}, [&](Connection& connection) {
    if (connection.broken || !connection.element) return false;
    Trial trial(library, *connection.element, connection.fields, connection.load_cases);
    Evaluator& evaluator = trial.evaluator();
    const Rule* rule = FindRule(trial.program(), info);
    if (rule == nullptr) return false;
    seen.id = rule->id;
    for (const Check& check : rule->checks) {
      for (int load_case = FirstCase(check); load_case < EndCase(check, evaluator); ++load_case) {
        const Judgement::State state = Judge(check, evaluator, load_case).state;
        seen.fails |= state == Judgement::State::kFails;
        seen.waits |= state == Judgement::State::kUnknown;
        seen.on_limit |=
            state == Judgement::State::kHolds && SitsOnLimit(check.condition, evaluator, load_case);
      }
    }
    return false;
  });
  return seen;
}

std::vector<std::string> InputErrors(const FileResult& result) {
  std::vector<std::string> messages;
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (IsInputError(diagnostic.rule)) messages.push_back("input error: " + diagnostic.message);
  }
  return messages;
}

std::vector<std::string> IneffectiveFixes(const Library& library, const std::string& id,
                                          const std::string& design, const FileResult& before) {
  const auto count = [&](const FileResult& result) {
    return std::ranges::count(result.diagnostics, id, &Diagnostic::rule);
  };
  const SourceText source = SourceText::Decode(design);
  std::vector<std::string> faults;
  for (const Diagnostic& diagnostic : before.diagnostics) {
    if (diagnostic.rule != id) continue;
    for (const Fix& fix : diagnostic.fixes) {
      const FileResult after = CheckDesign(library, "", WithFix(source, fix));
      if (count(after) >= count(before) || !InputErrors(after).empty()) {
        faults.push_back(Cat("the fix ", Quote(fix.title), " does not remove the finding"));
      }
    }
  }
  return faults;
}

}  // namespace

std::string ExampleDesign(const RuleInfo& rule, const RuleExample& example) {
  FlatDesign design;
  Change(design, rule.example_base);
  Change(design, example.changes);
  std::string yaml = "hublint: 1\nconnections:\n  example:\n";
  Write(design, "    ", yaml);
  return yaml;
}

std::vector<std::string> RunExample(const Library& library, const RuleInfo& rule,
                                    const RuleExample& example) {
  const std::string design = ExampleDesign(rule, example);
  const FileResult result = CheckDesign(library, "", design);
  const Behaviour seen = Observe(library, rule, design);
  if (!rule.input_error.empty() && seen.fails && example.expectation == Expectation::kFails)
    return {};
  if (std::vector<std::string> errors = InputErrors(result); !errors.empty()) return errors;
  if (seen.id.empty()) return {"the example's element is of a method that this rule is not for"};
  const Expectation wanted = example.expectation;
  if (wanted == Expectation::kFails) {
    if (seen.fails) return IneffectiveFixes(library, seen.id, design, result);
    return {seen.waits ? "it should fail, but cannot be checked" : "it should fail, but passes"};
  }
  const bool should_wait = wanted == Expectation::kNotChecked;
  for (const Diagnostic& diagnostic : result.diagnostics) {
    const bool waits = std::ranges::count(diagnostic.rules, seen.id) > 0;
    if (diagnostic.rule != seen.id && (should_wait || !waits)) continue;
    return {Cat("it should ", should_wait ? "not be checked" : "pass",
                ", but gives: ", diagnostic.message)};
  }
  if (should_wait && !seen.waits) return {"it should not be checked, but passes"};
  if (wanted == Expectation::kOnLimit && !seen.on_limit) return {"it passes, but not on the limit"};
  return {};
}

std::vector<std::string> RunFunctionExample(const Library& library, const RuleInfo& function,
                                            const RuleExample& example) {
  const SourceText source = SourceText::Decode(ExampleDesign(function, example));
  const YamlTree tree = ParseYaml(source);
  std::vector<std::string> faults = {
      "the set's `example` is no sound connection of a method that has this function"};
  ReadDesign(library, source, tree, {}, [&](Connection& connection) {
    if (connection.broken || !connection.element) return false;
    Trial trial(library, *connection.element, connection.fields, connection.load_cases);
    for (const FunctionExample& each : trial.program().function_examples) {
      if (each.range != example.range || each.path != function.path) continue;
      const Value got = trial.evaluator().Evaluate(each.call, 0);
      const Value wanted = trial.evaluator().Evaluate(each.gives, 0);
      faults.clear();
      if (Agree(got, wanted, each.within)) break;
      const Unit unit = ReadingUnit(each.call, trial.program().formulas);
      const int digits = DigitsToTellApart(got.number, wanted.number);
      faults.push_back(Cat("it gives ", PrintValue(got, each.call.type, unit, digits), ", not ",
                           PrintValue(wanted, each.call.type, unit, digits)));
    }
    return false;
  });
  return faults;
}

}  // namespace hublint
