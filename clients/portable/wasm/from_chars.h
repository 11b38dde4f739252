#ifndef HUBLINT_CLIENTS_PORTABLE_WASM_FROM_CHARS_H_
#define HUBLINT_CLIENTS_PORTABLE_WASM_FROM_CHARS_H_

// libc++ has std::from_chars for double only from version 20. The portable build includes this
// before every file.

#include <charconv>

#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 200000
#define HUBLINT_OWN_FROM_CHARS
namespace std {
from_chars_result from_chars(const char* first, const char* last, double& value,
                             chars_format format = chars_format::general);
}  // namespace std
#endif

#endif  // HUBLINT_CLIENTS_PORTABLE_WASM_FROM_CHARS_H_
