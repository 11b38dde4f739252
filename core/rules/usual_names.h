#ifndef HUBLINT_CORE_RULES_USUAL_NAMES_H_
#define HUBLINT_CORE_RULES_USUAL_NAMES_H_

#include <string>
#include <string_view>
#include <vector>

namespace hublint {

// What engineers and makers call things, from rules/shared/symbols.csv and advice.csv.

// In place of a column: the heading is known, and not read.
inline constexpr std::string_view kIgnored = "ignore";

struct SymbolMeaning {
  std::string column;
  std::string question;  // Why it cannot be taken for granted; empty if it can.
};

// What a heading without its unit may stand for, the likeliest first.
std::vector<SymbolMeaning> MeaningsOfSymbol(std::string_view heading);

// What to write instead of a key such as `hardness`; empty for any other.
std::string AdviceOnKey(std::string_view key);
// The same for a word after a number, as in `280 HB`.
std::string AdviceOnUnitIn(std::string_view text);

// What the spellings of one heading or key have in common: "M_t", "M t" and "Mₜ" give "mt".
std::string HeadingKey(std::string_view heading);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_USUAL_NAMES_H_
