#ifndef HUBLINT_CORE_RENDER_FORMATS_SARIF_RULES_H_
#define HUBLINT_CORE_RENDER_FORMATS_SARIF_RULES_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/render/formats/formats.h"
#include "core/render/formats/json_writer.h"

namespace hublint {

// One line of a SARIF message, in which no placeholder or link can form.
std::string SarifText(std::string_view line);

std::string_view SarifLevel(Severity severity);

// Writes the array of `reportingDescriptor`s for the rules that have findings. Returns their ids,
// which are sorted.
std::vector<std::string> WriteSarifRules(const std::vector<CheckedFile>& files, JsonWriter& json);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_SARIF_RULES_H_
