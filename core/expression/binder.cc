#include "core/expression/binder.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/expression/product.h"
#include "core/expression/table.h"
#include "core/iso286/tolerance.h"
#include "core/text/problem.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

using enum Type::Kind;

constexpr Type kPlain{kNumber};
constexpr size_t kMany = 1000;

struct Function {
  std::string_view name;
  Op op;
  size_t least_arguments = 1;
  size_t most_arguments = 1;
};

constexpr auto kFunctions = std::to_array<Function>({
    {"min", Op::kMin, 2, kMany},
    {"max", Op::kMax, 2, kMany},
    {"abs", Op::kAbs},
    {"sqrt", Op::kSqrt},
    {"hypot", Op::kHypot, 2, kMany},
    {"ln", Op::kLn},
    {"log10", Op::kLog10},
    {"exp", Op::kExp},
    {"sin", Op::kSin},
    {"cos", Op::kCos},
    {"tan", Op::kTan},
    {"floor", Op::kFloor, 2, 2},
    {"ceil", Op::kCeil, 2, 2},
    {"one_of", Op::kOneOf, 2, kMany},
    {"stated", Op::kStated},
    {"direction", Op::kDirection},
    {"known", Op::kKnown},
    {"unknown", Op::kUnknown, 1, 2},
    {"Ra", Op::kRa},
    {"upper", Op::kUpper, 2, 2},
    {"lower", Op::kLower, 2, 2},
    {"lookup", Op::kLookup, 2, kMany},
    {"max_over_cases", Op::kMaxOverCases},
    {"min_over_cases", Op::kMinOverCases},
    {"any_case", Op::kAnyCase},
});

std::string DescribeType(Type type) {
  if (type.is_number()) return Describe(type.dimension);
  return type.kind == kFlag ? "a condition" : "a text";
}

bool Suits(Type a, Type b) {
  if (a.kind == kAny || b.kind == kAny) return true;
  if (a.is_number() && b.is_number()) {
    return a.kind == kZero || b.kind == kZero || a.dimension == b.dimension;
  }
  return a.kind == b.kind;
}

bool ReadsParameter(const Expression& e) {
  return e.op == Op::kParameter || std::ranges::any_of(e.operands, ReadsParameter);
}

bool IsTemperature(const Expression& e) { return e.type.dimension == kTemperature; }

class Binder {
 public:
  Binder(Scope& scope, std::vector<ExpressionFault>& faults) : scope_(scope), faults_(faults) {}

  void Bind(Expression& e) {
    if (e.op == Op::kName) return scope_.Resolve(e, faults_);
    if (e.op == Op::kNumber && e.type.dimension.mass != 0) return TurnMassIntoForce(e);
    if (e.op == Op::kCall && !scope_.HasFunction(e.text) && !FindFunction(e)) return;
    for (size_t i = e.op == Op::kLookup ? 1 : 0; i < e.operands.size(); ++i) {
      Bind(e.operands[i]);
      e.per_load_case = e.per_load_case || e.operands[i].per_load_case;
    }
    if (e.op == Op::kCall) return scope_.ResolveCall(e, faults_);
    if (!e.operands.empty()) e.type = TypeOfResult(e);
  }

 private:
  Type Fail(const Expression& at, std::string message, std::string_view rule = kInvalidValue) {
    faults_.push_back({rule, at.span, std::move(message)});
    return {};
  }

  bool FindFunction(Expression& call) {
    const auto found = std::ranges::find(kFunctions, call.text, &Function::name);
    if (found == kFunctions.end()) {
      std::vector<std::string> names = scope_.FunctionNames();
      for (const Function& function : kFunctions) names.emplace_back(function.name);
      Fail(call, Cat("unknown function ", Quote(call.text), DidYouMean(call.text, names)),
           kUnknownName);
      return false;
    }
    const size_t count = call.operands.size();
    if (count < found->least_arguments || count > found->most_arguments) {
      const bool few = count < found->least_arguments;
      Fail(call, Cat(Quote(call.text), " takes ", few ? "at least " : "at most ",
                     std::to_string(few ? found->least_arguments : found->most_arguments), ", not ",
                     std::to_string(count), " arguments"));
      return false;
    }
    call.op = found->op;
    return true;
  }

  // The type that the operands from `first` on share.
  Type Common(Expression& e, size_t first = 0) {
    if (std::ranges::any_of(e.operands, IsTemperature)) {
      std::ranges::for_each(e.operands, TakeKelvinForTemperature);
    }
    Type common;
    for (size_t i = first; i < e.operands.size(); ++i) {
      const Type type = e.operands[i].type;
      if (!Suits(common, type)) {
        return Fail(
            e, Cat(Quote(e.text), " mixes ", DescribeType(common), " with ", DescribeType(type)));
      }
      if (common.kind == kAny || (common.kind == kZero && type.kind == kNumber)) common = type;
    }
    return common;
  }

  Type Numeric(const Expression& e, Type type) {
    if (type.kind == kAny || type.is_number()) return type;
    return Fail(e, Cat(Quote(e.text), " takes numbers, not ", DescribeType(type)));
  }

  // The dimension of a^a_power × b^b_power.
  Type Product(Expression& e, Type a, double a_power, Type b = kPlain, double b_power = 0) {
    if (Numeric(e, a).kind == kAny || Numeric(e, b).kind == kAny) return {};
    if (a.dimension.has_origin || b.dimension.has_origin) return NeedsDifference(e);
    const std::optional<ProductUnit> product =
        UnitOfProduct(a.dimension, a_power, b.dimension, b_power);
    if (!product) return Fail(e, Cat(Quote(e.text), " of ", DescribeType(a), " has no unit"));
    e.number = product->factor;
    return {kNumber, product->dimension};
  }

  static void TurnMassIntoForce(Expression& literal) {
    const auto product = UnitOfProduct(literal.type.dimension, 1, kPlainNumber, 0);
    if (!product || product->factor == 0) return;
    literal.type.dimension = product->dimension;
    literal.number *= product->factor;
  }

  Type NeedsDifference(const Expression& e) {
    return Fail(e,
                Cat(Quote(e.text),
                    " takes a difference of temperature, such as `T - 20 °C`, not a temperature"));
  }

  // Of arithmetic that keeps the dimension, where an operand is a temperature.
  Type OfTemperature(Expression& e) {
    const Expression& left = e.operands.front();
    const Expression& right = e.operands.back();
    const bool rounds = e.op == Op::kFloor || e.op == Op::kCeil;
    if (left.type.kind == kAny || right.type.kind == kAny) return {};
    if (e.op == Op::kSubtract && IsTemperature(left) && IsTemperature(right)) {
      return {kNumber, kTemperatureDifference};
    }
    if (e.op != Op::kAdd && !(IsTemperature(left) && (rounds || e.op == Op::kSubtract))) {
      return NeedsDifference(e);
    }
    ExpectType(IsTemperature(left) ? right : left, {kNumber, kTemperatureDifference}, faults_);
    return {kNumber, kTemperature};
  }

  Type Power(Expression& e) {
    const Expression& base = e.operands[0];
    const Expression& exponent = e.operands[1];
    ExpectType(exponent, kPlain, faults_);
    if (base.type.dimension == kPlainNumber) return Product(e, base.type, 1);
    const bool negative = exponent.op == Op::kNegate;
    const Expression& literal = negative ? exponent.operands[0] : exponent;
    if (literal.op != Op::kNumber) {
      return Fail(exponent, "the exponent of a quantity with a unit must be written as a number");
    }
    return Product(e, base.type, negative ? -literal.number : literal.number);
  }

  // A misspelt choice would never match, and the rule would never apply.
  void CheckChoices(const Expression& e) {
    for (const Expression& field : e.operands) {
      if (field.key == nullptr || field.key->type != KeyType::kChoice) continue;
      const std::vector<std::string>& choices = field.key->choices;
      for (const Expression& text : e.operands) {
        const auto matches = [&](const std::string& c) { return EqualsIgnoringCase(c, text.text); };
        if (text.op != Op::kText || std::ranges::any_of(choices, matches)) continue;
        Fail(text,
             Cat(Quote(field.text), " is never ", Quote(text.text), "; it is ",
                 JoinAsProse(choices, "or")),
             kUnknownName);
      }
    }
  }

  Type Deviation(const Expression& e) {
    const Expression& tolerance = e.operands[0];
    ExpectType(tolerance, {kText}, faults_);
    ExpectType(e.operands[1], {kNumber, kLength}, faults_);
    const auto reads_as = [&](Feature feature) {
      return ParseTolerance(tolerance.text, feature, DecimalMark::kPoint).value == tolerance.text;
    };
    if (tolerance.op == Op::kText && !reads_as(Feature::kShaft) && !reads_as(Feature::kHole)) {
      Fail(tolerance, Cat(Quote(tolerance.text), " is no ISO 286 class"));
    }
    return {kNumber, kLength};
  }

  Type Lookup(Expression& e) {
    const Expression& target = e.operands[0];
    const size_t dot = target.text.find('.');
    if (target.op != Op::kName || dot == std::string::npos) {
      return Fail(target, "`lookup` first takes `table.column`");
    }
    e.table = scope_.FindTable(target.text.substr(0, dot), target.span, faults_);
    if (e.table == nullptr) return {};
    const std::string name = target.text.substr(dot + 1);
    std::vector<std::string> names;
    for (const Table::Column& column : e.table->columns) {
      if (KeyMatches(column.name, name)) e.slot = static_cast<int>(names.size());
      names.push_back(column.name);
    }
    if (e.slot < 0) {
      return Fail(target, Cat("the table has no column ", Quote(name), DidYouMean(name, names)),
                  kUnknownName);
    }
    size_t column = 0;
    for (size_t i = 1; i < e.operands.size(); ++i) {
      if (column >= names.size())
        return Fail(e.operands[i], "more keys than the table has columns");
      const bool is_range = e.table->StartsRange(column);
      if (is_range || e.operands[i].type.kind != kText) {
        ExpectType(e.operands[i], e.table->columns[column].type, faults_);
      }
      column += is_range ? 2 : 1;
    }
    return e.table->columns[e.slot].type;
  }

  Type OfInput(const Expression& e, Type result) {
    const Expression& input = e.operands[0];
    if (input.key == nullptr && input.op != Op::kName) {
      return Fail(input, Cat(Quote(e.text), " takes a design's field or an element's column"));
    }
    if (e.op == Op::kRa && input.key != nullptr && input.key->type != KeyType::kRoughness) {
      return Fail(input, "`Ra` takes a roughness");
    }
    if (e.op == Op::kDirection && input.key != nullptr && input.key->sign != Sign::kMagnitude) {
      return Fail(input, "`direction` takes a load, whose own value has no sign");
    }
    return result;
  }

  Type Unknown(Expression& e) {
    if (e.operands.back().op != Op::kText) Fail(e, "`unknown` takes its reason in quotes, last");
    e.per_load_case = false;
    return e.operands.size() == 2 ? OfInput(e, {}) : Type{};
  }

  Type OverCases(Expression& e) {
    if (ReadsParameter(e)) {
      return Fail(e, Cat(Quote(e.text), " cannot read a parameter; call the function inside it"));
    }
    e.per_load_case = false;
    e.slot = scope_.NewMemo();
    return e.op == Op::kAnyCase ? Conditions(e) : Numeric(e, e.operands[0].type);
  }

  Type Conditions(const Expression& e) {
    for (const Expression& operand : e.operands) ExpectType(operand, {kFlag}, faults_);
    return {kFlag};
  }

  Type TypeOfResult(Expression& e) {
    const Type first = e.operands[0].type;
    switch (e.op) {
      case Op::kMultiply:
      case Op::kDivide:
        return Product(e, first, 1, e.operands[1].type, e.op == Op::kMultiply ? 1 : -1);
      case Op::kRaise:
        return Power(e);
      case Op::kSqrt:
        return Product(e, first, 0.5);
      case Op::kLn:
      case Op::kLog10:
      case Op::kExp:
      case Op::kSin:
      case Op::kCos:
      case Op::kTan:
        ExpectType(e.operands[0], kPlain, faults_);
        return kPlain;
      case Op::kLess:
      case Op::kAtMost:
      case Op::kGreater:
      case Op::kAtLeast:
        Numeric(e, Common(e));
        return {kFlag};
      case Op::kEqual:
      case Op::kUnequal:
      case Op::kOneOf:
        Common(e);
        CheckChoices(e);
        return {kFlag};
      case Op::kNot:
      case Op::kAnd:
      case Op::kOr:
        return Conditions(e);
      case Op::kIf:
        ExpectType(e.operands[0], {kFlag}, faults_);
        return Common(e, 1);
      case Op::kOtherwise:
        return Common(e);
      case Op::kStated:
        return OfInput(e, {kFlag});
      case Op::kDirection:
        return OfInput(e, {kText});
      case Op::kRa:
        return OfInput(e, {kNumber, kLength});
      case Op::kKnown:
        return {kFlag};
      case Op::kUnknown:
        return Unknown(e);
      case Op::kUpper:
      case Op::kLower:
        return Deviation(e);
      case Op::kLookup:
        return Lookup(e);
      case Op::kMaxOverCases:
      case Op::kMinOverCases:
      case Op::kAnyCase:
        return OverCases(e);
      case Op::kMin:
      case Op::kMax:
        return Numeric(e, Common(e));
      default:
        if (std::ranges::any_of(e.operands, IsTemperature)) return OfTemperature(e);
        return Numeric(e, Common(e));
    }
  }

  Scope& scope_;
  std::vector<ExpressionFault>& faults_;
};

}  // namespace

void Bind(Expression& expression, Scope& scope, std::vector<ExpressionFault>& faults) {
  Binder(scope, faults).Bind(expression);
}

void ExpectType(const Expression& expression, Type wanted, std::vector<ExpressionFault>& faults) {
  if (Suits(expression.type, wanted)) return;
  faults.push_back({kInvalidValue, expression.span,
                    Cat("this is ", DescribeType(expression.type), ", where ", DescribeType(wanted),
                        " is needed")});
}

void TakeKelvinForTemperature(Expression& expression) {
  if (expression.op != Op::kNumber || expression.type.dimension != kTemperatureDifference) return;
  expression.type.dimension = kTemperature;
  expression.number -= AsUnitOf(kTemperature, ResultUnit(kTemperatureDifference)).origin;
}

Type TypeOf(const Key& key) {
  switch (key.type) {
    case KeyType::kQuantity:
    case KeyType::kDiameter:
    case KeyType::kInteger:
      return {kNumber, key.dimension};
    case KeyType::kRoughness:
      return {kNumber, kLength};
    case KeyType::kFlag:
      return {kFlag};
    default:
      return {kText};
  }
}

}  // namespace hublint
