#include "core/csv/sizes.h"

#include <algorithm>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

std::vector<std::string> SplitSizes(std::string_view text) {
  std::string plain = Plain(text);
  std::ranges::replace_if(
      plain, [](char c) { return c == 'X' || c == '*'; }, 'x');
  std::ranges::replace(plain, '_', ' ');
  std::vector<std::string> parts;
  for (const std::string_view part : Split(plain, 'x')) parts.emplace_back(Trim(part));
  if (parts.size() == 1 || std::ranges::count(parts, "") > 0) return {std::string(text)};
  const size_t last_digit = parts.back().find_last_of("0123456789");
  const std::string unit = IsDigit(parts.back()[0]) ? parts.back().substr(last_digit + 1) : "";
  for (std::string& part : parts) {
    if (IsDigit(part.back())) part += unit;
  }
  return parts;
}

}  // namespace hublint
