#include "core/render/sheet/figure_drawing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "core/quantity/format.h"
#include "core/render/formats/escape.h"
#include "core/render/sheet/canvas.h"
#include "core/render/sheet/figure_scale.h"
#include "core/render/sheet/labels.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// In mm on paper.
constexpr Box kFigureFrame = {0, 0, 87, 50.4};
constexpr Box kSketchPlot = {7, 5, 80, 45};
constexpr Box kChartPlot = {9, 5.4, 82.5, 41.8};
constexpr double kSupportSize = 2.4;
constexpr double kDotRadius = 0.8;
constexpr double kLegendPitch = 3.4;
constexpr double kLegendSample = 7;

std::string_view PenOf(Stroke stroke) {
  // In the order of Stroke.
  constexpr std::array kPens = {"curve", "curve fine", "curve heavy", "curve dashed",
                                "curve dotted"};
  return kPens.at(static_cast<size_t>(stroke));
}

Point Towards(Point from, Point to) {
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  return length > 0 ? Point{(to.x - from.x) / length, (to.y - from.y) / length} : Point{};
}

Point Midway(const std::vector<Point>& points) {
  const Point a = points[(points.size() - 1) / 2];
  const Point b = points[points.size() / 2];
  return {(a.x + b.x) / 2, (a.y + b.y) / 2};
}

Box PlotOf(const DrawnFigure& figure) {
  if (!IsChart(figure)) return kSketchPlot;
  Box plot = kChartPlot;
  const FigureScale heights(figure, &FigurePoint::y, plot.bottom, plot.top);
  for (const double tick : heights.ticks()) {
    plot.left = std::max(plot.left, std::min(NoteWidth(FormatNumber(tick)) + 1.5, plot.right / 2));
  }
  return plot;
}

class FigureDrawer {
 public:
  explicit FigureDrawer(const DrawnFigure& figure)
      : figure_(figure),
        plot_(PlotOf(figure)),
        x_(figure, &FigurePoint::x, plot_.left, plot_.right),
        y_(figure, &FigurePoint::y, plot_.bottom, plot_.top),
        labels_(IsChart(figure) ? plot_ : kFigureFrame) {}

  Html Draw() {
    if (IsChart(figure_)) DrawAxes();
    for (const FigureMark& mark : figure_.marks) {
      if (!mark.points.empty()) DrawMark(mark);
    }
    labels_.Draw(canvas_);
    Box view = kFigureFrame;
    view.bottom = DrawKey();
    return canvas_.Finish(view, figure_.title);
  }

 private:
  void DrawAxes() {
    for (const double tick : x_.ticks()) {
      const double x = x_.OnPaper(tick);
      canvas_.Line(tick == 0 ? "thin" : "grid", {{x, plot_.top}, {x, plot_.bottom}});
      canvas_.Text("note middle x-tick", {x, plot_.bottom + 4}, FormatNumber(tick));
    }
    for (const double tick : y_.ticks()) {
      const double y = y_.OnPaper(tick);
      canvas_.Line(tick == 0 ? "thin" : "grid", {{plot_.left, y}, {plot_.right, y}});
      canvas_.Text("note end y-tick", {plot_.left - 1.2, y + 0.8}, FormatNumber(tick));
    }
    canvas_.Text("note end", {kFigureFrame.right - 0.5, plot_.bottom + 7.2}, figure_.x_title);
    canvas_.Text("note", {0.5, plot_.top - 2.6}, figure_.y_title);
  }

  void DrawMark(const FigureMark& mark) {
    std::vector<Point> points;
    points.reserve(mark.points.size());
    for (const auto& [x, y] : mark.points) points.push_back({x_.OnPaper(x), y_.OnPaper(y)});
    labels_.Avoid(points);
    const Point first = points.front();
    const Point last = points.back();
    switch (mark.shape) {
      case Shape::kLine:
        return DrawLine(mark, points);
      case Shape::kArea:
        canvas_.Polygon("area", points);
        labels_.Avoid(std::array{last, first});
        return labels_.Add(mark.label, Midway(points), mark.side, 0.6);
      case Shape::kPoint:
        canvas_.Circle(mark.stroke == Stroke::kThick ? "dot alarm" : "dot", first, kDotRadius);
        labels_.Avoid({first.x - kDotRadius, first.y - kDotRadius, first.x + kDotRadius,
                       first.y + kDotRadius});
        return labels_.Add(mark.label, first, mark.side, kDotRadius + 0.3);
      case Shape::kArrow:
        DrawForce(first, last);
        return labels_.Add(mark.label, first, mark.side, 0.5);
      case Shape::kSupport:
        DrawSupport(first);
        return labels_.Add(mark.label, {first.x, first.y + kSupportSize}, mark.side, 1.4);
      case Shape::kDimension:
        DrawDimension(first, last);
        return labels_.Add(mark.label, Midway(points), mark.side, 0.2);
      case Shape::kText:
        return labels_.Add(mark.label, first, mark.side, 0.4);
    }
  }

  // A chart's lines are named in its key, where they get colours too.
  void DrawLine(const FigureMark& mark, const std::vector<Point>& points) {
    std::string pen(PenOf(mark.stroke));
    if (IsChart(figure_) && !mark.label.empty()) {
      auto entry = std::ranges::find(key_, mark.label, &KeyEntry::label);
      if (entry == key_.end()) {
        entry =
            key_.insert(entry, {mark.label, Cat(pen, " hue-", std::to_string(key_.size() % 4))});
      }
      pen = entry->pen;
    } else {
      labels_.Add(mark.label, Midway(points), mark.side, 0.8);
    }
    canvas_.Line(pen, points);
  }

  void DrawForce(Point tail, Point tip) {
    const Point way = Towards(tail, tip);
    const Point base = {tip.x - 2.2 * way.x, tip.y - 2.2 * way.y};
    const Point side = {-0.8 * way.y, 0.8 * way.x};
    canvas_.Line("force", {tail, base});
    canvas_.Polygon("force head",
                    {tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}});
  }

  void DrawSupport(Point tip) {
    const Box box = {tip.x - kSupportSize, tip.y, tip.x + kSupportSize, tip.y + kSupportSize + 1};
    const double foot = tip.y + kSupportSize;
    canvas_.Polygon("support", {tip, {tip.x - 1.6, foot}, {tip.x + 1.6, foot}});
    canvas_.Line("thin", {{box.left, foot}, {box.right, foot}});
    canvas_.Hatch({box.left, foot, box.right, box.bottom}, 0.9);
    labels_.Avoid(box);
  }

  // Strokes mark its ends, since arrows need more room than a short one has.
  void DrawDimension(Point from, Point to) {
    canvas_.Line("thin dimension", {from, to});
    const Point way = Towards(from, to);
    for (const auto& [x, y] : {from, to}) {
      canvas_.Line("thin", {{x + way.y, y - way.x}, {x - way.y, y + way.x}});
      canvas_.Line("limit", {{x - 0.5, y + 0.5}, {x + 0.5, y - 0.5}});
    }
  }

  // Returns where the figure ends.
  double DrawKey() {
    Point at = {kFigureFrame.right, kFigureFrame.bottom - 1};
    for (const auto& [label, pen] : key_) {
      const double width = kLegendSample + 1 + NoteWidth(label);
      if (at.x + width > kFigureFrame.right) at = {0.5, at.y + kLegendPitch};
      canvas_.Line(Cat(pen, " sample"), {{at.x, at.y - 0.8}, {at.x + kLegendSample, at.y - 0.8}});
      canvas_.Text("note", {at.x + kLegendSample + 1, at.y}, label);
      at.x += width + 1;
    }
    return at.y + 1;
  }

  struct KeyEntry {
    std::string label;
    std::string pen;
  };

  const DrawnFigure& figure_;
  Box plot_;
  FigureScale x_;
  FigureScale y_;
  Labels labels_;
  Canvas canvas_;
  std::vector<KeyEntry> key_;
};

}  // namespace

Html FigureDrawing(const DrawnFigure& figure) {
  return Tag(Cat("section data-figure='", EscapeMarkup(figure.id), "'"), Tag("h2", figure.title),
             Tag("figure", FigureDrawer(figure).Draw(),
                 figure.caption.empty() ? Html() : Tag("figcaption", Prose(figure.caption))));
}

}  // namespace hublint
