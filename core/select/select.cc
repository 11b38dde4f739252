#include "core/select/select.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <tuple>

#include "core/check/geometry.h"
#include "core/reader/design_reader.h"
#include "core/select/candidate.h"
#include "core/text/digest.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

constexpr size_t kNearMisses = 5;
constexpr double kUnknown = std::numeric_limits<double>::infinity();

absl::StatusOr<std::vector<const Element*>> ElementsOf(const Library& library,
                                                       const SelectOptions& options) {
  const Method* method = library.FindMethod(options.method);
  if (!options.method.empty() && method == nullptr) {
    return absl::InvalidArgumentError(Cat("unknown method ", Quote(options.method), "; it is ",
                                          JoinAsProse(library.MethodIds(), "or")));
  }
  std::vector<const Element*> elements;
  std::set<std::string> other_series;
  for (const Element& element : library.catalogue.elements()) {
    if (method != nullptr && method != &library.methods[element.method]) continue;
    if (options.series.empty() || EqualsIgnoringCase(element.series, options.series)) {
      elements.push_back(&element);
    } else if (!element.series.empty()) {
      other_series.insert(element.series);
    }
  }
  if (options.series.empty() || !elements.empty()) return elements;
  return absl::InvalidArgumentError(
      Cat("unknown series ", Quote(options.series), "; the catalogues have ",
          other_series.empty() ? "none"
                               : JoinAsProse({other_series.begin(), other_series.end()}, "and")));
}

// How far the shaft is from any that the element allows: 0 if it is allowed. Most elements are
// for other shafts, and this finds that out without running their other rules.
double DistanceFromShaft(const Library& library, const Connection& connection,
                         const Element& element, const Policy& policy) {
  const Program& program = *library.methods[element.method].program;
  Evaluator evaluator(program.formulas, element, connection.fields, connection.load_cases);
  for (const Rule& rule : program.rules) {
    for (const Check& check : rule.checks) {
      if (!ReadsOnly(check, library.schema->slots().diameter)) continue;
      if (policy.SeverityOf(rule) != Severity::kError || policy.WaiverOf(rule, nullptr)) break;
      if (Judge(check, evaluator, kNoLoadCase).state != Judgement::State::kFails) continue;
      const auto comparison = FailingComparison(check.condition, evaluator, kNoLoadCase);
      const double distance = comparison ? std::abs(comparison->value - comparison->limit) : 0;
      return distance > 0 ? distance : kUnknown;
    }
  }
  return 0;
}

auto SizeOf(const Candidate& candidate) {
  const auto number = [](const std::optional<Measure>& m) { return m ? m->value : kUnknown; };
  return std::pair(number(candidate.outer_diameter), number(candidate.length));
}

ConnectionSelection SelectFor(const Library& library, const SourceText& source,
                              const Connection& connection,
                              const std::vector<const Element*>& elements, const Policy& policy) {
  ConnectionSelection selection{connection.name};
  std::vector<Attempt> misses;
  std::vector<std::pair<double, const Element*>> for_other_shafts;
  const auto attempt_with = [&](const Element& element) {
    std::optional<Attempt> attempt = TryElement(library, source, connection, element, policy);
    if (attempt && attempt->errors == 0) {
      selection.candidates.push_back(std::move(attempt->candidate));
    } else if (attempt) {
      misses.push_back(*std::move(attempt));
    }
  };
  for (const Element* element : elements) {
    const double distance = DistanceFromShaft(library, connection, *element, policy);
    if (distance == 0) {
      attempt_with(*element);
    } else {
      for_other_shafts.emplace_back(distance, element);
    }
  }
  std::ranges::stable_sort(selection.candidates, {}, SizeOf);
  if (!selection.candidates.empty()) return selection;

  if (misses.empty()) {
    std::ranges::stable_sort(for_other_shafts, {}, &std::pair<double, const Element*>::first);
    for (const auto& [distance, element] : for_other_shafts) {
      if (misses.size() < kNearMisses) attempt_with(*element);
    }
  } else {
    std::ranges::stable_sort(misses, {}, [](const Attempt& miss) {
      return std::pair(std::max(miss.candidate.utilisation.value_or(kUnknown), 1.0), miss.errors);
    });
  }
  misses.resize(std::min(misses.size(), kNearMisses));
  for (Attempt& miss : misses) selection.near_misses.push_back(std::move(miss.candidate));
  return selection;
}

}  // namespace

absl::StatusOr<Selection> SelectElements(const Library& library, std::string_view path,
                                         std::string_view content, const SelectOptions& options) {
  const absl::StatusOr<std::vector<const Element*>> elements = ElementsOf(library, options);
  if (!elements.ok()) return elements.status();
  Selection selection{std::string(path), Sha256(content), RulesDigest(library, options.settings)};
  const SourceText source = SourceText::Decode(content);
  const YamlTree tree = ParseYaml(source);
  bool cancelled = false;
  const auto visit = [&](Connection& connection) {
    cancelled = options.cancelled && options.cancelled();
    if (cancelled) return false;
    for (Problem& problem : ImpossibleGeometry(library.schema->slots(), connection.fields)) {
      connection.problems.push_back(std::move(problem));
    }
    for (const Problem& problem : connection.problems) {
      selection.diagnostics.push_back(Locate(source, problem));
      selection.diagnostics.back().connection = connection.name;
    }
    if (!connection.broken && connection.problems.empty()) {
      selection.connections.push_back(SelectFor(library, source, connection, *elements,
                                                {options.settings, connection.waivers}));
    }
    return true;
  };
  const DesignHead head =
      ReadDesign(library, source, tree,
                 {options.settings.decimal_mark, false, options.only_connection}, visit);
  if (cancelled) return absl::CancelledError("the selection was cancelled");
  for (const Problem& problem : head.problems) {
    selection.diagnostics.push_back(Locate(source, problem));
  }
  std::ranges::stable_sort(selection.diagnostics, {},
                           [](const Diagnostic& d) { return d.range.start; });
  return selection;
}

}  // namespace hublint
