#include "core/render/sheet/figure_scale.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace hublint {
namespace {

constexpr int kMostSteps = 7;

// 1, 2 or 5 times a power of ten.
double RoundStep(double least) {
  const double decade = std::pow(10, std::floor(std::log10(least)));
  for (const double step : {1, 2, 5}) {
    if (step * decade >= least) return step * decade;
  }
  return 10 * decade;
}

}  // namespace

FigureScale::FigureScale(const DrawnFigure& figure, double FigurePoint::*coordinate, double from,
                         double to)
    : from_(from), to_(to) {
  // A chart shows its zero, so that distances can be compared.
  double least = IsChart(figure) ? 0 : std::numeric_limits<double>::infinity();
  double most = -least;
  for (const FigureMark& mark : figure.marks) {
    for (const FigurePoint& point : mark.points) {
      least = std::min(least, point.*coordinate);
      most = std::max(most, point.*coordinate);
    }
  }
  if (std::isnormal((most - least) / kMostSteps) && most > least) {
    least_ = least;
    most_ = most;
  } else if (!IsChart(figure) && least == most) {
    least_ = least - 1;
    most_ = most + 1;
  }
  if (!IsChart(figure)) return;
  const double step = RoundStep((most_ - least_) / kMostSteps);
  const int first = static_cast<int>(std::floor(least_ / step));
  const int last = static_cast<int>(std::ceil(most_ / step));
  for (int tick = first; tick <= last; ++tick) ticks_.push_back(tick * step);
  least_ = ticks_.front();
  most_ = ticks_.back();
}

double FigureScale::OnPaper(double value) const {
  const double share = (value - least_) / (most_ - least_);
  return from_ + (std::isfinite(share) ? std::clamp(share, 0.0, 1.0) : 0) * (to_ - from_);
}

}  // namespace hublint
