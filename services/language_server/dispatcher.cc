#include "services/language_server/dispatcher.h"

#include <algorithm>
#include <exception>
#include <utility>

#include "core/text/strings.h"
#include "services/language_server/commands.h"
#include "services/language_server/diagnostics_json.h"
#include "services/language_server/form_requests.h"

namespace hublint::lsp {
namespace {

constexpr int kWarningMessage = 2;
constexpr int kInfoMessage = 3;
constexpr int kTriggeredByCharacter = 2;
constexpr std::string_view kInlayHintMethod = "textDocument/inlayHint";

std::string UriOf(const Json& params) { return params.at("textDocument").at("uri"); }

bool WantsQuickFixes(const Json& params) {
  const Json& context = params.at("context");
  if (!context.contains("only") || !context["only"].is_array()) return true;
  return std::ranges::any_of(context["only"], [](const Json& kind) { return kind == "quickfix"; });
}

// How a request about a document is answered; empty for an unknown method.
std::function<Json(const Document&, const Wire&)> AnswerTo(const std::string& method,
                                                           const Json& params) {
  const auto is_design = [](const Document& file) { return file.kind == DocumentKind::kDesign; };
  if (method == "textDocument/hover") {
    return [=, at = ReadPosition(params.at("position"))](const Document& file, const Wire& wire) {
      return is_design(file) ? wire.Write(HoverAt(ViewOf(file), file.buffer.ToCore(at))) : Json();
    };
  }
  if (method == "textDocument/completion") {
    const bool unasked = params.contains("context") && params["context"].contains("triggerKind") &&
                         params["context"]["triggerKind"] == kTriggeredByCharacter;
    return [=, at = ReadPosition(params.at("position"))](const Document& file, const Wire& wire) {
      if (!is_design(file) && file.kind != DocumentKind::kConfig) return Json();
      const auto complete = is_design(file) ? CompleteDesign : CompleteConfig;
      return wire.Write(complete(ViewOf(file), file.buffer.ToCore(at), unasked));
    };
  }
  if (method == "textDocument/codeAction") {
    return [wanted = WantsQuickFixes(params), range = ReadRange(params.at("range"))](
               const Document& file, const Wire& wire) {
      if (!wanted) return Json::array();
      std::vector<QuickFix> fixes = OwnFixes(file.diagnostics(), file.buffer.ToCore(range));
      const std::vector<QuickFix> more = DesignFixes(ViewOf(file), file.buffer.ToCore(range));
      fixes.insert(fixes.end(), more.begin(), more.end());
      return wire.Write(fixes);
    };
  }
  if (method == kInlayHintMethod) {
    return [range = ReadRange(params.at("range"))](const Document& file, const Wire& wire) {
      return wire.Write(InlayHints(ViewOf(file), file.buffer.ToCore(range)));
    };
  }
  if (method == "textDocument/documentSymbol") {
    return [=](const Document& file, const Wire& wire) {
      return is_design(file) ? wire.Write(Symbols(ViewOf(file))) : Json();
    };
  }
  return FormAnswerTo(method, params);
}

}  // namespace

Dispatcher::Dispatcher(EditorSession& session, std::ostream& output)
    : outbox_(output), workspace_(session, [this](const Document& file) { Publish(file); }) {}

std::optional<int> Dispatcher::Handle(const Frame& frame) {
  const Json message = ParseMessage(frame.body);
  if (message.is_discarded()) {
    outbox_.Refuse(nullptr, ErrorCode::kParseError,
                   frame.fault.empty() ? "the message is not JSON" : frame.fault);
    return std::nullopt;
  }
  static const Json kNull;
  const auto member = [&](const char* key) -> const Json& {
    return message.contains(key) ? message[key] : kNull;
  };
  const bool is_request = member("id").is_number() || member("id").is_string();
  const Json& id = is_request ? member("id") : kNull;
  if (!member("method").is_string() || is_request != message.contains("id")) {
    if (!message.contains("result") && !message.contains("error")) {
      outbox_.Refuse(id, ErrorCode::kInvalidRequest, "not a JSON-RPC request");
    }
    return std::nullopt;
  }
  const std::string method = member("method");
  if (method == "exit") return phase_ == Phase::kShutDown ? 0 : 1;
  try {
    if (is_request) {
      OnRequest(id, method, member("params"));
    } else if (phase_ == Phase::kRunning) {
      OnNotification(method, member("params"));
    }
  } catch (const Json::exception& fault) {
    if (is_request) outbox_.Refuse(id, ErrorCode::kInvalidParams, fault.what());
    Log(Cat("faulty parameters of ", Quote(method), ": ", fault.what()));
  }
  return std::nullopt;
}

void Dispatcher::ShowWarning(std::string_view message) {
  outbox_.Notify("window/showMessage", {{"type", kWarningMessage}, {"message", message}});
}

void Dispatcher::Log(std::string_view message) {
  outbox_.Notify("window/logMessage", {{"type", kInfoMessage}, {"message", message}});
}

void Dispatcher::OnRequest(const Json& id, const std::string& method, const Json& params) {
  if (phase_ == Phase::kNew) {
    if (method != "initialize") {
      return outbox_.Refuse(id, ErrorCode::kServerNotInitialized, "`initialize` must come first");
    }
    editor_ = ReadCapabilities(params);
    if (params.contains("rootUri") && params["rootUri"].is_string()) {
      workspace_.SetRoot(params["rootUri"]);
    }
    phase_ = Phase::kRunning;
    return outbox_.Reply(id, InitializeResult());
  }
  if (phase_ == Phase::kShutDown || method == "initialize") {
    return outbox_.Refuse(id, ErrorCode::kInvalidRequest, Cat("too late for ", Quote(method)));
  }
  if (method == "shutdown") {
    phase_ = Phase::kShutDown;
    RefuseWaiting([](const Waiting&) { return true; }, ErrorCode::kRequestCancelled, "shut down");
    return outbox_.Reply(id, nullptr);
  }
  if (method == "workspace/executeCommand") return OnCommand(id, params);
  Answer answer = AnswerTo(method, params);
  if (method == kReadFileMethod) return outbox_.Reply(id, ReadFileAnswer(params));
  if (!answer) {
    return outbox_.Refuse(id, ErrorCode::kMethodNotFound, Cat("unknown method ", Quote(method)));
  }
  Waiting request{id, UriOf(params), std::move(answer), method == kInlayHintMethod};
  const Document* document = workspace_.Find(request.uri);
  if (document == nullptr || !document->in_step) return outbox_.Reply(id, nullptr);
  // Typing must not wait for a check, once it is known whose catalogues apply.
  const bool needs_no_result = method == "textDocument/documentSymbol" ||
                               (method == "textDocument/completion" && document->rules_in_force);
  if (document->waiting && !needs_no_result) return waiting_.push_back(std::move(request));
  Reply(request, *document);
}

void Dispatcher::OnCommand(const Json& id, const Json& params) {
  const std::string name = params.at("command");
  const auto command = std::ranges::find(EditorCommands(), name, &EditorCommand::name);
  if (command == EditorCommands().end()) {
    return outbox_.Refuse(id, ErrorCode::kInvalidParams, Cat("unknown command ", Quote(name)));
  }
  const Json& arguments = params.at("arguments");
  Waiting request{id, arguments.at(0),
                  [=](const Document& file, const Wire&) { return command->run(file, arguments); }};
  const Document* document = workspace_.Find(request.uri);
  if (document == nullptr) {
    return outbox_.Refuse(id, ErrorCode::kRequestFailed, Cat(Quote(request.uri), " is not open"));
  }
  if (document->waiting) return waiting_.push_back(std::move(request));
  Reply(request, *document);
}

void Dispatcher::OnNotification(const std::string& method, const Json& params) {
  if (method == "$/cancelRequest") {
    const Json& id = params.at("id");
    RefuseWaiting([&](const Waiting& request) { return request.id == id; },
                  ErrorCode::kRequestCancelled, "cancelled");
  } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
    workspace_.LookAtDisk();
  } else if (method == "textDocument/didOpen" || method == "textDocument/didChange" ||
             method == "textDocument/didClose") {
    const std::string uri = UriOf(params);
    RefuseWaiting([&](const Waiting& request) { return request.uri == uri; },
                  ErrorCode::kContentModified, "the document has changed");
    hinted_.erase(uri);
    if (method.ends_with("Change")) return OnChange(params);
    if (method.ends_with("Close")) return workspace_.Close(uri);
    const Json& document = params.at("textDocument");
    workspace_.Open(uri, document.at("version"), document.at("text"));
  }
}

void Dispatcher::OnChange(const Json& params) {
  const std::string uri = UriOf(params);
  std::optional<int64_t> version;
  try {
    version = params.at("textDocument").at("version").get<int64_t>();
    std::vector<TextChange> changes;
    for (const Json& change : params.at("contentChanges").get_ref<const Json::array_t&>()) {
      changes.push_back({.text = change.at("text")});
      if (change.contains("range") && !change["range"].is_null()) {
        changes.back().range = ReadRange(change["range"]);
      }
    }
    workspace_.Change(uri, *version, changes);
  } catch (const Json::exception&) {
    workspace_.LoseTrack(uri, version);  // Our text is no longer the editor's.
    throw;
  }
}

void Dispatcher::Publish(const Document& document) {
  if (phase_ != Phase::kRunning) return;
  outbox_.SendText(PublishJson(document));
  // The editor asks again after an edit, but cannot know that the rules or the server changed.
  if (hinted_.erase(document.uri) > 0 && editor_.hint_refresh) {
    outbox_.Ask("workspace/inlayHint/refresh");
  }
  waiting_.remove_if([&](const Waiting& request) {
    if (request.uri != document.uri) return false;
    Reply(request, document);
    return true;
  });
}

void Dispatcher::Reply(const Waiting& request, const Document& document) {
  if (request.for_hints) hinted_.insert(request.uri);
  try {
    outbox_.Reply(request.id, request.answer(document, Wire(document, editor_)));
  } catch (const Json::exception& fault) {
    outbox_.Refuse(request.id, ErrorCode::kInvalidParams, fault.what());
  } catch (const Refusal& refusal) {
    outbox_.Refuse(request.id, ErrorCode::kRequestFailed, refusal.what());
  } catch (const std::exception& fault) {
    outbox_.Refuse(request.id, ErrorCode::kInternalError, fault.what());
  }
}

void Dispatcher::RefuseWaiting(const std::function<bool(const Waiting&)>& which, ErrorCode code,
                               std::string_view why) {
  waiting_.remove_if([&](const Waiting& request) {
    if (!which(request)) return false;
    outbox_.Refuse(request.id, code, why);
    return true;
  });
}

}  // namespace hublint::lsp
