#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_COMMANDS_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_COMMANDS_H_

#include <span>
#include <stdexcept>
#include <string_view>

#include "services/language_server/document.h"
#include "services/language_server/rpc.h"

namespace hublint::lsp {

// Thrown for a valid request that has no answer. Its message is fit to show.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// One of `workspace/executeCommand`. Its first argument is an open document's URI, and it runs
// once that document's check has ended.
struct EditorCommand {
  std::string_view name;
  Json (*run)(const Document& document, const Json& arguments);
};

std::span<const EditorCommand> EditorCommands();

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_COMMANDS_H_
