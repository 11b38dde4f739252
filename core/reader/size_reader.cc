#include <algorithm>
#include <cmath>

#include "core/iso286/tolerance.h"
#include "core/quantity/compare.h"
#include "core/quantity/decimal_mark.h"
#include "core/reader/connection_reader.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

bool SameZone(std::string_view a, std::string_view b, double size) {
  if (a == b) return true;
  const std::optional<Zone> one = ZoneAt(a, size);
  const std::optional<Zone> other = ZoneAt(b, size);
  return one && other && AboutEqual(one->upper, other->upper) &&
         AboutEqual(one->lower, other->lower);
}

// Reads the diameters, then the tolerances at those diameters, then those within callouts.
class SizeReader {
 public:
  explicit SizeReader(Reading& reading)
      : reading_(reading),
        fields_(reading.connection.fields),
        slots_(reading.library.schema->slots()) {
    if (reading.connection.element) {
      method_ = &reading.library.methods[reading.connection.element->method];
    }
  }

  void Read() {
    std::vector<std::pair<Figure, Callout>> callouts;
    for (const Figure& figure : reading_.sizes) {
      if (figure.key->type != KeyType::kDiameter) continue;
      if (const auto callout = ReadDiameter(figure)) callouts.emplace_back(figure, *callout);
    }
    for (const Figure& figure : reading_.sizes) {
      if (figure.key->type == KeyType::kDiameter) continue;
      if (auto tolerance = ReadTolerance(*figure.scalar, Whole(*figure.scalar), *figure.key)) {
        fields_[figure.key->slot] = *std::move(tolerance);
      }
    }
    for (const auto& [figure, callout] : callouts) ReadCalledTolerances(figure, callout);
    for (const Figure& figure : reading_.figures) {
      const int slot = figure.key->of_load_case ? -1 : figure.key->slot;
      if (reading_.among_inches && (slot == slots_.width || slot == slots_.contact_length)) {
        TakeMetricSize(figure.scalar->text, Cell("length"), fields_[slot].number);
      }
    }
  }

 private:
  static Span Whole(const YamlNode& scalar) {
    return {0, static_cast<uint32_t>(scalar.text.size())};
  }

  static std::string_view Part(const YamlNode& scalar, Span within) {
    return std::string_view{scalar.text}.substr(within.begin, within.end - within.begin);
  }

  static void TakeMetricSize(std::string_view written, std::optional<double> metric, double& size) {
    if (metric && std::abs(*metric - size) < 1 && IsRoundedToInches(written, *metric))
      size = *metric;
  }

  std::optional<double> Cell(std::string_view name) const {
    const Key* column = method_ == nullptr ? nullptr : FindKey(method_->columns, name);
    if (column == nullptr) return std::nullopt;
    const FieldValue& cell = reading_.connection.element->cells[column - method_->columns.data()];
    return cell.known ? std::optional(cell.number) : std::nullopt;
  }

  bool HasUsUnits() const {
    return std::ranges::any_of(reading_.figures,
                               [](const Figure& one) { return HasUsUnit(one.scalar->text); });
  }

  bool Sits(Seat seat) const { return method_ != nullptr && method_->seat == seat; }

  // The size that the element has for a diameter of the design.
  std::optional<double> ElementsSize(int slot) const {
    if (slot == slots_.outer_diameter) return Sits(Seat::kAroundHub) ? Cell("d") : std::nullopt;
    if (slot != slots_.diameter) return std::nullopt;
    return Sits(Seat::kInsideHub) ? Cell("d") : Cell("shaft_diameter");
  }

  std::optional<double> SizeFor(int slot) const {
    const auto stated = [&](int size) {
      return fields_[size].known ? std::optional(fields_[size].number) : std::nullopt;
    };
    if (slot == slots_.outer_tolerance) {
      const std::optional<double> outer = stated(slots_.outer_diameter);
      return outer ? outer : ElementsSize(slots_.outer_diameter);
    }
    if (slot == slots_.shaft.tolerance) return stated(slots_.diameter);
    if (slot != slots_.hub.tolerance || method_ == nullptr) return std::nullopt;
    return Sits(Seat::kInsideHub) ? Cell("D") : stated(slots_.diameter);
  }

  std::nullopt_t Refuse(const YamlNode& scalar, Span within, ValueError error) {
    for (Rewrite& rewrite : error.rewrites) {
      rewrite.text = ApplyEdits(scalar.text, {{within, rewrite.text}});
    }
    reading_.form.Report(kInvalidValue, scalar, error);
    return std::nullopt;
  }

  // Limit dimensions come back as a callout that is all tolerance.
  std::optional<Callout> ReadDiameter(const Figure& figure) {
    const YamlNode& scalar = *figure.scalar;
    const std::optional<double> elements = ElementsSize(figure.key->slot);
    Callout callout{.tolerance = Whole(scalar)};
    if (const std::optional<double> middle = MiddleOfLimits(scalar.text, reading_.mark)) {
      const bool is_elements = elements && AtMost(std::abs(*middle - *elements), 0.01 * *elements);
      callout.size = is_elements ? *elements : std::round(*middle);
    } else {
      Parsed<Callout> parsed = ParseCallout(scalar.text, reading_.mark);
      if (!parsed.value) return Refuse(scalar, Whole(scalar), parsed.error);
      callout = *parsed.value;
      const std::string_view size = Part(scalar, callout.size_span);
      if (auto question =
              AskAboutFigure(*figure.key, size, reading_.notation, reading_.among_inches)) {
        return Refuse(scalar, callout.size_span, *std::move(question));
      }
      // While an element is being chosen, any whole size may turn out to be its own.
      const std::optional<double> metric = method_ == nullptr ? std::round(callout.size) : elements;
      if (reading_.among_inches) TakeMetricSize(size, metric, callout.size);
    }
    if (callout.size <= 0) {
      reading_.form.Report(kGeometry, scalar.span,
                           Cat("`", figure.key->name, "` must be greater than 0"));
      return std::nullopt;
    }
    fields_[figure.key->slot] = {
        .stated = true, .known = true, .number = callout.size, .span = scalar.span};
    return callout;
  }

  std::optional<FieldValue> ReadTolerance(const YamlNode& scalar, Span within, const Key& key) {
    std::string_view text = Part(scalar, within);
    if (auto question = AskAboutSeparator(text, kLength, reading_.notation)) {
      return Refuse(scalar, within, *std::move(question));
    }
    ToleranceSetting setting{SizeFor(key.slot), reading_.among_inches};
    setting.among_us_units = text.find('.') != text.npos && HasUsUnits();
    if (!setting.size && (method_ == nullptr || key.slot == slots_.shaft.tolerance)) {
      // The size is lacking, which is reported by itself, or waits for an element to be chosen.
      setting.size = LikelySize(text);
      if (const size_t bracket = text.find('('); bracket > 0) text = text.substr(0, bracket);
    }
    Parsed<std::string> parsed = ParseTolerance(text, FeatureOf(key), reading_.mark, setting);
    if (!parsed.value) return Refuse(scalar, within, std::move(parsed.error));
    const Span span = within == Whole(scalar)
                          ? scalar.span
                          : SpanWithin(reading_.form.source(), scalar, within.begin, within.end);
    return FieldValue{
        .stated = true, .known = true, .text = *std::move(parsed.value), .span = span};
  }

  std::optional<double> LikelySize(std::string_view tolerance) const {
    const std::optional<double> middle = MiddleOfLimits(tolerance, reading_.mark);
    if (!middle) return std::nullopt;
    const double shaft = fields_[slots_.diameter].number;
    return std::abs(*middle - shaft) < 1 ? shaft : std::round(*middle);
  }

  void ReadCalledTolerance(const YamlNode& scalar, double size, Span within, int slot,
                           StatedCallout& callout) {
    if (within.begin == within.end) return;
    const Key& key = *reading_.library.schema->connection_fields()[slot];
    std::optional<FieldValue> tolerance = ReadTolerance(scalar, within, key);
    if (!tolerance) return;
    FieldValue& field = fields_[slot];
    callout.parts.push_back({slot, within, field.stated});
    if (!field.stated) {
      field = *std::move(tolerance);
    } else if (field.known && !SameZone(field.text, tolerance->text, size)) {
      reading_.form.Report(kInvalidValue, field.span,
                           Cat("`", key.path, "` is ", Quote(field.text), ", but the callout ",
                               Quote(scalar.text), " says ", Quote(Part(scalar, within))));
    }
  }

  void ReadCalledTolerances(const Figure& figure, const Callout& callout) {
    if (callout.tolerance.begin == callout.tolerance.end) return;
    const YamlNode& scalar = *figure.scalar;
    const bool of_shaft = figure.key->slot == slots_.diameter;
    StatedCallout stated{scalar.text, {{figure.key->slot, callout.size_span}}};
    if (of_shaft) {
      ReadCalledTolerance(scalar, callout.size, callout.hole_tolerance, slots_.hub.tolerance,
                          stated);
    }
    // The hole of a whole fit at the hub's outside is the element's, which its maker sets.
    const int slot = of_shaft ? slots_.shaft.tolerance : slots_.outer_tolerance;
    ReadCalledTolerance(scalar, callout.size, callout.tolerance, slot, stated);
    if (callout.tolerance == Whole(scalar) && stated.parts.size() == 2) {
      // A fix writes limit dimensions anew, as a size and its tolerance.
      const std::string size = WrittenText(*figure.key, fields_[figure.key->slot], reading_.mark);
      const Key& key = *reading_.library.schema->connection_fields()[slot];
      stated.text = Cat(size, " ", WrittenText(key, fields_[slot], reading_.mark));
      const auto end = static_cast<uint32_t>(size.size());
      stated.parts[0].within = {0, end};
      stated.parts[1].within = {end + 1, static_cast<uint32_t>(stated.text.size())};
    }
    reading_.connection.callouts.push_back(std::move(stated));
  }

  Reading& reading_;
  Fields& fields_;
  const Slots& slots_;
  const Method* method_ = nullptr;  // Null without an element.
};

}  // namespace

void ReadSizes(Reading& reading) {
  const auto in_inches = [](const Figure& one) { return IsInInches(*one.key, one.scalar->text); };
  reading.among_inches = std::ranges::any_of(reading.sizes, in_inches) ||
                         std::ranges::any_of(reading.figures, in_inches);
  SizeReader(reading).Read();
  const Notation& notation = reading.notation;
  const bool inherits_comma = notation.is_inherited && notation.mark == DecimalMark::kComma;
  if (!reading.among_inches && notation.other_decimal.empty() && !inherits_comma) return;
  for (const auto& [scalar, key] : reading.figures) {
    if (auto question = AskAboutFigure(*key, scalar->text, notation, reading.among_inches)) {
      reading.form.Report(kInvalidValue, *scalar, *question);
      // Or the reading in doubt would bring errors of geometry with it.
      const auto& keys = reading.library.schema->connection_fields();
      if (std::ranges::count(keys, key) > 0) reading.connection.fields[key->slot].known = false;
    }
  }
}

}  // namespace hublint
