#include "core/render/sheet/labels.h"

#include <algorithm>
#include <array>
#include <limits>

#include "core/render/formats/style.h"

namespace hublint {
namespace {

// In mm on paper.
constexpr double kNoteHeight = 3.3;
constexpr double kNoteDescent = 0.85;
constexpr double kCellWidth = 1.42;
constexpr double kRingStep = 3.2;
constexpr int kRings = 6;

// The first four are in the order of LabelSide.
constexpr std::array<Point, 8> kDirections = {
    {{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};

bool Overlap(const Box& a, const Box& b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

bool Crosses(Point a, Point b, const Box& box) {
  const Box around = {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x),
                      std::max(a.y, b.y)};
  if (!Overlap(around, box)) return false;
  int corners_to_the_left = 0;
  for (const double x : {box.left, box.right}) {
    for (const double y : {box.top, box.bottom}) {
      corners_to_the_left += (b.x - a.x) * (y - a.y) > (b.y - a.y) * (x - a.x) ? 1 : 0;
    }
  }
  return corners_to_the_left % 4 != 0;
}

Point NearestIn(const Box& box, Point point) {
  return {std::clamp(point.x, box.left, box.right), std::clamp(point.y, box.top, box.bottom)};
}

// Moved into the frame, if it reaches out of it.
Box BoxBeside(Point anchor, Point direction, double gap, double width, const Box& frame) {
  const double left = anchor.x + direction.x * gap + (direction.x - 1) * width / 2;
  const double top = anchor.y + direction.y * gap + (direction.y - 1) * kNoteHeight / 2;
  const Point corner = {std::max(frame.left, std::min(left, frame.right - width)),
                        std::max(frame.top, std::min(top, frame.bottom - kNoteHeight))};
  return {corner.x, corner.y, corner.x + width, corner.y + kNoteHeight};
}

}  // namespace

double NoteWidth(std::string_view text) {
  return kCellWidth * static_cast<double>(DisplayWidth(text)) + 0.6;
}

void Labels::Avoid(std::span<const Point> line) {
  for (size_t i = 1; i < line.size(); ++i) segments_.emplace_back(line[i - 1], line[i]);
}

void Labels::Add(std::string text, Point anchor, LabelSide side, double gap) {
  if (!text.empty()) labels_.push_back({std::move(text), anchor, side, gap});
}

double Labels::Clutter(const Box& box) const {
  const auto covered = std::ranges::count_if(taken_, [&](const Box& b) { return Overlap(b, box); });
  const bool struck = std::ranges::any_of(
      segments_, [&](const auto& segment) { return Crosses(segment.first, segment.second, box); });
  return 100.0 * static_cast<double>(covered) + (struck ? 10 : 0);
}

void Labels::Place(const Label& label, Canvas& canvas) {
  Box best;
  bool is_distant = false;
  double least = std::numeric_limits<double>::infinity();
  for (int ring = 0; ring < kRings && least > 2 * ring; ++ring) {
    for (size_t way = 0; way < kDirections.size(); ++way) {
      const Box box = BoxBeside(label.anchor, kDirections[way], label.gap + ring * kRingStep,
                                NoteWidth(label.text), frame_);
      // A leader that runs through another mark would seem to start there.
      const Point start = {label.anchor.x + kDirections[way].x * label.gap,
                           label.anchor.y + kDirections[way].y * label.gap};
      const bool misleads = ring > 0 && std::ranges::any_of(taken_, [&](const Box& other) {
                              return Crosses(start, NearestIn(box, label.anchor), other);
                            });
      const double cost = Clutter(box) + (misleads ? 20 : 0) + 2 * ring +
                          (way == static_cast<size_t>(label.side) ? 0 : 1);
      if (cost >= least) continue;
      least = cost;
      best = box;
      is_distant = ring > 0;
    }
  }
  taken_.push_back(best);
  if (is_distant) {
    const Point end = NearestIn(best, label.anchor);
    canvas.Line("hatch", {label.anchor, end});
    segments_.emplace_back(label.anchor, end);
  }
  canvas.Text("note middle", {(best.left + best.right) / 2, best.bottom - kNoteDescent},
              label.text);
}

void Labels::Draw(Canvas& canvas) {
  for (const Label& label : labels_) Place(label, canvas);
}

}  // namespace hublint
