#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_RPC_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_RPC_H_

#include <iosfwd>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

namespace hublint::lsp {

using Json = nlohmann::json;

// The numbers are those of JSON-RPC and the protocol.
enum class ErrorCode {
  kParseError = -32700,
  kInvalidRequest = -32600,
  kMethodNotFound = -32601,
  kInvalidParams = -32602,
  kInternalError = -32603,
  kServerNotInitialized = -32002,
  kRequestCancelled = -32800,
  kContentModified = -32801,
  kRequestFailed = -32803,
};

// Writes JSON-RPC messages. Not thread-safe.
class Outbox {
 public:
  explicit Outbox(std::ostream& output) : output_(output) {}

  void Reply(const Json& id, Json result);
  void Refuse(const Json& id, ErrorCode code, std::string_view message);
  void Notify(std::string_view method, Json params);
  // For a request without parameters, whose answer does not matter.
  void Ask(std::string_view method);
  void SendText(std::string_view message);

 private:
  void Send(Json message);

  std::ostream& output_;
  int last_request_ = 0;
};

// With its quotes.
void AppendJsonString(std::string_view text, std::string& json);

// A discarded value if `body` is not JSON. Editors send a damaged file's stray bytes and half
// surrogate pairs as they are; each becomes U+FFFD, so that the edit is not lost.
Json ParseMessage(std::string_view body);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_RPC_H_
