#include "core/render/sheet/html.h"

#include <utility>

#include "core/render/formats/escape.h"
#include "core/text/strings.h"

namespace hublint {

Html Html::Trusted(std::string markup) {
  Html html;
  html.markup_ = std::move(markup);
  return html;
}

Html& Html::operator+=(std::string_view text) {
  markup_ += EscapeMarkup(text);
  return *this;
}

Html& Html::operator+=(const Html& html) {
  markup_ += html.markup_;
  return *this;
}

Html Enclose(std::string_view opening, const Html& content) {
  const std::string_view name = opening.substr(0, opening.find(' '));
  const bool ends_line = name == "tr" || name == "section" || name == "li" || name == "p";
  return Html::Trusted(
      Cat("<", opening, ">", content.markup(), "</", name, ends_line ? ">\n" : ">"));
}

Html Lines(std::string_view text) {
  Html html;
  for (const std::string_view line : Split(Trim(text), '\n')) {
    if (!html.empty()) html += Html::Trusted("<br>");
    html += Trim(line);
  }
  return html;
}

Html Prose(std::string_view text) {
  const std::vector<std::string_view> parts = Split(Trim(text), '`');
  if (parts.size() % 2 == 0) return Sequence(text);
  Html html;
  for (size_t index = 0; index < parts.size(); ++index) {
    html += index % 2 == 0 ? Sequence(parts[index]) : Tag("code", parts[index]);
  }
  return html;
}

Html Table(std::string_view css_class, std::initializer_list<std::string_view> headings,
           const Html& rows) {
  if (rows.empty()) return {};
  Html cells;
  for (const std::string_view heading : headings) cells += Tag("th", heading);
  return Tag(Cat("table class='", css_class, "'"),
             cells.empty() ? Html() : Tag("thead", Tag("tr", cells)), rows);
}

Html Part(std::string_view css_class, std::string_view heading, const Html& content) {
  if (content.empty()) return {};
  return Tag(Cat("section class='", css_class, "'"), Tag("h2", heading), content);
}

}  // namespace hublint
