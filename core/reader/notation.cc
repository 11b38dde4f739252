#include "core/reader/notation.h"

#include <algorithm>
#include <cmath>

#include "core/design/field_value.h"
#include "core/iso286/tolerance.h"
#include "core/quantity/compare.h"
#include "core/quantity/decimal_mark.h"
#include "core/quantity/number.h"
#include "core/quantity/qualifier.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

bool IsTolerance(const Key& key) {
  return key.type == KeyType::kShaftTolerance || key.type == KeyType::kHoleTolerance;
}

bool IsLength(const Key& key) {
  return key.type == KeyType::kDiameter ||
         (key.type == KeyType::kQuantity && key.dimension == kLength);
}

// `text` with `unit` after its first number.
std::string WithUnitOfSize(std::string_view text, std::string_view unit) {
  const std::string plain = Plain(Trim(text));
  const std::string_view from_number =
      std::string_view{plain}.substr(std::min(plain.find_first_of("0123456789"), plain.size()));
  const std::optional<WrittenNumber> number = ReadNumber(from_number, DecimalMark::kUnstated);
  const std::string_view rest = number ? number->rest : "";
  return Cat(Trim(std::string_view{plain}.substr(0, plain.size() - rest.size())), " ", unit,
             rest.empty() ? "" : " ", rest);
}

std::optional<ValueError> AskForUnitOfLength(const Key& key, std::string_view text,
                                             DecimalMark mark) {
  const Unit inch{"in", kLength, kInch};
  const std::optional<FieldValue> as_millimetres = ParseFieldValue(key, text, mark).value;
  const std::optional<FieldValue> as_inches = ParseFieldValue(key, text, mark, &inch).value;
  if (!as_millimetres || (as_inches && as_inches->number == as_millimetres->number)) {
    return std::nullopt;
  }
  const std::string inches = WithUnitOfSize(text, "in");
  const std::string millimetres = WithUnitOfSize(text, "mm");
  return ValueError{
      Cat(Quote(text), " has no unit, and this connection has lengths in inches; write ",
          Quote(inches), " or ", Quote(millimetres)),
      {{inches}, {millimetres}}};
}

template <typename T>
std::optional<ValueError> ErrorOf(Parsed<T> parsed) {
  return parsed.value ? std::nullopt : std::optional(std::move(parsed.error));
}

}  // namespace

std::string FindOtherDecimal(const YamlNode& node, const Key& key, DecimalMark mark) {
  if (node.is_scalar()) return IsFigure(key) && ContradictsMark(node.text, mark) ? node.text : "";
  // Under `connections` and `loads` the names come first, and then the keys.
  const auto among_keys = [&](const YamlNode& map) -> std::string {
    for (const YamlEntry& entry : map.entries) {
      const Key* child = FindKey(key.children, entry.key->text);
      std::string found = child == nullptr ? "" : FindOtherDecimal(*entry.value, *child, mark);
      if (!found.empty()) return found;
    }
    return "";
  };
  if (key.type != KeyType::kNamedSections) return among_keys(node);
  for (const YamlEntry& named : node.entries) {
    if (std::string found = among_keys(*named.value); !found.empty()) return found;
  }
  return "";
}

bool IsInInches(const Key& key, std::string_view text) {
  if (!IsLength(key) && !IsTolerance(key)) return false;
  if (text.find_first_not_of("0123456789.,+-/ m") == text.npos) return false;
  return HasUsLength(text);
}

std::optional<ValueError> AskAboutSeparator(std::string_view text, Dimension dimension,
                                            const Notation& notation) {
  if (auto question = AskAboutMark(text, dimension, notation.mark, notation.other_decimal)) {
    return question;
  }
  if (!notation.is_inherited) return std::nullopt;
  std::optional<ValueError> question = AskAboutUsFigure(text, dimension, notation.mark);
  return question && HasUsUnit(text) ? question : std::nullopt;
}

std::optional<ValueError> AskAboutFigure(const Key& key, std::string_view text,
                                         const Notation& notation, bool among_inches) {
  if (!IsFigure(key)) return std::nullopt;
  if (auto question = AskAboutSeparator(text, FigureDimension(key), notation)) return question;
  if (!among_inches) return std::nullopt;
  if (IsLength(key)) return AskForUnitOfLength(key, text, notation.mark);
  if (key.type == KeyType::kRoughness) {
    return ErrorOf(ParseRoughness(text, notation.mark, nullptr, true));
  }
  if (!IsTolerance(key)) return std::nullopt;
  return ErrorOf(ParseTolerance(text, FeatureOf(key), notation.mark, {.among_inches = true}));
}

bool IsRoundedToInches(std::string_view text, double size) {
  const std::string plain = Plain(Trim(text));
  std::string_view figure = plain;
  TakeBound(figure);
  TakeDiameterSign(figure);
  const std::optional<WrittenNumber> number = ReadNumber(figure, DecimalMark::kUnstated);
  const std::optional<Unit> unit = number ? FindUnit(number->rest) : std::nullopt;
  if (!unit || unit->symbol != "in") return false;
  const std::string_view digits = Trim(figure.substr(0, figure.size() - number->rest.size()));
  const size_t mark = digits.find_last_not_of("0123456789");
  if (mark == digits.npos || (digits[mark] != '.' && digits[mark] != ',')) return false;
  const auto decimals = static_cast<double>(digits.size() - mark - 1);
  return decimals >= 3 &&
         AtMost(std::abs(number->value - size / kInch), 0.5 * std::pow(10, -decimals));
}

}  // namespace hublint
