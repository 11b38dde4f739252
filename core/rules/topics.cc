#include "core/rules/topics.h"

#include <algorithm>

#include "core/text/strings.h"

namespace hublint {

namespace {

// In Program::rules, of the set's own rule, else of the last that is as much ours as the set is.
int IndexOfCoveringRule(const RuleSet& set, std::string_view id,
                        const std::vector<OwnedRule>& rules) {
  int found = -1;
  int index = 0;
  for (const OwnedRule& rule : rules) {
    if (!rule.text->info.input_error.empty()) continue;
    if (rule.text->info.id == id) {
      if (rule.set == &set) return index;
      if (found < 0 || rule.set->built_in() == set.built_in()) found = index;
    }
    ++index;
  }
  return found;
}

}  // namespace

void CompileTopics(const RuleSet& set, const std::vector<OwnedRule>& rules, MethodScope& scope,
                   Program& program) {
  for (const TopicText& text : set.topics) {
    const auto known = std::ranges::find(program.topics, text.name, &Topic::name);
    Topic& topic =
        known == program.topics.end() ? program.topics.emplace_back(Topic{text.name}) : *known;
    if (!text.covers) {
      topic.if_not_covered = text.if_not_covered;
      continue;
    }
    Topic::Cover cover{.limits = text.limits};
    if (text.when != nullptr) cover.when = scope.Compile(set, *text.when, {Type::Kind::kFlag});
    for (const YamlNode* id : text.by) {
      cover.rules.push_back(IndexOfCoveringRule(set, Trim(id->text), rules));
      if (cover.rules.back() < 0)
        scope.Report(set, kUnknownName, id->span, Cat("unknown rule ", Quote(id->text)));
    }
    if (std::ranges::count(cover.rules, -1) == 0) topic.covers.push_back(std::move(cover));
  }
}

}  // namespace hublint
