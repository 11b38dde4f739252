#ifndef HUBLINT_CLIENTS_CLI_COMMANDS_STARTER_H_
#define HUBLINT_CLIENTS_CLI_COMMANDS_STARTER_H_

#include <map>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"

namespace hublint {

// How `init` writes one field.
struct Start {
  enum class Kind { kLeftOut, kComment, kEmpty, kValue };

  Kind kind = Kind::kComment;
  std::string value;
  std::string remark;  // In place of the field's description, unless empty.
};

// By the fields' paths.
using Starter = std::map<std::string, Start, std::less<>>;

// What rules/init.csv says for this layout, which is empty if none is asked for.
absl::StatusOr<Starter> StarterFor(std::string_view layout);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_COMMANDS_STARTER_H_
