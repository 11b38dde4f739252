#include "core/render/formats/derivation_text.h"

#include <algorithm>

#include "core/text/strings.h"

namespace hublint {
namespace {

std::string Mark(size_t index) { return Cat("[", std::to_string(index + 1), "]"); }

}  // namespace

std::vector<std::optional<std::string>> Scopes(const ConnectionResult& connection) {
  std::vector<std::optional<std::string>> scopes(1);
  for (const LoadCaseResult& load_case : connection.load_cases) scopes.emplace_back(load_case.name);
  return scopes;
}

std::vector<std::string> Workings(const ValueStep& step) {
  std::vector<std::string> lines;
  for (const std::string& line : {step.formula, step.numbers}) {
    if (!line.empty() && line != step.result && (lines.empty() || line != lines.back())) {
      lines.push_back(line);
    }
  }
  return lines;
}

std::string_view OutcomeName(const CheckStep& check) {
  switch (check.outcome) {
    case Outcome::kHolds:
      return "holds";
    case Outcome::kFails:
      return SeverityName(check.severity);
    case Outcome::kWaived:
      return "waived";
    case Outcome::kNotChecked:
      break;
  }
  return "not checked";
}

std::string Citations::Cite(const std::string& source, bool makers) {
  any_not_makers_ |= !makers;
  if (source.empty()) return std::string(makers ? "" : kNotMakersMark);
  const size_t index = std::ranges::find(sources_, source) - sources_.begin();
  if (index == sources_.size()) sources_.push_back(source);
  return makers ? Mark(index) : Cat(kNotMakersMark, " ", Mark(index));
}

std::vector<std::pair<std::string, std::string>> Citations::Footnotes() const {
  std::vector<std::pair<std::string, std::string>> notes;
  notes.reserve(sources_.size() + 1);
  for (const std::string& source : sources_) notes.emplace_back(Mark(notes.size()), source);
  if (any_not_makers_) notes.emplace_back(kNotMakersMark, kNotMakersNote);
  return notes;
}

}  // namespace hublint
