#ifndef HUBLINT_SERVICES_VALIDATION_SERVER_CALL_H_
#define HUBLINT_SERVICES_VALIDATION_SERVER_CALL_H_

#include <google/protobuf/unknown_field_set.h>
#include <grpcpp/server_context.h>

#include <atomic>
#include <functional>
#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "hublint/v1/validation_service.pb.h"
#include "services/validation/server/log.h"
#include "services/validation/server/state.h"

namespace hublint::server {

// The rules with which one request is served.
struct Terms {
  std::shared_ptr<const Snapshot> snapshot;
  Settings settings;
  const Library& library() const { return *snapshot->config.library; }
};

struct DesignView {
  const std::string& path;
  const std::string& content;
  const v1::Options& options;
};

template <typename Request>
DesignView ViewOf(const Request& request) {
  return {request.path(), request.content(), request.options()};
}

// One admitted call. Its methods are thread-safe.
class Call {
 public:
  // Every call of the service goes through here, so none can miss the token, the limit on `slots`,
  // the metrics or the log.
  static grpc::Status Serve(State& state, grpc::ServerContext& context, const char* method,
                            Budget& slots, const std::function<absl::Status(Call&)>& handler);

  State& state() const { return state_; }
  grpc::ServerContext& context() const { return context_; }

  // A token that a reload has withdrawn stops working on open streams too.
  absl::Status Authenticate(const Snapshot& snapshot) const;
  absl::StatusOr<Terms> TermsFor(const v1::Options& options) const;
  absl::StatusOr<Budget::Lease> Hold(size_t bytes) const;

  // An editor passes `superseded`: its keystrokes are logged at the debug level only.
  absl::Status Check(const DesignView& design, v1::FileResult* to,
                     const std::atomic<bool>* superseded = nullptr) const;
  absl::StatusOr<FileRole> Recognise(const DesignView& file) const;
  absl::Status Sheet(const DesignView& design, v1::RenderSheetResponse* to) const;
  absl::Status Select(const v1::SelectElementsRequest& request, v1::Selection* to) const;

  // OK while the client still waits.
  absl::Status Liveness() const;

 private:
  using Work = std::function<absl::Status(const Terms&, const std::function<bool()>& cancelled)>;

  Call(State& state, grpc::ServerContext& context);
  absl::Status OnWorker(const DesignView& design, const std::atomic<bool>* superseded,
                        const Work& work) const;
  void Record(Level level, std::string_view sha256, std::string_view rules_sha256, Verdict verdict,
              double seconds) const;

  State& state_;
  grpc::ServerContext& context_;
  const std::string peer_;
  std::string token_digest_;
};

// Reads a stream's next request, or gives false at its end. gRPC reports a malformed message like
// the end, which would let a batch end OK with designs unchecked. Only parsing clears the mark.
template <typename Stream, typename Request>
absl::StatusOr<bool> ReadNext(Stream& stream, Request& request) {
  constexpr int kMarkField = 19000;  // Protobuf reserves it: no contract can have it.
  google::protobuf::UnknownFieldSet& unknown =
      *request.GetReflection()->MutableUnknownFields(&request);
  unknown.AddVarint(kMarkField, 0);
  if (stream.Read(&request)) return true;
  if (!unknown.empty() && unknown.field(0).number() == kMarkField) return false;
  return absl::InvalidArgumentError("a request is malformed; is each of its strings UTF-8?");
}

}  // namespace hublint::server

#endif  // HUBLINT_SERVICES_VALIDATION_SERVER_CALL_H_
