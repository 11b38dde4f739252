#include "core/render/sheet/outline.h"

#include <algorithm>
#include <cmath>

namespace hublint {
namespace {

// A part's edge, or a thin line with a zigzag where the part goes on.
void Edge(Point from, Point to, bool broken, Canvas& canvas) {
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  if (!broken || length == 0) return canvas.Line("outline", {from, to});
  const Point unit = {(to.x - from.x) / length, (to.y - from.y) / length};
  const auto at = [&](double along, double across) {
    return Point{(from.x + to.x) / 2 + unit.x * along + unit.y * across,
                 (from.y + to.y) / 2 + unit.y * along + unit.x * across};
  };
  const double tooth = std::min(1.0, length / 4);
  canvas.Line("thin", {at(-length / 2 - 1, 0), at(-tooth, 0), at(-tooth / 2, 1.4),
                       at(tooth / 2, -1.4), at(tooth, 0), at(length / 2 + 1, 0)});
}

}  // namespace

void DrawOutline(const Box& box, BrokenOff broken, Canvas& canvas) {
  Edge({box.left, box.top}, {box.right, box.top}, broken.top, canvas);
  if (box.bottom != 0) Edge({box.left, box.bottom}, {box.right, box.bottom}, false, canvas);
  for (const double x : {box.left, box.right})
    Edge({x, box.top}, {x, box.bottom}, broken.ends, canvas);
}

}  // namespace hublint
