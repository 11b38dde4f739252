#include "services/validation/client/connection.h"

#include <grpc/support/log.h>
#include <grpcpp/create_channel.h>
#include <grpcpp/security/credentials.h>

#include <algorithm>
#include <cstdlib>
#include <random>
#include <thread>

#include "core/quantity/format.h"
#include "core/rules/library.h"
#include "core/text/strings.h"
#include "services/validation/wire/address.h"
#include "services/validation/wire/credentials.h"
#include "services/validation/wire/protocol.h"

namespace hublint {
namespace {

using std::chrono::milliseconds;

// A server that has never answered is more likely a wrong address than a restart.
constexpr milliseconds kFirstContactPatience{1500};
constexpr milliseconds kShortestPause{25};
constexpr milliseconds kLongestPause{1000};
constexpr double kLongestTimeoutSeconds = 1e6;

absl::StatusOr<std::shared_ptr<grpc::ChannelCredentials>> TlsCredentials(
    const RemoteOptions& options) {
  if (options.tls_cert.empty() != options.tls_key.empty()) {
    return absl::InvalidArgumentError("--tls-cert and --tls-key go together");
  }
  grpc::SslCredentialsOptions tls;
  if (!options.tls_ca.empty()) {
    const absl::StatusOr<std::string> authorities = wire::ReadCertificates(options.tls_ca);
    if (!authorities.ok()) return authorities.status();
    tls.pem_root_certs = *authorities;
  }
  if (!options.tls_cert.empty()) {
    const auto identity = wire::ReadIdentity(options.tls_cert, options.tls_key);
    if (!identity.ok()) return identity.status();
    tls.pem_cert_chain = identity->certificates;
    tls.pem_private_key = identity->key;
  }
  return grpc::SslCredentials(tls);
}

grpc::ChannelArguments ArgumentsFor(const wire::Address& address) {
  grpc::ChannelArguments arguments;
  arguments.SetMaxReceiveMessageSize(-1);
  arguments.SetUserAgentPrefix(Cat("hublint/", Version()));
  arguments.SetLoadBalancingPolicyName("round_robin");  // Over all addresses of the name.
  arguments.SetInt(GRPC_ARG_ENABLE_RETRIES, 0);         // Ours know where a batch stopped.
  arguments.SetInt(GRPC_ARG_SERVICE_CONFIG_DISABLE_RESOLUTION, 1);
  arguments.SetInt(GRPC_ARG_INITIAL_RECONNECT_BACKOFF_MS, 100);
  arguments.SetInt(GRPC_ARG_MAX_RECONNECT_BACKOFF_MS, kLongestPause.count());
  arguments.SetInt(GRPC_ARG_KEEPALIVE_TIME_MS, wire::kKeepaliveMs);
  arguments.SetInt(GRPC_ARG_KEEPALIVE_TIMEOUT_MS, wire::kKeepaliveTimeoutMs);
  arguments.SetInt(GRPC_ARG_HTTP2_MAX_PINGS_WITHOUT_DATA, 0);
  if (address.IsLoopback()) arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
  return arguments;
}

bool Mentions(const grpc::Status& status, std::string_view words) {
  return status.error_message().find(words) != std::string::npos;
}

bool IsOverload(const grpc::Status& status) {
  return status.error_code() == grpc::RESOURCE_EXHAUSTED && !Mentions(status, "larger than");
}

// A balancer reports a replica that died in mid-call as a reset stream: CANCELLED or INTERNAL.
bool IsLostConnection(const grpc::Status& status) {
  return status.error_code() == grpc::UNAVAILABLE || status.error_code() == grpc::CANCELLED ||
         Mentions(status, "RST_STREAM") || Mentions(status, "Stream removed");
}

}  // namespace

absl::StatusOr<std::unique_ptr<ServerConnection>> ServerConnection::Make(
    const RemoteOptions& options) {
  const absl::StatusOr<wire::Address> address = wire::Address::Parse(options.server);
  if (!address.ok()) return address.status();
  if (!(options.timeout_seconds > 0)) {
    return absl::InvalidArgumentError("--timeout must be more than 0 seconds");
  }
  std::unique_ptr<ServerConnection> connection(new ServerConnection);
  connection->server_ = address->ToString();
  connection->timeout_ = std::chrono::ceil<milliseconds>(
      std::chrono::duration<double>(std::min(options.timeout_seconds, kLongestTimeoutSeconds)));
  connection->tls_ = options.tls || !options.tls_ca.empty() || !options.tls_cert.empty() ||
                     !options.tls_key.empty();
  if (!options.token_file.empty()) {
    if (!connection->tls_ && !address->IsLoopback()) {
      return absl::InvalidArgumentError(
          Cat("the token would travel to ", connection->server_, " in plain text; add --tls"));
    }
    const auto tokens = wire::ReadTokens(options.token_file);
    if (!tokens.ok()) return tokens.status();
    connection->authorization_ = wire::kBearer + tokens->front();
  }
  // gRPC would repeat on standard error what Explain says better.
  if (std::getenv("GRPC_VERBOSITY") == nullptr) gpr_set_log_function([](gpr_log_func_args*) {});
  const auto credentials =
      connection->tls_ ? TlsCredentials(options) : grpc::InsecureChannelCredentials();
  if (!credentials.ok()) return credentials.status();
  connection->channel_ = grpc::CreateCustomChannel("dns:///" + connection->server_, *credentials,
                                                   ArgumentsFor(*address));
  connection->stub_ = v1::ValidationService::NewStub(connection->channel_);
  return connection;
}

void ServerConnection::AddToken(grpc::ClientContext& context) const {
  if (!authorization_.empty()) context.AddMetadata(wire::kAuthorization, authorization_);
}

absl::Status ServerConnection::Retry(const Attempt& attempt) {
  const Clock::time_point start = Clock::now();
  Clock::time_point deadline = NextDeadline();
  std::minstd_rand random(start.time_since_epoch().count());
  for (milliseconds pause = kShortestPause;; pause = std::min(2 * pause, kLongestPause)) {
    grpc::ClientContext context;
    AddToken(context);
    const Clock::time_point old_deadline = deadline;
    const grpc::Status status = attempt(context, deadline);
    if (status.ok() || IsOverload(status) || deadline != old_deadline) has_answered_ = true;
    if (status.ok()) return absl::OkStatus();
    if (deadline != old_deadline) pause = kShortestPause;

    // The jitter keeps the clients of a lost replica from all coming back at once.
    const Clock::time_point next =
        Clock::now() + pause / 2 + milliseconds(random() % pause.count());
    const bool has_time =
        next < deadline && (has_answered_ || next < start + kFirstContactPatience);
    if (!has_time || !(IsOverload(status) || IsLostConnection(status))) return Explain(status);
    Pause(next);
  }
}

void ServerConnection::Pause(Clock::time_point end) const {
  if (channel_->GetState(/*try_to_connect=*/false) == GRPC_CHANNEL_READY) {
    std::this_thread::sleep_until(end);
  } else {
    // Unless a thread waits on it, gRPC attends to a connection only every five seconds.
    channel_->WaitForConnected(std::chrono::system_clock::now() + (end - Clock::now()));
  }
}

absl::Status ServerConnection::Explain(const grpc::Status& status) const {
  std::string cause = Printable(status.error_message());
  std::string message = Cat("the server at ", server_);
  if (status.error_code() == grpc::DEADLINE_EXCEEDED) {
    message +=
        Cat(" did not answer within ", FormatNumber(timeout_.count() / 1000.0), " s (--timeout)");
  } else if (Mentions(status, "failed to connect") || Mentions(status, "connections to all")) {
    cause.erase(0, cause.rfind(": ") == std::string::npos ? 0 : cause.rfind(": ") + 2);
    message = Cat("cannot reach ", message, ": ", cause);
    if (Mentions(status, "Socket closed") || Mentions(status, "reset by peer") ||
        Mentions(status, "Broken pipe") || Mentions(status, "andshake")) {
      message += tls_ ? "; check that it speaks TLS, that --tls-ca vouches for its name, and that "
                        "it accepts --tls-cert"
                      : "; if it speaks TLS, add --tls or --tls-ca";
    }
  } else if (IsLostConnection(status)) {
    message = Cat("cannot reach ", message, ": ", cause.empty() ? "the call was cut off" : cause);
  } else {
    message +=
        Cat(" refused the call: ", cause.empty() ? "it is no hublintd of this version" : cause);
    if (status.error_code() == grpc::UNAUTHENTICATED) message += " (--token-file)";
  }
  return {static_cast<absl::StatusCode>(status.error_code()), message};
}

void WriteOptions(const Rules& rules, v1::Options* to) {
  to->set_decimal_mark(wire::ToProto(rules.settings.decimal_mark));
  for (const auto& [rule, severity] : rules.settings.severities) {
    (*to->mutable_severities())[wire::ValidUtf8(rule)] = wire::ToProto(severity);
  }
  if (!rules.library) return;
  for (const SourceFile& file : rules.library->user_files) {
    v1::RequiredFile* required = to->add_required_files();
    required->set_sha256(file.sha256);
    required->set_path(wire::ValidUtf8(file.path));
    required->set_decimal_mark(to->decimal_mark());
  }
}

}  // namespace hublint
