#ifndef HUBLINT_CORE_TEXT_SPELLING_H_
#define HUBLINT_CORE_TEXT_SPELLING_H_

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hublint {

// A key matches in any case, unless it is one letter: `d` is never `D`.
bool KeyMatches(std::string_view name, std::string_view written);

// The item whose name is exactly `written`, else the first whose name matches it; null if none.
template <typename Items, typename NameOf = std::identity>
const typename Items::value_type* FindByKey(const Items& items, std::string_view written,
                                            NameOf name_of = {}) {
  const typename Items::value_type* other_case = nullptr;
  for (const auto& item : items) {
    const std::string_view name = std::invoke(name_of, item);
    if (name.size() != written.size()) continue;
    if (name == written) return &item;
    if (other_case == nullptr && KeyMatches(name, written)) other_case = &item;
  }
  return other_case;
}

struct Suggestion {
  std::string name;
  // A slip of the keyboard that no other word would explain, and no other candidate is as near.
  bool certain = false;
};

// The candidate that `written` most likely misspells, ignoring case; nothing if none is near.
// Never one with other digits or another word: `nil` is no slip for `oil`, nor `inner` for `outer`.
std::optional<Suggestion> NearestSpelling(std::string_view written,
                                          const std::vector<std::string>& candidates);

// For grades and types, where one other letter makes another product: only a candidate whose
// characters `written` has with two letters swapped, or with O for 0 or I for 1.
std::optional<std::string> NearestDesignation(std::string_view written,
                                              const std::vector<std::string>& candidates);

// "; did you mean `x`?", or empty.
std::string DidYouMean(std::string_view written, const std::vector<std::string>& candidates);

}  // namespace hublint

#endif  // HUBLINT_CORE_TEXT_SPELLING_H_
