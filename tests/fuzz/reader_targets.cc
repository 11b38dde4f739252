#include <cmath>

#include "core/csv/table.h"
#include "core/iso286/tolerance.h"
#include "core/quantity/format.h"
#include "core/quantity/parse.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"
#include "core/yaml/plain_document.h"
#include "core/yaml/tree.h"
#include "tests/fuzz/spelt_tree.h"
#include "tests/fuzz/targets.h"

namespace hublint::fuzz {
namespace {

void RequireWithin(std::string_view text, Span span) {
  Require(span.begin <= span.end && span.end <= text.size(), "a span lies within its text");
}

void RequireSound(std::string_view text, const std::vector<Problem>& problems) {
  for (const Problem& problem : problems) {
    RequireWithin(text, problem.span);
    Require(!problem.message.empty() && Printable(problem.message) == problem.message,
            "a message is printable");
    for (const SpanFix& fix : problem.fixes) {
      for (const SpanEdit& edit : fix.edits) RequireWithin(text, edit.span);
    }
  }
}

const YamlNode* FirstMap(const YamlTree& tree) {
  const bool has_one = tree.problems.empty() && !tree.documents.empty();
  return has_one && tree.documents[0]->is_map() ? tree.documents[0] : nullptr;
}

void RequireAssignable(const SourceText& source, const YamlNode& map,
                       const std::vector<std::string>& path) {
  const auto edits = AssignValues(source, map, {{path, "4 mm"}});
  if (!edits) return;
  const YamlTree edited = ParseYaml(SourceText::Decode(ApplyEdits(source.text(), *edits)));
  if (!edited.problems.empty() && edited.problems[0].rule == kLimit) return;
  const YamlNode* node = FirstMap(edited);
  Require(node != nullptr, "an edit leaves a sound document sound");
  Require(node->entries.size() >= map.entries.size(), "an edit loses no other key");
  for (const std::string& key : path) {
    Require(node->Find(key) != nullptr, "an edit adds its keys");
    node = node->Find(key)->value;
  }
  Require(node->text == "4 mm", "an edit sets its value");
}

template <typename T>
void RequireOutcome(const Parsed<T>& parsed) {
  Require(parsed.value.has_value() == parsed.error.message.empty(), "a refusal has a message");
  Require(Printable(parsed.error.message) == parsed.error.message, "a message is printable");
}

}  // namespace

void Yaml(std::string_view bytes) {
  const SourceText source = SourceText::Decode(bytes);
  Require(source.problem() || source.Encode(source.text()) == bytes, "a text is written as read");
  const YamlTree tree = ParseYaml(source);
  Require(SpellTree(tree) == SpellTree(ParseYamlWithoutShortCut(source)),
          "the short cut for plain documents changes nothing");
  RequireSound(source.text(), tree.problems);
  for (const YamlNode& node : tree.nodes) {
    RequireWithin(source.text(), node.span);
    RequireWithin(source.text(), SpanWithin(source, node, node.text.size() / 2, node.text.size()));
  }
  const YamlNode* map = FirstMap(tree);
  if (map == nullptr) return;
  RequireAssignable(source, *map, {"shaft", "bore"});
  if (!map->entries.empty()) RequireAssignable(source, *map, {map->entries[0].key->text});
}

void Quantity(std::string_view bytes) {
  const SourceText source = SourceText::Decode(bytes);
  const std::string& text = source.text();
  const auto mark = static_cast<DecimalMark>(text.size() % 3);
  for (const Dimension dimension : {kPlainNumber, kLength, kTorque, kStress, kSpeed}) {
    const Parsed<double> parsed = ParseQuantity(text, dimension, mark);
    RequireOutcome(parsed);
    if (!parsed.value) continue;
    const std::string written = FormatForInput(*parsed.value, ResultUnit(dimension));
    const std::optional<double> again = ParseQuantity(written, dimension, mark).value;
    Require(again && std::abs(*again - *parsed.value) <= 1e-11 * std::abs(*parsed.value),
            "a quantity reads back as written");
  }
  RequireOutcome(ParseRoughness(text, mark));

  const Parsed<Callout> callout = ParseCallout(text, mark);
  RequireOutcome(callout);
  if (callout.value) {
    const auto& [size, size_span, tolerance, hole_tolerance] = *callout.value;
    for (const Span span : {size_span, tolerance, hole_tolerance}) RequireWithin(text, span);
  }
  for (const Feature feature : {Feature::kShaft, Feature::kHole}) {
    const Parsed<std::string> tolerance = ParseTolerance(text, feature, mark);
    RequireOutcome(tolerance);
    if (!tolerance.value) continue;
    const std::optional<Zone> zone = ZoneAt(*tolerance.value, 155);
    Require(!zone || zone->upper >= zone->lower, "a zone is the right way up");
  }

  NearestSpelling(text, {"torque", "d", text.substr(text.size() / 2)});
  const YamlTree tree = ParseYaml(SourceText::Decode(Cat("k: {v: ", YamlScalar(text), "}")));
  Require(FirstMap(tree) != nullptr && FirstMap(tree)->Find("k")->value->entries.size() == 1 &&
              FirstMap(tree)->Find("k")->value->Find("v")->value->text == text,
          "a scalar reads back as written");
}

void Csv(std::string_view bytes) {
  const SourceText source = SourceText::Decode(bytes);
  const CsvTable table = ParseCsv(source.text(), [](std::string_view name) {
    return name == "d" || name == "D" || name == "name" || name == "torque";
  });
  RequireSound(source.text(), table.problems);
  for (const CsvRow& row : table.rows) {
    Require(row.cells.size() == table.columns.size(), "a row has a cell for each column");
    for (const CsvCell& cell : row.cells) RequireWithin(source.text(), cell.span);
  }
}

}  // namespace hublint::fuzz
