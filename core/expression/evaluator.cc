#include "core/expression/evaluator.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_set>

#include "core/expression/table.h"
#include "core/iso286/tolerance.h"
#include "core/quantity/compare.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr int kNotYetEvaluated = -1;

Value Flag(bool flag) { return {flag ? 1.0 : 0.0}; }

bool Same(const Value& a, const Value& b, const Evaluator::Synonyms& synonyms) {
  if (a.text == nullptr || b.text == nullptr) return AboutEqual(a.number, b.number);
  return EqualsIgnoringCase(*a.text, *b.text) || (synonyms && synonyms(*a.text, *b.text));
}

// The slack keeps 46.5 from becoming 46.4 when it was computed as 46.499999999999993.
double RoundTo(Op op, double number, double step) {
  const double steps = number / step;
  if (AboutEqual(steps, std::round(steps))) return std::round(steps) * step;
  return (op == Op::kFloor ? std::floor(steps) : std::ceil(steps)) * step;
}

double Apply(Op op, const Value& left, const Value& right, const Evaluator::Synonyms& synonyms) {
  const double a = left.number;
  const double b = right.number;
  switch (op) {
    case Op::kNegate:
      return 0 - a;
    case Op::kAdd:
      return a + b;
    case Op::kSubtract:
      // What is equal cancels exactly, so that the difference sits on a limit of 0.
      return std::abs(a - b) <= 1e-13 * std::abs(a) ? 0 : a - b;
    case Op::kMultiply:
      return a * b;
    case Op::kDivide:
      return a / b;
    case Op::kRaise:
      return b == 2 ? a * a : std::pow(a, b);
    case Op::kLess:
      return Flag(!AtMost(b, a)).number;
    case Op::kAtMost:
      return Flag(AtMost(a, b)).number;
    case Op::kGreater:
      return Flag(!AtMost(a, b)).number;
    case Op::kAtLeast:
      return Flag(AtMost(b, a)).number;
    case Op::kEqual:
      return Flag(Same(left, right, synonyms)).number;
    case Op::kUnequal:
      return Flag(!Same(left, right, synonyms)).number;
    case Op::kNot:
      return Flag(a == 0).number;
    case Op::kAbs:
      return std::abs(a);
    case Op::kSqrt:
      return std::sqrt(a);
    case Op::kLn:
      return std::log(a);
    case Op::kLog10:
      return std::log10(a);
    case Op::kExp:
      return std::exp(a);
    case Op::kSin:
      return std::sin(a);
    case Op::kCos:
      return std::cos(a);
    case Op::kTan:
      return std::tan(a);
    default:
      return RoundTo(op, a, b);
  }
}

Value DirectionText(Direction direction) {
  static const std::array<std::string, 3> kSigns = {"+", "-", "±"};  // In the order of Direction.
  return {0, &kSigns.at(static_cast<size_t>(direction))};
}

bool Matches(const Table& table, const std::vector<Table::Cell>& row,
             const std::vector<Value>& keys, const Evaluator::Synonyms& synonyms) {
  size_t column = 0;
  for (const Value& key : keys) {
    const bool is_range = table.StartsRange(column);
    const Table::Cell& cell = row[column++];
    if (is_range) {
      const Table::Cell& up_to = row[column++];
      if (!cell.text.empty() && AtMost(key.number, cell.number)) return false;
      if (!up_to.text.empty() && !AtMost(key.number, up_to.number)) return false;
    } else if (cell.text.empty() || !Same(key, {cell.number, &cell.text}, synonyms)) {
      return false;
    }
  }
  return true;
}

}  // namespace

Evaluator::Evaluator(const Formulas& formulas, const Element& element, const Fields& fields,
                     const std::vector<LoadCase>& load_cases, Synonyms synonyms)
    : formulas_(formulas),
      element_(element),
      fields_(fields),
      load_cases_(load_cases),
      synonyms_(std::move(synonyms)) {
  Reset();
}

void Evaluator::Reset() {
  memo_.assign(formulas_.memo_count + formulas_.values.size() * std::max(load_case_count(), 1),
               {.gap = kNotYetEvaluated});
  gaps_.clear();
  arguments_.clear();
}

size_t Evaluator::MemoIndex(int slot, int load_case) const {
  const size_t block = formulas_.values[slot].formula.per_load_case ? load_case : 0;
  return formulas_.memo_count + block * formulas_.values.size() + slot;
}

Value Evaluator::ValueAt(int slot, int load_case) {
  Value& memo = memo_[MemoIndex(slot, load_case)];
  if (memo.gap == kNotYetEvaluated) memo = Evaluate(formulas_.values[slot].formula, load_case);
  return memo;
}

bool Evaluator::WasNeeded(int slot, int load_case) const {
  return memo_[MemoIndex(slot, load_case)].gap != kNotYetEvaluated;
}

const FieldValue& Evaluator::Input(const Expression& input, int load_case) const {
  if (input.op == Op::kColumn) return element_.cells[input.slot];
  return (input.per_load_case ? load_cases_[load_case].fields : fields_)[input.slot];
}

Value Evaluator::Unknown(const Expression& origin, int load_case) {
  gaps_.push_back({{&origin, origin.per_load_case ? load_case : kNoLoadCase, frame_}});
  return {.gap = static_cast<int>(gaps_.size())};
}

Value Evaluator::Either(const Value& a, const Value& b) {
  if (a.known() || a.gap == b.gap) return b;
  if (b.known()) return a;
  gaps_.push_back({.left = a.gap, .right = b.gap});
  return {.gap = static_cast<int>(gaps_.size())};
}

Value Evaluator::Finite(double number, const Expression& origin, int load_case) {
  return std::isfinite(number) ? Value{number} : Unknown(origin, load_case);
}

std::vector<Gap> Evaluator::GapsOf(const Value& unknown) const {
  std::vector<Gap> found;
  std::unordered_set<int> seen;
  for (std::vector<int> open = {unknown.gap}; !open.empty();) {
    const int index = open.back();
    open.pop_back();
    if (index == 0 || !seen.insert(index).second) continue;
    const GapNode& node = gaps_[index - 1];
    if (node.gap.origin != nullptr) found.push_back(node.gap);
    open.insert(open.end(), {node.right, node.left});
  }
  return found;
}

const Expression& Evaluator::BranchTaken(const Expression& expression, int load_case) {
  if (expression.op != Op::kIf && expression.op != Op::kOtherwise) return expression;
  const Value first = Evaluate(expression.operands[0], load_case);
  if (expression.op == Op::kOtherwise) {
    return BranchTaken(expression.operands[first.known() ? 0 : 1], load_case);
  }
  if (!first.known()) return expression;
  return BranchTaken(expression.operands[first.is_true() ? 1 : 2], load_case);
}

Value Evaluator::Evaluate(const Expression& expression, int load_case) {
  const Expression& e = expression;
  switch (e.op) {
    case Op::kNumber:
    case Op::kFlag:
      return {e.number};
    case Op::kText:
      return {0, &e.text};
    case Op::kField:
    case Op::kColumn: {
      const FieldValue& input = Input(e, load_case);
      // An Ra figure must never be taken for the Rz that a rule expects.
      if (!input.known || input.is_ra) return Unknown(e, load_case);
      return {input.number, e.type.kind == Type::Kind::kText ? &input.text : nullptr};
    }
    case Op::kRa: {
      const FieldValue& input = Input(e.operands[0], load_case);
      return input.is_ra ? Value{input.number} : Unknown(e.operands[0], load_case);
    }
    case Op::kValue:
      return ValueAt(e.slot, load_case);
    case Op::kParameter:
      return arguments_[frame_ + e.slot];
    case Op::kFunction:
      return Call(e, load_case);
    case Op::kDirection:
      return DirectionText(Input(e.operands[0], load_case).direction);
    case Op::kStated:
      return Flag(Input(e.operands[0], load_case).stated);
    case Op::kKnown:
      return Flag(Evaluate(e.operands[0], load_case).known());
    case Op::kUnknown:
      return Unknown(e, load_case);
    case Op::kIf: {
      const Value condition = Evaluate(e.operands[0], load_case);
      if (!condition.known()) return condition;
      return Evaluate(e.operands[condition.is_true() ? 1 : 2], load_case);
    }
    case Op::kOtherwise: {
      const Value first = Evaluate(e.operands[0], load_case);
      return first.known() ? first : Evaluate(e.operands[1], load_case);
    }
    case Op::kAnd:
    case Op::kOr:
      return Logic(e, load_case);
    case Op::kMin:
    case Op::kMax:
    case Op::kHypot:
    case Op::kOneOf:
      return Fold(e, load_case);
    case Op::kMaxOverCases:
    case Op::kMinOverCases:
    case Op::kAnyCase:
      if (memo_[e.slot].gap == kNotYetEvaluated) memo_[e.slot] = OverCases(e);
      return memo_[e.slot];
    case Op::kUpper:
    case Op::kLower:
      return Deviation(e, load_case);
    case Op::kLookup:
      return Lookup(e, load_case);
    default:
      return Arithmetic(e, load_case);
  }
}

Value Evaluator::Arithmetic(const Expression& e, int load_case) {
  const Value left = Evaluate(e.operands[0], load_case);
  const Value right = e.operands.size() > 1 ? Evaluate(e.operands[1], load_case) : Value{};
  if (!left.known() || !right.known()) return Either(left, right);
  const double number = Apply(e.op, left, right, synonyms_);
  return Finite(e.number == 0 ? number : number * e.number, e, load_case);
}

int Evaluator::FrameOf(const Expression& call, int load_case) {
  const size_t frame = arguments_.size();
  arguments_.resize(frame + call.operands.size());
  for (size_t i = 0; i < call.operands.size(); ++i) {
    const Value argument = Evaluate(call.operands[i], load_case);
    arguments_[frame + i] = argument;
  }
  return static_cast<int>(frame);
}

Value Evaluator::Call(const Expression& e, int load_case) {
  const size_t earlier_gaps = gaps_.size();
  const int frame = FrameOf(e, load_case);
  const InFrame within(*this, frame);
  const Value result = Evaluate(formulas_.functions[e.slot].formula, load_case);
  // A gap keeps its frame, so that its message can show the arguments.
  if (gaps_.size() == earlier_gaps) arguments_.resize(frame);
  return result;
}

// One operand can decide although the other is unknown.
Value Evaluator::Logic(const Expression& e, int load_case) {
  const auto decides = [&](const Value& v) { return e.op == Op::kOr ? v.is_true() : v.is_false(); };
  const Value left = Evaluate(e.operands[0], load_case);
  if (decides(left)) return left;
  const Value right = Evaluate(e.operands[1], load_case);
  return decides(right) ? right : Either(left, right);
}

Value Evaluator::Fold(const Expression& e, int load_case) {
  Value result = Evaluate(e.operands[0], load_case);
  bool found = false;
  for (size_t i = 1; i < e.operands.size(); ++i) {
    const Value next = Evaluate(e.operands[i], load_case);
    if (!result.known() || !next.known()) {
      result = Either(result, next);
    } else if (e.op == Op::kOneOf) {
      found = found || Same(result, next, synonyms_);
    } else if (e.op == Op::kHypot) {
      result = Finite(std::sqrt(result.number * result.number + next.number * next.number), e,
                      load_case);
    } else if ((e.op == Op::kMin) == (next.number < result.number)) {
      result = next;
    }
  }
  return e.op == Op::kOneOf && result.known() ? Flag(found) : result;
}

Value Evaluator::OverCases(const Expression& e) {
  if (load_cases_.empty()) return Unknown(e, kNoLoadCase);
  Value result;
  for (int load_case = 0; load_case < load_case_count(); ++load_case) {
    const Value next = Evaluate(e.operands[0], load_case);
    if (e.op == Op::kAnyCase && next.is_true()) return next;
    if (!result.known() || !next.known()) {
      result = Either(result, next);
    } else if (load_case == 0 || (e.op == Op::kMinOverCases) == (next.number < result.number)) {
      result = next;
    }
  }
  return result;
}

Value Evaluator::Deviation(const Expression& e, int load_case) {
  const Value tolerance = Evaluate(e.operands[0], load_case);
  const Value size = Evaluate(e.operands[1], load_case);
  if (!tolerance.known() || !size.known()) return Either(tolerance, size);
  const std::optional<Zone> zone = ZoneAt(*tolerance.text, size.number);
  if (!zone) return Unknown(e, load_case);
  return {e.op == Op::kUpper ? zone->upper : zone->lower};
}

Value Evaluator::Lookup(const Expression& e, int load_case) {
  std::vector<Value> keys;
  Value all;
  for (size_t i = 1; i < e.operands.size(); ++i) {
    keys.push_back(Evaluate(e.operands[i], load_case));
    all = Either(all, keys.back());
  }
  if (!all.known()) return all;
  for (const std::vector<Table::Cell>& row : e.table->rows) {
    if (!Matches(*e.table, row, keys, synonyms_)) continue;
    const Table::Cell& cell = row[e.slot];
    if (cell.text.empty()) break;
    return {cell.number, e.type.kind == Type::Kind::kText ? &cell.text : nullptr};
  }
  return Unknown(e, load_case);
}

}  // namespace hublint
