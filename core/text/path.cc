#include "core/text/path.h"

#include <algorithm>
#include <utility>

#include "core/text/strings.h"

namespace hublint {
namespace {

bool StartsWithDrive(std::string_view path) {
  if (path.size() < 2 || path[1] != ':') return false;
  return (path[0] >= 'A' && path[0] <= 'Z') || (path[0] >= 'a' && path[0] <= 'z');
}

// Of `/`, `C:/` or `//host/share/`, whose last slash may be absent; 0 if the path is not absolute.
size_t RootLength(std::string_view path, PathStyle style) {
  if (style == PathStyle::kPosix) return path.starts_with('/') ? 1 : 0;
  if (StartsWithDrive(path)) return path.substr(2).starts_with('/') ? 3 : 0;
  if (!path.starts_with("//")) return 0;
  const size_t host_end = path.find('/', 2);
  const size_t share_end = host_end == path.npos ? path.npos : path.find('/', host_end + 1);
  return share_end == path.npos ? path.size() : share_end + 1;
}

// Absolute, but otherwise as written.
std::string Anchored(std::string_view base, std::string_view path, PathStyle style) {
  if (IsAbsolute(path, style)) return std::string(path);
  if (style == PathStyle::kWindows && path.starts_with('/')) {
    return JoinPath(base.substr(0, RootLength(base, style)), path.substr(1));
  }
  if (style == PathStyle::kWindows && StartsWithDrive(path)) {
    const std::string_view drive = path.substr(0, 2);
    return JoinPath(base.starts_with(drive) ? base : drive, path.substr(2));
  }
  return JoinPath(base, path);
}

// An absolute path must work where the current folder is gone.
std::string BaseFor(const std::string& path) { return IsAbsolute(path) ? "" : CurrentFolder(); }

}  // namespace

std::string WithSlashes(std::string_view path, PathStyle style) {
  std::string plain(path);
  if (style == PathStyle::kPosix) return plain;
  std::ranges::replace(plain, '\\', '/');
  if (EqualsIgnoringCase(plain.substr(0, 8), "//?/UNC/")) {
    plain.erase(2, 6);
  } else if (plain.starts_with("//?/") && StartsWithDrive(plain.substr(4))) {
    plain.erase(0, 4);
  }
  if (StartsWithDrive(plain) && plain[0] >= 'a') plain[0] = static_cast<char>(plain[0] - 'a' + 'A');
  return plain;
}

bool IsAbsolute(std::string_view path, PathStyle style) { return RootLength(path, style) > 0; }

std::string_view FileName(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string FolderOf(std::string_view path, PathStyle style) {
  const size_t slash = path.rfind('/');
  if (slash == path.npos) return "";
  return std::string(path.substr(0, std::max(slash, RootLength(path, style))));
}

std::string JoinPath(std::string_view folder, std::string_view name) {
  if (folder.empty() || folder == ".") return std::string(name);
  return Cat(folder, folder.ends_with('/') ? "" : "/", name);
}

std::string NormalPath(std::string_view base, std::string_view path, PathStyle style) {
  const std::string whole = Anchored(base, WithSlashes(path, style), style);
  const size_t root = RootLength(whole, style);
  std::string normal = JoinPath(whole.substr(0, root), "");
  for (const std::string_view name : Split(std::string_view{whole}.substr(root), '/')) {
    if (name == "..") {
      normal = FolderOf(normal, style);
    } else if (!name.empty() && name != ".") {
      if (!normal.ends_with('/')) normal += '/';
      normal += name;
    }
  }
  return normal;
}

std::optional<std::string> PathBelow(std::string_view folder, std::string_view path,
                                     PathStyle style) {
  const std::string prefix = JoinPath(folder, "");
  const std::string_view start = path.substr(0, prefix.size());
  if (style == PathStyle::kWindows ? !EqualsIgnoringCase(start, prefix) : start != prefix) {
    return std::nullopt;
  }
  return std::string(path.substr(prefix.size()));
}

PathKind KindOf(const std::string& path) {
  const absl::StatusOr<FileFacts> facts = Inspect(path);
  return facts.ok() ? facts->kind : PathKind::kOther;
}

std::string AbsolutePath(const std::string& path) {
  // Except on Windows, `link/..` is the parent of the link's target.
  const size_t up = Cat("/", path, "/").rfind("/../");
  if (up != std::string::npos && HostPathStyle() == PathStyle::kPosix) {
    return NormalPath(RealPath(path.substr(0, up + 2)), Cat(".", path.substr(up + 2)));
  }
  return NormalPath(BaseFor(path), path);
}

std::string RealPath(const std::string& path) {
  const std::string whole = Anchored(BaseFor(path), WithSlashes(path), HostPathStyle());
  for (std::string part = whole;; part = FolderOf(part)) {
    if (const absl::StatusOr<std::string> real = ResolveLinks(part); real.ok()) {
      return NormalPath(*real, Cat("./", std::string_view{whole}.substr(part.size())));
    }
    if (part == FolderOf(part)) return NormalPath("", whole);
  }
}

std::string ShortPath(const std::string& path) {
  return PathBelow(CurrentFolder(), path).value_or(path);
}

}  // namespace hublint
