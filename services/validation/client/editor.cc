#include <charconv>
#include <limits>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

#include "services/validation/client/connection.h"
#include "services/validation/latest_jobs.h"
#include "services/validation/watchdog.h"
#include "services/validation/wire/protocol.h"

namespace hublint {
namespace {

using Clock = ServerConnection::Clock;
using Stream = grpc::ClientReaderWriter<v1::EditDocumentsRequest, v1::EditDocumentsResponse>;

constexpr std::chrono::milliseconds kShortestReconnectPause{100};
constexpr std::chrono::milliseconds kLongestReconnectPause{500};

struct OpenDocument {
  DesignRequest design;
  int64_t version = 0;
  // The version on the wire. An editor's own may repeat, with other rules or after a close.
  int64_t serial = 0;
  bool awaited = false;  // Guarded by the session's `mutex_`.
};

// One thread holds the stream and reads it; that of `writes_` writes to it.
class RemoteSession final : public EditorSession {
 public:
  RemoteSession(ServerConnection& connection, EditorListener listener)
      : connection_(connection), listener_(std::move(listener)), reader_([this] { Run(); }) {}

  ~RemoteSession() override {
    {
      const std::lock_guard lock(mutex_);
      stopping_ = true;
      if (context_ != nullptr) context_->TryCancel();
    }
    reader_.join();
  }

  void Update(DesignRequest design, int64_t version) override {
    const std::string key = wire::ValidUtf8(design.path);
    const std::lock_guard lock(mutex_);
    auto document = std::make_shared<OpenDocument>(
        OpenDocument{.design = std::move(design), .version = version, .serial = ++last_serial_});
    const bool is_new = documents_.insert_or_assign(key, document).second;
    writes_.Put(key, [this, document, is_new](const std::atomic<bool>& superseded) {
      Send(*document, is_new, superseded);
    });
  }

  void Close(const std::string& path) override {
    const std::string key = wire::ValidUtf8(path);
    const std::lock_guard lock(mutex_);
    if (documents_.erase(key) == 0) return;
    ResetWatchdog();
    writes_.Put(key, [this, key](const std::atomic<bool>& superseded) {
      v1::EditDocumentsRequest request;
      request.set_close(key);
      Write(request);
      const std::lock_guard drop_lock(mutex_);
      if (!superseded) writes_.Drop(key);
    });
  }

 private:
  void Send(OpenDocument& document, bool is_new, const std::atomic<bool>& superseded) {
    v1::EditDocumentsRequest request;
    v1::Document* event = is_new ? request.mutable_open() : request.mutable_change();
    WriteDesign(document.design, event);
    event->set_version(document.serial);
    std::unique_lock lock(mutex_);
    if (superseded) return;
    if (watchdog_ == nullptr) return;  // It is sent when the stream is back.
    if (request.ByteSizeLong() > max_request_bytes_) {
      ResetWatchdog();
      lock.unlock();
      Report(document, connection_.Explain({grpc::RESOURCE_EXHAUSTED,
                                            "the file is larger than its --max-request-mib"}));
      request.set_close(wire::ValidUtf8(document.design.path));
    } else {
      document.awaited = true;
      if (!std::exchange(waiting_, true)) watchdog_->MoveTo(connection_.NextDeadline());
      lock.unlock();
    }
    Write(request);
  }

  void Write(const v1::EditDocumentsRequest& request) {
    const std::lock_guard lock(stream_mutex_);
    if (stream_ != nullptr) stream_->Write(request);
  }

  // Gives the server a new timeout if it still owes an answer. Needs `mutex_`.
  void ResetWatchdog() {
    waiting_ = std::any_of(documents_.begin(), documents_.end(),
                           [](const auto& entry) { return entry.second->awaited; });
    if (watchdog_ == nullptr) return;
    watchdog_->MoveTo(waiting_ ? connection_.NextDeadline() : Watchdog::kNever);
  }

  template <typename Callback, typename... Arguments>
  void Notify(const Callback& callback, Arguments&&... arguments) {
    const std::lock_guard lock(listener_mutex_);
    if (callback && !stopping_) callback(std::forward<Arguments>(arguments)...);
  }

  void Report(const OpenDocument& document, absl::StatusOr<FileResult> result) {
    Notify(listener_.on_result, document.design.path, document.version, std::move(result));
  }

  void Receive(const v1::EditDocumentsResponse& response) {
    std::shared_ptr<OpenDocument> document;
    {
      const std::lock_guard lock(mutex_);
      const auto found = documents_.find(response.path());
      if (found != documents_.end() && found->second->serial == response.version()) {
        document = found->second;
        document->awaited = false;
      }
      ResetWatchdog();
    }
    if (!document) return;
    if (response.has_result()) {
      Report(*document, ReadAnswer(document->design, response.result()));
    } else {
      const int code = response.failure().code();
      const bool is_known = code > grpc::OK && code <= grpc::UNAUTHENTICATED;
      Report(*document,
             connection_.Explain({is_known ? static_cast<grpc::StatusCode>(code) : grpc::UNKNOWN,
                                  response.failure().message()}));
    }
  }

  void Attach(Stream* stream, Watchdog* watchdog, size_t max_request_bytes) {
    const std::scoped_lock lock(stream_mutex_, mutex_);
    stream_ = stream;
    watchdog_ = watchdog;
    max_request_bytes_ = max_request_bytes;
    for (const auto& [key, document] : documents_) document->awaited = false;
    ResetWatchdog();
  }

  // Holds one stream from its start to its end.
  grpc::Status Converse(grpc::ClientContext& context, bool& lost) {
    Watchdog watchdog(connection_.NextDeadline(), [&] { context.TryCancel(); });
    const std::unique_ptr<Stream> stream = connection_.stub().EditDocuments(&context);
    stream->WaitForInitialMetadata();
    const auto& headers = context.GetServerInitialMetadata();
    if (const auto limit = headers.find(wire::kMaxRequestHeader); limit != headers.end()) {
      size_t max_request_bytes = std::numeric_limits<size_t>::max();
      std::from_chars(limit->second.begin(), limit->second.end(), max_request_bytes);
      if (std::exchange(lost, false)) Notify(listener_.on_restored);
      Attach(stream.get(), &watchdog, max_request_bytes);
      writes_.RunAllAgain();
      for (v1::EditDocumentsResponse response; stream->Read(&response);) Receive(response);
      context.TryCancel();  // Frees a writer that the server no longer reads.
      Attach(nullptr, nullptr, 0);
    }
    grpc::Status status = stream->Finish();
    if (watchdog.expired()) return {grpc::DEADLINE_EXCEEDED, ""};
    if (status.ok() || status.error_code() == grpc::CANCELLED) {
      return {grpc::UNAVAILABLE, "it closed the stream"};
    }
    return status;
  }

  void Run() {
    bool lost = false;
    std::chrono::milliseconds pause = kShortestReconnectPause;
    std::unique_lock lock(mutex_);
    while (!stopping_) {
      grpc::ClientContext context;
      connection_.AddToken(context);
      context_ = &context;
      lock.unlock();
      const grpc::Status status = Converse(context, lost);
      pause = lost ? std::min(2 * pause, kLongestReconnectPause) : kShortestReconnectPause;
      if (!std::exchange(lost, true)) Notify(listener_.on_lost, connection_.Explain(status));
      lock.lock();
      context_ = nullptr;
      lock.unlock();
      // In steps, so that the destructor never waits long.
      for (int step = 0; step < pause / kShortestReconnectPause && !stopping_; ++step) {
        connection_.Pause(Clock::now() + kShortestReconnectPause);
      }
      lock.lock();
    }
  }

  ServerConnection& connection_;
  std::mutex listener_mutex_;
  const EditorListener listener_;

  std::mutex stream_mutex_;  // Held while a write blocks.
  Stream* stream_ = nullptr;

  std::mutex mutex_;  // Guards the group below, and is never held for long.
  std::atomic<bool> stopping_ = false;
  std::map<std::string, std::shared_ptr<OpenDocument>> documents_;
  int64_t last_serial_ = 0;
  grpc::ClientContext* context_ = nullptr;
  Watchdog* watchdog_ = nullptr;  // Null while there is no stream.
  bool waiting_ = false;
  size_t max_request_bytes_ = 0;

  LatestJobs writes_;
  std::thread reader_;
};

}  // namespace

std::unique_ptr<EditorSession> OpenRemoteEditor(ServerConnection& connection,
                                                EditorListener listener) {
  return std::make_unique<RemoteSession>(connection, std::move(listener));
}

}  // namespace hublint
