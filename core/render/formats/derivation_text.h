#ifndef HUBLINT_CORE_RENDER_FORMATS_DERIVATION_TEXT_H_
#define HUBLINT_CORE_RENDER_FORMATS_DERIVATION_TEXT_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/result/result.h"

// The wording that `--verbose` and the calculation sheet share. Nothing here is escaped.
namespace hublint {

inline constexpr std::string_view kNotMakersMark = "†";
inline constexpr std::string_view kNotMakersNote =
    "Not from the maker's method: added by hublint or by a house rule set.";

// Nothing, for what all load cases share, and then each one's name.
std::vector<std::optional<std::string>> Scopes(const ConnectionResult& connection);

// The formula and the numbers put in, without one that only repeats what follows it.
std::vector<std::string> Workings(const ValueStep& step);

// "holds", "not checked", "waived", or what a failure counts as: "error", "warning", "info".
std::string_view OutcomeName(const CheckStep& check);

// Numbers a derivation's sources in the order of their first use.
class Citations {
 public:
  // "[2]", "† [3]", "†" or nothing.
  std::string Cite(const std::string& source, bool makers);
  // The mark and the text of each footnote.
  std::vector<std::pair<std::string, std::string>> Footnotes() const;

 private:
  std::vector<std::string> sources_;
  bool any_not_makers_ = false;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_DERIVATION_TEXT_H_
