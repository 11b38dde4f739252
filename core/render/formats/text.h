#ifndef HUBLINT_CORE_RENDER_FORMATS_TEXT_H_
#define HUBLINT_CORE_RENDER_FORMATS_TEXT_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/render/formats/formats.h"
#include "core/text/source_text.h"

namespace hublint {

// The parts of the text format, which other commands show too.

// A finding with its excerpt, reason and fixes, and an empty line after it.
std::string FormatFinding(const Diagnostic& finding, std::string_view path,
                          const SourceText& source, bool name_connection, const Style& style);

// The closing table and counts.
std::string FormatSummary(const std::vector<CheckedFile>& files, const FormatOptions& options);

std::string FormatMeasure(const Measure& measure);

// "shaft-stress at 92 %"; empty if there is none.
std::string GoverningText(const std::optional<Governing>& governing);

// "1 file", "2 files".
std::string Count(size_t count, std::string_view noun, std::string_view plural_ending = "s");

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_TEXT_H_
