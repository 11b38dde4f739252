#ifndef HUBLINT_CLIENTS_PORTABLE_WASM_HOST_H_
#define HUBLINT_CLIENTS_PORTABLE_WASM_HOST_H_

#include <string>
#include <string_view>

#include "absl/status/statusor.h"

namespace hublint {

// Calls one of the operations of engine/operations.ts. A status's message is the cause alone.
absl::StatusOr<std::string> AskHost(std::string_view operation, std::string_view subject = "",
                                    std::string_view bytes = "");

// The bytes that the host holds ready, of which it has given the number.
std::string TakeFromHost(size_t size);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_PORTABLE_WASM_HOST_H_
