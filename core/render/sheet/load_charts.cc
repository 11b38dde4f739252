#include <algorithm>

#include "core/quantity/compare.h"
#include "core/quantity/format.h"
#include "core/render/formats/text.h"
#include "core/render/sheet/canvas.h"
#include "core/render/sheet/charts.h"
#include "core/result/utilisation.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// In mm on paper.
constexpr double kTrackWidth = 40;
constexpr double kRatioTrackWidth = 25;
constexpr double kTrackHeight = 2.2;

// As in the rules, a value on its limit is within it in spite of floating point.
bool Exceeds(double value, double limit) { return !AtMost(value, limit); }

class Gauge {
 public:
  Gauge(double least, double most, double width = kTrackWidth)
      : least_(least), most_(most), width_(width) {
    canvas_.Rectangle("track", {0, 0, width_, kTrackHeight});
  }

  void Bar(double from, double to, bool over) {
    constexpr double kThinnest = 0.6;
    const double widening = std::max(0.0, kThinnest - (X(to) - X(from))) / 2;
    canvas_.Rectangle(over ? "bar over" : "bar",
                      {X(from) - widening, 0, X(to) + widening, kTrackHeight});
  }
  void Limit(std::optional<double> limit) {
    if (limit) canvas_.Line("limit", {{X(*limit), -0.8}, {X(*limit), kTrackHeight + 0.8}});
  }
  Html Finish(std::string_view label) const {
    return canvas_.Finish({-0.5, -1, width_ + 0.5, kTrackHeight + 1}, label);
  }

 private:
  double X(double value) const {
    return std::clamp((value - least_) / (most_ - least_), 0.0, 1.0) * width_;
  }

  double least_;
  double most_;
  double width_;
  Canvas canvas_;
};

Html PressureRow(const PressureRange& range, Gauge gauge) {
  int digits = kUsualDigits;
  bool over = false;
  const auto compare = [&](double lesser, double greater) {
    if (!Exceeds(lesser, greater)) return;
    over = true;
    digits = std::max(digits, DigitsToTellApart(lesser, greater));
  };
  if (range.lower_limit) compare(*range.lower_limit, range.least);
  if (range.upper_limit) compare(range.greatest, *range.upper_limit);
  gauge.Bar(range.least, range.greatest, over);
  gauge.Limit(range.lower_limit);
  gauge.Limit(range.upper_limit);
  std::vector<std::string> limits;
  if (range.lower_limit) limits.push_back(Cat("min. ", FormatNumber(*range.lower_limit, digits)));
  if (range.upper_limit) limits.push_back(Cat("max. ", FormatNumber(*range.upper_limit, digits)));
  return Tag(
      "tr", Tag("th", range.load_case), Tag("td", gauge.Finish("Pressure range")),
      Tag(over ? "td class='fail'" : "td",
          Tag("b", FormatNumber(range.least, digits), " … ", FormatNumber(range.greatest, digits)),
          Tag("small", Join(limits, ", "))));
}

}  // namespace

std::string Percentage(std::optional<double> utilisation) {
  return utilisation ? FormatUtilisation(*utilisation) : "unknown";
}

Html RatioBar(double ratio) {
  Gauge gauge(0, 1.25, kRatioTrackWidth);
  gauge.Bar(0, ratio, Exceeds(ratio, 1));
  gauge.Limit(1);
  return gauge.Finish("Share of the limit");
}

Html UtilisationChart(const std::vector<LoadCaseResult>& load_cases) {
  double most = 1.2;
  for (const LoadCaseResult& load_case : load_cases) {
    most = std::max(most, Utilisation(load_case).value_or(0));
  }
  Html rows;
  for (const LoadCaseResult& load_case : load_cases) {
    const std::optional<double> utilisation = Utilisation(load_case);
    const bool over = utilisation && Exceeds(*utilisation, 1);
    Gauge gauge(0, most);
    if (utilisation) gauge.Bar(0, *utilisation, over);
    gauge.Limit(1);
    rows += Tag("tr", Tag("th", load_case.name), Tag("td", gauge.Finish("Utilisation")),
                Tag(over ? "td class='fail'" : "td", Tag("b", Percentage(utilisation))));
  }
  return Table("gauges", {}, rows);
}

Html PressureChart(const std::vector<PressureRange>& pressures) {
  double least = 0;
  double most = 1;
  for (const PressureRange& range : pressures) {
    least = std::min(least, range.least);
    most = std::max(
        {most, range.greatest, range.lower_limit.value_or(0), range.upper_limit.value_or(0)});
  }
  Html rows;
  for (const PressureRange& range : pressures) rows += PressureRow(range, Gauge(least, 1.1 * most));
  return Table("gauges", {}, rows);
}

}  // namespace hublint
