#include "core/render/sheet/dimensioning.h"

#include <algorithm>

#include "core/render/formats/style.h"

namespace hublint {
namespace {

constexpr double kFirstGap = 9;  // From the body to the nearest dimension line.
constexpr double kPitch = 7;     // From one dimension line to the next.
constexpr double kOvershoot = 1.5;
constexpr double kTextGap = 1;
constexpr double kTextHeight = 3;
constexpr double kArrowRoom = 4.5;

// An upper bound, for the widest of the style sheet's fonts.
double TextWidth(const std::string& text) { return 1.9 * static_cast<double>(DisplayWidth(text)); }

void DrawLength(const DimensionedSize& size, double y, Canvas& canvas) {
  const double half = size.corner.x;
  const bool above = y < -size.corner.y;
  const bool arrows_fit = half >= kArrowRoom;
  const double reach = arrows_fit ? half : half + kArrowRoom;
  for (const double side : {-1, 1}) {
    canvas.Line("thin", {{side * half, -size.corner.y},
                         {side * half, above ? y - kOvershoot : y + kOvershoot}});
    canvas.Arrowhead({side * half, y}, {arrows_fit ? side : -side, 0});
  }
  canvas.Line("thin", {{-reach, y}, {reach, y}});
  if (TextWidth(size.text) + kTextGap < 2 * half) {
    canvas.Text("size middle", {0, y - kTextGap}, size.text);
  } else {
    // Past the ends of the extension lines, where nothing crosses it.
    const double beyond = kOvershoot + kTextGap / 2;
    canvas.Text("size middle", {0, above ? y - beyond : y + beyond + kTextHeight}, size.text);
  }
}

}  // namespace

double DimensionDiameters(std::vector<DimensionedSize> sizes, Side side, double clear_of,
                          Canvas& canvas) {
  std::ranges::sort(sizes, {}, [](const DimensionedSize& size) { return size.corner.y; });
  const auto sign = static_cast<double>(side);
  // Text stands to the left of its line, so on the right it needs room of its own.
  double distance = clear_of + kFirstGap + (side == Side::kRight ? kTextGap : -kTextHeight);
  double depth = 0;
  for (const DimensionedSize& size : sizes) {
    const double x = sign * distance;
    const double top = -size.corner.y;
    const double text_width = TextWidth(size.text);
    const double text_end = std::max(top + kArrowRoom, (top - text_width) / 2);
    const double bottom = std::max(kArrowRoom, text_end + text_width);
    canvas.Line("thin", {{sign * size.corner.x, top}, {x + sign * kOvershoot, top}});
    canvas.Line("thin", {{x, top}, {x, bottom}});
    canvas.Arrowhead({x, top}, {0, -1});
    canvas.UprightText({x - kTextGap, text_end}, size.text);
    depth = std::max(depth, bottom);
    distance += kPitch;
  }
  return depth;
}

double DimensionLengths(std::vector<DimensionedSize> sizes, double clear_of, Canvas& canvas) {
  std::ranges::sort(sizes, {}, [](const DimensionedSize& size) { return size.corner.x; });
  double height = clear_of;
  for (const DimensionedSize& size : sizes) {
    height += kPitch;
    DrawLength(size, -height, canvas);
  }
  return height + kOvershoot + kTextGap + kTextHeight;
}

double DimensionLengthBelow(const DimensionedSize& size, bool blank_inside, Canvas& canvas) {
  constexpr double kDepth = kPitch + kOvershoot + kTextGap + kTextHeight;
  const double start = blank_inside && size.corner.y > kDepth + kTextGap ? -size.corner.y : 0;
  DrawLength(size, start + kPitch, canvas);
  return start + kDepth;
}

}  // namespace hublint
