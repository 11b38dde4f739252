#include "core/rules/compile.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/expression/print.h"
#include "core/rules/figure_compile.h"
#include "core/rules/inputs.h"
#include "core/rules/public_names.h"
#include "core/rules/topics.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr Type kCondition{Type::Kind::kFlag};

// Follows the same way as FailingComparison.
void AddCompared(const Expression& e, const Formulas& formulas, std::vector<Unit>& units) {
  if (ComparesNumbers(e)) {
    const Expression& value = e.operands[e.operands[0].op == Op::kNumber ? 1 : 0];
    Unit unit = ReadingUnit(value.type.kind == Type::Kind::kZero ? e.operands[1] : value, formulas);
    if (std::ranges::count(units, unit.dimension, &Unit::dimension) == 0) {
      units.push_back(std::move(unit));
    }
  } else if (e.op == Op::kAnd || e.op == Op::kOr || e.op == Op::kIf || e.op == Op::kOtherwise) {
    for (size_t i = e.op == Op::kIf ? 1 : 0; i < e.operands.size(); ++i) {
      AddCompared(e.operands[i], formulas, units);
    }
  }
}

class Compiler {
 public:
  Compiler(const Schema& schema, const Lineup& lineup, const Method& method, Program& program,
           std::vector<SetFault>& faults)
      : schema_(schema),
        lineup_(lineup),
        method_(method),
        program_(program),
        scope_(schema, lineup, method, program, faults),
        rules_(RulesOf(lineup, scope_)) {
    scope_.BindAllDefinitions();
  }

  void Finish() {
    for (const RuleSet* set : lineup_.sets()) CompileTopics(*set, rules_, scope_, program_);
    NameReportedValues(lineup_, scope_, program_);
    scope_.WarnOfMissedReplacements();
  }

  void Add(const RuleSet& set) {
    set_ = &set;
    AddResults();
    for (const OwnedRule& rule : rules_) {
      if (rule.set == &set) AddRule(rule);
    }
    AddFunctionExamples();
    if (set.materials != nullptr) AddSizes(set.materials->Find("sizes"));
    if (set.recommend != nullptr) AddRecommendations(*set.recommend);
    if (set.ignores != nullptr) AddIgnored(*set.ignores);
    if (set.sheet != nullptr) AddSheetValues(*set.sheet);
    CompileFigures(set, scope_, program_);
  }

 private:
  void Refuse(const YamlNode& at, std::string message) {
    scope_.Report(*set_, kInvalidValue, at.span, std::move(message));
  }

  void AddResults() {
    std::vector<const YamlNode*> names = set_->results.value_or(std::vector<const YamlNode*>());
    if (!set_->results && !set_->is_base()) {
      for (const ValueText& value : set_->values) names.push_back(value.name);
    }
    for (const YamlNode* name : names) {
      const int slot = scope_.FindValue(*set_, *name);
      if (slot < 0 || program_.values[slot].reported) continue;
      const Type type = program_.formulas.values[slot].formula.type;
      if (!type.is_number()) continue;
      program_.values[slot].reported = true;
      program_.reported.push_back({slot, ResultUnit(type.dimension)});
    }
  }

  // A tolerance, choice or roughness may be written plainly, as in a design.
  Expression ValueFor(const Key& field, const YamlNode& scalar) {
    const Type type = TypeOf(field);
    if (field.type != KeyType::kText && type.kind == Type::Kind::kText) {
      if (auto plain = ParseFieldValue(field, scalar.text, DecimalMark::kPoint).value) {
        return {.op = Op::kText, .type = type, .text = plain->text};
      }
    }
    return scope_.Compile(*set_, scalar, type);
  }

  std::vector<FieldFormula> Assignments(const YamlNode& map) {
    std::vector<FieldFormula> assignments;
    for (const YamlEntry& entry : map.entries) {
      const Key* field = scope_.FindField(*set_, *entry.key);
      if (field == nullptr) continue;
      if (field->of_load_case || field->slot == schema_.slots().safety_factor) {
        Refuse(*entry.key, "a load or a safety factor is never changed for the engineer");
      } else if (field->type >= KeyType::kSection ||
                 (field->parent != nullptr && field->parent->type == KeyType::kMaterial)) {
        Refuse(*entry.key, Cat(Quote(field->path), " cannot be set by a formula"));
      } else if (!entry.value->is_scalar()) {
        Refuse(*entry.key, Cat(Quote(field->path), " needs a formula"));
      } else {
        assignments.push_back({field, ValueFor(*field, *entry.value)});
      }
    }
    return assignments;
  }

  Check CompileCheck(const CheckText& text) {
    Check check{.severity = text.severity};
    for (const YamlNode* when : text.when) {
      check.when.push_back(scope_.Compile(*set_, *when, kCondition));
    }
    check.condition = scope_.Compile(*set_, *text.condition, kCondition);
    if (text.message != nullptr) check.message = scope_.CompileMessage(*set_, *text.message);
    for (const YamlNode* fix : text.fixes) check.fixes.push_back(Assignments(*fix));

    std::vector<const Expression*> expressions = {&check.condition};
    check.depends_on_loads =
        std::ranges::any_of(FieldsReadBy(expressions, program_.formulas), &Key::of_load_case);
    for (const Expression& when : check.when) expressions.push_back(&when);
    check.inputs = FieldsReadBy(expressions, program_.formulas);
    if (check.message) {
      for (const Message::Piece& piece : check.message->pieces) {
        if (piece.expression) expressions.push_back(&*piece.expression);
      }
    }
    for (const std::vector<FieldFormula>& fix : check.fixes) {
      for (const FieldFormula& assignment : fix) expressions.push_back(&assignment.formula);
    }
    check.per_load_case = std::ranges::any_of(expressions, &Expression::per_load_case);

    for (const YamlNode* path : text.at) {
      if (const Key* field = scope_.FindField(*set_, *path)) check.at.push_back(field);
    }
    if (check.at.empty()) check.at = check.inputs;
    if (check.at.empty()) check.at = {schema_.connection_fields()[schema_.slots().element]};
    return check;
  }

  void AddFunctionExamples() {
    for (const ValueText& function : set_->functions) {
      for (const FunctionExampleText& text : function.examples) {
        Expression call = scope_.Compile(*set_, *text.call);
        Expression gives = scope_.Compile(*set_, *text.gives, call.type);
        program_.function_examples.push_back(
            {set_->file->path, text.range, std::move(call), std::move(gives), text.within});
      }
    }
  }

  void AddRule(const OwnedRule& owned) {
    const RuleText& text = *owned.text;
    const RuleInfo& info = text.info;
    Rule rule{.path = info.path,
              .range = info.range,
              .input_error = info.input_error,
              .other_element = info.other_element,
              .summary = info.summary,
              .reason = info.reason,
              .remedy = info.remedy,
              .source = SourceOf(text.origin, *set_, method_),
              .severity = info.severity,
              .makers = IsMakers(text.origin, method_),
              .for_rows = text.for_rows};
    for (const CheckText& check : text.checks) {
      rule.checks.push_back(CompileCheck(check));
      AddCompared(rule.checks.back().condition, program_.formulas, rule.compared);
    }
    rule.searches = CompileSearches(text.searches, *set_, scope_);
    NameRule(lineup_, rules_, owned, rule);
    (rule.input_error.empty() ? program_.rules : program_.refusals).push_back(std::move(rule));
  }

  void AddSizes(const YamlEntry* sizes) {
    if (sizes == nullptr) return;
    for (const YamlEntry& entry : sizes->value->entries) {
      program_.sizes[entry.key->text == "shaft" ? 0 : 1] =
          scope_.Compile(*set_, *entry.value, {Type::Kind::kNumber, kLength});
    }
    program_.size_inputs =
        FieldsReadBy({&program_.sizes.front(), &program_.sizes.back()}, program_.formulas);
  }

  void AddRecommendations(const YamlNode& map) {
    for (FieldFormula& recommendation : Assignments(map)) {
      if (recommendation.formula.per_load_case) {
        Refuse(map, "a recommendation cannot differ by load case; use `max_over_cases`");
      }
      auto& all = program_.recommendations;
      const auto earlier = std::ranges::find(all, recommendation.field, &FieldFormula::field);
      (earlier == all.end() ? all.emplace_back() : *earlier) = std::move(recommendation);
    }
  }

  void AddIgnored(const YamlNode& map) {
    for (const YamlEntry& entry : map.entries) {
      const Key* field = scope_.FindField(*set_, *entry.key);
      if (field == nullptr) continue;
      Expression condition = scope_.Compile(*set_, *entry.value, kCondition);
      if (field->of_load_case || condition.per_load_case) {
        Refuse(*entry.key, "`ignores` cannot depend on a load case");
      }
      program_.ignored.push_back({field, std::move(condition)});
    }
  }

  void AddSheetValues(const YamlNode& map) {
    static const std::map<std::string, std::pair<int SheetValues::*, Dimension>> kRoles = {
        {"contact_length", {&SheetValues::contact_length, kLength}},
        {"element_length", {&SheetValues::element_length, kLength}},
        {"element_mass", {&SheetValues::element_mass, kMass}},
        {"least_pressure", {&SheetValues::least_pressure, kStress}},
        {"greatest_pressure", {&SheetValues::greatest_pressure, kStress}}};
    for (const YamlEntry& entry : map.entries) {
      const auto role = kRoles.find(Lowercase(entry.key->text));
      if (role == kRoles.end()) {
        Refuse(*entry.key,
               "`sheet` takes contact_length, element_length, element_mass, least_pressure and "
               "greatest_pressure");
        continue;
      }
      const auto [member, dimension] = role->second;
      const int slot = scope_.FindValue(*set_, *entry.value);
      if (slot < 0) continue;
      const Expression& formula = program_.formulas.values[slot].formula;
      const bool suits =
          formula.type.kind == Type::Kind::kAny || formula.type.dimension == dimension;
      if (!suits || (dimension != kStress && formula.per_load_case)) {
        Refuse(*entry.value, Cat("this must be ", Describe(dimension),
                                 dimension != kStress ? ", the same in all load cases" : ""));
      }
      program_.sheet.*member = slot;
    }
  }

  const Schema& schema_;
  const Lineup& lineup_;
  const Method& method_;
  Program& program_;
  MethodScope scope_;
  std::vector<OwnedRule> rules_;
  const RuleSet* set_ = nullptr;
};

}  // namespace

std::shared_ptr<const Program> CompileMethod(const Schema& schema, const Lineup& lineup,
                                             const Method& method, std::vector<SetFault>& faults) {
  auto program = std::make_shared<Program>();
  Compiler compiler(schema, lineup, method, *program, faults);
  for (const RuleSet* set : lineup.sets()) compiler.Add(*set);
  compiler.Finish();
  program->unread = UnreadFields(*program, schema);
  program->unread_ratings = UnreadRatings(*program, method.columns);
  return program;
}

}  // namespace hublint
