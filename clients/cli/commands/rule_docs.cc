#include "clients/cli/commands/rule_docs.h"

#include <algorithm>

#include "core/render/formats/style.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

std::vector<const RuleInfo*> RulesOfMethod(const Library& library, std::string_view method) {
  std::vector<const RuleInfo*> rules;
  for (const RuleInfo& rule : library.docs->rules) {
    if (method.empty() || std::ranges::count(rule.methods, method) > 0) rules.push_back(&rule);
  }
  for (const RuleInfo& rule : CheckerRules()) rules.push_back(&rule);
  std::ranges::stable_sort(rules, {}, &RuleInfo::id);
  return rules;
}

Severity SeverityInForce(const RuleInfo& rule, const Settings& settings) {
  const auto stated = settings.severities.find(rule.id);
  return stated == settings.severities.end() ? rule.severity : stated->second;
}

std::string_view OriginOf(const RuleInfo& rule) {
  if (rule.makers) return "maker";
  return rule.built_in || rule.rule_set.empty() ? "hublint" : "house";
}

std::string MethodsOf(const Library& library, const RuleInfo& rule) {
  const bool all = rule.rule_set.empty() || rule.methods.size() == library.methods.size();
  return all ? "all" : Join(rule.methods, ", ");
}

const RuleExample* FailingExample(const RuleInfo& rule) {
  const auto found =
      std::ranges::find(rule.examples, Expectation::kFails, &RuleExample::expectation);
  return found == rule.examples.end() ? nullptr : &*found;
}

std::string OnOneLine(std::string_view text) {
  std::string line;
  for (const char c : Trim(text)) {
    if (!IsSpace(c) || !line.ends_with(' ')) line += IsSpace(c) ? ' ' : c;
  }
  return line;
}

std::string Wrap(std::string_view text, std::string_view lead, std::string_view indent) {
  constexpr size_t kWidth = 100;
  const std::string words = Printable(OnOneLine(text));
  std::string out;
  std::string line(lead);
  bool fresh = true;
  for (const std::string_view word : Split(words, ' ')) {
    if (!fresh && DisplayWidth(line) + 1 + DisplayWidth(word) > kWidth) {
      out += line + "\n";
      line = indent;
      fresh = true;
    }
    line += Cat(fresh ? "" : " ", word);
    fresh = false;
  }
  return Cat(out, line, "\n");
}

}  // namespace hublint
