#include "core/render/sheet/inputs.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>
#include <vector>

#include "core/render/formats/text.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

Html ValueCell(const InputLine& input) {
  if (input.text == kNotStated) return Tag("td", "–");
  if (!input.assumed) return Tag("td", input.text);
  return Tag("td", input.text, " ", Tag("mark class='assumed'", "assumed"));
}

Html InputTable(const std::vector<InputLine>& inputs, bool described) {
  Html rows;
  std::vector<std::string> absent;
  for (const InputLine& input : inputs) {
    if (input.load_case) continue;
    if (input.text == kNotStated) {
      absent.push_back(input.name);
      continue;
    }
    rows += Tag("tr", Tag("th", Tag("code", input.name)), ValueCell(input),
                described ? Tag("td", Tag("small", Prose(input.description))) : Html());
  }
  return Sequence(
      Table("inputs", {}, rows),
      absent.empty() ? Html() : Tag("p class='tally'", "Not stated: ", Join(absent, ", "), "."));
}

bool IsStated(const Measure& load, const std::string& load_case, const Derivation& derivation) {
  const std::string text = FormatMeasure(load);
  return load.value == 0 || std::ranges::any_of(derivation.inputs, [&](const InputLine& input) {
           return input.load_case == load_case && input.text == text;
         });
}

// Those that the rules used, if a layout or a safety factor makes them other than the stated ones.
Html DesignLoads(const ConnectionResult& connection) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kLoads = {
      {{"M_T", "torque"},
       {"M_B", "bending in the joint"},
       {"M_shaft", "bending in the shaft"},
       {"F_R", "radial"},
       {"F_A", "axial"}}};
  std::vector<std::string_view> names;
  Html headings = Tag("th", "With the safety factor");
  for (const auto& load : kLoads) {
    const auto has_it = [&](const LoadCaseResult& load_case) {
      return std::ranges::count(load_case.values, load.first, &NamedValue::name) > 0;
    };
    if (std::ranges::none_of(connection.load_cases, has_it)) continue;
    names.push_back(load.first);
    headings += Tag("th", load.second, " ", Tag("code", load.first));
  }
  bool are_stated = true;
  Html rows;
  for (const LoadCaseResult& load_case : connection.load_cases) {
    Html row = Tag("th", load_case.name);
    for (const std::string_view name : names) {
      const auto value = std::ranges::find(load_case.values, name, &NamedValue::name);
      row += Tag("td", value == load_case.values.end() ? "unknown" : FormatMeasure(value->measure));
      are_stated = are_stated && value != load_case.values.end() &&
                   IsStated(value->measure, load_case.name, *connection.derivation);
    }
    rows += Tag("tr", row);
  }
  if (are_stated) return {};
  return Tag("table class='design-loads'", Tag("thead", Tag("tr", headings)), rows);
}

}  // namespace

std::string ShortName(std::string_view field) {
  std::string name(field.substr(field.find('.') + 1));
  std::ranges::replace(name, '_', ' ');
  return name;
}

Html Loads(const ConnectionResult& connection) {
  // A field gets a column unless all load cases leave it to one default, or without one.
  std::vector<const InputLine*> fields;
  std::map<std::string_view, bool> has_column;
  std::map<std::pair<std::string_view, std::string_view>, const InputLine*> cells;
  for (const InputLine& input : connection.derivation->inputs) {
    if (!input.load_case) continue;
    auto first = std::ranges::find(fields, input.name, &InputLine::name);
    if (first == fields.end()) first = fields.insert(first, &input);
    has_column[input.name] |=
        (!input.assumed && input.text != kNotStated) || input.text != (*first)->text;
    cells[{*input.load_case, input.name}] = &input;
  }
  std::vector<std::string> defaults;
  Html headings = Tag("th", "As stated");
  for (const InputLine* field : fields) {
    if (has_column[field->name]) {
      headings += Tag("th", ShortName(field->name));
    } else if (field->assumed) {
      defaults.push_back(Cat(ShortName(field->name), " ", field->text));
    }
  }
  Html rows;
  for (const LoadCaseResult& load_case : connection.load_cases) {
    Html row = Tag("th", load_case.name);
    for (const InputLine* field : fields) {
      if (!has_column[field->name]) continue;
      const auto cell = cells.find({load_case.name, field->name});
      row += cell == cells.end() ? Tag("td", "–") : ValueCell(*cell->second);
    }
    rows += Tag("tr", row);
  }
  return Part("loads", "Loads",
              Sequence(Tag("table", Tag("thead", Tag("tr", headings)), rows),
                       defaults.empty() ? Html()
                                        : Tag("p class='tally'",
                                              "Assumed in every case: ", Join(defaults, ", "), "."),
                       DesignLoads(connection)));
}

Html Inputs(const Derivation& derivation) {
  return Tag("div class='pair'", Part("given", "Inputs", InputTable(derivation.inputs, false)),
             Part("catalogue", "Catalogue row", InputTable(derivation.element, true)));
}

}  // namespace hublint
