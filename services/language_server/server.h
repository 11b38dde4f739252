#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_SERVER_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_SERVER_H_

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "services/language_server/dispatcher.h"
#include "services/validation/validator.h"

namespace hublint::lsp {

// Serves one editor, and has no loop of its own. Thread-safe: the editor's messages, the
// validator's results and the watch take turns at the dispatcher.
class Server {
 public:
  // `output` is written from several threads, one at a time.
  Server(Validator& validator, std::ostream& output);

  // Returns the protocol's exit status once the editor has said `exit`.
  std::optional<int> Handle(const Frame& frame);
  // Looks at the disk and the clock. Call it twice a second: not every editor can watch files for
  // us, and none watches beyond its workspace.
  void Watch();
  // See EditorSession::Step.
  bool Step() { return session_->Step(); }

 private:
  void OnResult(const std::string& uri, int64_t check, absl::StatusOr<FileResult> result);
  void OnLost(const absl::Status& cause);
  void OnRestored();
  void WarnOnce();

  Validator& validator_;
  std::mutex mutex_;
  std::string warning_;
  std::optional<Dispatcher> dispatcher_;
  std::unique_ptr<EditorSession> session_;  // Last, so that its callbacks end first.
};

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_SERVER_H_
