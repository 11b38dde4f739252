#include <google/protobuf/stubs/common.h>

#include "services/validation/wire/convert.h"
#include "services/validation/wire/enums.h"

namespace hublint::wire {

std::string ValidUtf8(std::string_view text) {
  std::string valid;
  while (true) {
    const size_t length =
        google::protobuf::internal::UTF8SpnStructurallyValid({text.data(), text.size()});
    valid += text.substr(0, length);
    if (length == text.size()) return valid;
    valid += "\xEF\xBF\xBD";
    text.remove_prefix(length + 1);
  }
}

v1::Severity ToProto(Severity severity) { return Translate(kSeverities, severity); }
v1::Verdict ToProto(Verdict verdict) { return Translate(kVerdicts, verdict); }
v1::DecimalMark ToProto(DecimalMark mark) { return Translate(kDecimalMarks, mark); }

namespace {

// A class, so that each overload sees all the others.
struct Writer {
  template <typename Core, typename Proto>
  static void Put(const std::vector<Core>& from, google::protobuf::RepeatedPtrField<Proto>* to) {
    to->Reserve(from.size());
    for (const Core& item : from) Put(item, to->Add());
  }

  static void Put(const std::string& from, std::string* to) { *to = ValidUtf8(from); }

  static void Put(const Metadata::value_type& from, v1::MetadataEntry* to) {
    Put(from.first, to->mutable_key());
    Put(from.second, to->mutable_value());
  }

  static void Put(const Measure& from, v1::Measure* to) {
    to->set_value(from.value);
    Put(from.unit, to->mutable_unit());
  }

  static void Put(const Position& from, v1::Position* to) {
    to->set_line(from.line);
    to->set_column(from.column);
  }

  static void Put(const Range& from, v1::Range* to) {
    Put(from.start, to->mutable_start());
    Put(from.end, to->mutable_end());
  }

  static void Put(const Edit& from, v1::Edit* to) {
    Put(from.range, to->mutable_range());
    Put(from.text, to->mutable_text());
  }

  static void Put(const Fix& from, v1::Fix* to) {
    Put(from.title, to->mutable_title());
    Put(from.edits, to->mutable_edits());
    to->set_applicability(Translate(kApplicabilities, from.applicability));
  }

  static void Put(const RelatedLocation& from, v1::RelatedLocation* to) {
    Put(from.range, to->mutable_range());
    Put(from.message, to->mutable_message());
  }

  static void Put(const Diagnostic& from, v1::Diagnostic* to) {
    Put(from.rule, to->mutable_rule());
    to->set_severity(ToProto(from.severity));
    Put(from.message, to->mutable_message());
    Put(from.reason, to->mutable_reason());
    Put(from.remedy, to->mutable_remedy());
    if (from.connection) Put(*from.connection, to->mutable_connection());
    if (from.load_case) Put(*from.load_case, to->mutable_load_case());
    if (from.waived) Put(*from.waived, to->mutable_waived());
    if (from.value) Put(*from.value, to->mutable_value());
    if (from.limit) Put(*from.limit, to->mutable_limit());
    Put(from.range, to->mutable_range());
    Put(from.fixes, to->mutable_fixes());
    Put(from.related, to->mutable_related());
    if (from.missing) Put(*from.missing, to->mutable_missing());
    Put(from.rules, to->mutable_rules());
  }

  static void Put(const InputLine& from, v1::InputLine* to) {
    Put(from.name, to->mutable_name());
    Put(from.description, to->mutable_description());
    Put(from.text, to->mutable_text());
    if (from.load_case) Put(*from.load_case, to->mutable_load_case());
    to->set_assumed(from.assumed);
  }

  // What a ValueStep and a CheckStep have in common.
  template <typename Core, typename Proto>
  static void PutStep(const Core& from, Proto* to) {
    if (from.load_case) Put(*from.load_case, to->mutable_load_case());
    Put(from.formula, to->mutable_formula());
    Put(from.numbers, to->mutable_numbers());
    Put(from.source, to->mutable_source());
    to->set_makers(from.makers);
  }

  static void Put(const ValueStep& from, v1::ValueStep* to) {
    Put(from.name, to->mutable_name());
    Put(from.description, to->mutable_description());
    Put(from.result, to->mutable_result());
    Put(from.topic, to->mutable_topic());
    to->set_aside(from.aside);
    PutStep(from, to);
  }

  static void Put(const CheckStep& from, v1::CheckStep* to) {
    Put(from.rule, to->mutable_rule());
    Put(from.summary, to->mutable_summary());
    to->set_severity(ToProto(from.severity));
    to->set_outcome(Translate(kOutcomes, from.outcome));
    if (from.ratio) to->set_ratio(*from.ratio);
    PutStep(from, to);
  }

  static void Put(const Section& from, v1::Section* to) {
    to->set_seat(Translate(kSeats, from.seat));
    to->set_shaft_diameter(from.shaft_diameter);
    to->set_shaft_bore(from.shaft_bore);
    to->set_hub_bore(from.hub_bore);
    if (from.hub_outer_diameter) to->set_hub_outer_diameter(*from.hub_outer_diameter);
    if (from.hub_width) to->set_hub_width(*from.hub_width);
    if (from.contact_length) to->set_contact_length(*from.contact_length);
    if (from.element_bore) to->set_element_bore(*from.element_bore);
    if (from.element_outer_diameter) to->set_element_outer_diameter(*from.element_outer_diameter);
    if (from.element_length) to->set_element_length(*from.element_length);
    to->set_element_count(from.element_count);
  }

  static void Put(const NamedZone& from, v1::NamedZone* to) {
    Put(from.name, to->mutable_name());
    to->set_upper(from.upper);
    to->set_lower(from.lower);
  }

  static void Put(const ToleranceLine& from, v1::ToleranceLine* to) {
    Put(from.field, to->mutable_field());
    to->set_size(from.size);
    if (from.stated) Put(*from.stated, to->mutable_stated());
    if (from.recommended) Put(*from.recommended, to->mutable_recommended());
  }

  static void Put(const PressureRange& from, v1::PressureRange* to) {
    Put(from.load_case, to->mutable_load_case());
    to->set_least(from.least);
    to->set_greatest(from.greatest);
    if (from.lower_limit) to->set_lower_limit(*from.lower_limit);
    if (from.upper_limit) to->set_upper_limit(*from.upper_limit);
  }

  static void Put(const FigurePoint& from, v1::FigurePoint* to) {
    to->set_x(from.x);
    to->set_y(from.y);
  }

  static void Put(const FigureMark& from, v1::FigureMark* to) {
    to->set_shape(Translate(kShapes, from.shape));
    to->set_stroke(Translate(kStrokes, from.stroke));
    Put(from.points, to->mutable_points());
    Put(from.label, to->mutable_label());
    to->set_side(Translate(kLabelSides, from.side));
  }

  static void Put(const DrawnFigure& from, v1::DrawnFigure* to) {
    Put(from.id, to->mutable_id());
    Put(from.title, to->mutable_title());
    Put(from.caption, to->mutable_caption());
    Put(from.x_title, to->mutable_x_title());
    Put(from.y_title, to->mutable_y_title());
    Put(from.marks, to->mutable_marks());
  }

  static void Put(const Derivation& from, v1::Derivation* to) {
    Put(from.method_title, to->mutable_method_title());
    Put(from.method_source, to->mutable_method_source());
    Put(from.inputs, to->mutable_inputs());
    Put(from.element, to->mutable_element());
    Put(from.values, to->mutable_values());
    Put(from.checks, to->mutable_checks());
    Put(from.section, to->mutable_section());
    Put(from.tolerances, to->mutable_tolerances());
    Put(from.pressures, to->mutable_pressures());
    Put(from.advice, to->mutable_advice());
    Put(from.scope, to->mutable_scope());
    Put(from.figures, to->mutable_figures());
  }

  static void Put(const NamedValue& from, v1::NamedValue* to) {
    Put(from.name, to->mutable_name());
    Put(from.measure, to->mutable_measure());
  }

  static void Put(const LoadCaseResult& from, v1::LoadCaseResult* to) {
    Put(from.name, to->mutable_name());
    Put(from.range, to->mutable_range());
    Put(from.values, to->mutable_values());
  }

  static void Put(const MaterialResult& from, v1::MaterialResult* to) {
    Put(from.part, to->mutable_part());
    Put(from.name, to->mutable_name());
    if (from.yield) Put(*from.yield, to->mutable_yield());
  }

  static void Put(const Governing& from, v1::Governing* to) {
    Put(from.rule, to->mutable_rule());
    if (from.load_case) Put(*from.load_case, to->mutable_load_case());
    if (from.ratio) to->set_ratio(*from.ratio);
  }

  static void Put(const ConnectionResult& from, v1::ConnectionResult* to) {
    Put(from.name, to->mutable_name());
    Put(from.range, to->mutable_range());
    Put(from.description, to->mutable_description());
    Put(from.element, to->mutable_element());
    Put(from.method, to->mutable_method());
    to->set_verdict(Translate(kVerdicts, from.verdict));
    to->set_evaluated(from.evaluated);
    Put(from.metadata, to->mutable_metadata());
    Put(from.materials, to->mutable_materials());
    Put(from.values, to->mutable_values());
    Put(from.load_cases, to->mutable_load_cases());
    Put(from.not_covered, to->mutable_not_covered());
    if (from.governing) Put(*from.governing, to->mutable_governing());
    if (from.derivation) Put(*from.derivation, to->mutable_derivation());
  }

  static void Put(const Requirement& from, v1::Requirement* to) {
    Put(from.field, to->mutable_field());
    Put(from.text, to->mutable_text());
    to->set_changed(from.changed);
  }

  static void Put(const Candidate& from, v1::Candidate* to) {
    Put(from.element, to->mutable_element());
    Put(from.method, to->mutable_method());
    if (from.outer_diameter) Put(*from.outer_diameter, to->mutable_outer_diameter());
    if (from.length) Put(*from.length, to->mutable_length());
    if (from.mass) Put(*from.mass, to->mutable_mass());
    if (from.utilisation) to->set_utilisation(*from.utilisation);
    Put(from.requirements, to->mutable_requirements());
    Put(from.warnings, to->mutable_warnings());
    Put(from.not_checked, to->mutable_not_checked());
    Put(from.waived, to->mutable_waived());
    Put(from.obstacles, to->mutable_obstacles());
    Put(from.fit, to->mutable_fit());
    Put(from.lacking, to->mutable_lacking());
    if (from.fix) Put(*from.fix, to->mutable_fix());
    if (from.governing) Put(*from.governing, to->mutable_governing());
  }

  static void Put(const ConnectionSelection& from, v1::ConnectionSelection* to) {
    Put(from.name, to->mutable_name());
    Put(from.candidates, to->mutable_candidates());
    Put(from.near_misses, to->mutable_near_misses());
    Put(from.failed_by_all, to->mutable_failed_by_all());
    if (from.larger_shaft) Put(*from.larger_shaft, to->mutable_larger_shaft());
    Put(from.for_larger_shaft, to->mutable_for_larger_shaft());
    Put(from.not_judged, to->mutable_not_judged());
  }

  // What a FileResult and a Selection have in common.
  template <typename Core, typename Proto>
  static void PutFile(const Core& from, Proto* to) {
    Put(from.path, to->mutable_path());
    Put(from.sha256, to->mutable_sha256());
    Put(from.rules_sha256, to->mutable_rules_sha256());
    Put(from.diagnostics, to->mutable_diagnostics());
    Put(from.connections, to->mutable_connections());
  }
};

}  // namespace

void Write(const FileResult& from, v1::FileResult* to) {
  Writer::PutFile(from, to);
  Writer::Put(from.title, to->mutable_title());
  to->set_verdict(Translate(kVerdicts, from.verdict));
  Writer::Put(from.rules_off, to->mutable_rules_off());
  Writer::Put(from.metadata, to->mutable_metadata());
}

void Write(const Selection& from, v1::Selection* to) { Writer::PutFile(from, to); }

void Write(const Measure& from, v1::Measure* to) { Writer::Put(from, to); }

}  // namespace hublint::wire
