#ifndef HUBLINT_CORE_RULES_FIGURE_PROGRAM_H_
#define HUBLINT_CORE_RULES_FIGURE_PROGRAM_H_

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/expression/message.h"
#include "core/result/figure.h"

namespace hublint {

// A declared figure, compiled for one method.

struct Sweep {
  std::vector<const Key*> fields;  // Of a load case.
  Expression from;
  Expression to;
};

struct MarkFormulas {
  FigureMark plain;  // Without its points and its label.
  bool each_case = false;
  std::vector<std::array<Expression, 2>> points;
  std::optional<Expression> when;
  std::optional<Message> label;
  std::optional<Sweep> sweep;
};

struct FigureFormulas {
  DrawnFigure plain;  // Without its marks and its caption.
  std::optional<Message> caption;
  std::optional<Expression> when;
  std::optional<Expression> worst;  // Is greatest in the load case to draw.
  bool depends_on_case = false;     // A mark that is drawn once does.
  std::array<Unit, 2> units;
  std::vector<MarkFormulas> marks;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_FIGURE_PROGRAM_H_
