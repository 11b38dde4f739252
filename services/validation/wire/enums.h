#ifndef HUBLINT_SERVICES_VALIDATION_WIRE_ENUMS_H_
#define HUBLINT_SERVICES_VALIDATION_WIRE_ENUMS_H_

#include <cstddef>
#include <utility>

#include "services/validation/wire/convert.h"

// Each table starts with the value that an unknown one falls back to.
namespace hublint::wire {

inline constexpr std::pair<Verdict, v1::Verdict> kVerdicts[] = {
    {Verdict::kFail, v1::VERDICT_FAIL},
    {Verdict::kIncomplete, v1::VERDICT_INCOMPLETE},
    {Verdict::kPass, v1::VERDICT_PASS}};

inline constexpr std::pair<Severity, v1::Severity> kSeverities[] = {
    {Severity::kError, v1::SEVERITY_ERROR},
    {Severity::kWarning, v1::SEVERITY_WARNING},
    {Severity::kInfo, v1::SEVERITY_INFO},
    {Severity::kOff, v1::SEVERITY_OFF}};

inline constexpr std::pair<Applicability, v1::Applicability> kApplicabilities[] = {
    {Applicability::kManual, v1::APPLICABILITY_MANUAL},
    {Applicability::kUnsafe, v1::APPLICABILITY_UNSAFE},
    {Applicability::kSafe, v1::APPLICABILITY_SAFE}};

inline constexpr std::pair<Outcome, v1::Outcome> kOutcomes[] = {
    {Outcome::kNotChecked, v1::OUTCOME_NOT_CHECKED},
    {Outcome::kHolds, v1::OUTCOME_HOLDS},
    {Outcome::kFails, v1::OUTCOME_FAILS},
    {Outcome::kWaived, v1::OUTCOME_WAIVED}};

inline constexpr std::pair<Seat, v1::Seat> kSeats[] = {{Seat::kNone, v1::SEAT_NONE},
                                                       {Seat::kAroundHub, v1::SEAT_AROUND_HUB},
                                                       {Seat::kInsideHub, v1::SEAT_INSIDE_HUB}};

inline constexpr std::pair<Shape, v1::Shape> kShapes[] = {
    {Shape::kLine, v1::SHAPE_LINE},       {Shape::kArea, v1::SHAPE_AREA},
    {Shape::kPoint, v1::SHAPE_POINT},     {Shape::kArrow, v1::SHAPE_ARROW},
    {Shape::kSupport, v1::SHAPE_SUPPORT}, {Shape::kDimension, v1::SHAPE_DIMENSION},
    {Shape::kText, v1::SHAPE_TEXT}};

inline constexpr std::pair<Stroke, v1::Stroke> kStrokes[] = {{Stroke::kSolid, v1::STROKE_SOLID},
                                                             {Stroke::kThin, v1::STROKE_THIN},
                                                             {Stroke::kThick, v1::STROKE_THICK},
                                                             {Stroke::kDashed, v1::STROKE_DASHED},
                                                             {Stroke::kDotted, v1::STROKE_DOTTED}};

inline constexpr std::pair<LabelSide, v1::LabelSide> kLabelSides[] = {
    {LabelSide::kAbove, v1::LABEL_SIDE_ABOVE},
    {LabelSide::kBelow, v1::LABEL_SIDE_BELOW},
    {LabelSide::kLeft, v1::LABEL_SIDE_LEFT},
    {LabelSide::kRight, v1::LABEL_SIDE_RIGHT}};

inline constexpr std::pair<DecimalMark, v1::DecimalMark> kDecimalMarks[] = {
    {DecimalMark::kUnstated, v1::DECIMAL_MARK_UNSPECIFIED},
    {DecimalMark::kPoint, v1::DECIMAL_MARK_POINT},
    {DecimalMark::kComma, v1::DECIMAL_MARK_COMMA}};

template <typename Core, typename Proto, size_t kSize>
Proto Translate(const std::pair<Core, Proto> (&table)[kSize], Core value) {
  for (const auto& [core, proto] : table) {
    if (core == value) return proto;
  }
  return table[0].second;
}

template <typename Core, typename Proto, size_t kSize>
Core Translate(const std::pair<Core, Proto> (&table)[kSize], Proto value) {
  for (const auto& [core, proto] : table) {
    if (proto == value) return core;
  }
  return table[0].first;
}

}  // namespace hublint::wire

#endif  // HUBLINT_SERVICES_VALIDATION_WIRE_ENUMS_H_
