#include "services/language_server/run.h"

#include <chrono>
#include <condition_variable>
#include <iostream>
#include <memory>
#include <mutex>
#include <thread>

#include "services/language_server/server.h"
#include "services/validation/in_process.h"

namespace hublint {
namespace {

constexpr std::chrono::milliseconds kWatchInterval{500};

int ServeUntilExit(lsp::Server& server, std::istream& input) {
  const std::jthread watcher([&](const std::stop_token& stop) {
    std::mutex mutex;
    std::condition_variable_any stopping;
    std::unique_lock lock(mutex);
    while (!stopping.wait_for(lock, stop, kWatchInterval, [&] { return stop.stop_requested(); })) {
      server.Watch();
    }
  });
  while (const std::optional<lsp::Frame> frame = lsp::ReadFrame(input)) {
    if (const std::optional<int> status = server.Handle(*frame)) return *status;
  }
  return 1;
}

}  // namespace

absl::StatusOr<int> RunLanguageServer(const RemoteOptions& remote) {
  const absl::StatusOr<std::unique_ptr<Validator>> validator =
      remote.server.empty() ? MakeInProcessValidator() : MakeRemoteValidator(remote);
  if (!validator.ok()) return validator.status();
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::cerr.tie(nullptr);
  lsp::Server server(**validator, std::cout);
  return ServeUntilExit(server, std::cin);
}

}  // namespace hublint
