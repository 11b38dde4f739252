#ifndef HUBLINT_CORE_CHECK_CHECK_H_
#define HUBLINT_CORE_CHECK_CHECK_H_

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "core/check/settings.h"
#include "core/result/result.h"

namespace hublint {

class SourceText;
struct Library;
struct YamlTree;

struct CheckOptions {
  Settings settings;
  bool derivation = false;  // Fill ConnectionResult::derivation.
  // Run the rules of this connection alone. For hover: the file's verdict then means nothing.
  std::optional<std::string> only_connection;
  // Asked between connections. Once it holds, the check stops with a `limit` error.
  std::function<bool()> cancelled;
};

// Checks a design file's bytes. Bad input gives diagnostics, never an exception. `path` is only
// a label. Safe to call from many threads.
FileResult CheckDesign(const Library& library, std::string_view path, std::string_view content,
                       const CheckOptions& options = {});

// The same, but for `path` and `sha256`, which stay empty. core/incremental relies on a
// connection's result depending on other connections only as its LayoutOf says.
FileResult CheckParsedDesign(const Library& library, const SourceText& source, const YamlTree& tree,
                             const CheckOptions& options);

// The worst of its diagnostics and connections.
Verdict VerdictOfFile(const FileResult& file);

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_CHECK_H_
