#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_REQUESTS_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_REQUESTS_H_

#include <functional>
#include <string>
#include <string_view>

#include "services/language_server/document.h"
#include "services/language_server/rpc.h"
#include "services/language_server/wire.h"

namespace hublint::lsp {

// Requests beyond the protocol, with which an editor shows a design as a form. Their parameters
// and results are declared in clients/web/src/engine/protocol.ts.

// For `hublint/form`, `hublint/formEdit` and `hublint/formValues`; empty for any other method.
std::function<Json(const Document&, const Wire&)> FormAnswerTo(const std::string& method,
                                                               const Json& params);

// For an editor that cannot tell encodings apart: the text of a file, and what kind of file it is.
inline constexpr std::string_view kReadFileMethod = "hublint/readFile";
Json ReadFileAnswer(const Json& params);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_REQUESTS_H_
