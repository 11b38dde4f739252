#include "services/validation/remote.h"

#include <mutex>
#include <span>
#include <thread>
#include <utility>

#include "core/rules/library.h"
#include "core/text/strings.h"
#include "services/validation/client/connection.h"
#include "services/validation/parallel.h"
#include "services/validation/watchdog.h"

namespace hublint {
namespace {

using Clock = ServerConnection::Clock;
using Stub = v1::ValidationService::Stub;

// A server gives a stream one core, and a balancer gives it one replica. So a batch travels as
// several short streams at once.
constexpr size_t kDesignsInStream = 256;
constexpr size_t kStreamsAtOnce = 4;

// Streams `designs`, and removes from the front of both spans whatever is answered.
grpc::Status StreamDesigns(ServerConnection& connection, grpc::ClientContext& context,
                           Clock::time_point& deadline, std::span<const DesignRequest>& designs,
                           std::span<FileResult>& results, ProgressCounter& counter) {
  Watchdog watchdog(deadline, [&] { context.TryCancel(); });
  const auto stream = connection.stub().ValidateBatch(&context);
  // An id is the number of designs from that one to the end.
  std::thread writer([&stream, unsent = designs] {
    for (size_t i = 0; i < unsent.size(); ++i) {
      v1::ValidateBatchRequest request;
      WriteDesign(unsent[i], &request);
      request.set_id(unsent.size() - i);
      if (!stream->Write(request)) return;
    }
    stream->WritesDone();
  });
  bool in_step = true;
  for (v1::ValidateBatchResponse response; stream->Read(&response);) {
    in_step =
        in_step && !designs.empty() && response.id() == designs.size() && response.has_result();
    if (!in_step) {
      context.TryCancel();
      continue;
    }
    results.front() = ReadAnswer(designs.front(), response.result());
    designs = designs.subspan(1);
    results = results.subspan(1);
    counter.CountOne();
    deadline = connection.NextDeadline();
    watchdog.MoveTo(deadline);
  }
  writer.join();
  const grpc::Status status = stream->Finish();
  if (!in_step) return {grpc::DATA_LOSS, "its answers do not match the designs sent"};
  if (designs.empty()) return grpc::Status::OK;
  if (watchdog.expired()) return {grpc::DEADLINE_EXCEEDED, ""};
  return status.ok() ? grpc::Status(grpc::UNAVAILABLE, "it left designs unanswered") : status;
}

// Says which design was too large, or gave too large a result.
absl::Status Naming(std::span<const DesignRequest> unanswered, const absl::Status& status) {
  const std::string message(status.message());
  if (unanswered.empty() || !absl::IsResourceExhausted(status) ||
      message.find("larger than") == message.npos) {
    return status;
  }
  return absl::ResourceExhaustedError(Cat(Printable(unanswered.front().path), ": ", message));
}

absl::StatusOr<std::shared_ptr<const Library>> Compile(const v1::GetLibraryResponse& from) {
  LibraryPaths paths{.rule_sets = {from.rule_sets().begin(), from.rule_sets().end()},
                     .catalogues = {from.catalogues().begin(), from.catalogues().end()},
                     .materials = {from.materials().begin(), from.materials().end()},
                     .decimal_mark = wire::Read(from.csv_decimal_mark())};
  for (const std::string& spelt : from.catalogue_layouts()) {
    // One that cannot be read leaves the digests unequal.
    if (auto layout = ParseLayout(spelt)) paths.layouts.push_back(*std::move(layout));
  }
  // The paths are the server's: nothing is read from this machine.
  const LoadedLibrary loaded =
      LoadLibrary(paths, [&](const std::string& path) -> absl::StatusOr<std::string> {
        for (const v1::LibraryFile& file : from.files()) {
          if (file.path() == path) return file.content();
        }
        return absl::NotFoundError("the server did not send it");
      });
  if (!loaded.library || loaded.library->sha256 != from.library_sha256()) {
    return absl::FailedPreconditionError(
        Cat("the rules of the server, which is version ", Printable(from.version()),
            ", cannot be reproduced by this hublint, which is version ", Version()));
  }
  return loaded.library;
}

class RemoteValidator final : public Validator {
 public:
  explicit RemoteValidator(std::unique_ptr<ServerConnection> connection)
      : connection_(std::move(connection)) {}

  absl::StatusOr<std::vector<FileResult>> Check(const std::vector<DesignRequest>& designs,
                                                const Progress& progress) override {
    std::vector<FileResult> results(designs.size());
    ProgressCounter counter(progress, designs.size());
    std::vector<absl::Status> statuses((designs.size() + kDesignsInStream - 1) / kDesignsInStream);
    std::atomic<bool> failed = false;
    ParallelFor(statuses.size(), kStreamsAtOnce, [&](size_t part) {
      if (failed) return;
      const size_t first = part * kDesignsInStream;
      const size_t count = std::min(kDesignsInStream, designs.size() - first);
      std::span unanswered = std::span(designs).subspan(first, count);
      std::span unfilled = std::span(results).subspan(first, count);
      statuses[part] = connection_->Retry([&](grpc::ClientContext& context, auto& deadline) {
        return StreamDesigns(*connection_, context, deadline, unanswered, unfilled, counter);
      });
      // The server takes one design at a time, so it means the first without an answer.
      statuses[part] = Naming(unanswered, statuses[part]);
      if (!statuses[part].ok()) failed = true;
    });
    for (const absl::Status& status : statuses) {
      if (!status.ok()) return status;
    }
    return results;
  }

  absl::StatusOr<Selection> Select(const DesignRequest& design,
                                   const SelectFilter& filter) override {
    v1::SelectElementsRequest request;
    WriteDesign(design, &request);
    request.set_method(wire::ValidUtf8(filter.method));
    request.set_series(wire::ValidUtf8(filter.series));
    if (filter.only_connection) request.set_connection(wire::ValidUtf8(*filter.only_connection));
    const auto response = Call(&Stub::SelectElements, request);
    if (!response.ok()) return Naming({&design, 1}, response.status());
    return ReadAnswer(design, response->selection());
  }

  absl::StatusOr<Rules> RulesInForce(const Rules& asked) override {
    v1::GetLibraryRequest request;
    WriteOptions(asked, request.mutable_options());
    const auto response = Call(&Stub::GetLibrary, request);
    if (!response.ok()) return response.status();
    const auto library = Compile(*response);
    if (!library.ok()) return library.status();
    Rules rules{*library, {.decimal_mark = wire::Read(response->decimal_mark())}};
    for (const auto& [rule, severity] : response->severities()) {
      rules.settings.severities[rule] = wire::Read(severity);
    }
    return rules;
  }

  std::unique_ptr<EditorSession> OpenEditor(EditorListener listener) override {
    return OpenRemoteEditor(*connection_, std::move(listener));
  }

 private:
  template <typename Request, typename Response>
  absl::StatusOr<Response> Call(grpc::Status (Stub::*method)(grpc::ClientContext*, const Request&,
                                                             Response*),
                                const Request& request) {
    Response response;
    const absl::Status status =
        connection_->Retry([&](grpc::ClientContext& context, Clock::time_point& deadline) {
          context.set_deadline(std::chrono::system_clock::now() + (deadline - Clock::now()));
          return (connection_->stub().*method)(&context, request, &response);
        });
    if (!status.ok()) return status;
    return response;
  }

  const std::unique_ptr<ServerConnection> connection_;
};

}  // namespace

absl::StatusOr<std::unique_ptr<Validator>> MakeRemoteValidator(const RemoteOptions& options) {
  absl::StatusOr<std::unique_ptr<ServerConnection>> connection = ServerConnection::Make(options);
  if (!connection.ok()) return connection.status();
  return std::make_unique<RemoteValidator>(*std::move(connection));
}

}  // namespace hublint
