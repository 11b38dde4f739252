#include "core/render/sheet/connection_sheet.h"

#include "core/render/formats/text.h"
#include "core/render/sheet/calculation.h"
#include "core/render/sheet/charts.h"
#include "core/render/sheet/inputs.h"
#include "core/render/sheet/reservations.h"
#include "core/render/sheet/section_drawing.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

template <typename... Parts>
Html Fact(std::string_view name, const Parts&... parts) {
  return Tag("tr", Tag("th", name), Tag("td", parts...));
}

Html MetadataFacts(const Metadata& metadata) {
  Html rows;
  for (const auto& [key, text] : metadata) {
    // Set apart, so that a key such as `Verdict` cannot pose as one of ours.
    rows += Tag("tr class='metadata'", Tag("th", key), Tag("td", Lines(text)));
  }
  return rows;
}

Html MaterialFact(const MaterialResult& material) {
  const std::string yield = material.yield ? FormatMeasure(*material.yield) : "unknown";
  return Fact(material.part == "shaft" ? "Shaft" : "Hub", material.name,
              material.name.empty() ? "" : ", ", "yield strength ", yield);
}

Html ConnectionFacts(const ConnectionResult& connection) {
  Html rows;
  if (!connection.description.empty()) rows += Fact("Description", Lines(connection.description));
  if (!connection.element.empty()) rows += Fact("Element", Tag("b", connection.element));
  if (const std::optional<Derivation>& derivation = connection.derivation) {
    rows += Fact("Method", derivation->method_title, Tag("small", Trim(derivation->method_source)));
  }
  for (const MaterialResult& material : connection.materials) rows += MaterialFact(material);
  return Sequence(rows, MetadataFacts(connection.metadata));
}

Html TitleBlock(const Subject& subject) {
  const FileResult& file = *subject.file;
  const Html others =
      file.verdict == subject.verdict
          ? Html()
          : Sequence(" (with its other connections: ", VerdictMark(file.verdict), ")");
  return Table(
      "facts", {},
      Sequence(subject.connection != nullptr ? ConnectionFacts(*subject.connection) : Html(),
               MetadataFacts(file.metadata), Fact("Design file", file.path, others),
               Fact("Design SHA-256", Tag("code class='digest'", file.sha256)),
               Fact("Rules SHA-256", Tag("code class='digest'", file.rules_sha256))));
}

Html Figures(const ConnectionResult& connection) {
  const Derivation& derivation = *connection.derivation;
  return Sequence(Part("drawing", "Half-section", SectionDrawing(derivation)),
                  Tag("div class='pair charts'",
                      Part("tolerances", "Tolerance zones", ToleranceChart(derivation.tolerances)),
                      Tag("div",
                          Part("utilisation", "Utilisation, against 100 %",
                               UtilisationChart(connection.load_cases)),
                          Part("pressure", "Pressure on the shaft, MPa",
                               PressureChart(derivation.pressures)))));
}

Html Advice(const Derivation& derivation) {
  Html items;
  for (const std::string& advice : derivation.advice) items += Tag("li", Prose(advice));
  return Part("advice", "Advice that no rule can check", items.empty() ? items : Tag("ul", items));
}

Html Signatures(const Subject& subject) {
  Html rows;
  for (const std::string_view role : {"Prepared", "Checked", "Approved"}) {
    rows += Tag("tr", Tag("th", role), Tag("td"), Tag("td"), Tag("td"));
  }
  return Part("signatures", "Signatures",
              Sequence(Tag("p", "For ", Tag("b", subject.name()), " with the verdict ",
                           VerdictMark(subject.verdict), ", calculated by hublint ", Version(),
                           " from the design ", Tag("code class='digest'", subject.file->sha256)),
                       Table("signing", {"", "Name", "Date", "Signature"}, rows)));
}

}  // namespace

Html VerdictMark(Verdict verdict) {
  return Tag(Cat("b class='verdict ", VerdictName(verdict), "'"), VerdictName(verdict));
}

Html Heading(std::string_view name, std::string_view title, Verdict verdict,
             std::string_view remarks) {
  return Tag("header",
             Tag("div", Tag("p class='kind'", "Calculation sheet · shaft-hub connection"),
                 Tag("h1", name), Tag("p class='title'", Lines(title))),
             Tag(Cat("div class='stamp ", VerdictName(verdict), "'"), VerdictMark(verdict),
                 Tag("small", remarks)));
}

Html ConnectionSheet(const Subject& subject) {
  Html sheet = Sequence(Heading(subject.name(), subject.file->title, subject.verdict,
                                CountReservations(*subject.file, subject.findings)),
                        TitleBlock(subject), ReservationBoxes(*subject.file, subject.findings));
  const ConnectionResult* connection = subject.connection;
  if (connection == nullptr || !connection->evaluated || !connection->derivation) {
    return Sequence(sheet, Tag("p class='uncalculated'",
                               "Nothing was calculated, so there is nothing to sign."));
  }
  return Sequence(sheet, Figures(*connection), Inputs(*connection), Calculation(*connection),
                  Advice(*connection->derivation), Signatures(subject));
}

}  // namespace hublint
