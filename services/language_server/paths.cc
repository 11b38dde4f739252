#include "services/language_server/paths.h"

#include <charconv>

#include "core/text/strings.h"

namespace hublint::lsp {

std::string PathOfUri(std::string_view uri, PathStyle style) {
  constexpr std::string_view kStart = "file:/";
  if (!EqualsIgnoringCase(uri.substr(0, kStart.size()), kStart)) return "";
  uri.remove_prefix(kStart.size() - 1);
  for (const std::string_view here : {"///", "//localhost/"}) {
    if (!EqualsIgnoringCase(uri.substr(0, here.size()), here)) continue;
    uri.remove_prefix(here.size() - 1);
    break;
  }
  std::string path;
  for (size_t i = 0; i < uri.size(); ++i) {
    const char* digits = uri.data() + i + 1;
    unsigned char byte = 0;
    const bool escaped = uri[i] == '%' && i + 2 < uri.size() &&
                         std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    path += escaped ? static_cast<char>(byte) : uri[i];
    if (escaped) i += 2;
  }
  if (style == PathStyle::kPosix) return path.starts_with("//") ? "" : path;  // On another host.
  const bool has_drive = path.size() > 2 && path[2] == ':';
  return WithSlashes(std::string_view{path}.substr(has_drive ? 1 : 0), style);
}

std::string UriOfPath(std::string_view path) {
  constexpr std::string_view kUnreserved =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~/";
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  // A share's path brings its host, and a drive's has no slash of its own.
  std::string uri = path.starts_with("//")  ? "file:"
                    : path.starts_with('/') ? "file://"
                                            : "file:///";
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    if (kUnreserved.find(c) != std::string_view::npos) {
      uri += c;
    } else {
      uri += {'%', kDigits[byte >> 4], kDigits[byte & 15]};
    }
  }
  return uri;
}

std::string FileStamp(const std::string& path) {
  const absl::StatusOr<FileFacts> facts = Inspect(path);
  return facts.ok() ? facts->stamp : "unreadable";
}

}  // namespace hublint::lsp
