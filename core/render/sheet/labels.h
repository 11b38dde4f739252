#ifndef HUBLINT_CORE_RENDER_SHEET_LABELS_H_
#define HUBLINT_CORE_RENDER_SHEET_LABELS_H_

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/render/sheet/canvas.h"
#include "core/result/figure.h"

namespace hublint {

// The width on paper of a line of the pen `note`, a little on the generous side.
double NoteWidth(std::string_view text);

// Finds each label a place in the frame near what it names, clear of lines and of other labels.
class Labels {
 public:
  explicit Labels(const Box& frame) : frame_(frame) {}

  void Avoid(std::span<const Point> line);
  void Avoid(const Box& box) { taken_.push_back(box); }
  // `gap` is the distance to keep from `anchor`.
  void Add(std::string text, Point anchor, LabelSide side, double gap);

  // After all has been added.
  void Draw(Canvas& canvas);

 private:
  struct Label {
    std::string text;
    Point anchor;
    LabelSide side;
    double gap;
  };

  double Clutter(const Box& box) const;
  void Place(const Label& label, Canvas& canvas);

  Box frame_;
  std::vector<std::pair<Point, Point>> segments_;
  std::vector<Box> taken_;
  std::vector<Label> labels_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_LABELS_H_
