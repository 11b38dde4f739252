#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_DISPATCHER_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_DISPATCHER_H_

#include <functional>
#include <list>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <string>

#include "services/language_server/framing.h"
#include "services/language_server/rpc.h"
#include "services/language_server/wire.h"
#include "services/language_server/workspace.h"

namespace hublint::lsp {

// Turns the editor's messages into calls of the workspace and the features. Not thread-safe.
class Dispatcher {
 public:
  Dispatcher(EditorSession& session, std::ostream& output);

  // Returns the exit status once the editor has said `exit`.
  std::optional<int> Handle(const Frame& frame);

  bool initialized() const { return phase_ != Phase::kNew; }
  Workspace& workspace() { return workspace_; }
  void ShowWarning(std::string_view message);
  void Log(std::string_view message);

 private:
  enum class Phase { kNew, kRunning, kShutDown };
  using Answer = std::function<Json(const Document&, const Wire&)>;

  // A request that is answered once its document's check has ended.
  struct Waiting {
    Json id;
    std::string uri;
    Answer answer;
    bool for_hints = false;
  };

  void OnRequest(const Json& id, const std::string& method, const Json& params);
  void OnCommand(const Json& id, const Json& params);
  void OnNotification(const std::string& method, const Json& params);
  void OnChange(const Json& params);
  void Publish(const Document& document);
  void Reply(const Waiting& request, const Document& document);
  void RefuseWaiting(const std::function<bool(const Waiting&)>& which, ErrorCode code,
                     std::string_view why);

  Outbox outbox_;
  Workspace workspace_;
  Capabilities editor_;
  Phase phase_ = Phase::kNew;
  std::list<Waiting> waiting_;
  std::set<std::string> hinted_;  // The URIs for whose present text the editor has inlay hints.
};

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_DISPATCHER_H_
