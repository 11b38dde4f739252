#ifndef HUBLINT_CLIENTS_CLI_MAIN_H_
#define HUBLINT_CLIENTS_CLI_MAIN_H_

#include <string>
#include <vector>

namespace hublint {

// `words` are those after the program's name. Returns the exit status. May be called again.
int RunCommandLine(const std::vector<std::string>& words);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_MAIN_H_
