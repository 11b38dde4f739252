#include "core/select/select.h"

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

#include "core/check/geometry.h"
#include "core/reader/design_reader.h"
#include "core/select/candidate.h"
#include "core/select/larger_shaft.h"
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
  for (const Element& element : library.catalogue->elements()) {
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

// The input errors that the design has whatever its element: those that every method finds while
// nothing is known of the element.
std::vector<Problem> InputErrors(const Library& library, const Connection& connection,
                                 const std::vector<const Element*>& elements) {
  std::vector<Problem> problems = ImpossibleGeometry(library.schema->slots(), connection.fields);
  if (!problems.empty() || connection.broken) return problems;
  std::set<int> methods;
  for (const Element* element : elements) {
    if (!methods.insert(element->method).second) continue;
    Element blank = *element;
    std::ranges::fill(blank.cells, FieldValue());
    Trial without(library, blank, connection.fields, connection.load_cases);
    Trial with(library, *element, connection.fields, connection.load_cases);
    const std::vector<Problem> found = ImpossibleGeometry(without);
    if (found.empty() || ImpossibleGeometry(with).empty()) {
      // A user's own method may know nothing of the keys at fault.
      if (library.methods[element->method].program().refusals.empty()) continue;
      return {};
    }
    if (problems.empty()) problems = found;
    std::erase_if(problems, [&](const Problem& problem) {
      return std::ranges::count(found, problem.message, &Problem::message) == 0;
    });
    if (problems.empty()) break;
  }
  return problems;
}

std::vector<std::string> FailedByAll(const std::vector<Attempt>& misses) {
  std::vector<std::string> rules = misses.front().failed;
  for (const Attempt& miss : misses) {
    std::erase_if(rules,
                  [&](const std::string& id) { return !std::ranges::count(miss.failed, id); });
  }
  return rules;
}

ConnectionSelection SelectFor(const SelectionTask& task) {
  const Fields& fields = task.connection.fields;
  ConnectionSelection selection{task.connection.name};
  std::vector<Attempt> misses;
  std::vector<std::pair<double, const Element*>> for_other_shafts;
  const auto attempt_with = [&](const Element& element) {
    std::optional<Attempt> attempt = TryElement(task, fields, element);
    if (attempt && attempt->failed.empty()) {
      (attempt->passes() ? selection.candidates : selection.not_judged)
          .push_back(std::move(attempt->candidate));
    } else if (attempt) {
      misses.push_back(*std::move(attempt));
    }
  };
  for (const Element* element : task.elements) {
    const double distance = DistanceFromShaft(task, fields, *element);
    if (distance == 0) {
      attempt_with(*element);
    } else {
      for_other_shafts.emplace_back(distance, element);
    }
  }
  SortBySize(selection.candidates);
  SortBySize(selection.not_judged);
  if (!selection.candidates.empty()) return selection;
  // Where most elements only lack an input, that is the answer, and not another shaft.
  if (misses.size() < selection.not_judged.size()) return selection;

  if (misses.empty()) {
    std::ranges::stable_sort(for_other_shafts, {}, &std::pair<double, const Element*>::first);
    for (const auto& [distance, element] : for_other_shafts) {
      if (misses.size() < kNearMisses) attempt_with(*element);
    }
  } else {
    selection.failed_by_all = FailedByAll(misses);
    std::ranges::stable_sort(misses, {}, [](const Attempt& miss) {
      return std::pair(std::max(miss.candidate.utilisation.value_or(kUnknown), 1.0),
                       miss.failed.size());
    });
  }
  std::vector<std::string> failed_by_any;
  for (const Attempt& miss : misses) {
    failed_by_any.insert(failed_by_any.end(), miss.failed.begin(), miss.failed.end());
  }
  misses.resize(std::min(misses.size(), kNearMisses));
  for (Attempt& miss : misses) selection.near_misses.push_back(std::move(miss.candidate));
  FindLargerShaft(task, failed_by_any, selection);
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
    for (Problem& problem : InputErrors(library, connection, *elements)) {
      connection.problems.push_back(std::move(problem));
    }
    for (const Problem& problem : connection.problems) {
      selection.diagnostics.push_back(Locate(source, problem));
      selection.diagnostics.back().connection = connection.name;
    }
    if (!connection.broken && connection.problems.empty()) {
      const Policy policy{options.settings, connection.waivers};
      selection.connections.push_back(SelectFor({library, source, connection, policy, *elements}));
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
