#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdlib>
#include <iostream>

#include "core/result/result.h"
#include "core/text/strings.h"
#include "services/arguments/completion.h"
#include "services/validation/parallel.h"
#include "services/validation/server/log.h"
#include "services/validation/server/memory.h"
#include "services/validation/server/options.h"
#include "services/validation/server/server.h"

namespace hublint::server {
namespace {

constexpr int kCannotStart = 2;

CLI::Option* AddText(CLI::Option* option, const char* kind) {
  // An unset shell variable must not quietly turn off the token or the house rules.
  return option->type_name(kind)->check(
      [](const std::string& text) { return text.empty() ? "must not be empty" : ""; });
}

template <typename Number>
void AddNumber(CLI::App& app, const char* name, Number& value, Number least, Number greatest,
               const char* help) {
  const CLI::Validator in_range(
      [=](const std::string& text) {
        const double number = std::strtod(text.c_str(), nullptr);
        if (number >= least && number <= greatest) return std::string();
        return Cat("must be from ", CLI::detail::to_string(least), " to ",
                   CLI::detail::to_string(greatest));
      },
      "");
  app.add_option(name, value, help)
      ->type_name(std::is_integral_v<Number> ? "N" : "SECONDS")
      ->check(in_range)
      ->capture_default_str();
}

void AddFlags(CLI::App& app, Options& options) {
  app.option_defaults()->group("Addresses");
  AddText(app.add_option("--listen", options.listen, "Serve here; port 0 takes a free one"),
          "HOST:PORT")
      ->capture_default_str();
  AddText(app.add_option("--health-listen", options.health_listen,
                         "Also serve gRPC health alone here, in plain text"),
          "HOST:PORT");
  AddText(app.add_option("--metrics-listen", options.metrics_listen,
                         "Serve Prometheus metrics here, at /metrics"),
          "HOST:PORT");

  app.option_defaults()->group("Rules");
  AddText(
      app.add_option("--config", options.config, "A configuration in the format of .hublint.yaml"),
      "FILE");
  AddText(app.add_option("--rules", options.rule_sets, "A further rule set; may be repeated"),
          "FILE");
  app.add_option("--forbid", options.forbidden, "Refuse requests that change this setting")
      ->type_name(Cat(kSeveritiesOption, "|", kDecimalMarkOption))
      ->delimiter(',')
      ->check(CLI::IsMember({kSeveritiesOption, kDecimalMarkOption}).description(""));

  app.option_defaults()->group("Security");
  CLI::Option* certificate = AddText(
      app.add_option("--tls-cert", options.tls_cert, "Speak TLS with this certificate chain (PEM)"),
      "FILE");
  CLI::Option* key =
      AddText(app.add_option("--tls-key", options.tls_key, "Its private key (PEM)"), "FILE");
  certificate->needs(key);
  key->needs(certificate);
  AddText(app.add_option("--tls-client-ca", options.tls_client_ca,
                         "Require client certificates from these authorities (PEM)"),
          "FILE")
      ->needs(certificate);
  AddText(app.add_option("--token-file", options.token_file,
                         "Require one of these bearer tokens, one on each line"),
          "FILE");
  app.add_flag("--insecure", options.insecure, "Allow plain text on an address beyond loopback");

  app.option_defaults()->group("Limits");
  constexpr size_t kMany = 100'000;
  constexpr double kDay = 86'400;
  AddNumber<size_t>(app, "--workers", options.workers, 1, kMany, "Checks that run at once");
  AddNumber<size_t>(app, "--max-calls", options.max_calls, 1, kMany,
                    "Calls under way, but for editor streams");
  AddNumber<size_t>(app, "--max-editors", options.max_editors, 0, kMany, "Open editor streams");
  AddNumber<size_t>(app, "--max-request-mib", options.max_request_mib, 1, 1024,
                    "The largest request, in MiB");
  AddNumber<size_t>(app, "--max-buffer-mib", options.max_buffer_mib, 1, kMany,
                    "Requests, results and open documents held at once, in MiB");
  AddNumber<size_t>(app, "--max-memory-mib", options.max_memory_mib, 128, 100 * kMany,
                    "Stop large checks in time to stay within this, in MiB");
  AddNumber(app, "--idle-timeout", options.idle_timeout_seconds, 0.1, kDay,
            "Cancel a batch whose client neither sends nor reads for this long");
  AddNumber(app, "--drain-delay", options.drain_delay_seconds, 0.0, kDay,
            "After SIGTERM, go on taking calls for this long while health says NOT_SERVING");
  AddNumber(app, "--drain-timeout", options.drain_timeout_seconds, 0.0, kDay,
            "Then give the calls under way this long to end");
}

int Main(int argc, char** argv) {
  // More than the cores, so that a few large files do not hold up every editor.
  Options options{.workers = 2 * CoreCount()};
  const std::vector<std::string> levels(std::begin(kLevelNames), std::end(kLevelNames));
  std::string level = "info";
  bool check_only = false;

  CLI::App app("The hublint service: checks shaft-hub connection designs over gRPC.", "hublintd");
  app.footer("SIGHUP reloads the rules and tokens. SIGTERM drains and stops. See hublintd(8).");
  app.set_version_flag("--version", Cat("hublintd ", Version()));
  app.add_flag("--check", check_only, "Load the rules, tokens and certificates, and exit");
  app.add_option("--log-level", level, "Log to standard error from this level up")
      ->type_name(Join(levels, "|"))
      ->check(CLI::IsMember(levels).description(""))
      ->capture_default_str();
  AddFlags(app, options);
  if (const auto offers = ShellCompletion::Answer(app, {argv + std::min(argc, 1), argv + argc})) {
    std::cout << *offers;
    return 0;
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : kCannotStart;
  }

  SetLogLevel(static_cast<Level>(std::find(levels.begin(), levels.end(), level) - levels.begin()));
  KeepMemoryFlat();
  const absl::Status status = check_only ? CheckSetup(options) : Run(options);
  if (status.ok()) return 0;
  Log(Level::kError, "cannot_start", {{"message", static_cast<std::string>(status.message())}});
  return kCannotStart;
}

}  // namespace
}  // namespace hublint::server

int main(int argc, char** argv) {
  try {
    return hublint::server::Main(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << "hublintd: " << error.what() << "\n";
    return hublint::server::kCannotStart;
  }
}
