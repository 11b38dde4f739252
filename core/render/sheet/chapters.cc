#include "core/render/sheet/chapters.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/text/utf8.h"

namespace hublint {
namespace {

using StepNames = std::set<std::string_view>;

void AddNamesIn(std::string_view formula, StepNames& names) {
  size_t begin = 0;
  for (size_t at = 0; at <= formula.size(); ++at) {
    const char c = at < formula.size() ? formula[at] : ' ';
    if (IsLetter(c) || IsDigit(c) || c == '_' || c == '.') continue;
    names.insert(formula.substr(begin, at - begin));
    begin = at + 1;
  }
}

// Of the values of `owner`, how many `reader` uses.
int CountRead(const Chapter& reader, const Chapter& owner) {
  StepNames read;
  for (const ValueStep* step : reader.steps) AddNamesIn(step->formula, read);
  size_t count = 0;
  for (const ValueStep* step : owner.steps) count += read.erase(step->name);
  return static_cast<int>(count);
}

}  // namespace

std::vector<Chapter> InChapters(const std::vector<const ValueStep*>& steps) {
  std::vector<Chapter> chapters;
  for (const ValueStep* step : steps) {
    auto chapter = std::ranges::find(chapters, step->topic, &Chapter::title);
    if (chapter == chapters.end()) chapter = chapters.insert(chapter, {step->topic, {}});
    chapter->steps.push_back(step);
  }
  std::vector<size_t> left;
  std::vector<std::vector<int>> reads;
  for (const Chapter& reader : chapters) {
    left.push_back(reads.size());
    std::vector<int>& row = reads.emplace_back();
    for (const Chapter& owner : chapters) {
      row.push_back(&reader == &owner ? 0 : CountRead(reader, owner));
    }
  }
  // Next comes one that waits for nothing, or else the one that is most waited for on balance.
  const auto rank = [&](size_t one) {
    int waits = 0;
    int awaited = 0;
    for (const size_t other : left) {
      waits += reads[one][other];
      awaited += reads[other][one];
    }
    return waits == 0 ? 0 : static_cast<double>(waits) / (waits + awaited);
  };
  std::vector<Chapter> ordered;
  while (!left.empty()) {
    const auto next = std::ranges::min_element(left, {}, rank);
    ordered.push_back(std::move(chapters[*next]));
    left.erase(next);
  }
  return ordered;
}

}  // namespace hublint
