#ifndef HUBLINT_CORE_RENDER_SHEET_FIGURE_SCALE_H_
#define HUBLINT_CORE_RENDER_SHEET_FIGURE_SCALE_H_

#include <vector>

#include "core/result/figure.h"

namespace hublint {

// Takes one of a figure's coordinates to mm on paper.
class FigureScale {
 public:
  // A chart's scale ends on round numbers, and has ticks. A sketch's ends with its marks.
  FigureScale(const DrawnFigure& figure, double FigurePoint::*coordinate, double from, double to);

  double OnPaper(double value) const;
  const std::vector<double>& ticks() const { return ticks_; }

 private:
  double from_;
  double to_;
  double least_ = 0;
  double most_ = 1;
  std::vector<double> ticks_;
};

inline bool IsChart(const DrawnFigure& figure) { return !figure.x_title.empty(); }

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_FIGURE_SCALE_H_
