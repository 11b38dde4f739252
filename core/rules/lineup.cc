#include "core/rules/lineup.h"

#include <algorithm>
#include <functional>

#include "core/rules/released.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

bool IsNamed(const RuleSet& set, const YamlNode& name) {
  return EqualsIgnoringCase(Trim(name.text), set.name);
}

// The users' sets come last, and win in their own files.
const RuleSet* SharedSetNamed(const std::vector<RuleSet>& sets, const RuleSet& from,
                              const YamlNode& name) {
  const RuleSet* found = nullptr;
  const std::string_view wanted = Trim(name.text);
  for (const RuleSet& set : sets) {
    if (set.name.size() != wanted.size() || !set.shared || &set == &from) continue;
    if (EqualsIgnoringCase(set.name, wanted) && (set.built_in() || !from.built_in())) found = &set;
  }
  return found;
}

void ReportUnknownSet(const std::vector<RuleSet>& sets, const RuleSet& from, const YamlNode& name,
                      bool shared) {
  std::vector<std::string> known;
  for (const RuleSet& set : sets) {
    if (shared ? set.shared : set.method.has_value()) known.push_back(set.name);
  }
  from.file->errors.push_back({kUnknownName, name.span,
                               Cat("unknown ", shared ? "shared rule set " : "method ",
                                   Quote(name.text), DidYouMean(name.text, known))});
}

}  // namespace

Lineup::Lineup(const std::vector<RuleSet>& all, const RuleSet& method)
    : all_(all), method_(method), reaches_(all.size()) {
  for (const RuleSet& set : all) {
    if (set.is_base()) Add(set);
  }
  Add(method);
  const auto names_method = [&](const YamlNode* name) { return IsNamed(method, *name); };
  for (const RuleSet& set : all) {
    if (set.is_house() && (set.methods.empty() || std::ranges::any_of(set.methods, names_method)))
      Add(set);
  }
}

void Lineup::Add(const RuleSet& set) {
  std::vector<char>& reaches = reaches_[IndexOf(set)];
  if (!reaches.empty()) return;
  reaches.resize(all_.size());
  for (const YamlNode* name : set.uses) {
    const RuleSet* used = SharedSetNamed(all_, set, *name);
    if (used == nullptr) continue;
    Add(*used);
    reaches[IndexOf(*used)] = 1;
    std::ranges::transform(reaches, reaches_[IndexOf(*used)], reaches.begin(), std::bit_or());
  }
  sets_.push_back(&set);
}

bool Lineup::Uses(const RuleSet& from, const RuleSet& other) const {
  return reaches_[IndexOf(from)][IndexOf(other)] != 0;
}

std::vector<std::string> Lineup::NamesOf(const RuleSet& set) const {
  std::vector<std::string> names = {set.name};
  for (const RuleSet* outer : sets_) {
    if (!outer->built_in() || !outer->shared || !Uses(*outer, set)) continue;
    // `locking` may use all of `common`, whose rules are not its own for that.
    if (WasReleased("shared set", names.front())) break;
    names.insert(names.begin(), outer->name);
  }
  return names;
}

bool Lineup::MayPredate(const RuleSet& set) const {
  return set.is_house() && set.methods.empty() && method_.built_in() &&
         !WasReleased("method", BareName(method_.name));
}

bool Lineup::AnyUserHasRule(std::string_view id) const {
  return std::ranges::any_of(all_, [&](const RuleSet& set) {
    return !set.built_in() && std::ranges::any_of(set.rules, [&](const RuleText& rule) {
      return EqualsIgnoringCase(rule.info.id, id);
    });
  });
}

void SettleSetNames(std::vector<RuleSet>& sets) {
  for (auto later = sets.begin(); later != sets.end(); ++later) {
    for (auto earlier = sets.begin(); earlier != later; ++earlier) {
      if (!EqualsIgnoringCase(earlier->name, later->name)) continue;
      if (earlier->built_in() == later->built_in()) {
        later->file->errors.push_back(
            {kStructure, later->span,
             Cat("the name ", Quote(later->name), " is taken by ", earlier->file->path)});
      } else if (earlier->method && later->method) {
        earlier->name.insert(0, kOurPrefix);
      }
    }
  }
  for (const RuleSet& set : sets) {
    for (const YamlNode* name : set.uses) {
      if (SharedSetNamed(sets, set, *name) == nullptr) ReportUnknownSet(sets, set, *name, true);
    }
    for (const YamlNode* name : set.methods) {
      const auto is_it = [&](const RuleSet& other) {
        return other.method && IsNamed(other, *name);
      };
      if (std::ranges::none_of(sets, is_it)) ReportUnknownSet(sets, set, *name, false);
    }
  }
}

std::string_view BareName(std::string_view name) {
  return name.starts_with(kOurPrefix) ? name.substr(kOurPrefix.size()) : name;
}

}  // namespace hublint
