#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_DIAGNOSTICS_JSON_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_DIAGNOSTICS_JSON_H_

#include <string>

#include "services/language_server/document.h"

namespace hublint::lsp {

// Written straight to text: every keystroke sends all of a file's diagnostics again, and a JSON
// tree of a thousand takes a good part of the time of the check itself. Even JsonWriter, which
// quotes each key anew, slows an edit measurably.
std::string DiagnosticJson(const Document& document, const Diagnostic& diagnostic);
// The whole publishDiagnostics message.
std::string PublishJson(const Document& document);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_DIAGNOSTICS_JSON_H_
