#include "core/check/derive_declared.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <utility>

#include "core/rules/figure_program.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr int kSweepSteps = 48;
constexpr size_t kMostDrawnCases = 6;

class FigureMaker {
 public:
  FigureMaker(const FigureFormulas& formulas, Trial& trial)
      : formulas_(formulas),
        trial_(trial),
        evaluator_(trial.evaluator()),
        figure_(formulas.plain) {}

  std::optional<DrawnFigure> Make() {
    std::vector<int> cases = CasesWorstFirst();
    if (cases.empty()) return std::nullopt;
    const size_t all = cases.size();
    cases.resize(std::min(all, kMostDrawnCases));
    for (const MarkFormulas& mark : formulas_.marks) {
      for (const int load_case : cases) {
        if (Holds(mark.when, load_case)) Add(mark, load_case);
        if (!mark.each_case) break;
      }
    }
    if (figure_.marks.empty()) return std::nullopt;
    figure_.caption = Caption(cases.front(), all);
    return std::move(figure_);
  }

 private:
  bool Holds(const std::optional<Expression>& when, int load_case) {
    return !when || evaluator_.Evaluate(*when, load_case).is_true();
  }

  std::vector<int> CasesWorstFirst() {
    std::vector<int> cases;
    for (int load_case = 0; load_case < evaluator_.load_case_count(); ++load_case) {
      if (Holds(formulas_.when, load_case)) cases.push_back(load_case);
    }
    if (!formulas_.worst) return cases;
    std::ranges::stable_sort(cases, {}, [&](int load_case) {
      const Value badness = evaluator_.Evaluate(*formulas_.worst, load_case);
      return badness.known() ? -badness.number : std::numeric_limits<double>::infinity();
    });
    return cases;
  }

  std::optional<FigurePoint> PointAt(const std::array<Expression, 2>& point, Evaluator& evaluator,
                                     int load_case) const {
    const Value x = evaluator.Evaluate(point[0], load_case);
    const Value y = evaluator.Evaluate(point[1], load_case);
    if (!x.known() || !y.known()) return std::nullopt;
    return FigurePoint{formulas_.units[0].FromBase(x.number),
                       formulas_.units[1].FromBase(y.number)};
  }

  // Nothing where a point is unknown.
  std::vector<std::optional<FigurePoint>> Swept(const MarkFormulas& mark, int load_case) {
    const Value from = evaluator_.Evaluate(mark.sweep->from, load_case);
    const Value to = evaluator_.Evaluate(mark.sweep->to, load_case);
    if (!from.known() || !to.known() || !std::isfinite(to.number - from.number)) return {};
    std::vector<LoadCase> cases = trial_.load_cases();
    Trial swept(trial_.library(), trial_.element(), trial_.fields(), cases);
    std::vector<std::optional<FigurePoint>> points;
    for (int step = 0; step <= kSweepSteps; ++step) {
      const double number = from.number + (to.number - from.number) * step / kSweepSteps;
      for (const Key* field : mark.sweep->fields) {
        cases[load_case].fields[field->slot] = {.stated = true, .known = true, .number = number};
      }
      swept.evaluator().Reset();
      points.push_back(PointAt(mark.points[0], swept.evaluator(), load_case));
    }
    return points;
  }

  std::string LabelOf(const MarkFormulas& mark, int load_case) {
    std::string label =
        mark.label ? PrintMessage(*mark.label, evaluator_, load_case, std::nullopt) : "";
    if (!mark.each_case) return label;
    return Cat(trial_.load_cases()[load_case].name, label.empty() ? "" : ": ", label);
  }

  // A curve is drawn where it is known, and any other mark only whole.
  void Add(const MarkFormulas& formulas, int load_case) {
    FigureMark mark = formulas.plain;
    mark.label = LabelOf(formulas, load_case);
    const size_t before = figure_.marks.size();
    if (formulas.sweep) {
      bool continues = false;
      for (const std::optional<FigurePoint>& point : Swept(formulas, load_case)) {
        if (point && !continues) figure_.marks.push_back(mark);
        if (point) figure_.marks.back().points.push_back(*point);
        continues = point.has_value();
      }
    } else {
      for (const std::array<Expression, 2>& formula : formulas.points) {
        if (const auto point = PointAt(formula, evaluator_, load_case)) {
          mark.points.push_back(*point);
        }
      }
      if (mark.points.size() == formulas.points.size()) figure_.marks.push_back(mark);
    }
    if (figure_.marks.size() > before || mark.label.empty()) return;
    undrawn_.push_back(formulas.each_case ? trial_.load_cases()[load_case].name : mark.label);
  }

  std::string Caption(int worst, size_t case_count) {
    std::vector<std::string> sentences;
    if (trial_.load_cases().size() > 1 && formulas_.depends_on_case) {
      sentences.push_back(Cat("For load case ", Quote(trial_.load_cases()[worst].name), "."));
    }
    if (formulas_.caption) {
      sentences.push_back(PrintMessage(*formulas_.caption, evaluator_, worst, std::nullopt));
    }
    if (case_count > kMostDrawnCases &&
        std::ranges::any_of(formulas_.marks, &MarkFormulas::each_case)) {
      sentences.push_back(Cat("Of ", std::to_string(case_count), " load cases, the ",
                              formulas_.worst ? "worst " : "first ",
                              std::to_string(kMostDrawnCases), " are shown."));
    }
    if (!undrawn_.empty()) {
      sentences.push_back(Cat("Unknown, and so not drawn: ", Join(undrawn_, "; "), "."));
    }
    return Join(sentences, " ");
  }

  const FigureFormulas& formulas_;
  Trial& trial_;
  Evaluator& evaluator_;
  DrawnFigure figure_;
  std::vector<std::string> undrawn_;
};

}  // namespace

std::vector<DrawnFigure> DeclaredFigures(const Trial& trial) {
  Trial own = trial;  // What only a figure reads is no step of the derivation.
  std::vector<DrawnFigure> figures;
  for (const FigureFormulas& formulas : trial.program().figures) {
    if (std::optional<DrawnFigure> figure = FigureMaker(formulas, own).Make()) {
      figures.push_back(*std::move(figure));
    }
  }
  return figures;
}

}  // namespace hublint
