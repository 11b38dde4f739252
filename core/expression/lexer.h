#ifndef HUBLINT_CORE_EXPRESSION_LEXER_H_
#define HUBLINT_CORE_EXPRESSION_LEXER_H_

#include <string_view>
#include <vector>

#include "core/expression/expression.h"

namespace hublint {

struct Token {
  enum class Kind { kNumber, kText, kWord, kSymbol, kEnd };

  Kind kind = Kind::kEnd;
  std::string_view text;  // Without a text's quotes; a symbol in its ASCII form.
  Span span;
  double number = 0;   // In base units.
  double negated = 0;  // The same with a minus sign, which for °F is not −number.
  Dimension dimension;
  bool has_unit = false;
};

// Ends with a kEnd token, unless it adds a fault. The tokens point into `text`.
std::vector<Token> Tokenise(std::string_view text, std::vector<ExpressionFault>& faults);

bool IsKeyword(std::string_view word);
// Letters, digits and `_`, not starting with a digit, and no keyword.
bool IsIdentifier(std::string_view word);

}  // namespace hublint

#endif  // HUBLINT_CORE_EXPRESSION_LEXER_H_
