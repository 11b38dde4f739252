#ifndef HUBLINT_CORE_RENDER_SHEET_CANVAS_H_
#define HUBLINT_CORE_RENDER_SHEET_CANVAS_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/render/sheet/html.h"

namespace hublint {

// In mm on paper. As in SVG, y grows downwards.
struct Point {
  double x = 0;
  double y = 0;
};

struct Box {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;
  double width() const { return right - left; }
  double height() const { return bottom - top; }
};

// A number for an attribute, to a hundredth, whatever the locale.
std::string Coordinate(double value);

// An SVG figure that prints at its true size. A `pen` is a list of the style sheet's classes.
class Canvas {
 public:
  void Line(std::string_view pen, const std::vector<Point>& points);
  void Polygon(std::string_view pen, const std::vector<Point>& corners);
  void Circle(std::string_view pen, Point centre, double radius);
  void Rectangle(std::string_view pen, const Box& box);
  // Lines at 45°, `pitch` apart along the edge: rising to the right, or falling if it is negative.
  void Hatch(const Box& box, double pitch);
  // `direction` is the unit vector in which it points.
  void Arrowhead(Point tip, Point direction);
  void Text(std::string_view pen, Point at, std::string_view text);
  // Reads from the right, as on a drawing, and ends at `end`.
  void UprightText(Point end, std::string_view text);

  // `label` says what the figure shows.
  Html Finish(const Box& view, std::string_view label) const;

 private:
  Html shapes_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_CANVAS_H_
