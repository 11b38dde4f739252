#ifndef HUBLINT_CORE_CATALOGUE_CATALOGUE_H_
#define HUBLINT_CORE_CATALOGUE_CATALOGUE_H_

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/design/element.h"

namespace hublint {

// The elements of all loaded catalogues, found by designation in any case and spacing.
class Catalogue {
 public:
  // The elements that have this one's name or one of its aliases.
  std::vector<const Element*> Namesakes(const Element& element) const;
  // Takes its names over from any namesakes. One that loses its main name is removed.
  void Add(Element element);

  void Reserve(size_t count);
  const std::vector<Element>& elements() const { return elements_; }

  // With the designation's suffixes in its name and cells.
  std::optional<Element> Find(std::string_view designation) const;

  // For an unknown designation: the sizes on both sides of it in its own series, else what it
  // misspells.
  std::vector<std::string> Suggest(std::string_view designation) const;

 private:
  struct Ending {
    const std::string* letters = nullptr;
    std::string number;
  };

  void Remove(size_t index);
  // Takes the suffixes off `key`, until it names an element or has none left.
  std::vector<Ending> TakeEndings(std::string& key) const;

  std::vector<Element> elements_;
  std::unordered_map<std::string, size_t> by_name_;
  std::vector<std::string> suffix_letters_;
};

// An element of these columns with nothing but their defaults.
std::vector<FieldValue> DefaultCells(const std::vector<Key>& columns);

// What two spellings of one name have in common: "Ring 12 - 40" gives "ring12-40".
std::string NameKey(std::string_view name);

}  // namespace hublint

#endif  // HUBLINT_CORE_CATALOGUE_CATALOGUE_H_
