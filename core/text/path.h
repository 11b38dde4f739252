#ifndef HUBLINT_CORE_TEXT_PATH_H_
#define HUBLINT_CORE_TEXT_PATH_H_

// Inside hublint a path has forward slashes on every system. On Windows its root is `C:/` or
// `//host/share/`. A path from outside goes through WithSlashes first.

#include <optional>
#include <string>
#include <string_view>

#include "core/text/file.h"

namespace hublint {

// These only work on the text.

// On Windows: forward slashes, an upper-case drive letter, and no `\\?\`. Elsewhere unchanged.
std::string WithSlashes(std::string_view path, PathStyle style = HostPathStyle());
bool IsAbsolute(std::string_view path, PathStyle style = HostPathStyle());
std::string_view FileName(std::string_view path);
// Of an absolute path. A root is its own folder.
std::string FolderOf(std::string_view path, PathStyle style = HostPathStyle());
// The folder `.` adds nothing to the name.
std::string JoinPath(std::string_view folder, std::string_view name);
// Absolute, taken from the absolute folder `base`, and without `.`, `..` or a closing slash.
std::string NormalPath(std::string_view base, std::string_view path,
                       PathStyle style = HostPathStyle());
// What follows `folder` in `path`, if that lies below it. Windows ignores case.
std::optional<std::string> PathBelow(std::string_view folder, std::string_view path,
                                     PathStyle style = HostPathStyle());

// These ask the file system.

// What cannot be looked at is kOther, so that reading it gives the cause.
PathKind KindOf(const std::string& path);
// Without `.` and `..`; symbolic links stay.
std::string AbsolutePath(const std::string& path);
// Absolute, with links resolved as far as the path exists, so that two names of a file are equal.
std::string RealPath(const std::string& path);
// Relative, if it lies below the current folder.
std::string ShortPath(const std::string& path);

}  // namespace hublint

#endif  // HUBLINT_CORE_TEXT_PATH_H_
