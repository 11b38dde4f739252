#ifndef HUBLINT_CORE_CONFIG_ROUGH_KEYS_H_
#define HUBLINT_CORE_CONFIG_ROUGH_KEYS_H_

#include <functional>
#include <string>
#include <string_view>

namespace hublint {

// Finds keys in bytes that may be neither valid text nor valid YAML. It sees only ASCII, in lower
// case, so a key reads the same in UTF-8, UTF-16, UTF-32 and any mixture of them.
class RoughKeys {
 public:
  explicit RoughKeys(std::string_view bytes);

  bool Mentions(std::string_view word) const { return text_.find(word) != std::string::npos; }
  // At any depth, outside comments.
  bool Has(std::string_view key) const;
  // Not indented, or in a file that is all in braces.
  bool HasTopLevel(std::string_view key) const;
  // Such a key with a word or a number after it, and not a block.
  bool HasPlainTopLevel(std::string_view key) const;

 private:
  using Test = std::function<bool(bool top_level, std::string_view value)>;
  bool Any(std::string_view key, const Test& test) const;

  std::string text_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_CONFIG_ROUGH_KEYS_H_
