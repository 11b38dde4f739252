#include "core/rules/catalogue_layout.h"

#include <algorithm>

#include "core/form/form.h"
#include "core/text/strings.h"
#include "core/yaml/quoting.h"

namespace hublint {
namespace {

CatalogueLayout::Text LayoutText(Form& form, const YamlEntry* entry) {
  const YamlNode* scalar = form.Scalar(entry);
  if (scalar == nullptr) return {};
  return {std::string(Trim(scalar->text)), scalar->span};
}

std::vector<CatalogueLayout::Pair> LayoutPairs(Form& form, const YamlEntry* entry) {
  std::vector<CatalogueLayout::Pair> pairs;
  const YamlNode* map = form.Map(entry);
  if (map == nullptr) return pairs;
  for (const YamlEntry& one : map->entries) {
    pairs.push_back({{one.key->text, one.key->span}, LayoutText(form, &one)});
  }
  return pairs;
}

std::string SpellPairs(const std::vector<CatalogueLayout::Pair>& pairs) {
  std::vector<std::string> entries;
  entries.reserve(pairs.size());
  for (const auto& [key, value] : pairs) {
    entries.push_back(Cat(DoubleQuoted(key.text), ": ", DoubleQuoted(value.text)));
  }
  std::ranges::sort(entries);
  return Cat("{", Join(entries, ", "), "}");
}

}  // namespace

std::optional<CatalogueLayout> ReadCatalogueLayout(Form& form, const YamlNode& map) {
  static const std::vector<std::string> kKeys = {"file", "method",   "name",
                                                 "set",  "headings", "decimal_mark"};
  const size_t earlier_problems = form.problem_count();
  form.AllowOnly(map, kKeys);
  const Span first = map.entries.empty() ? map.span : map.entries[0].key->span;
  CatalogueLayout layout{LayoutText(form, form.Require(map, first, "a catalogue", "file")),
                         LayoutText(form, map.Find("method")),
                         LayoutText(form, map.Find("name")),
                         LayoutPairs(form, map.Find("set")),
                         LayoutPairs(form, map.Find("headings")),
                         ReadDecimalMark(form, map.Find("decimal_mark"))};
  if (form.problem_count() > earlier_problems || layout.file.text.empty()) return std::nullopt;
  return layout;
}

std::string SpellLayout(const CatalogueLayout& layout) {
  std::string spelt = Cat("{file: ", DoubleQuoted(layout.file.text));
  if (!layout.method.text.empty()) spelt += Cat(", method: ", DoubleQuoted(layout.method.text));
  if (!layout.name.text.empty()) spelt += Cat(", name: ", DoubleQuoted(layout.name.text));
  if (layout.decimal_mark) {
    spelt +=
        Cat(", decimal_mark: ", layout.decimal_mark == DecimalMark::kComma ? "comma" : "point");
  }
  return Cat(spelt, ", set: ", SpellPairs(layout.set), ", headings: ", SpellPairs(layout.headings),
             "}");
}

std::optional<CatalogueLayout> ParseLayout(std::string_view spelt) {
  const SourceText source = SourceText::Decode(spelt);
  const YamlTree tree = ParseYaml(source);
  std::vector<Problem> problems;
  Form form(source, problems);
  const YamlNode* map = form.OnlyDocument(tree);
  return map == nullptr || !problems.empty() ? std::nullopt : ReadCatalogueLayout(form, *map);
}

}  // namespace hublint
