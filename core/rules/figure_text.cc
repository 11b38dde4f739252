#include "core/rules/figure_text.h"

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>

#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr size_t kMostMarks = 100;
constexpr size_t kMostPoints = 100;

struct ShapeKey {
  std::string_view name;
  Shape shape;
  size_t least_points;
  size_t most_points;
  std::string_view form;
};

constexpr std::string_view kOnePoint = "a point: [x, y]";
constexpr std::string_view kTwoPoints = "two points: [[x, y], [x, y]]";
constexpr auto kShapeKeys = std::to_array<ShapeKey>({
    {"line", Shape::kLine, 2, kMostPoints, "2 to 100 points: [[x, y], [x, y], …]"},
    {"curve", Shape::kLine, 1, 1, kOnePoint},
    {"area", Shape::kArea, 3, kMostPoints, "3 to 100 points: [[x, y], [x, y], [x, y], …]"},
    {"point", Shape::kPoint, 1, 1, kOnePoint},
    {"arrow", Shape::kArrow, 2, 2, kTwoPoints},
    {"support", Shape::kSupport, 1, 1, kOnePoint},
    {"dimension", Shape::kDimension, 2, 2, kTwoPoints},
    {"text", Shape::kText, 1, 1, kOnePoint},
});

std::vector<std::string> ShapeNames() {
  std::vector<std::string> names;
  names.reserve(kShapeKeys.size());
  for (const ShapeKey& key : kShapeKeys) names.emplace_back(key.name);
  return names;
}

// `words` are in the order of the enumeration, whose first is the default.
template <typename Enumeration>
Enumeration ReadWord(Form& form, const YamlEntry* entry, const std::vector<std::string>& words) {
  const YamlNode* scalar = form.Scalar(entry);
  if (scalar == nullptr) return {};
  const auto found = std::ranges::find(words, Lowercase(Trim(scalar->text)));
  if (found != words.end()) return static_cast<Enumeration>(found - words.begin());
  form.Report(kInvalidValue, scalar->span,
              Cat(Quote(entry->key->text), " is ", JoinAsProse(words, "or"), ", not ",
                  Quote(scalar->text)));
  return {};
}

bool ReadPoints(Form& form, const YamlEntry& entry, const ShapeKey& key, MarkText& mark) {
  const std::vector<const YamlNode*> points =
      key.most_points == 1 ? std::vector{entry.value} : entry.value->items;
  const auto is_point = [](const YamlNode* node) {
    return node->items.size() == 2 && std::ranges::all_of(node->items, &YamlNode::is_scalar);
  };
  if (points.size() < key.least_points || points.size() > key.most_points ||
      !std::ranges::all_of(points, is_point)) {
    form.Report(kStructure, entry.key->span,
                Cat(Quote(key.name), " takes ", key.form, ". Quote a formula that has a comma"));
    return false;
  }
  for (const YamlNode* point : points) mark.points.push_back({point->items[0], point->items[1]});
  return true;
}

bool ReadSweep(Form& form, const YamlNode& map, bool is_curve, MarkText& mark) {
  for (const std::string_view key : {"sweep", "from", "to"}) {
    const YamlEntry* entry = map.Find(key);
    if (is_curve && entry == nullptr) form.ReportMissingKey(map, map.span, "a curve", key);
    if (!is_curve && entry != nullptr) {
      form.Report(kStructure, entry->key->span, Cat("only a `curve` takes ", Quote(key)));
    }
  }
  if (!is_curve) return true;
  const YamlEntry* sweep = map.Find("sweep");
  mark.swept = form.Items(sweep, YamlNode::Kind::kScalar);
  if (sweep != nullptr && sweep->value->is_list() && sweep->value->items.empty()) {
    form.Report(kStructure, sweep->key->span, "`sweep` lists no field");
  }
  mark.from = form.Scalar(map.Find("from"));
  mark.to = form.Scalar(map.Find("to"));
  return !mark.swept.empty() && mark.from != nullptr && mark.to != nullptr;
}

std::optional<MarkText> ReadMark(Form& form, const YamlNode& map) {
  static const std::vector<std::string> kKeys = [] {
    std::vector<std::string> keys = ShapeNames();
    keys.insert(keys.end(), {"when", "label", "side", "style", "each_case", "sweep", "from", "to"});
    return keys;
  }();
  static const std::vector<std::string> kStrokes = {"solid", "thin", "thick", "dashed", "dotted"};
  static const std::vector<std::string> kSides = {"above", "below", "left", "right"};
  form.AllowOnly(map, kKeys);
  const auto is_given = [&](const ShapeKey& key) { return map.Find(key.name) != nullptr; };
  if (std::ranges::count_if(kShapeKeys, is_given) != 1) {
    form.Report(kStructure, map.span, Cat("a mark is one of ", JoinAsProse(ShapeNames(), "or")));
    return std::nullopt;
  }
  const ShapeKey& key = *std::ranges::find_if(kShapeKeys, is_given);
  MarkText mark{.shape = key.shape,
                .stroke = ReadWord<Stroke>(form, map.Find("style"), kStrokes),
                .side = ReadWord<LabelSide>(form, map.Find("side"), kSides),
                .each_case = form.Flag(map.Find("each_case")).value_or(false),
                .when = form.Scalar(map.Find("when")),
                .label = form.Scalar(map.Find("label"))};
  const bool has_points = ReadPoints(form, *map.Find(key.name), key, mark);
  if (!ReadSweep(form, map, key.name == "curve", mark) || !has_points) return std::nullopt;
  return mark;
}

AxisText ReadAxis(Form& form, const YamlEntry* entry) {
  static const std::vector<std::string> kKeys = {"title", "unit"};
  if (entry == nullptr || !entry->value->is_map()) return {form.Text(entry)};
  const YamlNode& map = *entry->value;
  form.AllowOnly(map, kKeys);
  if (map.Find("title") == nullptr)
    form.ReportMissingKey(map, entry->key->span, "an axis", "title");
  return {form.Text(map.Find("title")), form.Scalar(map.Find("unit"))};
}

FigureText ReadFigure(Form& form, const YamlNode& id, const YamlNode& map) {
  static const std::vector<std::string> kKeys = {"title", "caption", "when", "worst",
                                                 "x",     "y",       "marks"};
  form.AllowOnly(map, kKeys);
  for (const std::string_view key : {"title", "marks"}) {
    if (map.Find(key) == nullptr) form.ReportMissingKey(map, id.span, "a figure", key);
  }
  if ((map.Find("x") == nullptr) != (map.Find("y") == nullptr)) {
    form.Report(kStructure, id.span, "a chart takes both `x` and `y`, and a sketch neither");
  }
  FigureText figure{.id = id.text,
                    .title = form.Text(map.Find("title")),
                    .caption = form.Scalar(map.Find("caption")),
                    .when = form.Scalar(map.Find("when")),
                    .worst = form.Scalar(map.Find("worst")),
                    .axes = {ReadAxis(form, map.Find("x")), ReadAxis(form, map.Find("y"))}};
  const std::vector<const YamlNode*> marks = form.Items(map.Find("marks"), YamlNode::Kind::kMap);
  if (marks.size() > kMostMarks) {
    form.Report(kLimit, id.span,
                Cat("a figure takes at most ", std::to_string(kMostMarks), " marks"));
    return figure;
  }
  for (const YamlNode* text : marks) {
    if (std::optional<MarkText> mark = ReadMark(form, *text)) {
      figure.marks.push_back(*std::move(mark));
    }
  }
  return figure;
}

}  // namespace

std::vector<FigureText> ReadFigures(Form& form, const YamlEntry* entry) {
  std::vector<FigureText> figures;
  const YamlNode* all = form.Map(entry);
  if (all == nullptr) return figures;
  for (const YamlEntry& one : all->entries) {
    if (const YamlNode* map = form.Map(&one)) figures.push_back(ReadFigure(form, *one.key, *map));
  }
  return figures;
}

}  // namespace hublint
