#include "services/validation/server/server.h"

#include <google/protobuf/stubs/logging.h>
#include <grpc/grpc.h>
#include <grpc/support/log.h>
#include <grpcpp/health_check_service_interface.h>
#include <grpcpp/impl/service_type.h>

#include <chrono>
#include <csignal>
#include <future>
#include <vector>

#include "absl/synchronization/mutex.h"
#include "services/validation/server/listeners.h"
#include "services/validation/server/log.h"
#include "services/validation/server/service.h"
#include "services/validation/server/state.h"

namespace hublint::server {
namespace {

using WallClock = std::chrono::system_clock;  // gRPC takes no other.

constexpr char kServiceName[] = "hublint.v1.ValidationService";
constexpr std::chrono::milliseconds kDrainPoll{20};
// For responses that are on their way when the last call ends.
constexpr std::chrono::seconds kFlushTime{1};

WallClock::time_point After(double seconds) {
  return WallClock::now() +
         std::chrono::ceil<WallClock::duration>(std::chrono::duration<double>(seconds));
}

void LogLibrariesAsJson() {
  gpr_set_log_function([](gpr_log_func_args* entry) {
    const std::string_view file = entry->file;
    // Traces and the HTTP/2 parser's complaints can quote a client's headers, a token included.
    const bool is_handshake = file.find("/tsi/") != std::string_view::npos;
    const bool is_certificate = file.find("/tls/") != std::string_view::npos;
    if (entry->severity != GPR_LOG_SEVERITY_ERROR) return;
    if (is_handshake || is_certificate) {
      Log(Level::kWarning, "tls", {{"message", entry->message}});
    } else {
      Log(Level::kDebug, "grpc", {{"source", file}, {"line", int64_t{entry->line}}});
    }
  });
  google::protobuf::SetLogHandler(
      [](google::protobuf::LogLevel, const char*, int, const std::string& message) {
        Log(Level::kWarning, "protobuf", {{"message", message}});
      });
}

// Blocks the signals in this thread and in all that it starts, so that Next alone takes them.
class Signals {
 public:
  Signals() {
    sigemptyset(&set_);
    for (const int signal : {SIGHUP, SIGINT, SIGTERM}) sigaddset(&set_, signal);
    pthread_sigmask(SIG_BLOCK, &set_, nullptr);
    std::signal(SIGPIPE, SIG_IGN);
  }

  int Next() const {
    int signal = 0;
    sigwait(&set_, &signal);
    return signal;
  }

  // Sleeps for kDrainPoll, unless it is told to stop once more.
  bool StopsAgain() const {
    const timespec pause{.tv_nsec = std::chrono::nanoseconds(kDrainPoll).count()};
    const int signal = sigtimedwait(&set_, nullptr, &pause);
    return signal == SIGINT || signal == SIGTERM;
  }

 private:
  sigset_t set_;
};

void Drain(State& state, grpc::Server& server, const Signals& signals) {
  bool hurry = false;
  const WallClock::time_point noticed = After(state.options.drain_delay_seconds);
  while (!hurry && WallClock::now() < noticed) hurry = signals.StopsAgain();

  const WallClock::time_point deadline = After(state.options.drain_timeout_seconds);
  const std::future<void> shutdown =
      std::async(std::launch::async, [&] { server.Shutdown(deadline); });
  state.StartDraining();
  // Shutdown would also wait for idle connections and health watches, which have nothing to lose.
  WallClock::time_point last_busy = WallClock::now();
  while (shutdown.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
    hurry = signals.StopsAgain() || hurry;
    if (state.calls.used() + state.editors.used() > 0) last_busy = WallClock::now();
    if (hurry || WallClock::now() > last_busy + kFlushTime) {
      grpc_server_cancel_all_calls(server.c_server());
    }
  }
}

std::string Describe(const std::optional<wire::Address>& address) {
  return address ? address->ToString() : "off";
}

}  // namespace

absl::Status CheckSetup(const Options& options) {
  absl::Status status = PlanListeners(options).status();
  status.Update(LoadSnapshot(options).status());
  return status;
}

absl::Status Run(const Options& options) {
  const Signals signals;
  LogLibrariesAsJson();
  // Debian's Abseil has this debugging aid on, and every lock inside gRPC pays for it.
  absl::SetMutexDeadlockDetectionMode(absl::OnDeadlockCycle::kIgnore);
  absl::StatusOr<Addresses> addresses = PlanListeners(options);
  if (!addresses.ok()) return addresses.status();
  absl::StatusOr<std::shared_ptr<const Snapshot>> snapshot = LoadSnapshot(options);
  if (!snapshot.ok()) return snapshot.status();
  State state(options, *std::move(snapshot));

  if (addresses->metrics) {
    const absl::StatusOr<int> port = state.metrics.Expose(*addresses->metrics);
    if (!port.ok()) return CannotListen(*addresses->metrics);
    addresses->metrics->port = *port;
  }
  const std::unique_ptr<grpc::Service> service = MakeService(state);
  const auto server = ListenForCalls(options, *service, addresses->service);
  if (!server.ok()) return server.status();
  std::vector<grpc::HealthCheckServiceInterface*> healths = {(*server)->GetHealthCheckService()};
  std::unique_ptr<grpc::Server> probes;
  if (addresses->health) {
    auto started = ListenForProbes(*addresses->health);
    if (!started.ok()) return started.status();
    probes = *std::move(started);
    healths.push_back(probes->GetHealthCheckService());
  }
  for (auto* health : healths) health->SetServingStatus(kServiceName, true);
  Log(Level::kInfo, "listening",
      {{"address", addresses->service.ToString()},
       {"health", Describe(addresses->health)},
       {"metrics", Describe(addresses->metrics)},
       {"version", Version()},
       {"rules_sha256", state.snapshot()->rules_sha256}});
  if (!addresses->service.IsLoopback() && options.token_file.empty() &&
      options.tls_client_ca.empty()) {
    Log(Level::kWarning, "open_to_all",
        {{"message", "without --token-file or --tls-client-ca, anyone who can connect is served"}});
  }

  while (signals.Next() == SIGHUP) state.Reload();

  for (auto* health : healths) health->Shutdown();  // NOT_SERVING, for good.
  Log(Level::kInfo, "draining");
  Drain(state, **server, signals);
  if (probes) probes->Shutdown(WallClock::now());
  Log(Level::kInfo, "stopped");
  return absl::OkStatus();
}

}  // namespace hublint::server
