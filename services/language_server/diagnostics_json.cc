#include "services/language_server/diagnostics_json.h"

#include <array>
#include <charconv>

#include "core/text/strings.h"
#include "services/language_server/rpc.h"

namespace hublint::lsp {
namespace {

constexpr size_t kAmpleDiagnosticBytes = 1280;

int SeverityOf(const Diagnostic& diagnostic) {
  enum { kError = 1, kWarning, kInformation, kHint };
  if (diagnostic.waived) return kHint;
  if (diagnostic.severity == Severity::kError) return kError;
  return diagnostic.severity == Severity::kWarning ? kWarning : kInformation;
}

// The finding on the first line, which is all that some editors show; then why, and the way out.
std::string MessageOf(const Diagnostic& diagnostic) {
  std::string message = diagnostic.message;
  if (diagnostic.load_case) message += Cat(" [load case ", *diagnostic.load_case, "]");
  if (diagnostic.waived) return Cat("waived: ", message, "\n", *diagnostic.waived);
  if (!diagnostic.reason.empty()) message += Cat("\nwhy: ", diagnostic.reason);
  if (!diagnostic.remedy.empty()) message += Cat("\nhelp: ", diagnostic.remedy);
  for (const Fix& fix : diagnostic.fixes) message += Cat("\nfix: ", fix.title);
  return message;
}

void AppendNumber(int64_t number, std::string& json) {
  std::array<char, 20> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  json.append(digits.data(), end - digits.data());
}

void AppendRange(EditorRange range, std::string& json) {
  json += R"({"start":{"line":)";
  AppendNumber(range.start.line, json);
  json += R"(,"character":)";
  AppendNumber(range.start.character, json);
  json += R"(},"end":{"line":)";
  AppendNumber(range.end.line, json);
  json += R"(,"character":)";
  AppendNumber(range.end.character, json);
  json += "}}";
}

void AppendRelated(std::string_view uri, EditorRange range, std::string_view message,
                   std::string& json) {
  if (!json.ends_with('[')) json += ',';
  json += R"({"location":{"uri":)";
  AppendJsonString(uri, json);
  json += R"(,"range":)";
  AppendRange(range, json);
  json += R"(},"message":)";
  AppendJsonString(message, json);
  json += '}';
}

void AppendDiagnostic(const Document& document, const Diagnostic& diagnostic, std::string& json) {
  json += R"({"source":"hublint","code":)";
  AppendJsonString(diagnostic.rule, json);
  json += R"(,"severity":)";
  AppendNumber(SeverityOf(diagnostic), json);
  json += R"(,"range":)";
  AppendRange(document.buffer.ToEditor(diagnostic.range), json);
  json += R"(,"message":)";
  AppendJsonString(MessageOf(diagnostic), json);
  if (!diagnostic.related.empty() || !document.causes.empty()) {
    json += R"(,"relatedInformation":[)";
    for (const RelatedLocation& place : diagnostic.related) {
      AppendRelated(document.uri, document.buffer.ToEditor(place.range), place.message, json);
    }
    for (const Cause& cause : document.causes) {
      AppendRelated(cause.uri, cause.range, cause.message, json);
    }
    json += ']';
  }
  json += '}';
}

}  // namespace

std::string DiagnosticJson(const Document& document, const Diagnostic& diagnostic) {
  std::string json;
  AppendDiagnostic(document, diagnostic, json);
  return json;
}

std::string PublishJson(const Document& document) {
  std::string json =
      R"({"jsonrpc":"2.0","method":"textDocument/publishDiagnostics","params":{"uri":)";
  json.reserve((document.diagnostics().size() + 1) * kAmpleDiagnosticBytes);
  AppendJsonString(document.uri, json);
  json += R"(,"version":)";
  AppendNumber(document.version, json);
  json += R"(,"diagnostics":[)";
  for (const Diagnostic& diagnostic : document.diagnostics()) {
    if (!json.ends_with('[')) json += ',';
    AppendDiagnostic(document, diagnostic, json);
  }
  json += "]}}";
  return json;
}

}  // namespace hublint::lsp
