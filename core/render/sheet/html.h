#ifndef HUBLINT_CORE_RENDER_SHEET_HTML_H_
#define HUBLINT_CORE_RENDER_SHEET_HTML_H_

#include <initializer_list>
#include <string>
#include <string_view>

namespace hublint {

// Markup. Strings that are added to it are escaped, so a user's text stays text by default.
class Html {
 public:
  // For markup that holds nothing of a user's.
  static Html Trusted(std::string markup);

  Html& operator+=(std::string_view text);
  Html& operator+=(const Html& html);

  bool empty() const { return markup_.empty(); }
  const std::string& markup() const { return markup_; }

 private:
  std::string markup_;
};

// Each part is text or Html.
template <typename... Parts>
Html Sequence(const Parts&... parts) {
  Html html;
  ((html += parts), ...);
  return html;
}

// `opening` is an element's name and attributes, as in "td class='number'", and is not escaped.
Html Enclose(std::string_view opening, const Html& content);
template <typename... Parts>
Html Tag(std::string_view opening, const Parts&... parts) {
  return Enclose(opening, Sequence(parts...));
}

// Text that keeps its line breaks.
Html Lines(std::string_view text);

// Text whose `quoted` parts are set as code.
Html Prose(std::string_view text);

// Nothing if there are no rows. In print, the headings repeat on each page.
Html Table(std::string_view css_class, std::initializer_list<std::string_view> headings,
           const Html& rows);

// A part of the sheet under its heading; nothing if it has no content.
Html Part(std::string_view css_class, std::string_view heading, const Html& content);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_HTML_H_
