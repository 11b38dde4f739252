#include <algorithm>
#include <cmath>

#include "core/quantity/format.h"
#include "core/render/sheet/canvas.h"
#include "core/render/sheet/charts.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// In mm on paper.
constexpr double kWidth = 86;
constexpr double kAxisLeft = 4;
constexpr double kPlotHeight = 22;
constexpr double kZoneHalfWidth = 4.5;
constexpr double kZoneOffset = 5.8;
constexpr double kLineHeight = 3.3;

std::string Micrometres(double deviation) {
  const std::string_view sign = deviation > 0 ? "+" : (deviation < 0 ? "−" : "");
  return Cat(sign, FormatNumber(std::abs(deviation) * 1000));
}

std::string_view SurfaceName(std::string_view field) {
  if (field == "shaft.tolerance") return "shaft";
  return field == "hub.tolerance" ? "hub bore" : "hub outside";
}

// The baseline of a line of text below the plot.
double Baseline(int line) { return kPlotHeight + 1 + line * kLineHeight; }

struct Axis {
  double highest = 0;
  double lowest = 0;
  double Y(double deviation) const {
    return highest == lowest ? 0 : (highest - deviation) / (highest - lowest) * kPlotHeight;
  }
};

void DrawZone(const std::optional<NamedZone>& zone, std::string_view pen, double x,
              const Axis& axis, Canvas& canvas) {
  if (!zone) return canvas.Text("note middle", {x, Baseline(1)}, "none");
  const double top = axis.Y(zone->upper);
  canvas.Rectangle(
      pen, {x - kZoneHalfWidth, top, x + kZoneHalfWidth, std::max(axis.Y(zone->lower), top + 0.1)});
  if (IsClassName(zone->name)) canvas.Text("note middle strong", {x, Baseline(1)}, zone->name);
  canvas.Text("note middle", {x, Baseline(2)}, Micrometres(zone->upper));
  canvas.Text("note middle", {x, Baseline(3)}, Micrometres(zone->lower));
}

}  // namespace

bool IsClassName(std::string_view zone_name) {
  return !zone_name.empty() && IsLetter(zone_name.front());
}

Html ToleranceChart(const std::vector<ToleranceLine>& tolerances) {
  std::vector<ToleranceLine> lines = tolerances;
  std::erase_if(lines, [](const ToleranceLine& line) { return !line.stated && !line.recommended; });
  if (lines.empty()) return {};
  Axis axis;
  for (const ToleranceLine& line : lines) {
    for (const std::optional<NamedZone>& zone : {line.stated, line.recommended}) {
      if (zone) axis = {std::max(axis.highest, zone->upper), std::min(axis.lowest, zone->lower)};
    }
  }
  Canvas canvas;
  const double column = (kWidth - kAxisLeft) / static_cast<double>(lines.size());
  double x = kAxisLeft + column / 2;
  for (const ToleranceLine& line : lines) {
    canvas.Text("note middle strong", {x, -5.5}, SurfaceName(line.field));
    canvas.Text("note middle", {x, -2.2}, Cat("Ø", FormatNumber(line.size, 6)));
    DrawZone(line.stated, "stated", x - kZoneOffset, axis, canvas);
    DrawZone(line.recommended, "recommended", x + kZoneOffset, axis, canvas);
    x += column;
  }
  canvas.Line("outline", {{kAxisLeft, axis.Y(0)}, {kWidth, axis.Y(0)}});
  canvas.Text("note", {0.5, axis.Y(0) + 0.9}, "0");
  return Tag("figure", canvas.Finish({0, -8.5, kWidth, Baseline(3) + 1}, "Tolerance zones"),
             Tag("figcaption", "Filled: as stated. Dashed: as recommended. Deviations in µm."));
}

}  // namespace hublint
