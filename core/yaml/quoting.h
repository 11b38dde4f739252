#ifndef HUBLINT_CORE_YAML_QUOTING_H_
#define HUBLINT_CORE_YAML_QUOTING_H_

#include <string>
#include <string_view>

namespace hublint {

// With escapes that YAML and JSON both have.
std::string DoubleQuoted(std::string_view text);

// Quoted, unless it is a plain number, `true` or `false`.
std::string JsonScalar(std::string_view text);

// What stands between the quotes that a word processor put around the whole of `text`, such as
// “…”, „…“ or «…». Else `text`.
std::string_view WithinSmartQuotes(std::string_view text);

}  // namespace hublint

#endif  // HUBLINT_CORE_YAML_QUOTING_H_
