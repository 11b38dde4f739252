#include "core/expression/parser.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <utility>

#include "core/expression/lexer.h"
#include "core/text/limits.h"
#include "core/text/problem.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr auto kBinaryOperators =
    std::to_array<std::pair<std::string_view, Op>>({{"or", Op::kOr},
                                                    {"and", Op::kAnd},
                                                    {"<", Op::kLess},
                                                    {"<=", Op::kAtMost},
                                                    {">", Op::kGreater},
                                                    {">=", Op::kAtLeast},
                                                    {"==", Op::kEqual},
                                                    {"!=", Op::kUnequal},
                                                    {"otherwise", Op::kOtherwise},
                                                    {"+", Op::kAdd},
                                                    {"-", Op::kSubtract},
                                                    {"*", Op::kMultiply},
                                                    {"/", Op::kDivide},
                                                    {"^", Op::kRaise}});

int DepthOf(const Expression& expression) {
  int depth = 0;
  for (const Expression& operand : expression.operands) depth = std::max(depth, DepthOf(operand));
  return depth + 1;
}

// Precedence climbing. After a fault it sees only the end, so that it unwinds by itself.
class Parser {
 public:
  explicit Parser(std::vector<Token> tokens) : tokens_(std::move(tokens)) {}

  std::optional<Expression> Run(std::vector<ExpressionFault>& faults) {
    Expression expression = Parse(kIfLevel);
    if (Peek().kind != Token::Kind::kEnd) Unexpected("an operator");
    if (DepthOf(expression) > kMaxExpressionDepth) TooDeep();
    if (!fault_) return expression;
    faults.push_back(*fault_);
    return std::nullopt;
  }

 private:
  const Token& Peek() const { return fault_ ? tokens_.back() : tokens_[at_]; }

  bool Sees(std::string_view text) const {
    return Peek().kind != Token::Kind::kText && Peek().text == text;
  }

  bool Takes(std::string_view text) {
    if (!Sees(text)) return false;
    ++at_;
    return true;
  }

  void Expect(std::string_view text) {
    if (!Takes(text)) Unexpected(Quote(text));
  }

  void Fail(std::string_view rule, std::string message) {
    if (!fault_) fault_ = {rule, Peek().span, std::move(message)};
  }

  void Unexpected(std::string_view expected) {
    Fail(kSyntax, Peek().kind == Token::Kind::kEnd
                      ? Cat("the expression ends where it needs ", expected)
                      : Cat("expected ", expected, ", not ", Quote(Peek().text)));
  }

  void TooDeep() {
    Fail(kLimit, Cat("the expression is deeper than the limit of ",
                     std::to_string(kMaxExpressionDepth), " levels; name some of it as values"));
  }

  Expression Parse(int level) {
    if (++depth_ > kMaxExpressionDepth) TooDeep();
    Expression left = Prefixed();
    for (int chained = 0;; ++chained) {
      const auto found = std::ranges::find_if(
          kBinaryOperators, [&](const auto& candidate) { return Sees(candidate.first); });
      if (found == kBinaryOperators.end() || PrecedenceOf(found->second) < level) break;
      Expression binary{.op = found->second, .text = std::string(found->first)};
      if (chained > 0 && IsComparison(binary) && IsComparison(left)) {
        Fail(kSyntax, "comparisons do not chain; join two with `and`");
      }
      if (chained > kMaxExpressionDepth) TooDeep();
      ++at_;
      Expression right = Parse(binary.op == Op::kRaise ? kSignLevel : PrecedenceOf(binary.op) + 1);
      binary.span = {left.span.begin, std::max(left.span.end, right.span.end)};
      binary.operands.reserve(2);
      binary.operands.push_back(std::move(left));
      binary.operands.push_back(std::move(right));
      left = std::move(binary);
    }
    --depth_;
    return left;
  }

  Expression Prefixed() {
    const Token token = Peek();
    Expression result{.text = std::string(token.text)};
    if (Takes("if")) {
      result.op = Op::kIf;
      result.operands.push_back(Parse(kIfLevel));
      Expect("then");
      result.operands.push_back(Parse(kIfLevel));
      Expect("else");
      result.operands.push_back(Parse(kIfLevel));
    } else if (Takes("not")) {
      result.op = Op::kNot;
      result.operands.push_back(Parse(kNotLevel));
    } else if (Sees("-") && tokens_[at_ + 1].dimension == kTemperature) {
      const Token& number = tokens_[at_ + 1];
      result = {.type = {Type::Kind::kNumber, kTemperature},
                .number = number.negated,
                .text = Cat("−", number.text)};
      at_ += 2;
    } else if (Takes("-")) {
      result.op = Op::kNegate;
      result.operands.push_back(Parse(kSignLevel));
    } else if (Takes("(")) {
      result = Parse(kIfLevel);
      Expect(")");
    } else {
      Atom(token, result);
    }
    if (!fault_) result.span = {token.span.begin, tokens_[at_ - 1].span.end};
    return result;
  }

  void Atom(const Token& token, Expression& result) {
    using enum Type::Kind;
    if (token.kind == Token::Kind::kNumber) {
      result.number = token.number;
      result.type = {token.number == 0 && !token.has_unit ? kZero : kNumber, token.dimension};
    } else if (token.kind == Token::Kind::kText) {
      result.op = Op::kText;
      result.type = {kText};
    } else if (Sees("pi")) {
      result = {.type = {kNumber}, .number = std::numbers::pi, .text = "π"};
    } else if (Sees("true") || Sees("false")) {
      result.op = Op::kFlag;
      result.type = {kFlag};
      result.number = Sees("true") ? 1 : 0;
    } else if (token.kind == Token::Kind::kWord && !IsKeyword(token.text)) {
      result.op = Op::kName;
    } else {
      Unexpected("a number or a name");
      return;
    }
    ++at_;
    if (result.op != Op::kName || !Takes("(")) return;
    result.op = Op::kCall;
    do {
      result.operands.push_back(Parse(kIfLevel));
    } while (Takes(","));
    Expect(")");
  }

  std::vector<Token> tokens_;
  size_t at_ = 0;
  int depth_ = 0;
  std::optional<ExpressionFault> fault_;
};

}  // namespace

Precedence PrecedenceOf(Op op) {
  switch (op) {
    case Op::kIf:
      return kIfLevel;
    case Op::kOr:
      return kOrLevel;
    case Op::kAnd:
      return kAndLevel;
    case Op::kNot:
      return kNotLevel;
    case Op::kOtherwise:
      return kOtherwiseLevel;
    case Op::kAdd:
    case Op::kSubtract:
      return kSumLevel;
    case Op::kMultiply:
    case Op::kDivide:
      return kProductLevel;
    case Op::kNegate:
      return kSignLevel;
    case Op::kRaise:
      return kPowerLevel;
    default:
      return op >= Op::kLess && op <= Op::kUnequal ? kComparisonLevel : kAtomLevel;
  }
}

std::optional<Expression> ParseExpression(std::string_view text,
                                          std::vector<ExpressionFault>& faults) {
  const size_t earlier_faults = faults.size();
  std::vector<Token> tokens = Tokenise(text, faults);
  if (faults.size() > earlier_faults) return std::nullopt;
  return Parser(std::move(tokens)).Run(faults);
}

}  // namespace hublint
