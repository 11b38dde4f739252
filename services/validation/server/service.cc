#include "services/validation/server/service.h"

#include <mutex>
#include <utility>

#include "hublint/v1/validation_service.grpc.pb.h"
#include "services/validation/latest_jobs.h"
#include "services/validation/server/call.h"
#include "services/validation/server/listings.h"
#include "services/validation/watchdog.h"
#include "services/validation/wire/protocol.h"

namespace hublint::server {
namespace {

using BatchStream = grpc::ServerReaderWriter<v1::ValidateBatchResponse, v1::ValidateBatchRequest>;
using EditStream = grpc::ServerReaderWriter<v1::EditDocumentsResponse, v1::EditDocumentsRequest>;

absl::Status AnswerInBatch(const Call& call, const v1::ValidateBatchRequest& request,
                           v1::ValidateBatchResponse& response) {
  if (request.only_if_design()) {
    const absl::StatusOr<FileRole> role = call.Recognise(ViewOf(request));
    if (!role.ok()) return role.status();
    response.set_doubt(std::string(DoubtAbout(*role)));
    response.set_doubt_blocks(*role == FileRole::kMisnamed);
    if (*role != FileRole::kDesign) return absl::OkStatus();
  }
  return call.Check(ViewOf(request), response.mutable_result());
}

// Holds one design and one result at a time, so flow control slows a client that sends faster.
absl::Status ServeBatch(const Call& call, BatchStream& stream) {
  const auto idle_deadline = [&] {
    const std::chrono::duration<double> timeout(call.state().options.idle_timeout_seconds);
    return Watchdog::Clock::now() + std::chrono::ceil<Watchdog::Clock::duration>(timeout);
  };
  Watchdog idle(idle_deadline(), [&] { call.context().TryCancel(); });
  while (true) {
    v1::ValidateBatchRequest request;
    const absl::StatusOr<bool> more = ReadNext(stream, request);
    if (!more.ok()) return more.status();
    if (!*more) return call.Liveness();
    idle.MoveTo(Watchdog::kNever);
    const auto request_bytes = call.Hold(request.ByteSizeLong());
    if (!request_bytes.ok()) return request_bytes.status();
    v1::ValidateBatchResponse response;
    response.set_id(request.id());
    absl::Status status = AnswerInBatch(call, request, response);
    if (!status.ok()) return status;
    const auto response_bytes = call.Hold(response.ByteSizeLong());
    if (!response_bytes.ok()) return response_bytes.status();
    idle.MoveTo(idle_deadline());
    if (!stream.Write(response)) return absl::CancelledError("the client is gone");
  }
}

// The call's thread reads events, and that of `checks_` answers them.
class EditorStream {
 public:
  EditorStream(const Call& call, EditStream& stream) : call_(call), stream_(stream) {}

  absl::Status Serve() {
    State& state = call_.state();
    call_.context().AddInitialMetadata(wire::kMaxRequestHeader,
                                       std::to_string(state.options.max_request_mib * kMebibyte));
    stream_.SendInitialMetadata();
    const State::Subscription subscription = state.Subscribe([this](State::Event event) {
      if (event == State::Event::kReloaded) return checks_.RunAllAgain();
      // It queues behind the results that are owed.
      checks_.Put("end", [this](const auto&) { call_.context().TryCancel(); });
    });
    while (true) {
      v1::EditDocumentsRequest request;
      const absl::StatusOr<bool> more = ReadNext(stream_, request);
      if (!more.ok()) return more.status();
      if (!*more) break;
      if (absl::Status status = call_.Authenticate(*state.snapshot()); !status.ok()) return status;
      if (request.has_open()) {
        Update(std::move(*request.mutable_open()));
      } else if (request.has_change()) {
        Update(std::move(*request.mutable_change()));
      } else if (request.has_close()) {
        checks_.Drop(KeyOf(request.close()));
      } else {
        return absl::InvalidArgumentError("an event is neither open, change nor close");
      }
    }
    // An editor that hangs up, or is hung up on, has done nothing wrong.
    if (call_.Liveness().ok()) checks_.WaitUntilIdle();
    return absl::OkStatus();
  }

 private:
  // Roughly what an open document costs beyond its message, so that empty ones count too.
  static constexpr size_t kDocumentOverhead = 4096;

  static std::string KeyOf(const std::string& path) { return "document:" + path; }

  void Update(v1::Document document) {
    const std::string key = KeyOf(document.path());
    absl::StatusOr<Budget::Lease> lease = call_.Hold(document.ByteSizeLong() + kDocumentOverhead);
    if (!lease.ok()) {
      checks_.Drop(key);
      v1::EditDocumentsResponse response;
      return Answer(document, lease.status(), /*superseded=*/false, response);
    }
    checks_.Put(key, [this, document = std::move(document),
                      held = std::shared_ptr<void>(*std::move(lease))](const auto& superseded) {
      v1::EditDocumentsResponse response;
      absl::Status status = call_.Check(ViewOf(document), response.mutable_result(), &superseded);
      const auto response_bytes = call_.Hold(response.ByteSizeLong());
      status.Update(response_bytes.status());
      Answer(document, status, superseded, response);
    });
  }

  void Answer(const v1::Document& document, const absl::Status& status,
              const std::atomic<bool>& superseded, v1::EditDocumentsResponse& response) {
    response.set_path(document.path());
    response.set_version(document.version());
    if (!status.ok()) {
      response.mutable_failure()->set_code(status.raw_code());
      response.mutable_failure()->set_message(static_cast<std::string>(status.message()));
    }
    const std::lock_guard lock(write_mutex_);
    if (!superseded) stream_.Write(response);
  }

  const Call& call_;
  EditStream& stream_;
  std::mutex write_mutex_;
  LatestJobs checks_;
};

class Service final : public v1::ValidationService::Service {
 public:
  explicit Service(State& state) : state_(state) {}

  grpc::Status Validate(grpc::ServerContext* context, const v1::ValidateRequest* request,
                        v1::ValidateResponse* response) override {
    return Unary(*context, "Validate", *request, *response, [&](const Call& call) {
      return call.Check(ViewOf(*request), response->mutable_result());
    });
  }

  grpc::Status ValidateBatch(grpc::ServerContext* context, BatchStream* stream) override {
    return Call::Serve(state_, *context, "ValidateBatch", state_.calls,
                       [&](const Call& call) { return ServeBatch(call, *stream); });
  }

  grpc::Status EditDocuments(grpc::ServerContext* context, EditStream* stream) override {
    return Call::Serve(state_, *context, "EditDocuments", state_.editors,
                       [&](const Call& call) { return EditorStream(call, *stream).Serve(); });
  }

  grpc::Status SelectElements(grpc::ServerContext* context,
                              const v1::SelectElementsRequest* request,
                              v1::SelectElementsResponse* response) override {
    return Unary(*context, "SelectElements", *request, *response, [&](const Call& call) {
      return call.Select(*request, response->mutable_selection());
    });
  }

  grpc::Status RenderSheet(grpc::ServerContext* context, const v1::RenderSheetRequest* request,
                           v1::RenderSheetResponse* response) override {
    return Unary(*context, "RenderSheet", *request, *response,
                 [&](const Call& call) { return call.Sheet(ViewOf(*request), response); });
  }

  grpc::Status ListRules(grpc::ServerContext* context, const v1::ListRulesRequest* request,
                         v1::ListRulesResponse* response) override {
    return Unary(*context, "ListRules", *request, *response, [&](const Call& call) {
      const absl::StatusOr<Terms> terms = call.TermsFor(request->options());
      if (terms.ok()) DescribeRules(terms->library(), terms->settings, response);
      return terms.status();
    });
  }

  grpc::Status ListCatalogues(grpc::ServerContext* context,
                              const v1::ListCataloguesRequest* request,
                              v1::ListCataloguesResponse* response) override {
    return Unary(*context, "ListCatalogues", *request, *response, [&](const Call&) {
      return DescribeCatalogues(*state_.snapshot()->config.library, request->method(), response);
    });
  }

  grpc::Status GetLibrary(grpc::ServerContext* context, const v1::GetLibraryRequest* request,
                          v1::GetLibraryResponse* response) override {
    return Unary(*context, "GetLibrary", *request, *response, [&](const Call& call) {
      const absl::StatusOr<Terms> terms = call.TermsFor(request->options());
      if (terms.ok()) DescribeLibrary(terms->snapshot->config, terms->settings, response);
      return terms.status();
    });
  }

 private:
  grpc::Status Unary(grpc::ServerContext& context, const char* method,
                     const google::protobuf::Message& request,
                     const google::protobuf::Message& response,
                     const std::function<absl::Status(const Call&)>& handler) {
    return Call::Serve(state_, context, method, state_.calls, [&](const Call& call) {
      const auto request_bytes = call.Hold(request.ByteSizeLong());
      if (!request_bytes.ok()) return request_bytes.status();
      absl::Status status = handler(call);
      // From here on, gRPC holds the response against its own quota.
      status.Update(call.Hold(response.ByteSizeLong()).status());
      return status;
    });
  }

  State& state_;
};

}  // namespace

std::unique_ptr<grpc::Service> MakeService(State& state) {
  return std::make_unique<Service>(state);
}

}  // namespace hublint::server
