#include "services/language_server/value_completion.h"

#include <algorithm>
#include <iterator>

#include "core/check/recommend.h"
#include "core/iso286/tolerance.h"
#include "core/quantity/format.h"
#include "core/text/strings.h"
#include "services/language_server/describe.h"

namespace hublint::lsp {
namespace {

// Short, or editors cut off the name beside it.
std::string ElementDetail(const Method& method, const Element& element, bool suits) {
  std::vector<std::string> parts;
  if (suits) parts.emplace_back("suits the shaft");
  if (const Key* torque = FindKey(method.columns, "torque")) {
    const FieldValue& cell = element.cells[torque - method.columns.data()];
    if (cell.stated) parts.push_back(DisplayText(*torque, cell));
  }
  return Join(parts, ", ");
}

std::vector<Completion> Elements(const Library& library, std::optional<double> shaft) {
  std::vector<Completion> suiting;
  std::vector<Completion> others;
  for (const Element& element : library.catalogue->elements()) {
    const bool suits = shaft && SuitsShaft(library, element, *shaft);
    (suits ? suiting : others)
        .push_back({.label = element.name,
                    .detail = ElementDetail(library.methods[element.method], element, suits),
                    .text = element.name});
  }
  std::ranges::move(others, std::back_inserter(suiting));
  return suiting;
}

std::vector<Completion> MaterialNames(const Materials& materials, std::optional<double> size) {
  std::vector<Completion> items = PlainValues(materials.Names());
  for (Completion& item : items) {
    const std::optional<MaterialMatch> match = materials.Find(item.label);
    if (!match || !match->has_rows()) continue;
    DescribeStrengthBySize(*match->material, item.documentation);
    const MaterialRow* row = size ? match->material->RowAt(size) : nullptr;
    if (const std::optional<double> yield = row != nullptr ? row->yield() : std::nullopt) {
      item.detail = Cat("yield strength ", FormatQuantity(*yield, kStress), " at this size");
    }
  }
  return items;
}

std::vector<Completion> ToleranceClasses(Feature feature, std::optional<double> size) {
  std::vector<Completion> items = PlainValues(UsualClasses(feature));
  for (Completion& item : items) {
    if (const std::optional<Zone> zone = size ? ZoneAt(item.label, *size) : std::nullopt) {
      item.detail = DeviationsText(zone->upper, zone->lower);
    }
  }
  return items;
}

std::vector<std::string> LoadCaseNames(const Place& place) {
  std::vector<std::string> names;
  if (const OutlineEntry* loads = Descend(place.connection, {"loads"})) {
    for (const OutlineEntry* load_case : loads->children) {
      if (load_case->key != "<<") names.emplace_back(load_case->key);
    }
  }
  return names;
}

}  // namespace

std::optional<UnitCompletions> CompleteUnit(const Key& key, std::string_view typed) {
  const Dimension dimension = key.type == KeyType::kDiameter ? kLength : key.dimension;
  const size_t last_digit = typed.find_last_of("0123456789");
  if (dimension == kPlainNumber || key.type == KeyType::kRoughness ||
      last_digit == std::string_view::npos) {
    return std::nullopt;
  }
  UnitCompletions units{.kept =
                            std::min(typed.find_first_not_of(' ', last_digit + 1), typed.size())};
  const std::string_view space = units.kept == last_digit + 1 ? " " : "";
  const bool number_goes_on = typed.find_first_of(".,", last_digit) != std::string_view::npos;
  const bool has_tolerance =
      Lowercase(typed.substr(0, last_digit)).find_first_of("abcdefghjkmnprstuvxyz/") !=
      std::string::npos;
  if (number_goes_on || has_tolerance) return units;
  for (const std::string& unit : UsualUnits(dimension)) {
    units.items.push_back({.label = unit, .kind = CompletionKind::kUnit, .text = Cat(space, unit)});
  }
  return units;
}

std::vector<Completion> CompleteValue(const DesignView& design, const Place& place) {
  const Key& key = *place.key;
  const std::optional<double> shaft = ShaftDiameter(design, place);
  const std::optional<double> size = key.path.starts_with("shaft.") ? shaft : std::nullopt;
  if (key.type == KeyType::kElement) return Elements(design.library, shaft);
  if (key.type == KeyType::kMaterial || key.path.ends_with(".material.name")) {
    return MaterialNames(design.library.materials, size);
  }
  if (key.type == KeyType::kShaftTolerance) return ToleranceClasses(Feature::kShaft, size);
  if (key.type == KeyType::kHoleTolerance) return ToleranceClasses(Feature::kHole, size);
  if (key.type == KeyType::kRoughness) return PlainValues({"Rz", "Ra", "Rt"});
  if (key.type == KeyType::kFlag) return PlainValues({"true", "false"});
  if (place.Is("waivers.load_case")) return PlainValues(LoadCaseNames(place));
  if (place.Is("element.method")) return PlainValues(design.library.MethodIds());
  return PlainValues(key.choices);
}

std::vector<Completion> PlainValues(const std::vector<std::string>& values) {
  std::vector<Completion> items;
  items.reserve(values.size());
  for (const std::string& value : values) items.push_back({.label = value, .text = value});
  return items;
}

}  // namespace hublint::lsp
