#ifndef HUBLINT_SERVICES_VALIDATION_CLIENT_CONNECTION_H_
#define HUBLINT_SERVICES_VALIDATION_CLIENT_CONNECTION_H_

#include <grpcpp/channel.h>
#include <grpcpp/client_context.h>

#include <atomic>
#include <chrono>
#include <functional>
#include <memory>
#include <string>

#include "core/text/digest.h"
#include "core/text/limits.h"
#include "hublint/v1/validation_service.grpc.pb.h"
#include "services/validation/remote.h"
#include "services/validation/wire/convert.h"

namespace hublint {

// A channel to a server, with its credentials and its patience. Thread-safe.
class ServerConnection {
 public:
  using Clock = std::chrono::steady_clock;
  // One try of a call, which gives up at `deadline`. It moves the deadline when it gets an answer.
  using Attempt = std::function<grpc::Status(grpc::ClientContext&, Clock::time_point& deadline)>;

  static absl::StatusOr<std::unique_ptr<ServerConnection>> Make(const RemoteOptions& options);

  v1::ValidationService::Stub& stub() { return *stub_; }
  void AddToken(grpc::ClientContext& context) const;

  // The deadline for the next answer.
  Clock::time_point NextDeadline() const { return Clock::now() + timeout_; }

  // Repeats `attempt` while it fails in a way that another try, or another replica, may mend.
  absl::Status Retry(const Attempt& attempt);

  // Sleeps until `end`, or until a connection that was down is back.
  void Pause(Clock::time_point end) const;

  // A failure in words for the user.
  absl::Status Explain(const grpc::Status& status) const;

 private:
  ServerConnection() = default;

  std::string server_;
  bool tls_ = false;
  std::string authorization_;
  std::chrono::milliseconds timeout_{};
  std::shared_ptr<grpc::Channel> channel_;
  std::unique_ptr<v1::ValidationService::Stub> stub_;
  std::atomic<bool> has_answered_ = false;
};

void WriteOptions(const Rules& rules, v1::Options* to);

// One byte over the limit is enough for the server to give the `limit` error.
inline constexpr size_t kMaxSentBytes = kMaxFileBytes + 1;

// Fills any request that has a path, a content and options.
template <typename Request>
void WriteDesign(const DesignRequest& design, Request* to) {
  to->set_path(wire::ValidUtf8(design.path));
  to->set_content(design.content.substr(0, kMaxSentBytes));
  WriteOptions(design.rules, to->mutable_options());
  to->mutable_options()->set_derivation(design.derivation);
}

// A FileResult or a Selection, with what WriteDesign had to alter put back.
template <typename Proto>
auto ReadAnswer(const DesignRequest& design, const Proto& from) {
  auto answer = wire::Read(from);
  answer.path = design.path;
  if (design.content.size() > kMaxSentBytes) answer.sha256 = Sha256(design.content);
  return answer;
}

std::unique_ptr<EditorSession> OpenRemoteEditor(ServerConnection& connection,
                                                EditorListener listener);

}  // namespace hublint

#endif  // HUBLINT_SERVICES_VALIDATION_CLIENT_CONNECTION_H_
