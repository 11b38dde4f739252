#ifndef HUBLINT_CORE_RENDER_SHEET_DIMENSIONING_H_
#define HUBLINT_CORE_RENDER_SHEET_DIMENSIONING_H_

#include <string>
#include <vector>

#include "core/render/sheet/canvas.h"

// Dimension lines for a half view whose axis is y = 0 and whose middle is x = 0. In mm on paper.
namespace hublint {

struct DimensionedSize {
  std::string text;
  // The corner that it measures to: x is half a length, and y a radius. Both are positive.
  Point corner;
};

enum class Side { kLeft = -1, kRight = 1 };

// Draws the diameters beside a body that reaches `clear_of` to either side, the smallest nearest.
// Each has one arrow and ends beyond the axis. Returns how far they reach below it.
double DimensionDiameters(std::vector<DimensionedSize> sizes, Side side, double clear_of,
                          Canvas& canvas);

// Draws the lengths above a body of radius `clear_of`, the shortest nearest. Returns how far they
// reach above the axis.
double DimensionLengths(std::vector<DimensionedSize> sizes, double clear_of, Canvas& canvas);

// Draws one length below its corner: inside the part if that is blank and has room, else below the
// axis. Returns how far it reaches below the axis.
double DimensionLengthBelow(const DimensionedSize& size, bool blank_inside, Canvas& canvas);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_DIMENSIONING_H_
