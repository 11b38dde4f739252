#ifndef HUBLINT_CORE_RENDER_FORMATS_ESCAPE_H_
#define HUBLINT_CORE_RENDER_FORMATS_ESCAPE_H_

#include <string>
#include <string_view>

namespace hublint {

// Text for XML or HTML, in an element or a quoted attribute. What XML 1.0 cannot hold becomes a
// visible escape or U+FFFD, and so does a line break.
std::string EscapeMarkup(std::string_view text);

// `%3A` for each byte that is `special`.
std::string PercentEncode(std::string_view text, bool (*special)(char));

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_ESCAPE_H_
