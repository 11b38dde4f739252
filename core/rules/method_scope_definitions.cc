// The part of MethodScope that binds values and functions.

#include <algorithm>
#include <utility>

#include "core/rules/method_scope.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// Functions that each call the next one twice would never end.
constexpr int kMostCallsOfAFormula = 10'000;

// One whose own type had a fault suits anything.
Type TypeOfParameter(const Key& key) {
  return key.type == KeyType::kSection ? Type{} : TypeOf(key);
}

std::string SignatureOf(const ValueText& text) {
  if (text.parameters.empty()) return text.name->text;
  return Cat(text.name->text, "(", Join(NamesOf(text.parameters), ", "), ")");
}

}  // namespace

void MethodScope::BindDefinition(Definition& definition, bool is_function) {
  if (definition.slot >= 0) return;
  const RuleSet& set = *definition.set;
  const ValueText& text = *definition.text;
  NamedFormula value{.name = text.name->text};
  Type wanted;
  if (text.unit != nullptr) {
    value.unit = FindUnit(text.unit->text);
    if (!value.unit) {
      Report(set, kUnknownName, text.unit->span, Cat("unknown unit ", Quote(text.unit->text)));
    } else {
      wanted = {Type::Kind::kNumber, value.unit->dimension};
    }
  }
  definition.being_bound = true;
  being_bound_.push_back(&definition);
  if (text.formula != nullptr) value.formula = Compile(set, *text.formula, wanted);
  being_bound_.pop_back();
  definition.being_bound = false;

  auto& formulas = is_function ? program_.formulas.functions : program_.formulas.values;
  definition.slot = static_cast<int>(formulas.size());
  if (!is_function) owners_.push_back(&set);
  (is_function ? program_.functions : program_.values)
      .push_back({.name = SignatureOf(text),
                  .description = text.description,
                  .formula = text.formula == nullptr ? "" : std::string(Trim(text.formula->text)),
                  .unit = ResultUnit(value.formula.type.dimension).symbol,
                  .source = SourceOf(text.origin, set, method_),
                  .makers = IsMakers(text.origin, method_),
                  .per_load_case = value.formula.per_load_case,
                  .topic = set.title.empty() && !set.built_in() ? set.name : set.title});
  formulas.push_back(std::move(value));
}

void MethodScope::BindAllDefinitions() {
  for (Definitions* definitions : {&values_, &functions_}) {
    for (const Definition& each : definitions->all()) {
      BindDefinition(*definitions->Find(*each.set, each.text->name->text),
                     definitions == &functions_);
    }
  }
}

void MethodScope::WarnOfMissedReplacements() const {
  values_.WarnOfMissedReplacements();
  functions_.WarnOfMissedReplacements();
}

bool MethodScope::Replaces(const RuleSet& set, std::string_view name) {
  const auto is_it = [&](const Definition& definition) {
    return definition.set == &set && definition.replaces && definition.text->name->text == name;
  };
  return std::ranges::any_of(values_.all(), is_it) || std::ranges::any_of(functions_.all(), is_it);
}

bool MethodScope::Reach(Definition& definition, bool is_function, const Expression& name,
                        std::vector<ExpressionFault>& faults) {
  const auto refuse = [&](std::string_view rule, std::string message) {
    faults.push_back({rule, name.span, std::move(message)});
    return false;
  };
  definition.is_read = true;
  if (const Definition* rival =
          (is_function ? functions_ : values_).RivalOf(*current_, definition)) {
    return refuse(kStructure,
                  Cat("both ", Quote(definition.set->name), " and ", Quote(rival->set->name),
                      " define ", Quote(name.text), "; define it in this set, or rename one"));
  }
  if (definition.being_bound) {
    std::string cycle;
    for (auto step = std::ranges::find(being_bound_, &definition); step != being_bound_.end();
         ++step) {
      cycle += Cat((*step)->text->name->text, " → ");
    }
    return refuse(kStructure,
                  Cat(is_function ? "a function cannot call itself: " : "a cycle between values: ",
                      cycle, name.text));
  }
  constexpr int kLongestChain = kMaxExpressionDepth;
  const bool may_descend = being_bound_.size() < kLongestChain;
  if (may_descend) BindDefinition(definition, is_function);
  if (!may_descend || definition.chain >= kLongestChain) {
    return refuse(kLimit, Cat("values build on each other deeper than the limit of ",
                              std::to_string(kLongestChain), " levels"));
  }
  if (being_bound_.empty()) return true;
  Definition& reader = *being_bound_.back();
  reader.chain = std::max(reader.chain, definition.chain + 1);
  if (!is_function) return true;
  if (reader.calls + definition.calls >= kMostCallsOfAFormula) {
    return refuse(kLimit,
                  Cat("the formula makes more than the limit of ",
                      std::to_string(kMostCallsOfAFormula), " calls; name some of it as values"));
  }
  reader.calls += definition.calls + 1;
  return true;
}

void MethodScope::Resolve(Expression& name, std::vector<ExpressionFault>& faults) {
  if (!being_bound_.empty()) {
    const std::vector<Key>& parameters = being_bound_.back()->text->parameters;
    const auto parameter = std::ranges::find(parameters, name.text, &Key::name);
    if (parameter != parameters.end()) {
      name.op = Op::kParameter;
      name.slot = static_cast<int>(parameter - parameters.begin());
      name.type = TypeOfParameter(*parameter);
      return;
    }
  }
  Definition* definition = values_.Find(*current_, name.text);
  if (definition == nullptr) return ResolveInput(name, faults);
  if (!Reach(*definition, false, name, faults)) return;
  const Expression& formula = program_.formulas.values[definition->slot].formula;
  name.op = Op::kValue;
  name.slot = definition->slot;
  name.type = formula.type;
  name.per_load_case = formula.per_load_case;
}

bool MethodScope::HasFunction(std::string_view name) {
  const Definition* definition = functions_.Find(*current_, name);
  // A user's own `exp` is not the one that our sets mean.
  return definition != nullptr &&
         (definition->set->built_in() || definition->replaces || !current_->built_in());
}

void MethodScope::ResolveCall(Expression& call, std::vector<ExpressionFault>& faults) {
  Definition& definition = *functions_.Find(*current_, call.text);
  const std::vector<Key>& parameters = definition.text->parameters;
  if (call.operands.size() != parameters.size()) {
    faults.push_back(
        {kInvalidValue, call.span,
         Cat(Quote(SignatureOf(*definition.text)), " takes ", std::to_string(parameters.size()),
             ", not ", std::to_string(call.operands.size()), " arguments")});
    return;
  }
  for (size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i].dimension == kTemperature) TakeKelvinForTemperature(call.operands[i]);
    ExpectType(call.operands[i], TypeOfParameter(parameters[i]), faults);
  }
  if (!Reach(definition, true, call, faults)) return;
  const Expression& formula = program_.formulas.functions[definition.slot].formula;
  call.op = Op::kFunction;
  call.slot = definition.slot;
  call.type = formula.type;
  call.per_load_case = call.per_load_case || formula.per_load_case;
}

}  // namespace hublint
