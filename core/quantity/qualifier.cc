#include "core/quantity/qualifier.h"

#include <algorithm>
#include <initializer_list>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

using Words = std::initializer_list<std::string_view>;

bool TakeFirstOf(std::string_view& text, Words words) {
  return std::ranges::any_of(words, [&](auto word) { return TakeFirstWord(text, word); });
}

bool TakeLastOf(std::string_view& text, Words words) {
  return std::ranges::any_of(words, [&](auto word) { return TakeLastWord(text, word); });
}

}  // namespace

bool TakeFirstWord(std::string_view& text, std::string_view word) {
  if (!EqualsIgnoringCase(text.substr(0, word.size()), word)) return false;
  text = Trim(text.substr(word.size()));
  return true;
}

bool TakeLastWord(std::string_view& text, std::string_view word) {
  if (text.size() < word.size()) return false;
  const size_t start = text.size() - word.size();
  if (!EqualsIgnoringCase(text.substr(start), word)) return false;
  text = Trim(text.substr(0, start));
  return true;
}

Bound TakeBound(std::string_view& text) {
  if (TakeFirstOf(text, {"maximum", "maximal", "maxi", "max.", "max", "up to", "at most", "≤", "≦",
                         "<=", "<"}) ||
      TakeLastOf(text, {"maximum", "maxi", "(max.)", "(max)", "max.", "max", "peak", "以下"})) {
    return Bound::kAtMost;
  }
  if (TakeFirstOf(text, {"minimum", "mindestens", "mind.", "minst", "mini", "min.", "min",
                         "at least", "≥", "≧", ">=", ">"})) {
    return Bound::kAtLeast;
  }
  std::string_view rest = text;
  if (!TakeLastOf(rest, {"minimum", "mini", "(min.)", "(min)", "min.", "min", "以上"}) ||
      rest.ends_with('/')) {  // The minute of `1/min`.
    return Bound::kNone;
  }
  text = rest;
  return Bound::kAtLeast;
}

bool TakeDiameterSign(std::string_view& text) {
  return TakeFirstOf(text, {"Ø", "ø", "⌀", "∅", "Φ", "φ", "ϕ", "Ф", "ф", "\uF0C6", "%%c", "diam.",
                            "dia.", "dia"}) ||
         TakeLastOf(text, {"Ø", "ø", "⌀", "diam.", "dia.", "dia"});
}

bool TakePlusOrMinus(std::string_view& text) {
  return TakeFirstOf(text, {"±", "\uF0B1", "+/-", "+/−", "+/–", "+-", "-/+", "∓"});
}

}  // namespace hublint
