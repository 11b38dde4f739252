#include "core/expression/print.h"

#include "core/expression/parser.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

std::string_view SignOf(const Expression& e) {
  switch (e.op) {
    case Op::kSubtract:
      return "−";
    case Op::kMultiply:
      return "×";
    case Op::kAtMost:
      return "≤";
    case Op::kAtLeast:
      return "≥";
    case Op::kEqual:
      return "=";
    case Op::kUnequal:
      return "≠";
    default:
      return e.text;
  }
}

// Whose operands a reader cannot combine by hand.
bool IsLookedUp(Op op) {
  return op == Op::kField || op == Op::kColumn || op == Op::kValue || op == Op::kParameter ||
         op >= Op::kStated;
}

class Printer {
 public:
  Printer(Evaluator& evaluator, int load_case, std::optional<int> digits)
      : evaluator_(evaluator), load_case_(load_case), digits_(digits) {}

  // In brackets if it binds less tightly than `level`.
  std::string Print(const Expression& whole, int level = kIfLevel) {
    // Outside a load case, as within `max_over_cases`, no branch can be chosen.
    const bool open = whole.per_load_case && load_case_ == kNoLoadCase;
    const Expression& e = open ? whole : evaluator_.BranchTaken(whole, load_case_);
    int own = PrecedenceOf(e.op);
    std::string text;
    if (digits_ && IsLookedUp(e.op)) {
      const Value value = evaluator_.Evaluate(e, load_case_);
      text = PrintValue(value, e.type, ReadingUnit(e, evaluator_.formulas()), *digits_);
      if (value.number < 0 && level > kSumLevel) own = kSumLevel;
    } else {
      text = Compose(e);
    }
    if (own == kAtomLevel && e.type.dimension != kPlainNumber &&
        (e.op == Op::kNumber || (digits_ && IsLookedUp(e.op)))) {
      own = kSignLevel;
    }
    return own < level ? Cat("(", text, ")") : text;
  }

 private:
  std::string Compose(const Expression& e) {
    if (e.op == Op::kText) return digits_ ? e.text : Cat("\"", e.text, "\"");
    if (e.op == Op::kUnknown) return "unknown";
    if (e.operands.empty()) return e.text;
    const int level = PrecedenceOf(e.op);
    const Expression& first = e.operands[0];
    switch (e.op) {
      case Op::kNegate:
        return Cat("−", Print(first, kPowerLevel));
      case Op::kNot:
        return Cat("not ", Print(first, kOtherwiseLevel));
      case Op::kIf:
        return Cat("if ", Print(first), " then ", Print(e.operands[1]), " else ",
                   Print(e.operands[2]));
      case Op::kRaise:
        return Cat(Print(first, kAtomLevel), Exponent(e.operands[1]));
      default:
        break;
    }
    if (level != kAtomLevel) {
      return Cat(Print(first, level), " ", SignOf(e), " ", Print(e.operands[1], level + 1));
    }
    std::vector<std::string> arguments;
    arguments.reserve(e.operands.size());
    // No one case's branch stands for all of them.
    const bool spans_cases =
        e.op == Op::kMaxOverCases || e.op == Op::kMinOverCases || e.op == Op::kAnyCase;
    Printer inner(evaluator_, spans_cases ? kNoLoadCase : load_case_, digits_);
    for (const Expression& operand : e.operands) arguments.push_back(inner.Print(operand));
    return Cat(e.op == Op::kSqrt ? "√" : e.text, "(", Join(arguments, ", "), ")");
  }

  std::string Exponent(const Expression& exponent) {
    if (exponent.op == Op::kNumber) {
      if (exponent.number == 2) return "²";
      if (exponent.number == 3) return "³";
      if (exponent.number == 4) return "⁴";
    }
    return Cat("^", Print(exponent, kAtomLevel));
  }

  Evaluator& evaluator_;
  int load_case_;
  std::optional<int> digits_;  // Set when numbers are put in.
};

void AddCalls(const Expression& whole, Evaluator& evaluator, int load_case,
              std::vector<PrintedCall>& calls) {
  constexpr size_t kMostCalls = 200;
  if (calls.size() > kMostCalls || (whole.per_load_case && load_case == kNoLoadCase)) return;
  const Expression& e = evaluator.BranchTaken(whole, load_case);
  for (const Expression& operand : e.operands) AddCalls(operand, evaluator, load_case, calls);
  if (e.op != Op::kFunction) return;
  const Value result = evaluator.Evaluate(e, load_case);
  if (!result.known()) return;
  std::vector<std::string> arguments;
  arguments.reserve(e.operands.size());
  for (const Expression& operand : e.operands) {
    arguments.push_back(PrintValue(evaluator.Evaluate(operand, load_case), operand.type,
                                   ReadingUnit(operand, evaluator.formulas())));
  }
  const Expression& body = evaluator.formulas().functions[e.slot].formula;
  const Evaluator::InFrame within(evaluator, evaluator.FrameOf(e, load_case));
  AddCalls(body, evaluator, load_case, calls);
  calls.push_back({e.slot, Cat(e.text, "(", Join(arguments, ", "), ")"),
                   PrintFormula(body, evaluator, load_case),
                   PrintNumbers(body, evaluator, load_case),
                   PrintValue(result, e.type, ReadingUnit(e, evaluator.formulas()))});
}

}  // namespace

std::vector<PrintedCall> PrintCalls(const Expression& expression, Evaluator& evaluator,
                                    int load_case) {
  std::vector<PrintedCall> calls;
  AddCalls(expression, evaluator, load_case, calls);
  return calls;
}

Unit ReadingUnit(const Expression& expression, const Formulas& formulas) {
  if (expression.op == Op::kRa) return ReadingUnit(expression.operands[0], formulas);
  if (expression.key != nullptr) return DisplayUnit(*expression.key);
  if (expression.op == Op::kValue || expression.op == Op::kFunction) {
    const auto& named = expression.op == Op::kValue ? formulas.values : formulas.functions;
    if (const std::optional<Unit>& unit = named[expression.slot].unit) return *unit;
  }
  return ResultUnit(expression.type.dimension);
}

std::string PrintValue(const Value& value, Type type, const Unit& unit, int digits) {
  if (!value.known()) return "unknown";
  if (value.text != nullptr) return *value.text;
  if (type.kind == Type::Kind::kFlag) return value.is_true() ? "true" : "false";
  return FormatQuantity(value.number, unit, digits);
}

std::string PrintFormula(const Expression& expression, Evaluator& evaluator, int load_case) {
  return Printer(evaluator, load_case, std::nullopt).Print(expression);
}

std::string PrintNumbers(const Expression& expression, Evaluator& evaluator, int load_case,
                         int digits) {
  return Printer(evaluator, load_case, digits).Print(expression);
}

}  // namespace hublint
