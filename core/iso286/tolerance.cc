#include "core/iso286/tolerance.h"

#include <algorithm>
#include <utility>

#include "core/iso286/deviations.h"
#include "core/iso286/tables.h"
#include "core/quantity/format.h"
#include "core/quantity/qualifier.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr std::string_view kDigits = "0123456789";

Parsed<std::string> Refuse(std::string message, std::vector<Rewrite> rewrites = {}) {
  return {.error = {std::move(message), std::move(rewrites)}};
}

Parsed<std::string> RefuseForm(std::string_view text, Feature feature) {
  const bool shaft = feature == Feature::kShaft;
  return Refuse(Cat(Quote(text), " is not a tolerance; write an ISO 286 class such as ",
                    shaft ? "`g6`" : "`H7`", ", or two deviations in mm such as ",
                    shaft ? "`-0.014/-0.039`" : "`+0.04/0`"));
}

// The normal spelling of a class for `feature`, whatever its case; empty if it is none.
std::string ClassFor(std::string_view written, Feature feature) {
  const size_t digits = std::min(written.find_first_of(kDigits), written.size());
  std::string letters = Lowercase(Trim(written.substr(0, digits)));
  const std::string_view grade = written.substr(digits);
  if (!IsDeviationLetter(letters) || grade.empty() || grade[0] == '0') return "";
  if (feature == Feature::kHole) {
    for (char& c : letters) c = ToUpper(c);
  }
  const std::string name = Cat(letters, grade);
  // Every class that exists does so at one of these sizes.
  return ZoneAt(name, 3) || ZoneAt(name, 100) || ZoneAt(name, 1000) ? name : "";
}

Parsed<std::string> ParseClass(std::string_view text, std::string_view plain, Feature feature) {
  const bool shaft = feature == Feature::kShaft;
  if (const size_t slash = plain.find('/'); slash != plain.npos) {
    // The hole's class comes first, unless the letters' case says otherwise.
    const std::string_view second = Trim(plain.substr(slash + 1));
    const bool swapped = IsLower(plain[0]) && !second.empty() && IsUpper(second[0]);
    const std::string own =
        ClassFor(shaft != swapped ? second : Trim(plain.substr(0, slash)), feature);
    if (own.empty()) return RefuseForm(text, feature);
    return Refuse(Cat(Quote(text), " is a whole fit; state only the ", shaft ? "shaft" : "hole",
                      "'s class here, ", Quote(own)),
                  {{own}});
  }
  std::string name = ClassFor(plain, feature);
  if (name.empty()) return RefuseForm(text, feature);
  if (IsUpper(plain[0]) == shaft) {
    return Refuse(Cat(Quote(text),
                      shaft ? " is the class of a hole; a shaft's is in lower case, as in "
                            : " is the class of a shaft; a hole's is in capitals, as in ",
                      Quote(name)),
                  {{name}});
  }
  return {std::move(name)};
}

std::string_view WithoutBrackets(std::string_view text) {
  const bool has_them = (text.starts_with('(') && text.ends_with(')')) ||
                        (text.starts_with('[') && text.ends_with(']'));
  return has_them ? Trim(text.substr(1, text.size() - 2)) : text;
}

// `g6`, or `g6 (-0.014/-0.039)`.
Parsed<std::string> ParseClassWithNumbers(std::string_view text, std::string_view plain,
                                          Feature feature, DecimalMark mark,
                                          const ToleranceSetting& setting) {
  const size_t end = plain.find_first_not_of(kDigits, plain.find_first_of(kDigits));
  const std::string_view numbers = WithoutBrackets(Trim(plain.substr(std::min(end, plain.size()))));
  if (!ReadDeviations(numbers, mark) && !ReadLimits(numbers, mark)) {
    return ParseClass(text, plain, feature);
  }
  Parsed<std::string> name = ParseClass(plain.substr(0, end), plain.substr(0, end), feature);
  if (!name.value) return name;
  const std::optional<Zone> zone = setting.size ? ZoneAt(*name.value, *setting.size) : std::nullopt;
  if (!zone) {
    return Refuse(Cat("the numbers in ", Quote(text), " cannot be compared with the class here; ",
                      "write only one of the two"),
                  {{*name.value}, {std::string(numbers)}});
  }
  if (RepeatsZone(numbers, *zone, mark, *setting.size)) return name;
  return Refuse(Cat(Quote(*name.value), " at ", FormatQuantity(*setting.size, kLength), " is ",
                    SpellDeviations(zone->upper, zone->lower), " mm, not ", Quote(numbers)),
                {{*name.value}, {std::string(numbers)}});
}

}  // namespace

Parsed<std::string> ParseTolerance(std::string_view text, Feature feature, DecimalMark mark,
                                   const ToleranceSetting& setting) {
  text = Trim(text);
  const std::string whole = Plain(text);
  std::string_view plain = whole;
  TakeLastWord(plain, "Ⓔ");  // The envelope requirement, which leaves the limits as they are.
  plain = WithoutBrackets(plain);
  if (!plain.empty() && IsLetter(plain[0]) && !ReadLimits(plain, mark)) {
    return ParseClassWithNumbers(text, plain, feature, mark, setting);
  }
  auto numbers = ParseTwoNumbers(text, plain, feature, mark, setting);
  return numbers ? *std::move(numbers) : RefuseForm(text, feature);
}

std::optional<double> MiddleOfLimits(std::string_view text, DecimalMark mark) {
  const std::optional<NumberPair> limits = ReadLimits(Plain(Trim(text)), mark);
  if (!limits) return std::nullopt;
  return (limits->first.InMillimetres() + limits->second.InMillimetres()) / 2;
}

std::vector<std::string> UsualClasses(Feature feature) {
  if (feature == Feature::kHole) return {"H7", "H8", "H9", "H6", "H11", "G7", "F7", "F8", "JS7"};
  return {"h6", "g6", "h8", "h7", "h9", "f7", "f6", "js6", "j6", "k6", "m6", "h11"};
}

}  // namespace hublint
