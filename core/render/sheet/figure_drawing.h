#ifndef HUBLINT_CORE_RENDER_SHEET_FIGURE_DRAWING_H_
#define HUBLINT_CORE_RENDER_SHEET_FIGURE_DRAWING_H_

#include "core/render/sheet/html.h"
#include "core/result/figure.h"

namespace hublint {

// Half a page wide, with its heading and its caption.
Html FigureDrawing(const DrawnFigure& figure);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_FIGURE_DRAWING_H_
