#ifndef HUBLINT_CORE_RENDER_SHEET_CHARTS_H_
#define HUBLINT_CORE_RENDER_SHEET_CHARTS_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/render/sheet/html.h"
#include "core/result/result.h"

namespace hublint {

// "80 %", or "unknown".
std::string Percentage(std::optional<double> utilisation);

// Whether a zone is named by its class in ISO 286, and not by its deviations.
bool IsClassName(std::string_view zone_name);

// A short bar with a stroke at 100 %.
Html RatioBar(double ratio);

// Each is empty if there is nothing to show.
Html ToleranceChart(const std::vector<ToleranceLine>& tolerances);
Html UtilisationChart(const std::vector<LoadCaseResult>& load_cases);
Html PressureChart(const std::vector<PressureRange>& pressures);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_CHARTS_H_
