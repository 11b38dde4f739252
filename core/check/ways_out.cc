#include "core/check/ways_out.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "core/check/fixes.h"
#include "core/check/search.h"
#include "core/text/strings.h"

namespace hublint {

void WaysOut::AddTo(Diagnostic& diagnostic, const Finding& finding) {
  std::vector<std::string> messages;
  for (const Search& search : finding.rule->searches) {
    const auto [entry, is_new] = found_.try_emplace(&search);
    std::optional<Fields>& after = entry->second;
    if (is_new) after = SearchedFields(place_.trial, policy_, *finding.rule, search);
    if (!after) continue;
    if (search.message) {
      Trial changed = place_.trial;
      changed.SetAll(*after);
      messages.push_back(PrintMessage(*search.message, changed.evaluator(),
                                      std::max(finding.load_case, 0), std::nullopt));
    }
    std::optional<Fix> fix = search.is_fix ? FixOf(search, finding, *after) : std::nullopt;
    if (fix && std::ranges::count(diagnostic.fixes, *fix) == 0)
      diagnostic.fixes.push_back(*std::move(fix));
  }
  if (!messages.empty()) diagnostic.remedy = Join(messages, "; or ");
}

std::optional<Fix> WaysOut::FixOf(const Search& search, const Finding& finding,
                                  const Fields& after) const {
  const Trial& trial = place_.trial;
  const PartSlots* part = VariedPart(trial, search);
  if (part == nullptr) return FixTo(place_.source, place_.connection, trial, finding, after);
  // Beside stated figures, another name would not give what was computed.
  const auto is_stated_figure = [&](const Key& figure) {
    return figure.slot != part->name && trial.fields()[figure.slot].stated;
  };
  if (!trial.fields()[part->name].stated ||
      std::ranges::any_of(search.field->children, is_stated_figure)) {
    return std::nullopt;
  }
  std::optional<Fix> fix = place_.RenameMaterial(*part, after[part->name].text);
  if (fix) fix->title = Cat(search.field->path, ": ", fix->title);
  return fix;
}

}  // namespace hublint
