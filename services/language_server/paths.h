#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_PATHS_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_PATHS_H_

#include <string>
#include <string_view>

#include "core/text/path.h"

namespace hublint::lsp {

// The path of a `file:` URI. Empty for any other, such as an unsaved buffer's, and for a file on
// another host, unless that is a Windows share.
std::string PathOfUri(std::string_view uri, PathStyle style = HostPathStyle());
std::string UriOfPath(std::string_view path);

// Differs once the file has been written, created or removed.
std::string FileStamp(const std::string& path);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_PATHS_H_
