#ifndef HUBLINT_CORE_RENDER_FORMATS_RUNNER_COMMANDS_H_
#define HUBLINT_CORE_RENDER_FORMATS_RUNNER_COMMANDS_H_

#include <string>
#include <string_view>

namespace hublint {

enum class Syntax { kPlain, kJson, kMarkup };

// CI runners obey commands in a job's output: `::name::` at the start of a line, and `##[name]`,
// `##vso[name]` or `##teamcity[name]` anywhere. This escapes one character of each. JSON, XML and
// HTML still read back as they were.
std::string WithoutRunnerCommands(std::string text, Syntax syntax = Syntax::kPlain);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_RUNNER_COMMANDS_H_
