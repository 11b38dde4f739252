#ifndef HUBLINT_CORE_RULES_FIGURE_TEXT_H_
#define HUBLINT_CORE_RULES_FIGURE_TEXT_H_

#include <array>
#include <string>
#include <vector>

#include "core/form/form.h"
#include "core/result/figure.h"

namespace hublint {

// A rule set's `figures` as they are written. The nodes belong to its file; null is absent.

struct MarkText {
  Shape shape = Shape::kLine;
  Stroke stroke = Stroke::kSolid;
  LabelSide side = LabelSide::kAbove;
  bool each_case = false;
  std::vector<std::array<const YamlNode*, 2>> points;
  const YamlNode* when = nullptr;
  const YamlNode* label = nullptr;
  // Of a curve, whose one point moves as these load fields go through a range.
  std::vector<const YamlNode*> swept;
  const YamlNode* from = nullptr;
  const YamlNode* to = nullptr;
};

struct AxisText {
  std::string title;
  const YamlNode* unit = nullptr;
};

struct FigureText {
  std::string id;
  std::string title;
  const YamlNode* caption = nullptr;
  const YamlNode* when = nullptr;
  const YamlNode* worst = nullptr;
  std::array<AxisText, 2> axes;  // x and y.
  std::vector<MarkText> marks;
};

// `entry` may be null. A mark with a fault is reported and left out.
std::vector<FigureText> ReadFigures(Form& form, const YamlEntry* entry);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_FIGURE_TEXT_H_
