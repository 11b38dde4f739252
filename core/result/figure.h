#ifndef HUBLINT_CORE_RESULT_FIGURE_H_
#define HUBLINT_CORE_RESULT_FIGURE_H_

#include <string>
#include <vector>

namespace hublint {

// In the units of the figure's axes; y grows upwards.
struct FigurePoint {
  double x = 0;
  double y = 0;
  bool operator==(const FigurePoint&) const = default;
};

enum class Shape { kLine, kArea, kPoint, kArrow, kSupport, kDimension, kText };
enum class Stroke { kSolid, kThin, kThick, kDashed, kDotted };
enum class LabelSide { kAbove, kBelow, kLeft, kRight };

struct FigureMark {
  Shape shape = Shape::kLine;
  Stroke stroke = Stroke::kSolid;
  std::vector<FigurePoint> points;
  std::string label;
  LabelSide side = LabelSide::kAbove;  // If there is room.
  bool operator==(const FigureMark&) const = default;
};

// A figure that a rule set declares, with this connection's numbers.
struct DrawnFigure {
  std::string id;
  std::string title;
  std::string caption;
  // With their units. Both are empty in a sketch, which has no axes.
  std::string x_title;
  std::string y_title;
  std::vector<FigureMark> marks;
  bool operator==(const DrawnFigure&) const = default;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RESULT_FIGURE_H_
