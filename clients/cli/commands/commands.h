#ifndef HUBLINT_CLIENTS_CLI_COMMANDS_COMMANDS_H_
#define HUBLINT_CLIENTS_CLI_COMMANDS_COMMANDS_H_

#include <cstddef>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "clients/cli/project/options.h"
#include "clients/cli/system/terminal.h"
#include "core/render/formats/formats.h"

namespace hublint {

// The command line, parsed. Each command reads the members that its flags fill.
struct Arguments {
  ProjectOptions project;
  Inputs inputs;
  std::vector<std::string> words;  // A rule's id, or a designation that the shell has split.
  std::string format = "text";
  std::string output;  // Empty for standard output.
  ColourChoice colour = ColourChoice::kAuto;
  FailOn fail_on = FailOn::kIncomplete;
  bool verbose = false;
  bool fix = false;
  bool unsafe_fixes = false;
  bool diff = false;
  std::string method;
  std::string layout;
  std::string series;
  std::string connection;
  std::string shaft;
  size_t limit = 0;  // 0 for all.
  bool materials = false;
};

enum class Exit { kClean = 0, kFindings = 1, kTrouble = 2 };

// A status means that the tool could not do its job; the caller shows its message.
using Command = absl::StatusOr<Exit>(const Arguments& arguments);

Command RunCheck;
Command RunSelect;
Command RunReport;
Command RunExplain;
Command RunRulesList;
Command RunRulesTest;
Command RunRulesReference;
Command RunCatalogue;
Command RunInit;
Command RunSchema;
Command RunLsp;
Command RunCompletion;

// `outcome`, unless the output could not be written.
inline absl::StatusOr<Exit> Finish(const absl::Status& written, Exit outcome = Exit::kClean) {
  if (!written.ok()) return written;
  return outcome;
}

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_COMMANDS_COMMANDS_H_
