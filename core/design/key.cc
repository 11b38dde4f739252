#include "core/design/key.h"

#include "core/text/spelling.h"

namespace hublint {

const Key* FindKey(const std::vector<Key>& keys, std::string_view name) {
  return FindByKey(keys, name, &Key::name);
}

std::vector<std::string> NamesOf(const std::vector<Key>& keys) {
  std::vector<std::string> names;
  names.reserve(keys.size());
  for (const Key& key : keys) names.push_back(key.name);
  return names;
}

}  // namespace hublint
