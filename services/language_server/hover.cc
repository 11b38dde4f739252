#include "services/language_server/hover.h"

#include <algorithm>
#include <utility>

#include "core/check/check.h"
#include "core/iso286/tolerance.h"
#include "core/quantity/format.h"
#include "core/text/strings.h"
#include "services/language_server/describe.h"

namespace hublint::lsp {
namespace {

constexpr std::string_view kShaftTolerance = "shaft.tolerance";
constexpr std::string_view kHubTolerance = "hub.tolerance";

// The connection's result with its derivation, if its rules can run.
std::optional<ConnectionResult> Calculate(const DesignView& design, const Place& place) {
  if (place.connection == nullptr || !design.rules_in_force) return std::nullopt;
  const std::string name(place.connection->key);
  FileResult file =
      CheckDesign(design.library, "", design.source.text(),
                  {.settings = design.settings, .derivation = true, .only_connection = name});
  for (ConnectionResult& connection : file.connections) {
    if (connection.name == name && connection.evaluated && connection.derivation) {
      return std::move(connection);
    }
  }
  return std::nullopt;
}

// The values that results report, as the derivation words them.
void AddValues(const std::vector<NamedValue>& reported, const Derivation& derivation,
               const std::optional<std::string>& load_case, Markup& out) {
  std::vector<Markup::Row> rows;
  for (const ValueStep& step : derivation.values) {
    if (step.load_case == load_case && step.name != kUtilisation &&
        std::ranges::count(reported, step.name, &NamedValue::name) > 0) {
      rows.push_back({step.name, step.result, step.description});
    }
  }
  out.Table({"Value", "", ""}, rows);
}

void AddConnection(const ConnectionResult& connection, Markup& out) {
  out.Heading(Cat(connection.name, ": ", VerdictText(connection)));
  out.Paragraph(Cat(connection.element, ", ", connection.derivation->method_title));
  AddValues(connection.values, *connection.derivation, std::nullopt, out);
  for (const std::string& sentence : connection.derivation->scope) out.Paragraph(sentence);
}

void AddLoadCase(const ConnectionResult& connection, std::string_view name, Markup& out) {
  const auto load_case = std::ranges::find(connection.load_cases, name, &LoadCaseResult::name);
  if (load_case == connection.load_cases.end()) return;
  const std::optional<double> utilisation = Utilisation(*load_case);
  out.Heading(Cat("Load case ", name, ": ",
                  utilisation ? UtilisationText(*utilisation) : "utilisation unknown"));
  for (const PressureRange& range : connection.derivation->pressures) {
    if (range.load_case != name) continue;
    const auto limit = [](std::string_view bound, std::optional<double> pressure) {
      return pressure ? Cat(bound, FormatQuantity(*pressure, kStress)) : "";
    };
    out.Paragraph(Cat("Pressure on the shaft: ",
                      range.least == range.greatest ? "" : Cat(FormatNumber(range.least), " to "),
                      FormatQuantity(range.greatest, kStress),
                      limit("; needs at least ", range.lower_limit),
                      limit("; may reach ", range.upper_limit)));
  }
  AddValues(load_case->values, *connection.derivation, load_case->name, out);
}

void AddZone(std::string_view label, const NamedZone& zone, double size, Markup& out) {
  out.Paragraph(Cat(label, zone.name, " at ", FormatQuantity(size, kLength, 7), ": ",
                    DeviationsText(zone.upper, zone.lower)));
}

void AddFit(const Derivation& derivation, std::string_view field, Markup& out) {
  const auto line = [&](std::string_view name) -> const ToleranceLine* {
    const auto found = std::ranges::find(derivation.tolerances, name, &ToleranceLine::field);
    return found == derivation.tolerances.end() ? nullptr : &*found;
  };
  const ToleranceLine* own = line(field);
  if (own == nullptr) return;
  if (own->stated) AddZone("", *own->stated, own->size, out);
  const ToleranceLine* shaft = line(kShaftTolerance);
  const ToleranceLine* hub = line(kHubTolerance);
  // With an element between them, shaft and hub form no fit.
  if (shaft != nullptr && hub != nullptr && (own == shaft || own == hub) && shaft->stated &&
      hub->stated && shaft->size == hub->size) {
    const double least = hub->stated->lower - shaft->stated->upper;
    const double greatest = hub->stated->upper - shaft->stated->lower;
    out.Paragraph(Cat("Clearance of ", hub->stated->name, "/", shaft->stated->name, ": ",
                      FormatNumber(least * 1e3), " to ", FormatNumber(greatest * 1e3), " µm",
                      least < 0 ? " (negative is interference)" : ""));
  }
  if (own->recommended) AddZone("Recommended is ", *own->recommended, own->size, out);
}

// For a connection whose rules cannot run yet.
void AddShaftZone(const DesignView& design, const Place& place, std::string_view written,
                  Markup& out) {
  const std::optional<double> size = ShaftDiameter(design, place);
  const auto name = ParseTolerance(written, Feature::kShaft, design.settings.decimal_mark).value;
  if (!size || !name) return;
  if (const std::optional<Zone> zone = ZoneAt(*name, *size)) {
    AddZone("", {*name, zone->upper, zone->lower}, *size, out);
  }
}

void AddMaterial(const DesignView& design, const Place& place, std::string_view written,
                 Markup& out) {
  std::string name(written);
  if (const std::optional<ConnectionResult> connection = Calculate(design, place)) {
    for (const MaterialResult& material : connection->materials) {
      if (!place.key->path.starts_with(material.part)) continue;
      if (!material.name.empty()) name = material.name;
      out.Heading(Cat(name, name.empty() ? "" : ": ", "yield strength ",
                      material.yield
                          ? Cat(FormatNumber(material.yield->value), " ", material.yield->unit)
                          : "unknown",
                      " for this ", material.part));
    }
  }
  const std::optional<MaterialMatch> match = design.library.materials.Find(name);
  if (match && match->has_rows()) DescribeStrengthBySize(*match->material, out);
}

void AddElement(const DesignView& design, const Place& place, std::string_view written,
                Markup& out) {
  if (const std::optional<Element> element = design.library.FindElement(written)) {
    DescribeElement(design.library, *element, out);
  } else if (const std::optional<ConnectionResult> connection = Calculate(design, place)) {
    out.Heading(Cat(connection->element, ": ", connection->derivation->method_title));
    for (const std::string& advice : connection->derivation->advice) out.Paragraph(advice);
  }
}

void AddName(const DesignView& design, const Place& place, const OutlineEntry& entry, Markup& out) {
  const std::optional<ConnectionResult> connection = Calculate(design, place);
  if (place.key->type == KeyType::kWaivers) {
    DescribeRule(design.library, entry.key, connection ? connection->method : "", out);
  } else if (connection && place.load_case != nullptr) {
    AddLoadCase(*connection, entry.key, out);
  } else if (connection) {
    AddConnection(*connection, out);
  }
}

// What this design makes of a field.
void AddFigures(const DesignView& design, const Place& place, const OutlineEntry& entry,
                Markup& out) {
  const std::string_view value = Descend(&entry, {})->value;
  const KeyType type = place.key->type;
  if (type == KeyType::kElement) {
    AddElement(design, place, value, out);
  } else if (type == KeyType::kMaterial || place.key->path.ends_with(".material.name")) {
    AddMaterial(design, place, value, out);
  } else if (type == KeyType::kShaftTolerance || type == KeyType::kHoleTolerance ||
             place.Is("shaft.diameter")) {
    if (const std::optional<ConnectionResult> connection = Calculate(design, place)) {
      AddFit(*connection->derivation,
             place.Is("shaft.diameter") ? kShaftTolerance : place.key->path, out);
    } else if (place.Is(kShaftTolerance)) {
      AddShaftZone(design, place, value, out);
    }
  } else if (place.load_case != nullptr) {
    if (const std::optional<ConnectionResult> connection = Calculate(design, place)) {
      AddLoadCase(*connection, place.load_case->key, out);
    }
  }
}

}  // namespace

std::optional<Hover> HoverAt(const DesignView& design, Position position) {
  const Outline outline(design.source.text());
  const uint32_t offset = design.source.OffsetOf(position);
  const OutlineEntry* entry = outline.At(offset);
  if (entry == nullptr) return std::nullopt;
  const Place place = PlaceOf(*design.library.schema, *entry);
  if (place.key == nullptr) return std::nullopt;

  const bool on_key = Touches(entry->key_span, offset);
  Hover hover{.range = design.source.RangeOf(on_key ? entry->key_span : entry->value_span)};
  if (place.named) {
    AddName(design, place, *entry, hover.text);
  } else {
    if (on_key) DescribeKey(*place.key, hover.text);
    AddFigures(design, place, *entry, hover.text);
  }
  if (hover.text.plain().empty()) DescribeKey(*place.key, hover.text);
  return hover;
}

}  // namespace hublint::lsp
