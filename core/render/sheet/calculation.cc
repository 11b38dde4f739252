#include "core/render/sheet/calculation.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "core/render/formats/derivation_text.h"
#include "core/render/sheet/chapters.h"
#include "core/render/sheet/step_table.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr size_t kMostWorkedCases = 3;
constexpr size_t kCasesAcross = 6;

// All the load cases if they are few, else those that come nearest to a limit.
std::vector<std::string> WorkedCases(const ConnectionResult& connection) {
  std::map<std::string, std::pair<bool, double>> worst;  // Whether a rule fails, and the ratio.
  for (const CheckStep& check : connection.derivation->checks) {
    if (!check.load_case || check.severity != Severity::kError) continue;
    auto& rank = worst[*check.load_case];
    rank = std::max(rank, {check.outcome != Outcome::kHolds, check.ratio.value_or(0)});
  }
  std::vector<std::string> names;
  names.reserve(connection.load_cases.size());
  for (const LoadCaseResult& load_case : connection.load_cases) names.push_back(load_case.name);
  if (names.size() <= kMostWorkedCases) return names;
  std::ranges::stable_sort(names, std::greater(), [&](const auto& name) { return worst[name]; });
  names.resize(kMostWorkedCases);
  return names;
}

std::string_view OutcomeClass(const CheckStep& check) {
  if (check.outcome == Outcome::kHolds) return "pass";
  if (check.outcome != Outcome::kFails || check.severity == Severity::kWarning) return "incomplete";
  return check.severity == Severity::kError ? "fail" : "info";
}

std::string FirstSentence(const std::string& text) {
  const size_t end = text.find(". ");
  const bool is_abbreviation =
      end != text.npos && end + 2 < text.size() && ToLower(text[end + 2]) == text[end + 2];
  return end == text.npos || is_abbreviation ? text : text.substr(0, end + 1);
}

class CalculationWriter {
 public:
  explicit CalculationWriter(const ConnectionResult& connection)
      : connection_(connection), worked_(WorkedCases(connection)) {}

  Html Write() {
    const Html values = Values();
    const Html rules = Rules();
    return Sequence(Part("values", "Values", values), Part("rules", "Rules", rules),
                    Part("other-cases", "The other load cases", OtherCases()),
                    Part("sources", "Sources", Footnotes()));
  }

 private:
  bool IsWorked(const std::optional<std::string>& load_case) const {
    return !load_case || std::ranges::count(worked_, *load_case) > 0;
  }

  Html Values() {
    std::vector<const ValueStep*> shown;
    for (const ValueStep& step : connection_.derivation->values) {
      if (!step.aside && IsWorked(step.load_case)) shown.push_back(&step);
    }
    Html html;
    for (const auto& [title, steps] : InChapters(shown)) {
      StepTable workings(worked_);
      for (const ValueStep* step : steps) {
        // A function stands once, with a line for each call.
        const size_t bracket = step->name.find('(');
        const std::string name =
            bracket == std::string::npos ? step->name : step->name.substr(0, bracket) + "(…)";
        workings.Add({name, step->description, citations_.Cite(step->source, step->makers)},
                     {step->load_case, step->formula, step->numbers, step->result});
      }
      html += Sequence(title.empty() ? Html() : Tag("h3", title), workings.Finish(" = "));
    }
    return html;
  }

  Html Rules() {
    StepTable workings(worked_);
    for (const CheckStep& check : connection_.derivation->checks) {
      if (!IsWorked(check.load_case) && check.outcome == Outcome::kHolds) continue;
      workings.Add(
          {check.rule, FirstSentence(check.summary), citations_.Cite(check.source, check.makers)},
          {check.load_case, check.formula, check.numbers, std::string(OutcomeName(check)),
           OutcomeClass(check)});
    }
    return workings.Finish(": ");
  }

  // Their results alone: the formulas stand above.
  Html OtherCases() const {
    std::vector<const LoadCaseResult*> others;
    for (const LoadCaseResult& load_case : connection_.load_cases) {
      if (!IsWorked(load_case.name)) others.push_back(&load_case);
    }
    if (others.empty()) return {};
    std::vector<std::string_view> names;
    std::map<std::pair<std::string_view, std::string_view>, std::string_view> results;
    for (const ValueStep& step : connection_.derivation->values) {
      if (step.aside || IsWorked(step.load_case) || step.name.ends_with(')')) continue;
      if (std::ranges::count(names, step.name) == 0) names.emplace_back(step.name);
      results[{*step.load_case, step.name}] = step.result;
    }
    Html html = Tag("p", "Every rule holds in these, unless it is listed for one above.");
    for (size_t first = 0; first < others.size(); first += kCasesAcross) {
      const size_t end = std::min(others.size(), first + kCasesAcross);
      Html headings = Tag("th", "Value");
      for (size_t i = first; i < end; ++i) headings += Tag("th", others[i]->name);
      Html rows;
      for (const std::string_view name : names) {
        Html row = Tag("th", Tag("code", name));
        for (size_t i = first; i < end; ++i) row += Tag("td", results[{others[i]->name, name}]);
        rows += Tag("tr", row);
      }
      html += Tag("table", Tag("thead", Tag("tr", headings)), rows);
    }
    return html;
  }

  Html Footnotes() const {
    Html rows;
    for (const auto& [mark, text] : citations_.Footnotes()) {
      rows += Tag("tr", Tag("th", mark), Tag("td", Trim(text)));
    }
    return Table("footnotes", {}, rows);
  }

  const ConnectionResult& connection_;
  std::vector<std::string> worked_;
  Citations citations_;
};

}  // namespace

Html Calculation(const ConnectionResult& connection) {
  return CalculationWriter(connection).Write();
}

}  // namespace hublint
