#include "services/validation/wire/convert.h"
#include "services/validation/wire/enums.h"

namespace hublint::wire {

Severity Read(v1::Severity severity) { return Translate(kSeverities, severity); }
DecimalMark Read(v1::DecimalMark mark) { return Translate(kDecimalMarks, mark); }

namespace {

// A class, so that each overload sees all the others.
struct Reader {
  static const std::string& Get(const std::string& from) { return from; }
  static double Get(double from) { return from; }

  template <typename Proto>
  static auto All(const google::protobuf::RepeatedPtrField<Proto>& from) {
    std::vector<std::decay_t<decltype(Get(from[0]))>> items;
    items.reserve(from.size());
    for (const Proto& item : from) items.push_back(Get(item));
    return items;
  }

  template <typename Proto>
  static auto If(bool present, const Proto& from) {
    return present ? std::make_optional(Get(from)) : std::nullopt;
  }

  static Metadata::value_type Get(const v1::MetadataEntry& from) {
    return {from.key(), from.value()};
  }

  static Measure Get(const v1::Measure& from) { return {from.value(), from.unit()}; }
  static Position Get(const v1::Position& from) { return {from.line(), from.column()}; }
  static Range Get(const v1::Range& from) { return {Get(from.start()), Get(from.end())}; }
  static Edit Get(const v1::Edit& from) { return {Get(from.range()), from.text()}; }

  static Fix Get(const v1::Fix& from) {
    return {from.title(), Translate(kApplicabilities, from.applicability()), All(from.edits())};
  }

  static RelatedLocation Get(const v1::RelatedLocation& from) {
    return {Get(from.range()), from.message()};
  }

  static Diagnostic Get(const v1::Diagnostic& from) {
    return {.rule = from.rule(),
            .severity = Read(from.severity()),
            .message = from.message(),
            .reason = from.reason(),
            .remedy = from.remedy(),
            .connection = If(from.has_connection(), from.connection()),
            .load_case = If(from.has_load_case(), from.load_case()),
            .waived = If(from.has_waived(), from.waived()),
            .value = If(from.has_value(), from.value()),
            .limit = If(from.has_limit(), from.limit()),
            .range = Get(from.range()),
            .fixes = All(from.fixes()),
            .related = All(from.related()),
            .missing = If(from.has_missing(), from.missing()),
            .rules = All(from.rules())};
  }

  static InputLine Get(const v1::InputLine& from) {
    return {.name = from.name(),
            .description = from.description(),
            .text = from.text(),
            .load_case = If(from.has_load_case(), from.load_case()),
            .assumed = from.assumed()};
  }

  static ValueStep Get(const v1::ValueStep& from) {
    return {.name = from.name(),
            .description = from.description(),
            .load_case = If(from.has_load_case(), from.load_case()),
            .formula = from.formula(),
            .numbers = from.numbers(),
            .result = from.result(),
            .source = from.source(),
            .makers = from.makers(),
            .topic = from.topic(),
            .aside = from.aside()};
  }

  static CheckStep Get(const v1::CheckStep& from) {
    return {.rule = from.rule(),
            .summary = from.summary(),
            .severity = Read(from.severity()),
            .load_case = If(from.has_load_case(), from.load_case()),
            .formula = from.formula(),
            .numbers = from.numbers(),
            .outcome = Translate(kOutcomes, from.outcome()),
            .source = from.source(),
            .makers = from.makers(),
            .ratio = If(from.has_ratio(), from.ratio())};
  }

  static Section Get(const v1::Section& from) {
    return {.seat = Translate(kSeats, from.seat()),
            .shaft_diameter = from.shaft_diameter(),
            .shaft_bore = from.shaft_bore(),
            .hub_bore = from.hub_bore(),
            .hub_outer_diameter = If(from.has_hub_outer_diameter(), from.hub_outer_diameter()),
            .hub_width = If(from.has_hub_width(), from.hub_width()),
            .contact_length = If(from.has_contact_length(), from.contact_length()),
            .element_bore = If(from.has_element_bore(), from.element_bore()),
            .element_outer_diameter =
                If(from.has_element_outer_diameter(), from.element_outer_diameter()),
            .element_length = If(from.has_element_length(), from.element_length()),
            .element_count = from.element_count()};
  }

  static NamedZone Get(const v1::NamedZone& from) {
    return {.name = from.name(), .upper = from.upper(), .lower = from.lower()};
  }

  static ToleranceLine Get(const v1::ToleranceLine& from) {
    return {.field = from.field(),
            .size = from.size(),
            .stated = If(from.has_stated(), from.stated()),
            .recommended = If(from.has_recommended(), from.recommended())};
  }

  static PressureRange Get(const v1::PressureRange& from) {
    return {.load_case = from.load_case(),
            .least = from.least(),
            .greatest = from.greatest(),
            .lower_limit = If(from.has_lower_limit(), from.lower_limit()),
            .upper_limit = If(from.has_upper_limit(), from.upper_limit())};
  }

  static FigurePoint Get(const v1::FigurePoint& from) { return {from.x(), from.y()}; }

  static FigureMark Get(const v1::FigureMark& from) {
    return {.shape = Translate(kShapes, from.shape()),
            .stroke = Translate(kStrokes, from.stroke()),
            .points = All(from.points()),
            .label = from.label(),
            .side = Translate(kLabelSides, from.side())};
  }

  static DrawnFigure Get(const v1::DrawnFigure& from) {
    return {.id = from.id(),
            .title = from.title(),
            .caption = from.caption(),
            .x_title = from.x_title(),
            .y_title = from.y_title(),
            .marks = All(from.marks())};
  }

  static Derivation Get(const v1::Derivation& from) {
    return {.method_title = from.method_title(),
            .method_source = from.method_source(),
            .inputs = All(from.inputs()),
            .element = All(from.element()),
            .values = All(from.values()),
            .checks = All(from.checks()),
            .section = Get(from.section()),
            .tolerances = All(from.tolerances()),
            .pressures = All(from.pressures()),
            .advice = All(from.advice()),
            .scope = All(from.scope()),
            .figures = All(from.figures())};
  }

  static NamedValue Get(const v1::NamedValue& from) { return {from.name(), Get(from.measure())}; }

  static LoadCaseResult Get(const v1::LoadCaseResult& from) {
    return {from.name(), Get(from.range()), All(from.values())};
  }

  static MaterialResult Get(const v1::MaterialResult& from) {
    return {.part = from.part(), .name = from.name(), .yield = If(from.has_yield(), from.yield())};
  }

  static Governing Get(const v1::Governing& from) {
    return {.rule = from.rule(),
            .load_case = If(from.has_load_case(), from.load_case()),
            .ratio = If(from.has_ratio(), from.ratio())};
  }

  static ConnectionResult Get(const v1::ConnectionResult& from) {
    return {.name = from.name(),
            .range = Get(from.range()),
            .description = from.description(),
            .element = from.element(),
            .method = from.method(),
            .verdict = Translate(kVerdicts, from.verdict()),
            .evaluated = from.evaluated(),
            .metadata = All(from.metadata()),
            .materials = All(from.materials()),
            .values = All(from.values()),
            .load_cases = All(from.load_cases()),
            .not_covered = All(from.not_covered()),
            .governing = If(from.has_governing(), from.governing()),
            .derivation = If(from.has_derivation(), from.derivation())};
  }

  static Requirement Get(const v1::Requirement& from) {
    return {.field = from.field(), .text = from.text(), .changed = from.changed()};
  }

  static Candidate Get(const v1::Candidate& from) {
    return {.element = from.element(),
            .method = from.method(),
            .outer_diameter = If(from.has_outer_diameter(), from.outer_diameter()),
            .length = If(from.has_length(), from.length()),
            .mass = If(from.has_mass(), from.mass()),
            .utilisation = If(from.has_utilisation(), from.utilisation()),
            .requirements = All(from.requirements()),
            .warnings = All(from.warnings()),
            .not_checked = All(from.not_checked()),
            .waived = All(from.waived()),
            .obstacles = All(from.obstacles()),
            .fix = If(from.has_fix(), from.fix()),
            .governing = If(from.has_governing(), from.governing()),
            .fit = from.fit(),
            .lacking = All(from.lacking())};
  }

  static ConnectionSelection Get(const v1::ConnectionSelection& from) {
    return {.name = from.name(),
            .candidates = All(from.candidates()),
            .near_misses = All(from.near_misses()),
            .failed_by_all = All(from.failed_by_all()),
            .larger_shaft = If(from.has_larger_shaft(), from.larger_shaft()),
            .for_larger_shaft = All(from.for_larger_shaft()),
            .not_judged = All(from.not_judged())};
  }
};

}  // namespace

FileResult Read(const v1::FileResult& from) {
  return {.path = from.path(),
          .title = from.title(),
          .verdict = Translate(kVerdicts, from.verdict()),
          .sha256 = from.sha256(),
          .rules_sha256 = from.rules_sha256(),
          .rules_off = Reader::All(from.rules_off()),
          .metadata = Reader::All(from.metadata()),
          .diagnostics = Reader::All(from.diagnostics()),
          .connections = Reader::All(from.connections())};
}

Selection Read(const v1::Selection& from) {
  return {.path = from.path(),
          .sha256 = from.sha256(),
          .rules_sha256 = from.rules_sha256(),
          .diagnostics = Reader::All(from.diagnostics()),
          .connections = Reader::All(from.connections())};
}

}  // namespace hublint::wire
