#include "core/text/spelling.h"

#include <algorithm>
#include <array>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

constexpr size_t kLongestName = 63;
constexpr size_t kFarthest = 3;

char Fold(char c) { return c == '-' || c == ' ' ? '_' : ToLower(c); }

// Letters to add, drop, change or swap; anything over `limit` once it is clear that it is more.
size_t EditDistance(std::string_view a, std::string_view b, size_t limit) {
  if (b.size() > kLongestName || a.size() > b.size() + limit || b.size() > a.size() + limit) {
    return limit + 1;
  }
  std::array<std::array<size_t, kLongestName + 1>, 3> rows;
  for (size_t j = 0; j <= b.size(); ++j) rows[0][j] = j;
  for (size_t i = 1; i <= a.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i + 2) % 3];
    const auto& two_above = rows[(i + 1) % 3];
    size_t least = row[0] = i;
    for (size_t j = 1; j <= b.size(); ++j) {
      const size_t change = Fold(a[i - 1]) == Fold(b[j - 1]) ? 0 : 1;
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
      if (i > 1 && j > 1 && Fold(a[i - 1]) == Fold(b[j - 2]) && Fold(a[i - 2]) == Fold(b[j - 1])) {
        row[j] = std::min(row[j], two_above[j - 2] + 1);
      }
      least = std::min(least, row[j]);
    }
    if (least > limit) return limit + 1;
  }
  return rows[a.size() % 3][b.size()];
}

std::string DigitsOf(std::string_view text) {
  std::string digits(text);
  std::erase_if(digits, [](char c) { return !IsDigit(c); });
  return digits;
}

std::vector<std::string> WordsOf(std::string_view name) {
  std::vector<std::string> words(1);
  for (const char c : name) {
    if (Fold(c) != '_' && c != '.') {
      words.back() += ToLower(c);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  return words;
}

enum class Likeness { kOtherWord, kNear, kSlip };

Likeness CompareWords(std::string_view written, std::string_view meant) {
  if (written == meant) return Likeness::kSlip;
  const size_t longest = std::max(written.size(), meant.size());
  const size_t distance = EditDistance(written, meant, 2);
  if (distance > (longest >= 8 ? 2 : 1) || longest < 3) return Likeness::kOtherWord;
  if (std::ranges::is_permutation(written, meant)) {
    return distance == 1 ? Likeness::kSlip : Likeness::kNear;
  }
  // Another beginning makes another word, and often the opposite one: `degrease`, `unlocked`.
  if (written.substr(0, 1) != meant.substr(0, 1)) {
    return longest >= 6 && meant.substr(1) == written ? Likeness::kNear : Likeness::kOtherWord;
  }
  // So does an ending: `driven`, `starts`, `bored`.
  if (written.size() == meant.size() + 1 && written.starts_with(meant) &&
      written.back() != meant.back() &&
      std::string_view("dnrsy").find(written.back()) != meant.npos) {
    return Likeness::kNear;
  }
  // So does one other letter of a few: `rate` and `rare`.
  const bool replaces_a_letter = written.size() == meant.size() && longest < 6;
  return distance == 1 && !replaces_a_letter ? Likeness::kSlip : Likeness::kNear;
}

Likeness CompareNames(std::string_view written, std::string_view meant) {
  if (DigitsOf(written) != DigitsOf(meant)) return Likeness::kOtherWord;
  const std::vector<std::string> ours = WordsOf(meant);
  const std::vector<std::string> theirs = WordsOf(written);
  if (ours.size() != theirs.size()) {
    const std::string joined = Join(theirs, "");
    if (joined == Join(ours, "")) return Likeness::kSlip;
    return std::min(Likeness::kNear, CompareWords(joined, Join(ours, "")));
  }
  Likeness likeness = Likeness::kSlip;
  for (size_t i = 0; i < ours.size(); ++i) {
    likeness = std::min(likeness, CompareWords(theirs[i], ours[i]));
  }
  return likeness;
}

// As `bending_moment` is `bending`, and `tightening` short for `tightening_torque`. But
// `mean_torque` is not `torque`.
bool IsLongerOrShorterName(std::string_view written, std::string_view meant) {
  if (written.size() >= 4 && meant.size() > written.size()) {
    return EqualsIgnoringCase(meant.substr(0, written.size()), written) ||
           EqualsIgnoringCase(meant.substr(meant.size() - written.size()), written);
  }
  if (written.size() > kLongestName || meant.size() < 4) return false;
  std::vector<std::string> words = WordsOf(written);
  std::erase_if(words, [](const std::string& word) {
    constexpr auto kEmptyWords = std::to_array<std::string_view>(
        {"moment", "force", "load", "strength", "ratio", "class", "value", "max", "surface"});
    return std::ranges::count(kEmptyWords, word) > 0;
  });
  return words == WordsOf(meant);
}

// A designation's letters and digits, with those that look alike as one.
std::string Glyphs(std::string_view name) {
  std::string glyphs;
  for (const char c : Folded(name)) {
    if (c == ' ' || c == '-' || c == '_' || c == '+') continue;
    glyphs += c == 'o' ? '0' : c == 'i' ? '1' : c;
  }
  return glyphs;
}

}  // namespace

bool KeyMatches(std::string_view name, std::string_view written) {
  return name == written || (name.size() > 1 && EqualsIgnoringCase(name, written));
}

std::optional<Suggestion> NearestSpelling(std::string_view written,
                                          const std::vector<std::string>& candidates) {
  size_t least = std::min(kFarthest, (written.size() + 1) / 3);
  std::optional<Suggestion> nearest;
  for (const std::string& candidate : candidates) {
    const size_t distance = EditDistance(written, candidate, least);
    if (distance > least) continue;
    const Likeness likeness = CompareNames(written, candidate);
    if (likeness == Likeness::kOtherWord) continue;
    if (!nearest || distance < least) {
      nearest = {candidate, likeness == Likeness::kSlip && written.size() > 2};
      least = distance;
    } else if (candidate != nearest->name) {
      nearest->certain = false;
    }
  }
  if (nearest) return nearest;
  for (const std::string& candidate : candidates) {
    if (IsLongerOrShorterName(written, candidate)) return Suggestion{candidate};
  }
  return std::nullopt;
}

std::optional<std::string> NearestDesignation(std::string_view written,
                                              const std::vector<std::string>& candidates) {
  const std::string glyphs = Glyphs(written);
  for (const std::string& candidate : candidates) {
    const std::string theirs = Glyphs(candidate);
    if (theirs == glyphs ||
        (EditDistance(glyphs, theirs, 1) == 1 && std::ranges::is_permutation(glyphs, theirs) &&
         DigitsOf(written) == DigitsOf(candidate))) {
      return candidate;
    }
  }
  return std::nullopt;
}

std::string DidYouMean(std::string_view written, const std::vector<std::string>& candidates) {
  const std::optional<Suggestion> suggestion = NearestSpelling(written, candidates);
  return suggestion ? Cat("; did you mean ", Quote(suggestion->name), "?") : "";
}

}  // namespace hublint
