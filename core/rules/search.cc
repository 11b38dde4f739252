#include "core/rules/search.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "core/rules/method_scope.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

std::vector<SearchGoal> ReadSearchGoals(Form& form, const YamlEntry* entry) {
  // In the order of SearchGoal.
  constexpr std::array<std::string_view, 4> kNames = {"rule", "no_new_errors", "no_errors",
                                                      "no_warnings"};
  std::vector<SearchGoal> goals;
  for (const YamlNode* name : form.Items(entry, YamlNode::Kind::kScalar)) {
    const auto found = std::ranges::find(kNames, Lowercase(Trim(name->text)));
    if (found == kNames.end()) {
      form.Report(kInvalidValue, name->span,
                  Cat("`until` is `rule`, `no_new_errors`, `no_errors` or `no_warnings`, not ",
                      Quote(name->text)));
    } else if (const auto goal = static_cast<SearchGoal>(found - kNames.begin());
               std::ranges::count(goals, goal) == 0) {
      goals.push_back(goal);
    }
  }
  if (goals.empty()) goals.push_back(SearchGoal::kRule);
  return goals;
}

SearchText ReadSearch(Form& form, const YamlNode& map) {
  static const std::vector<std::string> kKeys = {"vary",  "when",  "from",    "to",
                                                 "step",  "over",  "moves",   "where",
                                                 "least", "until", "message", "fix"};
  form.AllowOnly(map, kKeys);
  SearchText text{.vary = form.Scalar(form.Require(map, map.span, "a search", "vary")),
                  .when = form.Scalar(map.Find("when")),
                  .from = form.Scalar(map.Find("from")),
                  .to = form.Scalar(map.Find("to")),
                  .step = form.Scalar(map.Find("step")),
                  .over = form.Items(map.Find("over"), YamlNode::Kind::kScalar),
                  .moves = form.Items(map.Find("moves"), YamlNode::Kind::kScalar),
                  .where = form.Scalar(map.Find("where")),
                  .least = form.Scalar(map.Find("least")),
                  .message = form.Scalar(map.Find("message")),
                  .goals = ReadSearchGoals(form, map.Find("until")),
                  .is_fix = form.Flag(map.Find("fix")).value_or(false)};
  const auto missing = std::ranges::count(std::array{text.from, text.to, text.step}, nullptr);
  if (missing != (text.over.empty() ? 0 : 3)) {
    form.Report(kStructure, map.span, "a search takes either `over`, or `from`, `to` and `step`");
  } else if (text.message == nullptr && !text.is_fix) {
    form.Report(kStructure, map.span, "a search needs a `message`, or `fix: true`");
  }
  return text;
}

class SearchCompiler {
 public:
  SearchCompiler(const RuleSet& set, MethodScope& scope) : set_(set), scope_(scope) {}

  std::optional<Search> Compile(const SearchText& text) {
    Search search{.field = Changeable(*text.vary), .goals = text.goals, .is_fix = text.is_fix};
    if (search.field == nullptr || !AddCandidates(text, search)) return std::nullopt;
    for (const YamlNode* path : text.moves) {
      const Key* field = Changeable(*path);
      if (field == nullptr) continue;
      if (IsNumber(*field) && IsNumber(*search.field) &&
          field->dimension == search.field->dimension) {
        search.moves.push_back(field);
      } else {
        Refuse(*path, Cat(Quote(field->path), " cannot move with ", Quote(search.field->path)));
      }
    }
    if (text.when != nullptr) search.when = Formula(*text.when, {Type::Kind::kFlag});
    if (text.where != nullptr) search.where = Formula(*text.where, {Type::Kind::kFlag});
    if (text.least != nullptr) {
      search.least = Formula(*text.least, {});
      const Type::Kind kind = search.least->type.kind;
      if (kind == Type::Kind::kFlag || kind == Type::Kind::kText) {
        Refuse(*text.least, "`least` needs a number");
      }
    }
    if (text.message != nullptr) search.message = scope_.CompileMessage(set_, *text.message);
    return search;
  }

 private:
  static bool IsNumber(const Key& field) {
    return field.type < KeyType::kSection && TypeOf(field).is_number();
  }

  void Refuse(const YamlNode& at, std::string message) {
    scope_.Report(set_, kInvalidValue, at.span, std::move(message));
  }

  const Key* Changeable(const YamlNode& path) {
    const Key* field = scope_.FindField(set_, path);
    if (field == nullptr) return nullptr;
    if (field->of_load_case || field->path == "safety_factor") {
      Refuse(path, "a load or a safety factor is never changed for the engineer");
    } else if ((field->type >= KeyType::kSection && field->type != KeyType::kMaterial) ||
               (field->parent != nullptr && field->parent->type == KeyType::kMaterial)) {
      Refuse(path, Cat(Quote(field->path), " cannot be varied"));
    } else {
      return field;
    }
    return nullptr;
  }

  Expression Formula(const YamlNode& scalar, Type wanted) {
    Expression formula = scope_.Compile(set_, scalar, wanted);
    if (formula.per_load_case) {
      Refuse(scalar, "a search is for all load cases at once; use `max_over_cases` or `any_case`");
      return {};
    }
    return formula;
  }

  bool AddCandidates(const SearchText& text, Search& search) {
    const Key& field = *search.field;
    if (text.over.empty()) {
      if (!IsNumber(field) || field.dimension.has_origin) {
        Refuse(*text.vary, Cat(Quote(field.path), " has no steps; list its values under `over`"));
        return false;
      }
      const Type type = TypeOf(field);
      search.steps = Search::Steps{Formula(*text.from, type), Formula(*text.to, type),
                                   Formula(*text.step, type)};
      return true;
    }
    const bool is_material = field.type == KeyType::kMaterial;
    if (is_material && text.over.size() == 1 && EqualsIgnoringCase(text.over[0]->text, "materials"))
      return true;
    for (const YamlNode* item : text.over) {
      if (is_material) {
        search.values.push_back({.stated = true, .known = true, .text = item->text});
      } else if (auto value = ParseFieldValue(field, item->text, DecimalMark::kPoint).value) {
        search.values.push_back(*std::move(value));
      } else {
        Refuse(*item, Cat(Quote(item->text), " is no value for ", Quote(field.path)));
      }
    }
    return !search.values.empty();
  }

  const RuleSet& set_;
  MethodScope& scope_;
};

}  // namespace

std::vector<SearchText> ReadSearches(Form& form, const YamlEntry* entry) {
  std::vector<SearchText> texts;
  for (const YamlNode* map : form.Items(entry, YamlNode::Kind::kMap)) {
    const size_t earlier_problems = form.problem_count();
    SearchText text = ReadSearch(form, *map);
    if (text.vary != nullptr && form.problem_count() == earlier_problems)
      texts.push_back(std::move(text));
  }
  return texts;
}

std::vector<Search> CompileSearches(const std::vector<SearchText>& texts, const RuleSet& set,
                                    MethodScope& scope) {
  std::vector<Search> searches;
  for (const SearchText& text : texts) {
    if (auto search = SearchCompiler(set, scope).Compile(text))
      searches.push_back(*std::move(search));
  }
  return searches;
}

}  // namespace hublint
