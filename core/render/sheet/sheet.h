#ifndef HUBLINT_CORE_RENDER_SHEET_SHEET_H_
#define HUBLINT_CORE_RENDER_SHEET_SHEET_H_

#include <string>
#include <vector>

#include "core/render/formats/formats.h"

namespace hublint {

// The calculation sheet as one self-contained HTML page. The files were checked with derivations;
// a connection with input errors may still have none.
std::string RenderSheet(const std::vector<CheckedFile>& files);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_SHEET_H_
