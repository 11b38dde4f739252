#include "core/render/sheet/step_table.h"

#include <algorithm>
#include <utility>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

Html Numbers(std::string_view text) {
  Html html;
  size_t begin = 0;
  for (size_t at = 0; at <= text.size(); ++at) {
    if (at < text.size() && (text[at] != ' ' || (at > 0 && IsDigit(text[at - 1])))) continue;
    const std::string_view word = text.substr(begin, at - begin);
    html += word.find(' ') == std::string_view::npos ? Sequence(word) : Tag("span", word);
    html += text.substr(at, 1);
    begin = at + 1;
  }
  return html;
}

void StepTable::Add(const Name& name, Working working) {
  auto step = std::ranges::find_if(steps_, [&](const Step& other) {
    return other.name.name == name.name && other.name.description == name.description;
  });
  if (step == steps_.end()) step = steps_.insert(step, {name, {}});
  auto line = std::ranges::find_if(step->lines, [&](const Line& other) {
    return other.working.formula == working.formula && other.working.numbers == working.numbers &&
           other.working.result == working.result;
  });
  const std::optional<std::string> load_case = working.load_case;
  if (line == step->lines.end()) line = step->lines.insert(line, {std::move(working), {}});
  if (load_case && std::ranges::count(line->load_cases, *load_case) == 0) {
    line->load_cases.push_back(*load_case);
  }
}

Html StepTable::Finish(std::string_view link) const {
  if (steps_.empty()) return {};
  Html html = Html::Trusted("<colgroup><col><col><col><col></colgroup>");
  for (const auto& [name, lines] : steps_) {
    Html heading =
        Tag(Cat("th rowspan='", std::to_string(lines.size()), "'"), Tag("code", name.name), " ",
            Tag("small", Prose(name.description), " ", Tag("span class='cite'", name.citation)));
    Html rows;
    std::string_view previous;
    for (const auto& [working, load_cases] : lines) {
      Html text;
      const bool is_new = std::exchange(previous, working.formula) != working.formula;
      if (is_new && working.formula != working.result) text += Numbers(working.formula);
      if (working.numbers != working.formula && working.numbers != working.result) {
        text += Sequence(text.empty() ? "" : link, Tag("samp", Numbers(working.numbers)));
      }
      const bool is_for_all =
          load_cases.empty() || std::ranges::is_permutation(load_cases, worked_);
      const Html middle = is_for_all ? Tag("td class='workings' colspan='2'", text)
                                     : Sequence(Tag("td class='workings'", text),
                                                Tag("td class='case'", Join(load_cases, ", ")));
      rows += Tag(Cat("tr class='", working.tone, working.tone.empty() ? "" : "-row", "'"),
                  std::exchange(heading, {}), middle,
                  Tag(Cat("td class='result ", working.tone, "'"), working.result));
    }
    html += Tag("tbody", rows);
  }
  return Table("steps", {}, html);
}

}  // namespace hublint
