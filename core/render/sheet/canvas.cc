#include "core/render/sheet/canvas.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/render/formats/escape.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr double kArrowLength = 2.8;
constexpr double kArrowHalfWidth = 0.42;

std::string Pair(Point point) { return Cat(Coordinate(point.x), " ", Coordinate(point.y)); }

std::string Through(const std::vector<Point>& points) {
  std::string data;
  for (const Point point : points) data += Cat(data.empty() ? "M" : "L", Pair(point));
  return data;
}

Html Path(std::string_view pen, std::string_view data) {
  return Tag(Cat("path class='", pen, "' d='", data, "'"));
}

}  // namespace

std::string Coordinate(double value) {
  std::array<char, 32> buffer{};
  const double rounded = std::isfinite(value) ? std::round(value * 100) / 100 : 0;
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), rounded).ptr};
}

void Canvas::Line(std::string_view pen, const std::vector<Point>& points) {
  shapes_ += Path(pen, Through(points));
}

void Canvas::Polygon(std::string_view pen, const std::vector<Point>& corners) {
  shapes_ += Path(pen, Through(corners) + "Z");
}

void Canvas::Circle(std::string_view pen, Point centre, double radius) {
  shapes_ += Tag(Cat("circle class='", pen, "' cx='", Coordinate(centre.x), "' cy='",
                     Coordinate(centre.y), "' r='", Coordinate(radius), "'"));
}

void Canvas::Rectangle(std::string_view pen, const Box& box) {
  shapes_ +=
      Tag(Cat("rect class='", pen, "' x='", Coordinate(box.left), "' y='", Coordinate(box.top),
              "' width='", Coordinate(box.width()), "' height='", Coordinate(box.height()), "'"));
}

// Real lines, since printers blur SVG's patterns.
void Canvas::Hatch(const Box& box, double pitch) {
  const auto from_corner = [&](double along, double down) {
    return Pair({pitch > 0 ? box.left + along : box.right - along, box.top + down});
  };
  std::string data;
  for (int line = 1; line * std::abs(pitch) < box.width() + box.height(); ++line) {
    const double reach = line * std::abs(pitch);
    const double along = std::min(reach, box.width());
    const double down = std::min(reach, box.height());
    data += Cat("M", from_corner(along, reach - along), "L", from_corner(reach - down, down));
  }
  shapes_ += Path("hatch", data);
}

void Canvas::Arrowhead(Point tip, Point direction) {
  const Point base = {tip.x - direction.x * kArrowLength, tip.y - direction.y * kArrowLength};
  const Point side = {direction.y * kArrowHalfWidth, direction.x * kArrowHalfWidth};
  Line("arrow", {tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}});
}

void Canvas::Text(std::string_view pen, Point at, std::string_view text) {
  shapes_ += Tag(
      Cat("text class='", pen, "' x='", Coordinate(at.x), "' y='", Coordinate(at.y), "'"), text);
}

void Canvas::UprightText(Point end, std::string_view text) {
  shapes_ +=
      Tag(Cat("text class='size end' transform='translate(", Pair(end), ") rotate(-90)'"), text);
}

Html Canvas::Finish(const Box& view, std::string_view label) const {
  return Tag(
      Cat("svg role='img' aria-label='", EscapeMarkup(label), "' width='", Coordinate(view.width()),
          "mm' height='", Coordinate(view.height()), "mm' viewBox='", Pair({view.left, view.top}),
          " ", Pair({view.width(), view.height()}), "'"),
      shapes_);
}

}  // namespace hublint
