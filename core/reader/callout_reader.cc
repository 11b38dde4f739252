
#include "core/iso286/tolerance.h"
#include "core/quantity/compare.h"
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

void ReadTolerance(Reading& reading, const YamlNode& scalar, double size, Span within, int slot,
                   StatedCallout& callout) {
  if (within.begin == within.end) return;
  const Key& key = *reading.library.schema->connection_fields()[slot];
  const std::string written = scalar.text.substr(within.begin, within.end - within.begin);
  const Span span = SpanWithin(reading.form.source(), scalar, within.begin, within.end);
  Parsed<FieldValue> tolerance = ParseFieldValue(key, written, reading.mark);
  if (!tolerance.value) {
    for (Rewrite& rewrite : tolerance.error.rewrites) {
      rewrite.text = ApplyEdits(scalar.text, {{within, rewrite.text}});
    }
    return reading.form.Report(kInvalidValue, scalar, tolerance.error);
  }
  FieldValue& field = reading.connection.fields[slot];
  callout.parts.push_back({slot, within, field.stated});
  if (!field.stated) {
    field = *std::move(tolerance.value);
    field.span = span;
  } else if (field.known && !SameZone(field.text, tolerance.value->text, size)) {
    reading.form.Report(kInvalidValue, field.span,
                        Cat("`", key.path, "` is ", Quote(field.text), ", but the callout ",
                            Quote(scalar.text), " says ", Quote(written)));
  }
}

}  // namespace

void ReadCallout(Reading& reading, const YamlNode& scalar, const Key& key) {
  const Parsed<Callout> parsed = ParseCallout(scalar.text, reading.mark);
  if (!parsed.value) return reading.form.Report(kInvalidValue, scalar, parsed.error);
  const Callout& callout = *parsed.value;
  if (callout.size <= 0) {
    return reading.form.Report(kGeometry, scalar.span,
                               Cat("`", key.name, "` must be greater than 0"));
  }
  reading.connection.fields[key.slot] = {
      .stated = true, .known = true, .number = callout.size, .span = scalar.span};
  if (callout.tolerance.begin == callout.tolerance.end) return;

  const Slots& slots = reading.library.schema->slots();
  const bool of_shaft = key.slot == slots.diameter;
  StatedCallout stated{scalar.text, {{key.slot, callout.size_span}}};
  if (of_shaft) {
    ReadTolerance(reading, scalar, callout.size, callout.hole_tolerance, slots.hub.tolerance,
                  stated);
  }
  // The hole of a whole fit at the hub's outside is the element's, which its maker sets.
  ReadTolerance(reading, scalar, callout.size, callout.tolerance,
                of_shaft ? slots.shaft.tolerance : slots.outer_tolerance, stated);
  reading.connection.callouts.push_back(std::move(stated));
}

}  // namespace hublint
