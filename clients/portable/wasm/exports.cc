// What engine/instance.ts calls. Where a function takes a size, the host holds that many bytes
// ready.
#include <istream>
#include <memory>
#include <optional>
#include <sstream>

#include "clients/cli/main.h"
#include "clients/portable/wasm/host.h"
#include "core/text/strings.h"
#include "services/language_server/run.h"
#include "services/language_server/server.h"
#include "services/validation/in_process.h"

namespace hublint {
namespace {

constexpr int kStillServing = -1;

// Each frame is flushed whole.
class FramesToHost : public std::stringbuf {
  int sync() override {
    constexpr std::string_view kHeaderEnd = "\r\n\r\n";
    const std::string frame = std::move(*this).str();
    AskHost("send", "", std::string_view{frame}.substr(frame.find(kHeaderEnd) + kHeaderEnd.size()))
        .IgnoreError();
    return 0;
  }
};

// Gives ReadFrame the bytes that have come so far.
class FramesFromHost : private std::streambuf {
 public:
  void Add(std::string_view bytes) {
    bytes_.erase(0, std::exchange(used_, 0));
    bytes_ += bytes;
  }

  std::optional<lsp::Frame> Next() {
    if (bytes_.size() - used_ < awaited_) return std::nullopt;
    awaited_ = 0;
    setg(bytes_.data() + used_, bytes_.data() + used_, bytes_.data() + bytes_.size());
    std::istream input(this);
    std::optional<lsp::Frame> frame = lsp::ReadFrame(input);
    if (frame) used_ = gptr() - bytes_.data();
    return frame;
  }

 private:
  // Notes how far a body reaches, so that a large one is not read anew for each piece of it.
  std::streamsize xsgetn(char* into, std::streamsize count) override {
    if (count > egptr() - gptr()) awaited_ = gptr() - eback() + count;
    return std::streambuf::xsgetn(into, count);
  }

  std::string bytes_;
  size_t used_ = 0;
  size_t awaited_ = 0;
};

struct Editor {
  FramesFromHost input;
  FramesToHost frames;
  std::ostream output{&frames};
  std::unique_ptr<Validator> validator = MakeInProcessValidator();
  lsp::Server server{*validator, output};
};

std::optional<Editor> editor;

}  // namespace

// The host has the loop, and starts it once the command line has returned.
absl::StatusOr<int> RunLanguageServer(const RemoteOptions& remote) {
  if (!remote.server.empty()) return MakeRemoteValidator(remote).status();
  if (absl::Status status = AskHost("serve").status(); !status.ok()) return status;
  return 0;
}

// Each word ends in a NUL.
[[clang::export_name("run")]] int ExportedRun(size_t size) {
  const std::string text = TakeFromHost(size);
  const std::vector<std::string_view> words = Split(text, '\0');
  return RunCommandLine({words.begin(), words.end() - 1});
}

[[clang::export_name("open")]] void ExportedOpen() { editor.emplace(); }
[[clang::export_name("close")]] void ExportedClose() { editor.reset(); }
[[clang::export_name("watch")]] void ExportedWatch() { editor->server.Watch(); }
[[clang::export_name("step")]] bool ExportedStep() { return editor->server.Step(); }

[[clang::export_name("receive")]] int ExportedReceive(size_t size) {
  return editor->server.Handle({.body = TakeFromHost(size)}).value_or(kStillServing);
}

[[clang::export_name("receiveStream")]] int ExportedReceiveStream(size_t size) {
  editor->input.Add(TakeFromHost(size));
  while (const std::optional<lsp::Frame> frame = editor->input.Next()) {
    if (const std::optional<int> status = editor->server.Handle(*frame)) return *status;
  }
  return kStillServing;
}

}  // namespace hublint
