#include "core/render/sheet/connection_sheet.h"

#include <algorithm>
#include <vector>

#include "core/render/formats/text.h"
#include "core/render/sheet/calculation.h"
#include "core/render/sheet/charts.h"
#include "core/render/sheet/figure_drawing.h"
#include "core/render/sheet/inputs.h"
#include "core/render/sheet/key_results.h"
#include "core/render/sheet/reservations.h"
#include "core/render/sheet/section_drawing.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

template <typename... Parts>
Html Fact(std::string_view name, const Parts&... parts) {
  return Tag("tr", Tag("th", name), Tag("td", parts...));
}

// Set apart, so that a key such as `Verdict` cannot pose as one of ours.
Html MetadataFacts(const Subject& subject) {
  Metadata all = subject.connection != nullptr ? subject.connection->metadata : Metadata();
  all.insert(all.end(), subject.file->metadata.begin(), subject.file->metadata.end());
  Html items;
  for (const auto& [key, text] : all) {
    items +=
        Sequence(items.empty() ? "" : " · ", Tag("i class='metadata'", key, ": ", Lines(text)));
  }
  return items.empty() ? items : Fact("Metadata", items);
}

// What the design states under `section`, such as "diameter 155 mm, tolerance g6".
std::string StatedUnder(std::string_view section, const ConnectionResult& connection) {
  if (!connection.derivation) return "";
  std::vector<std::string> parts;
  for (const InputLine& input : connection.derivation->inputs) {
    const std::vector<std::string_view> path = Split(input.name, '.');
    if (path.size() != 2 || path[0] != section || input.assumed || input.text == kNotStated)
      continue;
    parts.push_back(Cat(ShortName(input.name), " ", input.text));
  }
  return Join(parts, ", ");
}

Html SectionFact(std::string_view title, const ConnectionResult& connection) {
  const std::string section = Lowercase(title);
  std::string text = StatedUnder(section, connection);
  for (const MaterialResult& material : connection.materials) {
    if (material.part != section) continue;
    text += Cat(text.empty() ? "" : "; ", material.name, material.name.empty() ? "" : ", ",
                "yield strength ", material.yield ? FormatMeasure(*material.yield) : "unknown");
  }
  return text.empty() ? Html() : Fact(title, text);
}

Html ConnectionFacts(const ConnectionResult& connection) {
  Html rows;
  if (!connection.description.empty()) rows += Fact("Description", Lines(connection.description));
  if (!connection.element.empty()) rows += Fact("Element", Tag("b", connection.element));
  if (const std::optional<Derivation>& derivation = connection.derivation) {
    rows += Fact("Method", derivation->method_title, " ",
                 Tag("small", Trim(derivation->method_source)));
  }
  for (const char* title : {"Shaft", "Hub", "Assembly", "Layout", "Requirements"}) {
    rows += SectionFact(title, connection);
  }
  return rows;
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
               MetadataFacts(subject), Fact("Design file", file.path, others),
               Fact("Design SHA-256", Tag("code class='digest'", file.sha256)),
               Fact("Rules SHA-256", Tag("code class='digest'", file.rules_sha256))));
}

Html Figures(const ConnectionResult& connection) {
  const Derivation& derivation = *connection.derivation;
  const auto pair = [](const Html& left, const Html& right) {
    return Tag("div class='pair charts'", left, right);
  };
  const std::vector<DrawnFigure>& figures = derivation.figures;
  const Html zones = Part("tolerances", "Tolerance zones", ToleranceChart(derivation.tolerances));
  const Html utilisation =
      Part("utilisation", "Utilisation, against 100 %", UtilisationChart(connection.load_cases));
  const Html pressure =
      Part("pressure", "Pressure on the shaft, MPa", PressureChart(derivation.pressures));
  // The zones fill the place beside an odd figure.
  Html declared;
  for (size_t i = 0; i < figures.size(); i += 2) {
    declared += pair(FigureDrawing(figures[i]),
                     i + 1 < figures.size() ? FigureDrawing(figures[i + 1]) : zones);
  }
  return Sequence(declared, Part("drawing", "Half-section", SectionDrawing(derivation)),
                  figures.size() % 2 == 1 ? pair(utilisation, pressure)
                                          : pair(zones, Tag("div", utilisation, pressure)));
}

Html Advice(const Derivation& derivation) {
  Html items;
  for (const std::string& advice : derivation.advice) items += Tag("li", Prose(advice));
  return Part("advice", "Advice that no rule can check", items.empty() ? items : Tag("ul", items));
}

Html Signatures(const Subject& subject) {
  Html boxes;
  for (const std::string_view role : {"Prepared", "Checked", "Approved"}) {
    boxes += Tag("td", Tag("b", role), " ", Tag("small", "name, date, signature"));
  }
  return Part(
      "signatures", "Signatures",
      Sequence(Tag("p", "For ", Tag("b", subject.name()), " as summarised above, with the verdict ",
                   VerdictMark(subject.verdict), ", calculated by hublint ", Version(), "."),
               Table("signing", {}, Tag("tr", boxes))));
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
  Html sheet = Sequence(
      Heading(subject.name(), subject.file->title, subject.verdict, CountReservations(subject)),
      TitleBlock(subject), ReservationBoxes(subject));
  const ConnectionResult* connection = subject.connection;
  if (connection == nullptr || !connection->evaluated || !connection->derivation) {
    return Sequence(sheet, Tag("p class='uncalculated'",
                               "Nothing was calculated, so there is nothing to sign."));
  }
  return Sequence(sheet, Loads(*connection), KeyResults(*connection), Signatures(subject),
                  Figures(*connection), Advice(*connection->derivation),
                  Inputs(*connection->derivation), Calculation(*connection));
}

}  // namespace hublint
