// The command line's grammar. The commands themselves are in commands/.
#include "clients/cli/main.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "clients/cli/commands/commands.h"
#include "clients/cli/system/wildcards.h"
#include "core/rules/library.h"
#include "core/text/path.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "services/arguments/completion.h"

namespace hublint {
namespace {

constexpr double kLongestTimeout = 24 * 60 * 60;

// CLI11 reads `[a,b]` as a list, and `++` and `%%` as separators. A leading NUL, which no argument
// can hold, hides such a file name from it.
constexpr char kShield = '\0';

std::string Unshielded(std::string word) {
  std::erase(word, kShield);
  return word;
}

void UnshieldValues(CLI::App& app) {
  for (CLI::Option* option : app.get_options()) option->transform(Unshielded);
  for (CLI::App* command : app.get_subcommands({})) UnshieldValues(*command);
}

// As CLI11 wants them. It would give `--server=`, with nothing after the sign, the next word.
std::vector<std::string> ReversedWords(const std::vector<std::string>& given) {
  std::vector<std::string> words;
  bool options_ended = false;
  for (const std::string& each : given) {
    std::string& word = words.emplace_back(each);
    if (word.find_first_of("[{+%") == 0) word.insert(0, 1, kShield);
    options_ended |= word == "--";
    if (options_ended || !word.starts_with("--") || word.find('=') != word.size() - 1) continue;
    word.pop_back();
    words.emplace_back();
  }
  std::ranges::reverse(words);
  return words;
}

// For completion. A key press must neither wait for a server nor read a stranger's rules.
std::vector<std::string> BuiltInIds(const CLI::Option& option) {
  if (option.get_name() == "RULE") return BuiltInLibrary()->RuleIds();
  if (option.get_name() == "--method") return BuiltInLibrary()->MethodIds();
  return {};
}

class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("-V,--version", Cat("hublint ", Version()));
    app_.require_subcommand(0, 1);
    app_.footer(
        "Exit status: 0 clean, 1 findings, 2 hublint could not do its job.\n"
        "`hublint COMMAND --help` lists a command's options.");
    AddCheck();
    AddSelect();
    AddReport();
    AddInit();
    AddCatalogue();
    AddExplain();
    AddRules();
    AddProject(Add(app_, "schema", "Print the JSON Schema of design files", RunSchema));
    CLI::App& lsp =
        Add(app_, "lsp", "Run the language server on standard input and output", RunLsp);
    lsp.add_flag("--stdio")->group("");  // Many editors pass it.
    AddServer(lsp);
    Restrict(*Add(app_, "completion", "Print the script that completes commands in a shell",
                  RunCompletion)
                  .add_option("SHELL", arguments_.words, "The shell")
                  ->expected(1)
                  ->required(),
             {"bash", "zsh", "fish", "powershell"});
    UnshieldValues(app_);
    if (const char* server = std::getenv("HUBLINT_SERVER")) remote().server = server;
  }

  absl::StatusOr<Exit> Run(const std::vector<std::string>& words) {
    if (const auto offers = ShellCompletion::Answer(app_, words, BuiltInIds)) {
      return Finish(Print(*offers));
    }
    try {
      app_.parse(ReversedWords(words));
    } catch (const CLI::Success& request) {
      std::ostringstream text;
      app_.exit(request, text, text);
      if (absl::Status printed = Print(text.str()); !printed.ok()) return printed;
      return Exit::kClean;
    } catch (const CLI::ParseError& error) {
      return UsageError(error);
    }
    const auto command = commands_.find(&Chosen());
    if (command == commands_.end()) {
      Print(app_.help(), Stream::kError).IgnoreError();
      return Exit::kTrouble;
    }
    if (HostPathStyle() == PathStyle::kWindows) {
      const bool words_are_files = command->second == RunRulesTest;
      if (absl::Status read = ReadWindowsPaths(words_are_files); !read.ok()) return read;
    }
    return command->second(arguments_);
  }

 private:
  RemoteOptions& remote() { return arguments_.project.remote; }

  absl::Status ReadWindowsPaths(bool words_are_files) {
    for (std::string* path :
         {&arguments_.output, &arguments_.project.config, &arguments_.inputs.stdin_filename}) {
      *path = WithSlashes(*path);
    }
    absl::Status status = ExpandWildcards(arguments_.inputs.paths);
    status.Update(ExpandWildcards(arguments_.project.rule_sets));
    if (words_are_files) status.Update(ExpandWildcards(arguments_.words));
    return status;
  }

  const CLI::App& Chosen() const {
    const CLI::App* chosen = &app_;
    while (!chosen->get_subcommands().empty()) chosen = chosen->get_subcommands().front();
    return *chosen;
  }

  absl::Status UsageError(const CLI::ParseError& error) const {
    const CLI::App& command = Chosen();
    std::string message = error.what();
    if (const std::vector<std::string> extras = app_.remaining(true); !extras.empty()) {
      std::vector<std::string> known;
      for (const CLI::App* each : command.get_subcommands({})) known.push_back(each->get_name());
      for (const CLI::Option* each : command.get_options()) {
        if (each->nonpositional()) known.push_back(each->get_name());
      }
      const std::string extra = Unshielded(extras[0]);
      message = Cat("unexpected argument ", Quote(extra), DidYouMean(extra, known));
    }
    std::string name;
    for (const CLI::App* each = &command; each != nullptr; each = each->get_parent()) {
      name = Cat(each->get_name(), " ", name);
    }
    return absl::InvalidArgumentError(Cat(Printable(message), "\nsee `", name, "--help`"));
  }

  CLI::App& Add(CLI::App& parent, const char* name, const char* description, Command* command) {
    CLI::App& app = *parent.add_subcommand(name, description)->footer("");
    commands_[&app] = command;
    return app;
  }

  // An empty value, as from an unset variable, must not fall back on a default without a word.
  static CLI::Option* AddText(CLI::App& app, const char* names, std::string& value,
                              const char* type, const char* description) {
    return app.add_option(names, value, description)
        ->type_name(type)
        ->check([](const std::string& text) { return text.empty() ? "the value is empty" : ""; })
        ->take_last();
  }

  template <typename Enum>
  static void AddChoice(CLI::App& app, const char* names, Enum& value,
                        const std::vector<std::string>& choices, const char* description) {
    const auto choose = [&value, choices](const std::string& choice) {
      value = static_cast<Enum>(std::ranges::find(choices, choice) - choices.begin());
    };
    CLI::Option& option = *app.add_option(names)->description(description);
    Restrict(option, choices);
    option.each(choose);
  }

  static void Restrict(CLI::Option& option, const std::vector<std::string>& choices) {
    option.type_name(Join(choices, "|"))->take_last()->check([choices](const std::string& text) {
      if (std::ranges::find(choices, text) != choices.end()) return std::string();
      return Cat(Quote(text), " is not ", JoinAsProse(choices, "or"));
    });
  }

  void AddFormat(CLI::App& app, const std::vector<std::string>& formats = {"text", "json"}) {
    Restrict(*app.add_option("--format", arguments_.format, "Output format (default: text)"),
             formats);
    AddColour(app);
  }

  void AddColour(CLI::App& app) {
    AddChoice(app, "--color,--colour", arguments_.colour, {"auto", "always", "never"},
              "Colour (default: on a terminal, unless NO_COLOR is set)");
  }

  void AddFailOn(CLI::App& app) {
    AddChoice(app, "--fail-on", arguments_.fail_on, {"error", "incomplete", "warning"},
              "The least finding that gives exit status 1 (default: incomplete)");
  }

  void AddMethod(CLI::App& app) {
    AddText(app, "--method", arguments_.method, "ID", "Only this method");
  }

  void AddInputs(CLI::App& app) {
    app.add_option("PATH", arguments_.inputs.paths,
                   "Design files, folders, or - for standard input (default: the current folder)")
        ->type_name("");
    AddText(app, "--stdin-filename", arguments_.inputs.stdin_filename, "PATH",
            "Where the design on standard input belongs, for its name and configuration");
  }

  void AddLocalRules(CLI::App& app) {
    AddText(app, "--config", arguments_.project.config, "FILE",
            "Use this instead of the nearest .hublint.yaml")
        ->group("Rules");
    app.add_option("--rules", arguments_.project.rule_sets, "Add a rule set; may be repeated")
        ->type_name("FILE")
        ->allow_extra_args(false)
        ->group("Rules");
  }

  void AddProject(CLI::App& app) {
    AddLocalRules(app);
    AddServer(app);
  }

  void AddServer(CLI::App& app) {
    app.option_defaults()->group("Server");
    app.add_option("--server", remote().server,
                   "Use this hublintd and its rules (default: HUBLINT_SERVER; '' for none)")
        ->type_name("HOST:PORT")
        ->take_last();
    app.add_flag("--tls", remote().tls, "Connect with TLS; the next three imply it");
    AddText(app, "--tls-ca", remote().tls_ca, "FILE", "Trust these authorities, not the system's");
    AddText(app, "--tls-cert", remote().tls_cert, "FILE", "The client's certificate");
    AddText(app, "--tls-key", remote().tls_key, "FILE", "The client's private key");
    AddText(app, "--token-file", remote().token_file, "FILE", "Send the bearer token in this file");
    app.add_option("--timeout", remote().timeout_seconds,
                   "Give up after this long without an answer (default: 30)")
        ->type_name("SECONDS")
        ->check([](const std::string& text) {
          const double seconds = std::strtod(text.c_str(), nullptr);
          return seconds > 0 && seconds <= kLongestTimeout ? "" : "give seconds, up to a day's";
        });
  }

  void AddCheck() {
    CLI::App& app = Add(app_, "check", "Check designs against the rules", RunCheck);
    AddInputs(app);
    AddFormat(app, FormatNames());
    AddText(app, "-o,--output", arguments_.output, "FILE", "Write the output to this file");
    AddFailOn(app);
    app.add_flag("-v,--verbose", arguments_.verbose, "Show how every value and limit is derived");
    app.add_flag("--fix", arguments_.fix, "Apply the fixes that keep a design's meaning");
    app.add_flag("--unsafe-fixes", arguments_.unsafe_fixes,
                 "With --fix or --diff: also those that change the design");
    app.add_flag("--diff", arguments_.diff, "Show the fixes as a diff, and write nothing");
    app.add_flag("--changed", arguments_.inputs.changed,
                 "The paths are a commit's files: check the designs that they affect");
    AddProject(app);
  }

  void AddSelect() {
    CLI::App& app =
        Add(app_, "select", "Find the catalogue elements that carry a design's loads", RunSelect);
    AddInputs(app);
    AddFormat(app);
    AddMethod(app);
    AddText(app, "--series", arguments_.series, "NAME", "Only this series");
    AddText(app, "--connection", arguments_.connection, "NAME", "Only this connection");
    app.add_option("--limit", arguments_.limit, "Show only the N smallest (default: all)")
        ->type_name("N")
        ->check([](const std::string& text) {
          return text.find_first_not_of("0123456789") == std::string::npos ? "" : "give a count";
        });
    AddProject(app);
  }

  void AddReport() {
    CLI::App& app = Add(app_, "report", "Write a calculation sheet as one HTML page", RunReport);
    AddInputs(app);
    AddText(app, "-o,--output", arguments_.output, "FILE", "The page to write");
    AddFailOn(app);
    AddColour(app);
    AddProject(app);
  }

  void AddInit() {
    CLI::App& app = Add(app_, "init", "Print a commented design to start from", RunInit);
    app.add_option("ELEMENT", arguments_.words,
                   "A designation, or a method for an element whose ratings you state")
        ->type_name("");
    AddText(app, "--layout", arguments_.layout, "KIND",
            "Start from the machine's layout, such as pulley; `none` if the loads are known");
    AddText(app, "-o,--output", arguments_.output, "FILE", "Create this file instead");
    AddProject(app);
  }

  void AddCatalogue() {
    CLI::App& app = Add(app_, "catalogue", "List the elements, or show one", RunCatalogue);
    app.add_option("NAME", arguments_.words, "A designation to show, or a part of those to list")
        ->type_name("");
    AddFormat(app);
    AddMethod(app);
    AddText(app, "--series", arguments_.series, "NAME", "Only this series");
    AddText(app, "--shaft", arguments_.shaft, "DIAMETER", "Only elements that suit this shaft");
    app.add_flag("--materials", arguments_.materials, "List the materials instead")
        ->excludes("--method", "--series", "--shaft");
    AddProject(app);
  }

  void AddExplain() {
    CLI::App& app = Add(app_, "explain", "Explain a rule or a computed value", RunExplain);
    app.add_option("RULE", arguments_.words, "A rule's id or a value's name")
        ->type_name("")
        ->expected(1)
        ->required();
    AddMethod(app);
    AddColour(app);
    AddProject(app);
  }

  void AddRules() {
    CLI::App& rules = *app_.add_subcommand("rules", "List, test or document the rules")->footer("");
    CLI::App& list = Add(rules, "list", "List the rules with their severities", RunRulesList);
    AddFormat(list);
    AddMethod(list);
    AddProject(list);
    CLI::App& test = Add(rules, "test", "Run the examples in the rule sets", RunRulesTest);
    test.add_option("FILE", arguments_.words, "Rule sets to test (default: all that are loaded)")
        ->type_name("");
    AddColour(test);
    AddLocalRules(test);
    AddLocalRules(
        Add(rules, "reference", "Print the rule reference in Markdown", RunRulesReference));
  }

  CLI::App app_{"Checks shaft-hub friction connections against their makers' methods.", "hublint"};
  Arguments arguments_;
  std::map<const CLI::App*, Command*> commands_;
};

Exit Complain(const std::string& lines) {
  for (const std::string_view line : Split(lines, '\n')) Tell(Cat("hublint: ", line));
  return Exit::kTrouble;
}

}  // namespace

int RunCommandLine(const std::vector<std::string>& words) {
  try {
    const absl::StatusOr<Exit> outcome = CommandLine().Run(words);
    return static_cast<int>(outcome.ok() ? *outcome
                                         : Complain(std::string{outcome.status().message()}));
  } catch (const std::exception& error) {
    return static_cast<int>(Complain(error.what()));
  }
}

}  // namespace hublint

#ifndef __EMSCRIPTEN__
int main(int argc, char** argv) {
  // A reader that leaves early must not cost the exit status.
  std::signal(SIGPIPE, SIG_IGN);
  return hublint::RunCommandLine({argv + std::min(argc, 1), argv + argc});
}
#endif
