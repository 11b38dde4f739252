#ifndef HUBLINT_CORE_RENDER_SHEET_OUTLINE_H_
#define HUBLINT_CORE_RENDER_SHEET_OUTLINE_H_

#include "core/render/sheet/canvas.h"

namespace hublint {

// Where a part goes on beyond what is drawn.
struct BrokenOff {
  bool ends = false;
  bool top = false;
};

// The edges of a part in a half view. It has none on the axis, which is y = 0.
void DrawOutline(const Box& box, BrokenOff broken, Canvas& canvas);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_OUTLINE_H_
