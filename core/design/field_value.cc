#include "core/design/field_value.h"

#include <algorithm>
#include <cmath>

#include "core/design/qualified.h"
#include "core/design/words.h"
#include "core/quantity/decimal_mark.h"
#include "core/quantity/format.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

Parsed<FieldValue> Refused(std::string message, std::vector<Rewrite> rewrites = {}) {
  return {.error = {std::move(message), std::move(rewrites)}};
}

Parsed<FieldValue> Accepted(double number, std::string text = {}, bool is_ra = false) {
  return {FieldValue{
      .stated = true, .known = true, .is_ra = is_ra, .number = number, .text = std::move(text)}};
}

Parsed<FieldValue> ParseNumber(const Key& key, std::string_view text, DecimalMark mark,
                               const Unit* implied) {
  if (implied == nullptr && key.unit && key.dimension == kPlainNumber) implied = &*key.unit;
  Parsed<QualifiedNumber> parsed = ParseQualified(key, text, mark, implied);
  if (!parsed.value) return {.error = std::move(parsed.error)};
  const auto [written, both_ways] = *parsed.value;
  const double number = key.sign == Sign::kMagnitude ? std::abs(written) : written;
  const auto must_be = [&](std::string_view what) {
    return Refused(Cat("`", key.name, "` must be ", what, ", not ", Quote(text)));
  };
  if (key.type == KeyType::kInteger && number != std::floor(number)) {
    return must_be("a whole number");
  }
  if (key.minimum && number < *key.minimum) {
    return must_be(Cat("at least ", FormatQuantity(*key.minimum, DisplayUnit(key))));
  }
  if (key.maximum && number > *key.maximum) {
    return must_be(Cat("at most ", FormatQuantity(*key.maximum, DisplayUnit(key))));
  }
  if (key.sign == Sign::kPositive && number <= 0) return must_be("greater than 0");
  if (key.sign == Sign::kNotNegative && number < 0) return must_be("0 or more");
  Parsed<FieldValue> value = Accepted(number);
  if (written < 0) value.value->direction = Direction::kBackward;
  if (both_ways) value.value->direction = Direction::kBothWays;
  return value;
}

Parsed<FieldValue> ParseFlag(const Key& key, std::string_view text) {
  if (const std::optional<bool> yes = ReadYesOrNo(text)) return Accepted(*yes ? 1 : 0);
  if (Trim(text) == "1" || Trim(text) == "0") return Accepted(Trim(text) == "1" ? 1 : 0);
  return Refused(Cat("`", key.name, "` is `true` or `false`, not ", Quote(text)),
                 {{"true"}, {"false"}});
}

std::string ChoiceKey(std::string_view text) {
  std::string plain = Lowercase(Plain(Trim(text)));
  std::replace(plain.begin(), plain.end(), ',', '.');
  std::erase_if(plain, [](char c) { return c == ' ' || c == '-' || c == '_'; });
  return plain;
}

Parsed<FieldValue> ParseChoice(const Key& key, std::string_view text) {
  for (const std::string& choice : key.choices) {
    if (choice == text) return Accepted(0, choice);
  }
  const std::string written = ChoiceKey(text);
  for (const std::string& choice : key.choices) {
    if (ChoiceKey(choice) == written) return Accepted(0, choice);
  }
  std::vector<std::string> quoted;
  std::vector<Rewrite> rewrites;
  for (const std::string& choice : key.choices) {
    quoted.push_back(Quote(choice));
    rewrites.push_back({choice});
  }
  if (const std::optional<Suggestion> nearest = NearestSpelling(text, key.choices)) {
    rewrites = {{nearest->name, nearest->certain ? Applicability::kSafe : Applicability::kManual}};
  }
  return Refused(Cat("`", key.name, "` is ", JoinAsProse(quoted, "or"), ", not ", Quote(text)),
                 std::move(rewrites));
}

}  // namespace

Parsed<FieldValue> ParseFieldValue(const Key& key, std::string_view text, DecimalMark mark,
                                   const Unit* implied) {
  switch (key.type) {
    case KeyType::kQuantity:
    case KeyType::kDiameter:
    case KeyType::kInteger:
      return ParseNumber(key, text, mark, implied);
    case KeyType::kFlag:
      return ParseFlag(key, text);
    case KeyType::kChoice:
      return ParseChoice(key, text);
    case KeyType::kShaftTolerance:
    case KeyType::kHoleTolerance: {
      Parsed<std::string> tolerance = ParseTolerance(text, FeatureOf(key), mark);
      if (!tolerance.value) return {.error = std::move(tolerance.error)};
      return Accepted(0, *std::move(tolerance.value));
    }
    case KeyType::kRoughness: {
      Parsed<Roughness> roughness = ParseRoughness(text, mark, implied);
      if (!roughness.value) return {.error = std::move(roughness.error)};
      return Accepted(roughness.value->height, {}, roughness.value->is_ra);
    }
    default:
      return Accepted(0, std::string(Trim(text)));
  }
}

bool IsFigure(const Key& key) {
  using enum KeyType;
  return key.type == kQuantity || key.type == kDiameter || key.type == kRoughness ||
         key.type == kShaftTolerance || key.type == kHoleTolerance;
}

Dimension FigureDimension(const Key& key) {
  return key.type == KeyType::kQuantity ? key.dimension : kLength;
}

Feature FeatureOf(const Key& tolerance) {
  return tolerance.type == KeyType::kShaftTolerance ? Feature::kShaft : Feature::kHole;
}

FieldValue DefaultValue(const Key& key) {
  if (key.default_text.empty()) return {};
  FieldValue value =
      ParseFieldValue(key, key.default_text, DecimalMark::kUnstated).value.value_or(FieldValue{});
  value.stated = false;
  return value;
}

Unit DisplayUnit(const Key& key) {
  if (key.unit) return *key.unit;
  return key.type == KeyType::kRoughness ? Unit{"µm", kLength, 1e-3} : ResultUnit(key.dimension);
}

std::string DisplayText(const Key& key, const FieldValue& value) {
  constexpr int kDigitsAsStated = 6;
  switch (key.type) {
    case KeyType::kQuantity:
    case KeyType::kDiameter:
    case KeyType::kInteger:
      return FormatQuantity(value.number, DisplayUnit(key), kDigitsAsStated);
    case KeyType::kFlag:
      return value.number != 0 ? "true" : "false";
    case KeyType::kRoughness:
      return Cat(value.is_ra ? "Ra " : "Rz ", FormatNumber(value.number / DisplayUnit(key).factor));
    default:
      return value.text;
  }
}

std::string InputText(const Key& key, const FieldValue& value) {
  switch (key.type) {
    case KeyType::kQuantity:
    case KeyType::kDiameter:
    case KeyType::kInteger:
      return FormatForInput(value.number, DisplayUnit(key));
    case KeyType::kRoughness:
      return Cat(value.is_ra ? "Ra " : "Rz ",
                 FormatForInput(value.number / DisplayUnit(key).factor, ResultUnit(kPlainNumber)));
    default:
      return DisplayText(key, value);
  }
}

std::string WrittenText(const Key& key, const FieldValue& value, DecimalMark mark) {
  const bool is_deviations = IsFigure(key) && value.text.find('/') != std::string::npos;
  const std::string text = Cat(InputText(key, value), is_deviations ? " mm" : "");
  return IsFigure(key) ? WithMark(text, mark) : text;
}

}  // namespace hublint
