#include "core/catalogue/catalogue.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

namespace {

constexpr std::string_view kDigits = "0123456789";

// The number at the start of `text`, which is removed.
std::optional<double> TakeNumber(std::string_view& text) {
  double number = 0;
  if (text.empty() || !IsDigit(text[0])) return std::nullopt;
  const auto [end, error] =
      std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
  if (error != std::errc()) return std::nullopt;
  text.remove_prefix(end - text.data());
  return number;
}

std::vector<std::string> KeysOf(const Element& element) {
  std::vector<std::string> keys = {NameKey(element.name)};
  for (const std::string& alias : element.aliases) keys.push_back(NameKey(alias));
  return keys;
}

}  // namespace

std::vector<FieldValue> DefaultCells(const std::vector<Key>& columns) {
  std::vector<FieldValue> cells;
  cells.reserve(columns.size());
  for (const Key& column : columns) cells.push_back(DefaultValue(column));
  return cells;
}

std::string NameKey(std::string_view name) {
  std::string key;
  bool separated = false;
  for (const char c : Folded(name)) {
    if (c == ' ' || c == '-' || c == '_' || c == '\t') {
      separated = true;
      continue;
    }
    // Between digits a separator counts: 1-20 is not 12-0.
    if (separated && IsDigit(c) && !key.empty() && IsDigit(key.back())) key += '-';
    separated = false;
    key += c == ',' ? '.' : c;
  }
  return key;
}

void Catalogue::Reserve(size_t count) {
  elements_.reserve(count);
  by_name_.reserve(2 * count);
}

std::vector<const Element*> Catalogue::Namesakes(const Element& element) const {
  std::vector<const Element*> namesakes;
  for (const std::string& key : KeysOf(element)) {
    const auto found = by_name_.find(key);
    if (found != by_name_.end()) namesakes.push_back(&elements_[found->second]);
  }
  return namesakes;
}

void Catalogue::Remove(size_t index) {
  elements_.erase(elements_.begin() + static_cast<ptrdiff_t>(index));
  std::erase_if(by_name_, [&](const auto& entry) { return entry.second == index; });
  for (auto& [key, other] : by_name_) other -= other > index ? 1 : 0;
}

void Catalogue::Add(Element element) {
  for (std::string& key : KeysOf(element)) {
    const auto found = by_name_.find(key);
    if (found != by_name_.end() && found->second < elements_.size()) {
      Element& earlier = elements_[found->second];
      std::erase_if(earlier.aliases, [&](const std::string& one) { return NameKey(one) == key; });
      if (NameKey(earlier.name) == key) Remove(found->second);
    }
    by_name_[std::move(key)] = elements_.size();
  }
  for (const Suffix& suffix : element.suffixes) {
    if (std::ranges::find(suffix_letters_, suffix.letters) == suffix_letters_.end()) {
      suffix_letters_.push_back(suffix.letters);
    }
  }
  elements_.push_back(std::move(element));
}

std::vector<Catalogue::Ending> Catalogue::TakeEndings(std::string& key) const {
  std::vector<Ending> endings;
  while (!by_name_.contains(key) && endings.size() < suffix_letters_.size()) {
    const size_t number = key.find_last_not_of("0123456789.") + 1;
    const auto letters = std::ranges::find_if(suffix_letters_, [&](const std::string& candidate) {
      return std::string_view{key}.substr(0, number).ends_with(NameKey(candidate));
    });
    if (letters == suffix_letters_.end()) break;
    endings.insert(endings.begin(), {&*letters, key.substr(number)});
    key.resize(number - NameKey(*letters).size());
  }
  return endings;
}

std::optional<Element> Catalogue::Find(std::string_view designation) const {
  std::string key = NameKey(designation);
  const std::vector<Ending> endings = TakeEndings(key);
  const auto found = by_name_.find(key);
  if (found == by_name_.end()) return std::nullopt;
  Element element = elements_[found->second];
  for (const Ending& ending : endings) {
    const auto suffix = std::ranges::find(element.suffixes, *ending.letters, &Suffix::letters);
    if (suffix == element.suffixes.end() || (suffix->column < 0) != ending.number.empty()) {
      return std::nullopt;
    }
    if (suffix->column >= 0) {
      std::string_view digits = ending.number;
      const std::optional<double> number = TakeNumber(digits);
      FieldValue& cell = element.cells[suffix->column];
      if (!number || !digits.empty() || cell.stated) return std::nullopt;
      cell = {.stated = true, .known = true, .number = *number};
    }
    element.name += Cat("-", suffix->letters, ending.number);
  }
  return element;
}

namespace {

// The names of the elements whose key is `stem`, some letters, and `rest`.
std::vector<std::string> WithLettersBetween(std::string_view stem, std::string_view rest,
                                            const std::unordered_map<std::string, size_t>& by_name,
                                            const std::vector<Element>& elements) {
  constexpr size_t kMostSuggestions = 3;
  std::vector<std::string> names;
  for (const auto& [key, index] : by_name) {
    if (stem.empty() || key.size() <= stem.size() + rest.size()) continue;
    if (!key.starts_with(stem) || !key.ends_with(rest)) continue;
    const std::string between = key.substr(stem.size(), key.size() - stem.size() - rest.size());
    if (std::ranges::all_of(between, IsLetter)) names.push_back(elements[index].name);
  }
  std::ranges::sort(names);
  names.resize(std::min(names.size(), kMostSuggestions));
  return names;
}

}  // namespace

std::vector<std::string> Catalogue::Suggest(std::string_view designation) const {
  constexpr size_t kLongestDesignation = 100;
  std::string key = NameKey(designation);
  if (key.size() > kLongestDesignation) return {};
  TakeEndings(key);
  if (const auto found = by_name_.find(key); found != by_name_.end()) {
    return {elements_[found->second].name};
  }
  // Each number of the name in turn, from the last, is taken for the size.
  for (size_t end = key.find_last_of(kDigits); end != std::string::npos;) {
    const size_t begin = key.find_last_not_of(kDigits, end) + 1;
    const std::string_view stem = std::string_view{key}.substr(0, begin);
    std::string_view tail = std::string_view{key}.substr(begin);
    const double size = TakeNumber(tail).value_or(0);
    const bool follows_series = stem.find_first_of(kDigits) != std::string_view::npos;
    // Of several numbers the first is the series, whose neighbours are other products.
    if (!follows_series && !tail.starts_with('x') && tail.find_first_of(kDigits) != tail.npos)
      break;
    using Rank = std::tuple<double, bool, size_t>;  // Distance, another tail, the element.
    std::optional<Rank> below;
    std::optional<Rank> above;
    for (const auto& [name, index] : by_name_) {
      if (stem.empty() || !name.starts_with(stem)) continue;
      std::string_view rest = std::string_view{name}.substr(begin);
      const std::optional<double> other = TakeNumber(rest);
      if (!other || rest.empty() != tail.empty() || rest.substr(0, 1) != tail.substr(0, 1))
        continue;
      if (!follows_series && tail.empty() && std::abs(*other - size) > size / 3) continue;
      const Rank rank{std::abs(*other - size), rest != tail, index};
      std::optional<Rank>& side = *other <= size ? below : above;
      side = std::min(side.value_or(rank), rank);
    }
    std::vector<std::string> neighbours;
    for (const std::optional<Rank>& side : {below, above}) {
      if (side) neighbours.push_back(elements_[std::get<size_t>(*side)].name);
    }
    if (neighbours.empty())
      neighbours = WithLettersBetween(stem, key.substr(begin), by_name_, elements_);
    if (!neighbours.empty()) return neighbours;
    end = begin == 0 ? std::string::npos : key.find_last_of(kDigits, begin - 1);
  }
  std::vector<std::string> keys;
  keys.reserve(by_name_.size());
  for (const auto& [name, index] : by_name_) keys.push_back(name);
  std::ranges::sort(keys);
  const std::optional<std::string> nearest = NearestDesignation(key, keys);
  if (!nearest) return {};
  return {elements_[by_name_.at(*nearest)].name};
}

}  // namespace hublint
