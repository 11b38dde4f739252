#include "core/check/search.h"

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/check/geometry.h"
#include "core/quantity/compare.h"

namespace hublint {

namespace {

constexpr size_t kMostCandidates = 500;
// Candidates times load cases.
constexpr size_t kMostSearchedCases = 5000;

class Searcher {
 public:
  Searcher(const Trial& trial, const Policy& policy, const Rule& rule, const Search& search)
      : before_(trial),
        changed_(trial),
        policy_(policy),
        rule_(rule),
        search_(search),
        part_(VariedPart(trial, search)),
        most_(std::min(kMostCandidates,
                       kMostSearchedCases / std::max<size_t>(trial.load_cases().size(), 1))) {}

  std::optional<Fields> Run() && {
    if (search_.when && !Read(before_, *search_.when).is_true()) return std::nullopt;
    const std::vector<FieldValue> candidates = Ordered(Candidates());
    for (const SearchGoal goal : search_.goals) {
      for (const FieldValue& candidate : candidates) {
        if (Try(candidate) && Reaches(goal)) return changed_.fields();
      }
    }
    return std::nullopt;
  }

 private:
  static Value Read(Trial& trial, const Expression& formula) {
    return trial.evaluator().Evaluate(formula, kNoLoadCase);
  }

  std::vector<FieldValue> Candidates() {
    if (search_.steps) return Stepped(*search_.steps);
    std::vector<FieldValue> candidates = search_.values;
    if (candidates.empty()) {
      for (const Material& material : before_.library().materials.all()) {
        candidates.push_back({.stated = true, .known = true, .text = material.name()});
      }
    }
    candidates.resize(std::min(candidates.size(), most_));
    return candidates;
  }

  std::vector<FieldValue> Stepped(const Search::Steps& steps) {
    const Value from = Read(before_, steps.from);
    const Value to = Read(before_, steps.to);
    const Value step = Read(before_, steps.step);
    std::vector<FieldValue> candidates;
    if (!from.known() || !to.known() || !step.known() || step.number == 0) return candidates;
    for (size_t i = 0; i < most_; ++i) {
      const double number = from.number + static_cast<double>(i) * step.number;
      if (!(step.number > 0 ? AtMost(number, to.number) : AtMost(to.number, number))) break;
      candidates.push_back({.stated = true, .known = true, .number = number});
    }
    return candidates;
  }

  std::vector<FieldValue> Ordered(std::vector<FieldValue> candidates) {
    if (!search_.least) return candidates;
    std::multimap<double, FieldValue> by_rank;
    for (FieldValue& candidate : candidates) {
      if (!Try(candidate)) continue;
      const Value rank = Read(changed_, *search_.least);
      if (rank.known()) by_rank.emplace(rank.number, std::move(candidate));
    }
    candidates.clear();
    for (auto& entry : by_rank) candidates.push_back(std::move(entry.second));
    return candidates;
  }

  // False if the candidate is not one to consider.
  bool Try(const FieldValue& candidate) {
    if (part_ != nullptr) {
      // Figures that were stated for the old material would override the new one's.
      for (const Key& figure : search_.field->children) {
        if (figure.slot != part_->name && changed_.fields()[figure.slot].stated)
          changed_.Set(figure.slot, {});
      }
      changed_.Set(part_->name, candidate);
      if (!changed_.MaterialOf(*part_)) return false;
    } else {
      const FieldValue& old = before_.fields()[search_.field->slot];
      for (const Key* field : search_.moves) {
        FieldValue moved = before_.fields()[field->slot];
        if (!moved.stated || !old.known) continue;
        moved.number += candidate.number - old.number;
        changed_.Set(field->slot, std::move(moved));
      }
      changed_.Set(search_.field->slot, candidate);
    }
    return !search_.where || Read(changed_, *search_.where).is_true();
  }

  // Whether the design would read the changed fields back as they are.
  bool CanBeWritten() const {
    const auto reads_back = [&](const Key* field) {
      const FieldValue& value = changed_.fields()[field->slot];
      if (!value.stated) return true;
      const auto read = ParseFieldValue(*field, InputText(*field, value), DecimalMark::kPoint);
      return read.value && AboutEqual(read.value->number, value.number);
    };
    return part_ != nullptr ||
           (reads_back(search_.field) && std::ranges::all_of(search_.moves, reads_back));
  }

  bool WasAlready(Judgement::State state, const Check& check, int load_case) {
    return Judge(check, before_.evaluator(), load_case).state == state;
  }

  bool MeetsTheRule() {
    for (const Check& check : rule_.checks) {
      const int end = EndCase(check, changed_.evaluator());
      for (int load_case = FirstCase(check); load_case < end; ++load_case) {
        const Judgement::State state = Judge(check, changed_.evaluator(), load_case).state;
        if (state == Judgement::State::kFails) return false;
        if (state == Judgement::State::kUnknown && !WasAlready(state, check, load_case))
          return false;
      }
    }
    return true;
  }

  bool Reaches(SearchGoal goal) {
    if (!MeetsTheRule() || !CanBeWritten()) return false;
    // A hint may ask for a shaft that this element does not fit; a fix may not.
    const bool stands_alone = goal == SearchGoal::kRule;
    if ((search_.is_fix || !stands_alone) && !ImpossibleGeometry(changed_).empty()) return false;
    const auto is_tolerated = [&](const Finding& finding) {
      if (finding.waiver != nullptr) return true;
      const auto is_old = [&] {
        return WasAlready(finding.judgement.state, *finding.check, finding.load_case);
      };
      if (!finding.fails()) return is_old();
      if (finding.severity == Severity::kError) return goal == SearchGoal::kNoNewErrors && is_old();
      return finding.severity != Severity::kWarning || goal != SearchGoal::kNoWarnings;
    };
    return stands_alone || std::ranges::all_of(Findings(changed_, policy_), is_tolerated);
  }

  Trial before_;
  Trial changed_;
  const Policy& policy_;
  const Rule& rule_;
  const Search& search_;
  const PartSlots* part_;
  size_t most_;
};

}  // namespace

const PartSlots* VariedPart(const Trial& trial, const Search& search) {
  for (const PartSlots* part : {&trial.slots().shaft, &trial.slots().hub}) {
    if (part->material == search.field->slot) return part;
  }
  return nullptr;
}

std::optional<Fields> SearchedFields(const Trial& trial, const Policy& policy, const Rule& rule,
                                     const Search& search) {
  return Searcher(trial, policy, rule, search).Run();
}

}  // namespace hublint
