#include "core/rules/method_scope.h"

#include <algorithm>
#include <utility>

#include "core/expression/parser.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr std::string_view kElementPrefix = "element.";

Expression UnknownBecause(std::string reason) {
  Expression unknown{.op = Op::kUnknown, .text = "unknown"};
  unknown.operands.push_back(
      {.op = Op::kText, .type = {Type::Kind::kText}, .text = std::move(reason)});
  return unknown;
}

}  // namespace

bool IsMakers(const Origin& origin, const Method& method) {
  return method.has_maker &&
         (origin.makers || std::ranges::count(origin.makers_in, BareName(method.id)) > 0);
}

std::string SourceOf(const Origin& origin, const RuleSet& set, const Method& method) {
  if (!origin.source.empty()) return origin.source;
  if (IsMakers(origin, method)) return method.source;
  if (set.built_in()) return "hublint";
  return set.source.empty() ? Cat("rule set ", set.name) : set.source;
}

MethodScope::MethodScope(const Schema& schema, const Lineup& lineup, const Method& method,
                         Program& program, std::vector<SetFault>& faults)
    : schema_(schema),
      lineup_(lineup),
      method_(method),
      program_(program),
      faults_(faults),
      values_(lineup, &RuleSet::values, faults),
      functions_(lineup, &RuleSet::functions, faults) {
  for (const RuleSet* set : lineup.sets()) {
    for (const TableText& text : set->tables) program_.tables.push_back(text.table);
  }
}

void MethodScope::Report(const RuleSet& set, std::string_view rule, Span span,
                         std::string message) {
  if (!lineup_.MayPredate(set)) faults_.push_back({&set, {rule, span, std::move(message)}});
}

void MethodScope::Settle(const RuleSet& set, const YamlNode& scalar, uint32_t offset,
                         const std::vector<ExpressionFault>& faults, Expression* expression) {
  for (const ExpressionFault& fault : faults) {
    Report(set, fault.rule,
           SpanWithin(set.file->source, scalar, offset + fault.span.begin, offset + fault.span.end),
           fault.message);
  }
  if (faults.empty() || expression == nullptr || !lineup_.MayPredate(set)) return;
  *expression =
      UnknownBecause(Cat("the rule set ", Quote(set.name), " does not suit the method ", method_.id,
                         " (", faults[0].message, "); `methods:` can limit it"));
}

Expression MethodScope::Compile(const RuleSet& set, const YamlNode& scalar, Type wanted) {
  const RuleSet* outer = std::exchange(current_, &set);
  std::vector<ExpressionFault> faults;
  Expression expression = ParseExpression(scalar.text, faults).value_or(Expression{});
  Bind(expression, *this, faults);
  if (wanted.dimension == kTemperature) TakeKelvinForTemperature(expression);
  ExpectType(expression, wanted, faults);
  Settle(set, scalar, 0, faults, &expression);
  current_ = outer;
  return expression;
}

Message MethodScope::CompileMessage(const RuleSet& set, const YamlNode& scalar) {
  current_ = &set;
  std::vector<ExpressionFault> faults;
  const std::string_view text = scalar.text;
  Message message = ParseMessage(text.substr(0, text.find_last_not_of('\n') + 1), faults);
  Settle(set, scalar, 0, faults, nullptr);
  for (Message::Piece& piece : message.pieces) {
    if (!piece.expression) continue;
    faults.clear();
    Bind(*piece.expression, *this, faults);
    if (piece.unit) {
      piece.unit = AsUnitOf(piece.expression->type.dimension, *piece.unit);
      ExpectType(*piece.expression, {Type::Kind::kNumber, piece.unit->dimension}, faults);
    }
    Settle(set, scalar, piece.offset, faults, &*piece.expression);
  }
  return message;
}

const Key* MethodScope::FieldFor(const RuleSet& set, std::string_view path) const {
  return set.built_in() ? schema_.FindOurField(path) : schema_.FindField(path);
}

void MethodScope::ResolveInput(Expression& name, std::vector<ExpressionFault>& faults) {
  if (name.text == "method.seat") {
    name.op = Op::kText;
    name.type = {Type::Kind::kText};
    name.text = kSeatNames.at(static_cast<size_t>(method_.seat));
    return;
  }
  // NameMaterial keeps this flag in the material's own field.
  if (name.text == "shaft.material.listed" || name.text == "hub.material.listed") {
    name.op = Op::kField;
    name.key = schema_.FindField(name.text.substr(0, name.text.rfind('.')));
    name.slot = name.key->slot;
    name.type = {Type::Kind::kFlag};
    return;
  }
  const bool is_column = name.text.starts_with(kElementPrefix);
  const Key* key = is_column ? nullptr : FieldFor(*current_, name.text);
  if (is_column) {
    const std::string column = name.text.substr(kElementPrefix.size());
    if (current_->built_in()) key = FindKey(method_.columns, Cat(kOurPrefix, column));
    if (key == nullptr) key = FindKey(method_.columns, column);
  }
  if (key == nullptr) {
    faults.push_back(
        {kUnknownName, name.span,
         Cat("unknown name ", Quote(name.text), DidYouMean(name.text, Names(*current_)))});
  } else if (key->type >= KeyType::kSection) {
    faults.push_back({kInvalidValue, name.span,
                      Cat(Quote(name.text), " has no value of its own; name one of its keys")});
  } else {
    name.op = is_column ? Op::kColumn : Op::kField;
    name.key = key;
    name.slot = is_column ? static_cast<int>(key - method_.columns.data()) : key->slot;
    name.type = TypeOf(*key);
    name.per_load_case = key->of_load_case;
  }
}

const Table* MethodScope::FindTable(std::string_view name, Span span,
                                    std::vector<ExpressionFault>& faults) {
  std::vector<std::string> names;
  std::vector<std::pair<int, const TableText*>> found;
  for (const RuleSet* set : lineup_.sets()) {
    const int distance = set->tables.empty() ? -1 : DistanceTo(lineup_, *current_, *set);
    if (distance < 0) continue;
    for (const TableText& table : set->tables) {
      names.push_back(table.name->text);
      if (table.name->text == name) found.emplace_back(distance, &table);
    }
  }
  std::ranges::sort(found);
  if (found.empty()) {
    faults.push_back(
        {kUnknownName, span, Cat("unknown table ", Quote(name), DidYouMean(name, names))});
  } else if (found.size() > 1 && found[0].first == found[1].first) {
    faults.push_back(
        {kStructure, span,
         Cat("two other house sets have a table ", Quote(name), "; name it in this one")});
  } else {
    return found[0].second->table.get();  // One that is null has had its own fault reported.
  }
  return nullptr;
}

int MethodScope::FindValue(const RuleSet& set, const YamlNode& name) {
  if (const Definition* definition = values_.Find(set, name.text)) return definition->slot;
  Report(set, kUnknownName, name.span,
         Cat("unknown value ", Quote(name.text), DidYouMean(name.text, Names(set))));
  return -1;
}

const Key* MethodScope::FindField(const RuleSet& set, const YamlNode& path) {
  const Key* field = FieldFor(set, Trim(path.text));
  if (field == nullptr) field = FieldFor(set, Lowercase(Trim(path.text)));
  if (field != nullptr) return field;
  Report(set, kUnknownName, path.span,
         Cat("unknown field ", Quote(path.text), DidYouMean(path.text, FieldPaths())));
  return nullptr;
}

std::vector<std::string> MethodScope::FieldPaths() const {
  std::vector<std::string> paths;
  for (const auto* fields : {&schema_.connection_fields(), &schema_.load_fields()}) {
    for (const Key* field : *fields) paths.push_back(field->path);
  }
  return paths;
}

std::vector<std::string> MethodScope::Names(const RuleSet& from) const {
  std::vector<std::string> names = FieldPaths();
  for (const Key& column : method_.columns) names.push_back(Cat(kElementPrefix, column.name));
  for (std::string& name : values_.NamesFor(from)) names.push_back(std::move(name));
  return names;
}

}  // namespace hublint
