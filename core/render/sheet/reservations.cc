#include "core/render/sheet/reservations.h"

#include <algorithm>

#include "core/render/formats/finding_text.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

enum class Kind { kError, kWarning, kNote, kUnchecked, kWaiver };

Kind KindOf(const Diagnostic& diagnostic) {
  if (diagnostic.waived) return Kind::kWaiver;
  if (diagnostic.rule == kNotChecked) return Kind::kUnchecked;
  if (diagnostic.severity == Severity::kError) return Kind::kError;
  return diagnostic.severity == Severity::kWarning ? Kind::kWarning : Kind::kNote;
}

Html Item(const Diagnostic& diagnostic) {
  std::string place = Cat("line ", std::to_string(diagnostic.range.start.line));
  if (diagnostic.load_case) place += Cat(", load case ", *diagnostic.load_case);
  Html item = Sequence(Tag("b", Label(diagnostic)), " ", Prose(diagnostic.message), " ",
                       Tag("span class='place'", "(", place, ")"));
  if (diagnostic.waived) {
    item += Tag("div class='waiver'", Tag("b", "Reason given: "), Lines(*diagnostic.waived));
  } else {
    for (const std::string& line : Explanation(diagnostic)) item += Tag("small", Prose(line));
  }
  return Tag("li", item);
}

Html Items(const Findings& findings, Kind kind) {
  Html items;
  for (const Diagnostic* diagnostic : findings) {
    if (KindOf(*diagnostic) == kind) items += Item(*diagnostic);
  }
  return items;
}

Html Callout(std::string_view css_class, std::string_view heading, const Html& items) {
  return Part(Cat("callout ", css_class), heading, items.empty() ? items : Tag("ul", items));
}

Html ScopeBox(const ConnectionResult& connection) {
  if (!connection.derivation) return {};
  Html items;
  for (const std::string& sentence : connection.derivation->scope)
    items += Tag("li", Prose(sentence));
  const std::string topics = Join(connection.not_covered, ", ");
  return Callout("scope", topics.empty() ? "Limits of the proof" : Cat("Not covered: ", topics),
                 items);
}

}  // namespace

std::string CountReservations(const Subject& subject) {
  const FileResult& file = *subject.file;
  const Findings& findings = subject.findings;
  std::vector<std::string> counts;
  const auto add = [&](size_t count, std::string_view one, std::string_view many) {
    if (count > 0) counts.push_back(Cat(std::to_string(count), " ", count == 1 ? one : many));
  };
  const auto count_of = [&](Kind kind) {
    return std::ranges::count_if(findings,
                                 [&](const Diagnostic* found) { return KindOf(*found) == kind; });
  };
  add(count_of(Kind::kError), "error", "errors");
  add(count_of(Kind::kUnchecked), "not checked", "not checked");
  add(count_of(Kind::kWarning), "warning", "warnings");
  add(count_of(Kind::kWaiver), "waived", "waived");
  add(file.rules_off.size(), "rule off", "rules off");
  if (subject.connection != nullptr && !subject.connection->not_covered.empty()) {
    counts.push_back(JoinAsProse(subject.connection->not_covered, "and") + " not covered");
  }
  return Join(counts, ", ");
}

Html ReservationBoxes(const Subject& subject) {
  const FileResult& file = *subject.file;
  const Findings& findings = subject.findings;
  const Html errors = Items(findings, Kind::kError);
  Html unchecked = Items(findings, Kind::kUnchecked);
  if (!file.rules_off.empty()) {
    unchecked += Tag("li", Tag("b", "Turned off by the configuration: "),
                     Tag("code", Join(file.rules_off, ", ")));
  }
  return Sequence(
      Callout(errors.empty() ? "findings" : "findings red", "Findings",
              Sequence(errors, Items(findings, Kind::kWarning), Items(findings, Kind::kNote))),
      Callout("unchecked amber", "Not checked", unchecked),
      Callout("waivers amber", "Waived", Items(findings, Kind::kWaiver)),
      subject.connection != nullptr ? ScopeBox(*subject.connection) : Html());
}

}  // namespace hublint
