#include "core/rules/definitions.h"

#include <algorithm>

#include "core/rules/released.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

namespace {

// `alow` and `allowed` may both mean `allow`, whereas `allow_dry` is another value.
std::optional<Suggestion> ReplaceableMeant(std::string_view name,
                                           const std::vector<std::string>& replaceable) {
  if (std::optional<Suggestion> nearest = NearestSpelling(name, replaceable)) return nearest;
  constexpr size_t kShortestStem = 4;
  for (const std::string& stem : replaceable) {
    if (stem.size() >= kShortestStem && name.starts_with(stem) &&
        std::ranges::all_of(name.substr(stem.size()), IsLower)) {
      return Suggestion{stem};
    }
  }
  return std::nullopt;
}

}  // namespace

int DistanceTo(const Lineup& lineup, const RuleSet& from, const RuleSet& owner) {
  if (&owner == &from) return 0;
  if (owner.is_house()) return from.is_house() ? 1 : -1;
  const std::vector<const RuleSet*>& sets = lineup.sets();
  const auto count = static_cast<int>(sets.size());
  const auto place = static_cast<int>(std::ranges::find(sets, &owner) - sets.begin());
  const int latest_first = 1 + count - place;
  if (owner.built_in() != from.built_in()) return 2 * count + latest_first;
  if (!from.built_in() || lineup.Uses(from, owner)) return latest_first;
  return 2 + count + place;
}

Definitions::Definitions(const Lineup& lineup, std::vector<ValueText> RuleSet::*kind,
                         std::vector<SetFault>& faults)
    : lineup_(lineup), faults_(faults) {
  for (const RuleSet* set : lineup.sets()) {
    for (const ValueText& text : set->*kind) Declare(*set, text);
  }
}

// As every method did in the first release.
bool Definitions::ReplacesUnasked(const RuleSet& set, const Definition& earlier) const {
  if (!earlier.set->built_in()) return set.method.has_value();
  return (!set.built_in() || set.method) &&
         std::ranges::any_of(lineup_.sets(), [&](const RuleSet* used) {
           return used->built_in() && used->shared &&
                  WasReleased(used->name, earlier.text->name->text);
         });
}

void Definitions::Declare(const RuleSet& set, const ValueText& text) {
  const std::string& name = text.name->text;
  Definition& own =
      all_.emplace_back(Definition{.set = &set, .text = &text, .replaceable = text.replaceable});
  std::vector<Definition*>& namesakes = by_name_[name];
  Definition* earlier = namesakes.empty() || set.is_house() ? nullptr : namesakes.back();
  namesakes.push_back(&own);
  if (earlier == nullptr || (set.built_in() && !earlier->set->built_in())) return;
  const bool is_asked =
      set.Overrides(name) || (earlier->replaceable && earlier->set->built_in() == set.built_in());
  if (!is_asked && !ReplacesUnasked(set, *earlier)) return;
  earlier->replacement = &own;
  own.replaces = true;
  own.replaceable = own.replaceable || earlier->replaceable;
  if (is_asked || earlier->replaceable) return;
  faults_.push_back(
      {&set,
       {kStructure, text.name->span,
        Cat(Quote(name), " replaces that of ", Quote(lineup_.NamesOf(*earlier->set).front()),
            ", whose rules then compute with yours; list it under `overrides` if that is meant, or "
            "rename it")},
       true});
}

Definition* Definitions::Find(const RuleSet& from, std::string_view name) const {
  const auto namesakes = by_name_.find(name);
  if (namesakes == by_name_.end()) return nullptr;
  Definition* nearest = nullptr;
  int least = 0;
  for (Definition* definition : namesakes->second) {
    const int distance = DistanceTo(lineup_, from, *definition->set);
    if (distance < 0 || (nearest != nullptr && distance >= least)) continue;
    nearest = definition;
    least = distance;
  }
  while (nearest != nullptr && nearest->replacement != nullptr) nearest = nearest->replacement;
  return nearest;
}

const Definition* Definitions::RivalOf(const RuleSet& from, const Definition& found) const {
  if (!found.set->is_house() || found.set == &from) return nullptr;
  const Definition* last = by_name_.at(found.text->name->text).back();
  return last == &found ? nullptr : last;
}

std::vector<std::string> Definitions::NamesFor(const RuleSet& from) const {
  std::vector<std::string> names;
  for (const Definition& definition : all_) {
    if (Find(from, definition.text->name->text) == &definition)
      names.push_back(definition.text->name->text);
  }
  return names;
}

void Definitions::WarnOfMissedReplacements() const {
  std::vector<std::string> replaceable;
  for (const Definition& own : all_) {
    const YamlNode& name = *own.text->name;
    if (own.replaceable && std::ranges::count(replaceable, name.text) == 0)
      replaceable.push_back(name.text);
    if (own.set->built_in() || own.is_read || own.replaces || own.replaceable) continue;
    const std::optional<Suggestion> meant = ReplaceableMeant(name.text, replaceable);
    if (!meant) continue;
    constexpr size_t kShortestWord = 4;  // Shorter symbols all nearly spell each other.
    const bool is_slip =
        EqualsIgnoringCase(meant->name, name.text) || name.text.size() >= kShortestWord;
    std::string advice;
    if (meant->name == name.text) {
      advice = own.set->is_house() ? "a house set cannot change the method's"
                                   : "to replace the shared one, list it under `overrides`";
    } else if (is_slip && !own.set->is_house()) {
      advice = Cat("did you mean to replace ", Quote(meant->name), "?");
    } else {
      continue;
    }
    faults_.push_back(
        {own.set,
         {kUnknownName, name.span, Cat("nothing reads this ", Quote(name.text), "; ", advice)},
         true});
  }
}

}  // namespace hublint
