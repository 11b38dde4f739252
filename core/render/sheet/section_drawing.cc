#include "core/render/sheet/section_drawing.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/quantity/format.h"
#include "core/render/sheet/canvas.h"
#include "core/render/sheet/charts.h"
#include "core/render/sheet/dimensioning.h"
#include "core/render/sheet/outline.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// In mm on paper.
constexpr double kMostRadius = 70;
constexpr double kMostLength = 76;
constexpr double kShaftStub = 8;
constexpr double kViewLeft = -66;
constexpr double kViewRight = 114;
constexpr double kLegendLeft = 84;
constexpr double kLegendHeight = 40;

constexpr int kSizeDigits = 6;

// Neighbours differ in direction or pitch, so that they can be told apart without colour.
struct Hatching {
  std::string_view part;
  double pitch;
};
constexpr Hatching kShaft = {"shaft", -4.2};
constexpr Hatching kHub = {"hub", 2.8};
constexpr Hatching kElement = {"element", -1.4};

// In mm of the design, with something to draw where the design states nothing.
struct Extents {
  double element_length = 0;  // Of all units; 0 if the element cannot be drawn.
  double hub_width = 0;
  double hub_diameter = 0;
  double length = 0;
  double diameter = 0;
};

Extents ExtentsOf(const Section& section) {
  Extents extents;
  if (section.element_bore && section.element_outer_diameter && section.element_length &&
      *section.element_outer_diameter > *section.element_bore) {
    extents.element_length = *section.element_length * section.element_count;
    extents.diameter = *section.element_outer_diameter;
  }
  const double gripped = std::max(extents.element_length, section.contact_length.value_or(0));
  extents.hub_width = section.hub_width.value_or(gripped + 0.4 * section.shaft_diameter);
  extents.hub_diameter = section.hub_outer_diameter.value_or(
      section.seat == Seat::kAroundHub ? section.element_bore.value_or(1.4 * section.hub_bore)
                                       : 1.4 * section.hub_bore);
  extents.length = std::max(extents.hub_width, gripped);
  extents.diameter = std::max({extents.diameter, extents.hub_diameter, section.shaft_diameter});
  return extents;
}

// The largest of a draughtsman's scales that is not over `most`.
double StandardScale(double most) {
  const double decade = std::pow(10, std::floor(std::log10(most)));
  for (const double step : {5, 4, 2}) {
    if (step * decade <= most && (step != 4 || decade < 1)) return step * decade;
  }
  return decade;
}

std::string ScaleText(double scale) {
  return scale >= 1 ? Cat(FormatNumber(scale), ":1") : Cat("1:", FormatNumber(1 / scale));
}

class SectionDrawer {
 public:
  explicit SectionDrawer(const Derivation& derivation)
      : section_(derivation.section),
        tolerances_(derivation.tolerances),
        extents_(ExtentsOf(section_)),
        scale_(StandardScale(
            std::min(2 * kMostRadius / extents_.diameter, kMostLength / extents_.length))),
        shaft_end_(Half(extents_.length) + kShaftStub) {}

  Html Draw() {
    if (!std::isnormal(scale_)) return {};
    DrawShaft();
    DrawHub();
    DrawElement();
    DrawAxis();
    double depth = DimensionDiameters(left_, Side::kLeft, shaft_end_, canvas_);
    depth = std::max(depth, DimensionDiameters(right_, Side::kRight, shaft_end_, canvas_));
    if (section_.contact_length) {
      const DimensionedSize contact = Length(*section_.contact_length, section_.shaft_diameter);
      const auto [x, y] = contact.corner;
      canvas_.Line("contact", {{-x, -y}, {x, -y}});
      // No size is dimensioned twice.
      if (std::ranges::count(lengths_, x,
                             [](const DimensionedSize& size) { return size.corner.x; }) == 0) {
        depth = std::max(depth, DimensionLengthBelow(contact, section_.shaft_bore == 0, canvas_));
      }
    }
    const double height =
        std::max(DimensionLengths(lengths_, Half(extents_.diameter), canvas_), kLegendHeight);
    DrawLegend();
    return canvas_.Finish({kViewLeft, -height, kViewRight, depth + 1}, "Half-section");
  }

 private:
  double Half(double size) const { return size * scale_ / 2; }
  Box Ring(double bore, double diameter, double half_length) const {
    return {-half_length, -Half(diameter), half_length, -Half(bore)};
  }

  // A class of ISO 286, if one is stated. Plain deviations show with the tolerance zones.
  std::string ClassOf(std::string_view field) const {
    for (const ToleranceLine& line : tolerances_) {
      if (line.field == field && line.stated && IsClassName(line.stated->name))
        return line.stated->name;
    }
    return "";
  }

  DimensionedSize Diameter(double size, double half_length, std::string_view fit = "") const {
    return {Cat("Ø", FormatNumber(size, kSizeDigits), fit.empty() ? "" : " ", fit),
            {half_length, Half(size)}};
  }
  DimensionedSize Length(double size, double diameter) const {
    return {FormatNumber(size, kSizeDigits), {Half(size), Half(diameter)}};
  }

  void Cut(const Hatching& hatching, const Box& box) {
    canvas_.Rectangle(hatching.part, box);
    canvas_.Hatch(box, hatching.pitch);
  }

  bool HubSitsOnShaft() const { return section_.hub_bore == section_.shaft_diameter; }

  void DrawShaft() {
    const Box wall = Ring(section_.shaft_bore, section_.shaft_diameter, shaft_end_);
    if (section_.shaft_bore > 0) {
      Cut(kShaft, wall);
      for (const double x : {wall.left, wall.right})
        canvas_.Line("thin", {{x, wall.bottom}, {x, 1}});
      left_.push_back(Diameter(section_.shaft_bore, shaft_end_));
    } else {
      canvas_.Rectangle(kShaft.part, wall);  // By convention, a solid shaft is not cut.
    }
    DrawOutline(wall, {.ends = true}, canvas_);
    std::string fit = ClassOf("shaft.tolerance");
    const std::string hole = HubSitsOnShaft() ? ClassOf("hub.tolerance") : "";
    if (!hole.empty()) fit = fit.empty() ? hole : Cat(hole, "/", fit);
    left_.push_back(Diameter(section_.shaft_diameter, shaft_end_, fit));
  }

  void DrawHub() {
    if (extents_.hub_diameter <= section_.hub_bore) return;
    const Box hub = Ring(section_.hub_bore, extents_.hub_diameter, Half(extents_.hub_width));
    const bool diameter_known = section_.hub_outer_diameter || section_.seat == Seat::kAroundHub;
    Cut(kHub, hub);
    DrawOutline(hub, {.ends = !section_.hub_width, .top = !diameter_known}, canvas_);
    if (!HubSitsOnShaft()) {
      // The hub's faces go on behind the cut, until the shaft hides them.
      for (const double x : {hub.left, hub.right}) {
        canvas_.Line(section_.hub_width ? "outline" : "thin",
                     {{x, hub.bottom}, {x, -Half(section_.shaft_diameter)}});
      }
      right_.push_back(Diameter(section_.hub_bore, hub.right, ClassOf("hub.tolerance")));
    }
    if (diameter_known) {
      right_.push_back(Diameter(extents_.hub_diameter, hub.right, ClassOf("hub.outer_tolerance")));
    }
    if (section_.hub_width) lengths_.push_back(Length(extents_.hub_width, extents_.hub_diameter));
  }

  void DrawElement() {
    if (extents_.element_length == 0) return;
    const double bore = *section_.element_bore;
    const double diameter = *section_.element_outer_diameter;
    const Box all = Ring(bore, diameter, Half(extents_.element_length));
    Cut(kElement, all);
    DrawOutline(all, {}, canvas_);
    const double unit = all.width() / section_.element_count;
    for (int joint = 1; unit >= 1 && joint < section_.element_count; ++joint) {
      const double x = all.left + joint * unit;
      canvas_.Line("outline", {{x, all.top}, {x, all.bottom}});
    }
    // A diameter that it shares with its seat is on the drawing already.
    const bool around = section_.seat == Seat::kAroundHub;
    if (bore != (around ? extents_.hub_diameter : section_.shaft_diameter)) {
      right_.push_back(Diameter(bore, all.right));
    }
    if (diameter != section_.hub_bore) right_.push_back(Diameter(diameter, all.right));
    lengths_.push_back(Length(extents_.element_length, diameter));
    if (section_.element_count > 1) {
      lengths_.back().text = Cat(std::to_string(section_.element_count), " × ",
                                 FormatNumber(*section_.element_length, kSizeDigits));
    }
  }

  // Two strokes at each end say that the other half is the same.
  void DrawAxis() {
    const double end = shaft_end_ + 4;
    canvas_.Line("axis", {{-end, 0}, {end, 0}});
    for (const double x : {-end + 0.6, -end + 1.5, end - 1.5, end - 0.6}) {
      canvas_.Line("thin", {{x, -1.5}, {x, 1.5}});
    }
  }

  void DrawLegend() {
    double y = -kLegendHeight + 8;
    for (const Hatching& hatching : {kElement, kHub, kShaft}) {
      if (hatching.part == kElement.part && extents_.element_length == 0) continue;
      const Box swatch = {kLegendLeft, y - 3, kLegendLeft + 8, y + 1};
      canvas_.Rectangle(hatching.part, swatch);
      if (hatching.part != kShaft.part || section_.shaft_bore > 0) {
        canvas_.Hatch(swatch, hatching.pitch);
      }
      canvas_.Rectangle("thin", swatch);
      canvas_.Text("note", {kLegendLeft + 10, y}, hatching.part);
      y += 6;
    }
    if (section_.contact_length) {
      canvas_.Line("contact", {{kLegendLeft, y - 1}, {kLegendLeft + 8, y - 1}});
      canvas_.Text("note", {kLegendLeft + 10, y}, "contact");
    }
    canvas_.Text("size scale", {kLegendLeft, -4}, Cat("Scale ", ScaleText(scale_)));
    canvas_.Text("note", {kLegendLeft, 0}, "at 100 %, sizes in mm");
  }

  const Section& section_;
  const std::vector<ToleranceLine>& tolerances_;
  Extents extents_;
  double scale_;
  double shaft_end_;
  Canvas canvas_;
  std::vector<DimensionedSize> left_;
  std::vector<DimensionedSize> right_;
  std::vector<DimensionedSize> lengths_;
};

}  // namespace

Html SectionDrawing(const Derivation& derivation) {
  const Html drawing = SectionDrawer(derivation).Draw();
  if (drawing.empty()) return {};
  const bool has_element = ExtentsOf(derivation.section).element_length > 0;
  return Tag("figure", drawing,
             Tag("figcaption",
                 has_element ? "The element is drawn as a plain ring of its bearing length, "
                               "centred on the hub. "
                             : "",
                 "A part is broken off where the design gives no size."));
}

}  // namespace hublint
