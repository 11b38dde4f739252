#include "core/expression/lexer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "core/quantity/parse.h"
#include "core/quantity/unit.h"
#include "core/text/problem.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

namespace {

constexpr auto kSymbols = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"<=", "<="}, {">=", ">="}, {"==", "=="}, {"!=", "!="}, {"≤", "<="}, {"≥", ">="}, {"≠", "!="},
     {"<", "<"},   {">", ">"},   {"+", "+"},   {"-", "-"},   {"−", "-"},  {"–", "-"},  {"*", "*"},
     {"×", "*"},   {"·", "*"},   {"/", "/"},   {"^", "^"},   {"(", "("},  {")", ")"},  {",", ","}});

bool IsNameLetter(char c) { return IsLetter(c) || c == '_'; }
bool IsAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }

class Lexer {
 public:
  Lexer(std::string_view text, std::vector<ExpressionFault>& faults)
      : text_(text), faults_(faults) {}

  std::vector<Token> Run() {
    std::vector<Token> tokens;
    tokens.reserve(text_.size() / 3 + 2);
    const size_t earlier_faults = faults_.size();
    while (faults_.size() == earlier_faults) {
      at_ = SkipSpace(at_);
      const size_t begin = at_;
      Token token = at_ == text_.size() ? Token{} : Next();
      token.span = SpanOf(begin, at_);
      tokens.push_back(token);
      if (token.kind == Token::Kind::kEnd) break;
    }
    return tokens;
  }

 private:
  static Span SpanOf(size_t begin, size_t end) {
    return {static_cast<uint32_t>(begin), static_cast<uint32_t>(end)};
  }

  char At(size_t index) const { return index < text_.size() ? text_[index] : '\0'; }

  size_t SkipSpace(size_t from) const {
    while (At(from) == ' ') ++from;
    if (At(from) > ' ' && At(from) < 0x7F) return from;
    const std::string_view rest = Trim(text_.substr(from));
    return rest.empty() ? text_.size() : rest.data() - text_.data();
  }

  Token Fail(size_t begin, size_t end, std::string message) {
    faults_.push_back({kSyntax, SpanOf(begin, end), std::move(message)});
    return {};
  }

  Token Next() {
    const size_t begin = at_;
    const char first = text_[at_];
    if (IsDigit(first) || (first == '.' && IsDigit(At(at_ + 1)))) return Number();
    if (IsNameLetter(first)) {
      while (IsNameLetter(At(at_)) || IsDigit(At(at_)) || At(at_) == '.') ++at_;
      return {Token::Kind::kWord, text_.substr(begin, at_ - begin)};
    }
    if (first == '"' || first == '\'') {
      const size_t close = text_.find(first, begin + 1);
      if (close == std::string_view::npos) return Fail(begin, begin + 1, "this quote never ends");
      at_ = close + 1;
      return {Token::Kind::kText, text_.substr(begin + 1, close - begin - 1)};
    }
    for (const auto& [written, symbol] : kSymbols) {
      if (written[0] != first || !text_.substr(at_).starts_with(written)) continue;
      at_ += written.size();
      return {Token::Kind::kSymbol, symbol};
    }
    size_t end = begin + 1;
    while (IsContinuationByte(At(end))) ++end;
    const std::string_view hint = first == '='   ? "; compare with `==`"
                                  : first == '&' ? "; write `and`"
                                  : first == '|' ? "; write `or`"
                                  : first == '!' ? "; write `not`"
                                                 : "";
    return Fail(begin, end, Cat("unexpected ", Quote(text_.substr(begin, end - begin)), hint));
  }

  Token Number() {
    const size_t begin = at_;
    Token token{Token::Kind::kNumber};
    const auto [end, error] =
        std::from_chars(text_.data() + at_, text_.data() + text_.size(), token.number);
    at_ = end - text_.data();
    if (error != std::errc()) return Fail(begin, at_, "this number is out of range");
    if (At(at_) == ',' && IsDigit(At(at_ + 1))) {
      return Fail(begin, at_ + 2,
                  "a comma between digits: write a decimal with a point, or put a space after a "
                  "comma that separates");
    }
    const std::string_view digits = text_.substr(begin, at_ - begin);
    if (const std::optional<Unit> unit = TakeUnit()) {
      if (!ParseQuantity(digits, unit->dimension, DecimalMark::kUnstated, &*unit).value &&
          ParseQuantity(digits, unit->dimension, DecimalMark::kPoint, &*unit).value) {
        return Fail(begin, at_,
                    Cat(Quote(digits),
                        " is ambiguous: leave the point out if it groups thousands, "
                        "or write more or fewer than three decimals"));
      }
      if (At(SkipSpace(at_)) == '^') {
        return Fail(begin, SkipSpace(at_) + 1,
                    "`^` after a unit is ambiguous: write `5 mm²` for an area, or `(5 mm)^2`");
      }
      token.negated = (-token.number - unit->origin) * unit->factor;
      token.number = (token.number - unit->origin) * unit->factor;
      token.dimension = unit->dimension;
      token.has_unit = true;
    }
    if (!std::isfinite(token.number)) return Fail(begin, at_, "this number is out of range");
    token.text = text_.substr(begin, at_ - begin);
    return token;
  }

  // The longest unit that follows, so that `2 N/mm²` is one quantity and `2 N/x` a division.
  std::optional<Unit> TakeUnit() {
    constexpr size_t kLongestUnit = 16;
    const size_t begin = SkipSpace(at_);
    const auto in_word = [](char c) { return IsNameLetter(c) || IsDigit(c); };
    if (!IsNameLetter(At(begin)) && IsAscii(At(begin)) && At(begin) != '%') return std::nullopt;
    size_t end = begin;
    while (end < begin + kLongestUnit &&
           (in_word(At(end)) || !IsAscii(At(end)) ||
            std::string_view("/%^").find(At(end)) != std::string_view::npos)) {
      ++end;
    }
    for (; end > begin; --end) {
      if (in_word(At(end)) || IsContinuationByte(At(end))) continue;
      const std::string_view written = text_.substr(begin, end - begin);
      if (IsKeyword(written)) break;
      if (std::optional<Unit> unit = FindUnit(written)) {
        at_ = end;
        return unit;
      }
    }
    return std::nullopt;
  }

  std::string_view text_;
  std::vector<ExpressionFault>& faults_;
  size_t at_ = 0;
};

}  // namespace

std::vector<Token> Tokenise(std::string_view text, std::vector<ExpressionFault>& faults) {
  return Lexer(text, faults).Run();
}

bool IsKeyword(std::string_view word) {
  constexpr auto kKeywords = std::to_array<std::string_view>(
      {"if", "then", "else", "and", "or", "not", "otherwise", "true", "false", "pi"});
  return std::ranges::find(kKeywords, word) != kKeywords.end();
}

bool IsIdentifier(std::string_view word) {
  return !word.empty() && IsNameLetter(word[0]) && !IsKeyword(word) &&
         std::ranges::all_of(word, [](char c) { return IsNameLetter(c) || IsDigit(c); });
}

}  // namespace hublint
