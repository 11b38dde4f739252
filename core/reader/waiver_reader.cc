#include <algorithm>
#include <array>

#include "core/csv/cells.h"
#include "core/design/words.h"
#include "core/reader/connection_reader.h"
#include "core/reader/misplaced.h"
#include "core/rules/program.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

namespace {

bool MayBeWaived(Reading& reading, const YamlNode& key, const std::string& rule) {
  if (IsInputError(rule) || rule == kNotChecked || rule == kUnusedWaiver) {
    reading.form.Report(kInvalidValue, key.span,
                        Cat(Quote(rule), " cannot be waived",
                            rule == kNotChecked ? " as a whole; waive the rule that waits" : ""));
    return false;
  }
  if (reading.library.HasRule(rule)) return true;
  ValueError error{Cat("unknown rule ", Quote(rule))};
  if (const auto nearest = NearestSpelling(rule, reading.library.RuleIds())) {
    error.message += Cat("; did you mean `", nearest->name, "`?");
    error.rewrites = {{nearest->name}};
  }
  reading.form.Report(kUnknownName, key, error);
  return false;
}

void ReadLoadCase(Reading& reading, const YamlNode* scalar, Waiver& waiver) {
  if (scalar == nullptr) return;
  std::vector<std::string> names;
  for (const LoadCase& load_case : reading.connection.load_cases) {
    names.push_back(load_case.name);
    if (EqualsIgnoringCase(load_case.name, scalar->text) && waiver.load_case != scalar->text) {
      waiver.load_case = load_case.name;
    }
  }
  if (waiver.load_case || names.empty()) return;
  reading.form.Report(
      kUnknownName, scalar->span,
      Cat("unknown load case ", Quote(scalar->text), DidYouMean(scalar->text, names)));
}

// In any method, so that a waiver stays readable when the element is changed.
std::vector<Unit> ComparedBy(const Library& library, const std::string& id) {
  std::vector<Unit> units;
  for (const Method& method : library.methods) {
    for (const Rule& rule : method.program().rules) {
      for (const Unit& unit : rule.compared) {
        if (rule.AnswersTo(id) &&
            std::ranges::count(units, unit.dimension, &Unit::dimension) == 0) {
          units.push_back(unit);
        }
      }
    }
  }
  return units;
}

// The waiver's `value` or `limit`.
std::vector<WaivedValue> ReadBound(Reading& reading, const YamlEntry* entry,
                                   const std::string& rule) {
  const YamlNode* scalar = reading.form.Scalar(entry);
  if (scalar == nullptr) return {};
  std::vector<WaivedValue> bounds;
  ValueError error{
      Cat(Quote(rule), " compares no number, so its waiver takes no ", Quote(entry->key->text))};
  for (const Unit& unit : ComparedBy(reading.library, rule)) {
    const Dimension dimension = unit.dimension;
    const Key key{.type = KeyType::kQuantity, .dimension = dimension, .sign = Sign::kAny};
    const bool could_be_inches = reading.among_inches && unit.symbol == "mm";
    // A bare length is in the unit that the finding shows: 25 for a roughness is not 25 mm.
    Parsed<double> number = ParseQuantity(scalar->text, dimension, reading.mark,
                                          dimension == kLength ? &unit : nullptr);
    if (auto question = AskAboutFigure(key, scalar->text, reading.notation, could_be_inches)) {
      error = *std::move(question);
    } else if (number.value) {
      bounds.push_back({unit, *number.value});
    } else if (const auto roughness = ParseRoughness(scalar->text, reading.mark).value;
               dimension == kLength && roughness && !roughness->is_ra) {
      bounds.push_back({unit, roughness->height});
    } else {
      error = std::move(number.error);
    }
  }
  if (bounds.empty()) reading.form.Report(kInvalidValue, *scalar, error);
  return bounds;
}

// What fills a form's box without saying anything.
bool IsPlaceholder(std::string_view text) {
  if (MeansEmpty(Trim(text))) return true;
  std::string word = Folded(text);
  std::erase_if(word, [](char c) {
    return static_cast<unsigned char>(c) < 0x80 && !IsLetter(c) && !IsDigit(c);
  });
  constexpr auto kWords = std::to_array<std::string_view>(
      {"", "…", "na", "none", "nil", "todo", "tbd", "tbc", "tba", "fixme", "xxx"});
  return std::ranges::count(kWords, word) > 0;
}

// A reason of several lines may have taken in the keys after it, the waiver's bounds among them.
void NameKeysInReason(Reading& reading, const YamlEntry* reason) {
  const std::vector<Key>& keys = reading.library.schema->connection().children;
  for (const std::vector<Key>* swallowed : {&keys, &FindKey(keys, "waivers")->children}) {
    NameSwallowedKeys(reading.form.source(), reason, *swallowed, reading.connection.doubts,
                      swallowed == &keys ? &reading.connection : nullptr);
  }
}

}  // namespace

void ReadWaivers(Reading& reading, const YamlEntry& entry) {
  static const std::vector<std::string> kKeys = {"reason", "load_case", "value", "limit"};
  Form& form = reading.form;
  const YamlNode* waivers = reading.Map(entry);
  if (waivers == nullptr) return;
  for (const YamlEntry& one : waivers->entries) {
    Waiver waiver{reading.library.RuleIdFor(one.key->text), one.key->span};
    if (!MayBeWaived(reading, *one.key, waiver.rule)) continue;
    const YamlEntry* reason = &one;
    if (one.value->is_map()) {
      const YamlNode& map = *reading.Map(one);
      form.AllowOnly(map, kKeys);
      reason = map.Find("reason");
      if (reason == nullptr) form.ReportMissingKey(map, one.key->span, "a waiver", "reason");
      ReadLoadCase(reading, form.Scalar(map.Find("load_case")), waiver);
      waiver.values = ReadBound(reading, map.Find("value"), waiver.rule);
      waiver.limits = ReadBound(reading, map.Find("limit"), waiver.rule);
    }
    if (reason != nullptr && !reason->value->is_list() && !reason->value->is_map() &&
        (reason->value->is_null() || Trim(reason->value->text).empty())) {
      form.Report(kStructure, reason->key->span,
                  "the waiver's reason is empty; say why the finding is accepted");
    } else if (reason != nullptr && ReadYesOrNo(reason->value->text).has_value()) {
      form.Report(kInvalidValue, reason->value->span,
                  Cat(Quote(reason->value->text),
                      " is no reason; say why the finding is accepted, or remove the waiver"));
    } else {
      waiver.reason = form.Text(reason);
      NameKeysInReason(reading, reason);
      // Only a warning, since version 1 took any text.
      if (!waiver.reason.empty() && IsPlaceholder(waiver.reason)) {
        reading.connection.doubts.push_back(
            {kStructure, reason->value->span,
             Cat(Quote(waiver.reason), " is no reason; say why the finding is accepted")});
      }
    }
    reading.connection.waivers.push_back(std::move(waiver));
  }
}

}  // namespace hublint
