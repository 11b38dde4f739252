#ifndef HUBLINT_CORE_RENDER_FORMATS_JSON_H_
#define HUBLINT_CORE_RENDER_FORMATS_JSON_H_

#include <optional>
#include <string_view>
#include <vector>

#include "core/render/formats/json_writer.h"
#include "core/result/result.h"

namespace hublint {

// The parts that the JSON of several commands shares.

// Opens the outermost object, with its `format` and `version`, and in it the array `list`.
JsonWriter BeginJsonOutput(std::string_view list);
std::string EndJsonOutput(JsonWriter& json);

// Null if there is none.
void WriteMeasure(const std::optional<Measure>& measure, JsonWriter& json);
void WriteGoverning(const std::optional<Governing>& governing, JsonWriter& json);
void WriteFix(const Fix& fix, JsonWriter& json);
void WriteDiagnostics(const std::vector<Diagnostic>& diagnostics, JsonWriter& json);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_JSON_H_
