#include <algorithm>
#include <set>

#include "clients/cli/commands/commands.h"
#include "clients/cli/project/project.h"
#include "core/check/recommend.h"
#include "core/quantity/format.h"
#include "core/render/formats/json.h"
#include "core/render/formats/table.h"
#include "core/text/path.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

bool Contains(std::string_view name, const std::string& key) {
  return NameKey(name).find(key) != std::string::npos;
}

// `catalogue list` and `catalogue show NAME` are what `rules list` leads one to type.
std::string NameAskedFor(const Arguments& arguments) {
  std::vector<std::string> words = arguments.words;
  if (!words.empty() && (words[0] == "list" || words[0] == "show")) words.erase(words.begin());
  return Join(words, " ");
}

TableRow Heading(const std::vector<std::string>& titles, const Style& style) {
  TableRow row;
  for (const std::string& title : titles) row.push_back(style.Paint(Ink::kDim, title));
  return row;
}

std::string CellText(const Method& method, const Element& element, std::string_view column) {
  const Key* key = FindKey(method.columns, column);
  if (key == nullptr) return "–";
  const FieldValue& cell = element.cells[key - method.columns.data()];
  return cell.stated ? Printable(DisplayText(*key, cell)) : "–";
}

std::string ListElements(const Library& library, const std::vector<Element>& elements,
                         const Style& style) {
  std::vector<TableRow> rows = {
      Heading({"element", "method", "series", "d", "D", "length", "torque"}, style)};
  for (const Element& element : elements) {
    const Method& method = library.methods[element.method];
    rows.push_back(
        {style.Paint(Ink::kBold, element.name), Printable(method.id), Printable(element.series)});
    for (const char* column : {"d", "D", "length", "torque"}) {
      rows.back().push_back(CellText(method, element, column));
    }
  }
  return FormatTable(rows, "", "lllrrrr");
}

std::string ShowElement(const Library& library, const Element& element, const Style& style) {
  const Method& method = library.methods[element.method];
  std::vector<TableRow> about = {{"method", Printable(Cat(method.id, " (", method.title, ")"))},
                                 {"series", Printable(element.series)},
                                 {"also named", Printable(Join(element.aliases, ", "))},
                                 {"catalogue", Printable(element.catalogue)},
                                 {"source", Printable(method.source)}};
  std::erase_if(about, [](const TableRow& row) { return row.back().empty(); });
  std::vector<TableRow> cells;
  for (size_t i = 0; i < method.columns.size(); ++i) {
    const Key& key = method.columns[i];
    if (!element.cells[i].stated) continue;
    cells.push_back({Printable(key.name), Printable(DisplayText(key, element.cells[i])),
                     style.Paint(Ink::kDim, key.description)});
  }
  std::vector<TableRow> needs;
  for (const Requirement& requirement : Recommendations(library, element)) {
    needs.push_back({Printable(requirement.field), Printable(requirement.text)});
  }
  return Cat(style.Paint(Ink::kBold, element.name), "\n", FormatTable(about, "  "), "\n",
             FormatTable(cells, "  "), needs.empty() ? "" : "\nRecommended for the drawing\n",
             FormatTable(needs, "  "));
}

std::string ShowReading(const CatalogueReading& reading, const Style& style) {
  std::vector<TableRow> rows = {Heading({"heading", "read as", "in", "why"}, style)};
  for (const auto& [heading, column, unit, how] : reading.columns) {
    rows.push_back({Printable(heading), column.empty() ? "–" : style.Paint(Ink::kBold, column),
                    Printable(unit), Printable(how)});
  }
  return Cat("\nHow ", style.Paint(Ink::kBold, reading.path), " was read\n",
             FormatTable(rows, "  "));
}

// Of the user's catalogues that these elements come from.
std::vector<const CatalogueReading*> ReadingsOf(const Library& library,
                                                const std::vector<Element>& elements) {
  std::vector<const CatalogueReading*> readings;
  for (const CatalogueReading& reading : library.catalogue_readings) {
    if (std::ranges::count(elements, reading.path, &Element::catalogue) > 0)
      readings.push_back(&reading);
  }
  return readings;
}

void WriteReading(const CatalogueReading& reading, JsonWriter& json) {
  json.BeginObject().Key("path").String(reading.path).Key("columns").BeginArray();
  for (const auto& [heading, column, unit, how] : reading.columns) {
    json.BeginObject().Key("heading").String(heading).Key("column").String(column);
    json.Key("unit").String(unit).Key("why").String(how).EndObject();
  }
  json.EndArray().EndObject();
}

void WriteCell(const Key& key, const FieldValue& cell, JsonWriter& json) {
  if (key.type == KeyType::kQuantity || key.type == KeyType::kDiameter) {
    const Unit unit = ResultUnit(key.dimension);
    WriteMeasure(Measure{cell.number / unit.factor, unit.symbol}, json);
  } else if (key.type == KeyType::kInteger) {
    json.Number(cell.number);
  } else if (key.type == KeyType::kFlag) {
    json.Bool(cell.number != 0);
  } else {
    json.String(InputText(key, cell));
  }
}

std::string ElementsAsJson(const Library& library, const std::vector<Element>& elements) {
  JsonWriter json = BeginJsonOutput("elements");
  for (const Element& element : elements) {
    const Method& method = library.methods[element.method];
    json.BeginObject().Key("name").String(element.name).Key("aliases").Strings(element.aliases);
    json.Key("method").String(method.id).Key("series").String(element.series);
    json.Key("columns").BeginObject();
    for (size_t i = 0; i < method.columns.size(); ++i) {
      const Key& key = method.columns[i];
      if (element.cells[i].stated) WriteCell(key, element.cells[i], json.Key(key.name));
    }
    json.EndObject().EndObject();
  }
  json.EndArray().Key("catalogues").BeginArray();
  for (const CatalogueReading* reading : ReadingsOf(library, elements))
    WriteReading(*reading, json);
  return EndJsonOutput(json);
}

absl::Status ValidateSeries(const Library& library, const std::string& series) {
  std::set<std::string> known;
  for (const Element& element : library.catalogue->elements()) {
    if (series.empty() || NameKey(element.series) == NameKey(series)) return absl::OkStatus();
    known.insert(element.series);
  }
  return absl::InvalidArgumentError(Cat("unknown series ", Quote(series), "; the series are ",
                                        JoinAsProse({known.begin(), known.end()}, "and")));
}

absl::StatusOr<Exit> PrintElements(const Library& library, const Arguments& arguments) {
  if (absl::Status known = ValidateSeries(library, arguments.series); !known.ok()) return known;
  std::optional<double> shaft;
  if (!arguments.shaft.empty()) {
    const Parsed<double> parsed = ParseQuantity(arguments.shaft, kLength, DecimalMark::kUnstated);
    if (!parsed.value) return absl::InvalidArgumentError("--shaft: " + parsed.error.message);
    shaft = parsed.value;
  }
  const std::string name = NameAskedFor(arguments);
  const std::optional<Element> exact = library.FindElement(name);
  std::vector<Element> elements = exact ? std::vector{*exact} : library.catalogue->elements();
  if (!exact) {
    std::erase_if(elements, [&, key = NameKey(name)](const Element& element) {
      const bool names_its_file =
          !element.built_in && FileName(element.catalogue) == FileName(WithSlashes(name));
      return !Contains(element.name, key) && !names_its_file;
    });
  }
  if (elements.empty()) return UnknownElement(library, name);
  std::erase_if(elements, [&](const Element& element) {
    return (!arguments.method.empty() && library.methods[element.method].id != arguments.method) ||
           (!arguments.series.empty() && NameKey(element.series) != NameKey(arguments.series)) ||
           (shaft && !SuitsShaft(library, element, *shaft));
  });
  if (arguments.format == "json") return Finish(Print(ElementsAsJson(library, elements)));
  if (elements.empty()) return Finish(Print("no element matches\n"));
  const Style style = StyleFor(arguments.colour);
  std::string text =
      exact ? ShowElement(library, *exact, style) : ListElements(library, elements, style);
  for (const CatalogueReading* reading : ReadingsOf(library, elements))
    text += ShowReading(*reading, style);
  return Finish(Print(text));
}

// Returns those that belong to the row alone, as text.
std::string WriteOtherFigures(const Materials& materials, const std::vector<Key>& properties,
                              const MaterialRow& row, JsonWriter& json) {
  std::vector<std::string> texts;
  json.Key("properties").BeginObject();
  for (size_t i = kYieldProperty + 1; i < properties.size(); ++i) {
    const Key& key = properties[i];
    const FieldValue& figure = row.figures[i];
    if (!figure.known) continue;
    if (key.type == KeyType::kQuantity) {
      const Unit unit = ResultUnit(key.dimension);
      WriteMeasure(Measure{unit.FromBase(figure.number), unit.symbol}, json.Key(key.name));
    } else {
      json.Key(key.name).String(DisplayText(key, figure));
    }
    if (std::ranges::count(materials.conventions().of_whole_grade, static_cast<int>(i)) == 0)
      texts.push_back(Cat(key.name, " ", DisplayText(key, figure)));
  }
  json.EndObject();
  return Join(texts, ", ");
}

absl::StatusOr<Exit> PrintMaterials(const Library& library, const Arguments& arguments) {
  const std::string name = NameAskedFor(arguments);
  const auto is_named = [key = NameKey(name)](const std::string& each) {
    return Contains(each, key);
  };
  const Style style = StyleFor(arguments.colour);
  const std::vector<Key>& properties =
      library.schema->connection_fields()[library.schema->slots().shaft.material]->children;
  const std::optional<MaterialMatch> match = library.materials.Find(name);
  std::vector<TableRow> rows = {
      Heading({"material", "over", "up to", "yield", "other figures", "source"}, style)};
  JsonWriter json = BeginJsonOutput("materials");
  for (const Material& material : library.materials.all()) {
    if (!(match && match->material == &material) && !is_named(material.name()) &&
        std::ranges::none_of(material.names, is_named, &GradeName::text)) {
      continue;
    }
    for (const MaterialRow& row : material.rows) {
      const std::optional<double> yield = row.yield();
      json.BeginObject().Key("name").String(material.name());
      json.Key("aliases").Strings(material.Aliases());
      WriteMeasure(Measure{row.over, "mm"},
                   json.Key("equivalents").Strings(material.Equivalents()).Key("over"));
      WriteMeasure(row.up_to ? std::optional(Measure{*row.up_to, "mm"}) : std::nullopt,
                   json.Key("up_to"));
      WriteMeasure(yield ? std::optional(Measure{*yield, "MPa"}) : std::nullopt, json.Key("yield"));
      rows.push_back({style.Paint(Ink::kBold, material.name()), FormatQuantity(row.over, kLength),
                      row.up_to ? FormatQuantity(*row.up_to, kLength) : "–",
                      yield ? FormatQuantity(*yield, kStress) : "–",
                      Printable(WriteOtherFigures(library.materials, properties, row, json)),
                      Printable(row.source)});
      json.Key("source").String(row.source).EndObject();
    }
  }
  if (rows.size() == 1) {
    const std::optional<std::string> meant = NearestDesignation(name, library.materials.Names());
    return absl::NotFoundError(Cat("unknown material ", Quote(name),
                                   meant ? Cat("; did you mean ", Quote(*meant), "?") : ""));
  }
  return Finish(
      Print(arguments.format == "json" ? EndJsonOutput(json) : FormatTable(rows, "", "lrrr")));
}

}  // namespace

absl::StatusOr<Exit> RunCatalogue(const Arguments& arguments) {
  const auto rules = RulesHere(arguments.project, arguments.method);
  if (!rules.ok()) return rules.status();
  return (arguments.materials ? PrintMaterials : PrintElements)(*rules->library, arguments);
}

}  // namespace hublint
