#include "services/language_server/design_view.h"

#include <cmath>

#include "core/quantity/format.h"
#include "core/quantity/parse.h"
#include "core/render/formats/text.h"
#include "core/result/utilisation.h"
#include "core/text/strings.h"

namespace hublint::lsp {

bool Place::holds_names() const {
  return key != nullptr && !named &&
         (key->type == KeyType::kNamedSections || key->type == KeyType::kWaivers);
}

Place PlaceOf(const Schema& schema, const OutlineEntry& entry) {
  if (entry.parent == nullptr) return {.key = &schema.document()};
  Place place = PlaceOf(schema, *entry.parent);
  if (place.key == nullptr || entry.key == "<<") return place;
  place.named = place.holds_names();
  if (!place.named) {
    place.key = FindKey(place.key->children, entry.key);
  } else if (place.key->type == KeyType::kNamedSections) {
    (place.connection == nullptr ? place.connection : place.load_case) = &entry;
  }
  return place;
}

std::optional<double> ShaftDiameter(const DesignView& design, const Place& place) {
  const OutlineEntry* diameter = Descend(place.connection, {"shaft", "diameter"});
  if (diameter == nullptr) return std::nullopt;
  const auto callout = ParseCallout(diameter->value, design.settings.decimal_mark).value;
  return callout ? std::optional(callout->size) : std::nullopt;
}

std::string UtilisationText(double utilisation) {
  return "utilisation " + FormatUtilisation(utilisation);
}

std::string VerdictText(const ConnectionResult& connection) {
  std::string text(VerdictName(connection.verdict));
  if (const std::optional<double> highest = Utilisation(connection)) {
    text += Cat(", ", UtilisationText(*highest));
  }
  if (connection.governing) text += Cat("; governed by ", GoverningText(connection.governing));
  if (!connection.not_covered.empty()) {
    text += Cat("; ", JoinAsProse(connection.not_covered, "and"), " not covered");
  }
  return Printable(text);
}

std::string DeviationsText(double upper, double lower) {
  const auto micrometres = [](double mm) { return Cat(mm > 0 ? "+" : "", FormatNumber(mm * 1e3)); };
  return Cat(micrometres(upper), " / ", micrometres(lower), " µm");
}

}  // namespace hublint::lsp
