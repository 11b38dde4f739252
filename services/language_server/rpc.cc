#include "services/language_server/rpc.h"

#include <array>
#include <charconv>
#include <nlohmann/json.hpp>
#include <utility>

#include "core/text/utf8.h"
#include "services/language_server/framing.h"

namespace hublint::lsp {
namespace {

constexpr std::string_view kReplacement = "\xEF\xBF\xBD";
constexpr size_t kEscapeLength = 6;

// By byte: whether it is ASCII that a JSON string holds without an escape.
constexpr auto kStandsForItself = [] {
  std::array<bool, 256> table{};
  for (size_t byte = ' '; byte < 0x80; ++byte) table[byte] = byte != '"' && byte != '\\';
  return table;
}();

// The first code of the surrogate range that `text` starts with an escape from, else 0.
unsigned SurrogateRange(std::string_view text) {
  if (text.size() < kEscapeLength || !text.starts_with("\\u")) return 0;
  unsigned code = 0;
  std::from_chars(text.data() + 2, text.data() + kEscapeLength, code, 16);
  return code >= 0xD800 && code <= 0xDFFF ? code & 0xFC00 : 0;
}

std::string Mended(std::string_view body) {
  std::string mended;
  while (!body.empty()) {
    const CodePoint character = CodePointAt(body, 0);
    size_t length = body.starts_with("\\\\") ? 2 : character.size;
    const unsigned surrogate = SurrogateRange(body);
    if (surrogate == 0xD800 && SurrogateRange(body.substr(kEscapeLength)) == 0xDC00) {
      length = 2 * kEscapeLength;
    } else if (surrogate != 0 || !character.valid) {
      mended += kReplacement;
      body.remove_prefix(surrogate != 0 ? kEscapeLength : 1);
      continue;
    }
    mended += body.substr(0, length);
    body.remove_prefix(length);
  }
  return mended;
}

std::string Dump(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

void Outbox::Reply(const Json& id, Json result) {
  Send({{"id", id}, {"result", std::move(result)}});
}

void Outbox::Refuse(const Json& id, ErrorCode code, std::string_view message) {
  Send({{"id", id}, {"error", {{"code", code}, {"message", message}}}});
}

void Outbox::Notify(std::string_view method, Json params) {
  Send({{"method", method}, {"params", std::move(params)}});
}

void Outbox::Ask(std::string_view method) { Send({{"id", ++last_request_}, {"method", method}}); }

void Outbox::Send(Json message) {
  message["jsonrpc"] = "2.0";
  SendText(Dump(message));
}

void Outbox::SendText(std::string_view message) { WriteFrame(output_, message); }

void AppendJsonString(std::string_view text, std::string& json) {
  json += '"';
  size_t written = 0;
  for (size_t at = 0; at < text.size();) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (kStandsForItself[byte]) {
      ++at;
    } else if (const CodePoint wide = CodePointAt(text, at); byte >= 0x80 && wide.valid) {
      at += wide.size;
    } else {
      json += text.substr(written, at - written);
      const std::string quoted = byte == '\n' ? R"("\n")" : Dump(text.substr(at, 1));
      json.append(quoted, 1, quoted.size() - 2);
      written = ++at;
    }
  }
  json += text.substr(written);
  json += '"';
}

Json ParseMessage(std::string_view body) {
  Json message = Json::parse(body, nullptr, /*allow_exceptions=*/false);
  if (!message.is_discarded()) return message;
  return Json::parse(Mended(body), nullptr, /*allow_exceptions=*/false);
}

}  // namespace hublint::lsp
