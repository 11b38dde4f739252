#ifndef HUBLINT_CORE_RENDER_SHEET_SECTION_DRAWING_H_
#define HUBLINT_CORE_RENDER_SHEET_SECTION_DRAWING_H_

#include "core/render/sheet/html.h"
#include "core/result/derivation.h"

namespace hublint {

// The half-section as a figure that prints at the scale which it states.
Html SectionDrawing(const Derivation& derivation);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_SECTION_DRAWING_H_
