#include <algorithm>
#include <utility>

#include "core/quantity/parse.h"
#include "core/quantity/qualifier.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// Each of these functions takes a part from one end of `text`, and leaves the rest trimmed.

// One or two letters and a grade, from the end.
std::string_view TakeClass(std::string_view& text) {
  size_t grade = text.size();
  while (grade > 0 && IsDigit(text[grade - 1])) --grade;
  const size_t digits = text.size() - grade;
  size_t letters_end = grade;
  if (letters_end > 0 && text[letters_end - 1] == ' ') --letters_end;
  size_t start = letters_end;
  while (start > 0 && IsLetter(text[start - 1])) --start;
  if (text.substr(start).starts_with("mm")) start += 2;  // 155mmg6
  if (digits == 0 || digits > 2 || start == 0 || start >= letters_end || letters_end - start > 2) {
    return {};
  }
  // 1.55e2 has an exponent, but 155e8 is no diameter unless e8 is its class.
  const bool is_exponent = IsDigit(text[start - 1]) && ToLower(text[start]) == 'e' &&
                           grade == start + 1 && (digits == 1 || text[grade] == '0') &&
                           text.back() < '5';
  if (is_exponent) return {};
  const std::string_view taken = text.substr(start);
  text = Trim(text.substr(0, start));
  return taken;
}

// Everything from the first sign, or from the `0` of `155 0/-0.025`.
std::string_view TakeDeviations(std::string_view& text) {
  bool after_space = false;
  for (size_t at = 0; at < text.size();) {
    const size_t size = CodePointAt(text, at).size;
    const std::string c = Plain(text.substr(at, size));
    const bool is_sign = c == "+" || c == "-" || c == "±";
    if (at > 0 && (is_sign || (c == "0" && after_space))) {
      const std::string rest = Plain(text.substr(at, 16));
      const size_t after_digits = std::min(rest.find_first_not_of("0123456789", 1), rest.size());
      const std::string_view next = std::string_view{rest}.substr(after_digits);
      const bool in_exponent = is_sign && ToLower(text[at - 1]) == 'e';
      const bool in_fraction = c == "-" && IsDigit(text[at - 1]) && after_digits > 1 &&
                               rest[1] != '0' && next.starts_with('/');
      const bool in_group = c == "0" && after_digits == 3;
      if (!in_exponent && !in_fraction && !in_group) {
        const std::string_view taken = text.substr(at);
        text = Trim(text.substr(0, at));
        return taken;
      }
    }
    after_space = c == " ";
    at += size;
  }
  return {};
}

// What stands in brackets at the end, as in `155 (g6)`.
std::string_view TakeBracketed(std::string_view& text) {
  const size_t open = text.rfind(text.ends_with(']') ? '[' : '(');
  if ((!text.ends_with(')') && !text.ends_with(']')) || open == text.npos || open == 0) return {};
  const std::string_view taken = Trim(text.substr(open + 1, text.size() - open - 2));
  if (!taken.empty()) text = Trim(text.substr(0, open));
  return taken;
}

// A class, or a whole fit, from the end. Returns the only class or the shaft's.
std::string_view TakeClasses(std::string_view& text, std::string_view& hole) {
  const std::string_view tolerance = TakeClass(text);
  if (tolerance.empty() || (!text.ends_with('/') && !text.ends_with('-'))) return tolerance;
  std::string_view rest = Trim(text.substr(0, text.size() - 1));
  hole = TakeClass(rest);
  if (!hole.empty()) text = rest;
  return tolerance;
}

}  // namespace

Parsed<Callout> ParseCallout(std::string_view text, DecimalMark mark) {
  const auto span_of = [&](std::string_view part) {
    if (part.empty()) return Span{};
    const auto begin = static_cast<uint32_t>(part.data() - text.data());
    return Span{begin, static_cast<uint32_t>(begin + part.size())};
  };
  std::string_view size = Trim(text);
  TakeLastWord(size, "Ⓔ");
  TakeDiameterSign(size);
  const char* const end = size.data() + size.size();
  Parsed<double> length = ParseQuantity(size, kLength, mark);
  if (length.value && !IsDigit(size.back())) return {Callout{*length.value, span_of(size)}};

  std::string_view hole;
  std::string_view tolerance = TakeBracketed(size);
  if (const size_t slash = tolerance.find('/'); slash != text.npos && IsLetter(tolerance[0])) {
    hole = Trim(tolerance.substr(0, slash));
    tolerance = Trim(tolerance.substr(slash + 1));
    if (tolerance.empty()) return {.error = std::move(length.error)};
  } else {
    if (tolerance.empty()) tolerance = TakeClasses(size, hole);
    if (tolerance.empty()) tolerance = TakeDeviations(size);
    if (!tolerance.empty() && !IsLetter(tolerance[0])) {
      // In `155 g6 (-0.014/-0.039)` the numbers belong with the class before them.
      const std::string_view name = TakeClasses(size, hole);
      if (!name.empty()) tolerance = {name.data(), end};
    }
  }

  length = ParseQuantity(size, kLength, mark);
  if (!length.value) {
    const Span place = span_of(size);
    for (Rewrite& rewrite : length.error.rewrites) {
      rewrite.text = Cat(text.substr(0, place.begin), rewrite.text, text.substr(place.end));
    }
    return {.error = std::move(length.error)};
  }
  // In `6 +0/-0.001 in` the unit may be that of the size, too.
  if (IsDigit(size.back()) && !tolerance.empty() && !IsLetter(tolerance[0]) &&
      !IsDigit(tolerance.back()) && ToLower(tolerance.back()) != 'm') {
    return {.error = {
                Cat("the size in ", Quote(text), " needs a unit of its own"),
                {{Cat(text.substr(0, span_of(size).end), " in", text.substr(span_of(size).end))},
                 {Cat(text.substr(0, span_of(size).end), " mm", text.substr(span_of(size).end))}}}};
  }
  return {Callout{*length.value, span_of(size), span_of(tolerance), span_of(hole)}};
}

}  // namespace hublint
