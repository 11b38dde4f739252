// The parts of files.h that need the system. The portable engine asks its host instead.

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>

#include "clients/cli/system/files.h"
#include "core/text/limits.h"

namespace hublint {
namespace {

constexpr mode_t kNewFileMode = 0666;

absl::Status WriteError(std::string_view path) {
  return FileError("write", path, std::strerror(errno));
}

// Whether to try a read or write again. The parent may have left the pipe non-blocking.
bool AwaitRetry(int descriptor, decltype(pollfd::events) event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{.fd = descriptor, .events = event};
  return poll(&request, 1, -1) >= 0 || errno == EINTR;
}

absl::StatusOr<std::string> ReadUpTo(int descriptor, size_t most, std::string_view name) {
  std::string bytes;
  std::array<char, 1 << 16> block{};
  while (bytes.size() < most) {
    const ssize_t got = read(descriptor, block.data(), std::min(block.size(), most - bytes.size()));
    if (got == 0) break;
    if (got > 0) {
      bytes.append(block.data(), got);
    } else if (!AwaitRetry(descriptor, POLLIN)) {
      return FileError("read", name, std::strerror(errno));
    }
  }
  return bytes;
}

absl::Status WriteAndClose(int descriptor, std::string_view bytes, const std::string& path) {
  if (descriptor < 0) return WriteError(path);
  absl::Status status = WriteAll(descriptor, bytes, path);
  // Pipes and devices answer EINVAL: they have nothing to flush.
  if (fsync(descriptor) != 0 && errno != EINVAL) status.Update(WriteError(path));
  if (close(descriptor) != 0) status.Update(WriteError(path));
  return status;
}

mode_t UsualMode() {
  const mode_t mask = umask(0);
  umask(mask);
  return kNewFileMode & ~mask;
}

}  // namespace

absl::StatusOr<std::string> ReadStandardInput() {
  return ReadUpTo(STDIN_FILENO, kMaxFileBytes + 1, "standard input");
}

absl::Status WriteAll(int descriptor, std::string_view bytes, std::string_view name) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EPIPE) {
      break;
    } else if (!AwaitRetry(descriptor, POLLOUT)) {
      return WriteError(name);
    }
  }
  return absl::OkStatus();
}

absl::Status ReplaceFile(const std::string& path, std::string_view bytes) {
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    return WriteAndClose(open(path.c_str(), O_WRONLY | O_CLOEXEC), bytes, path);
  }
  // A rename would get past the protection, which is how a vault marks a released file.
  if (exists && ((old.st_mode & 0222) == 0 || access(path.c_str(), W_OK) != 0)) {
    return FileError("write", path, "it is read-only");
  }
  std::array<char, PATH_MAX> resolved{};
  const std::string target =
      realpath(path.c_str(), resolved.data()) != nullptr ? resolved.data() : path;
  std::string draft = target.substr(0, target.rfind('/') + 1) + ".hublint-XXXXXX";
  const int descriptor = mkostemp(draft.data(), O_CLOEXEC);
  if (descriptor < 0) return WriteError(path);
  if (exists && fchown(descriptor, old.st_uid, old.st_gid) != 0) {
    // Only root may give a file away, but the group's members should keep their access.
    [[maybe_unused]] const int kept = fchown(descriptor, -1, old.st_gid);
  }
  fchmod(descriptor, exists ? old.st_mode & 0777 : UsualMode());
  absl::Status status = WriteAndClose(descriptor, bytes, path);
  if (status.ok() && rename(draft.c_str(), target.c_str()) != 0) status = WriteError(path);
  if (!status.ok()) unlink(draft.c_str());
  return status;
}

absl::Status CreateFile(const std::string& path, std::string_view bytes) {
  return WriteAndClose(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode),
                       bytes, path);
}

absl::StatusOr<std::string> Git(const std::vector<std::string>& arguments) {
  std::string command = "git 2>/dev/null";
  for (const std::string& argument : arguments) {
    command += " '";
    for (const char c : argument) command += c == '\'' ? R"('\'')" : std::string(1, c);
    command += '\'';
  }
  FILE* git = popen(command.c_str(), "re");
  if (git == nullptr) return FileError("run", "git", std::strerror(errno));
  auto output = ReadUpTo(fileno(git), std::numeric_limits<size_t>::max(), "git's output");
  if (pclose(git) != 0) return FileError("run", "git", "this is no repository");
  return output;
}

}  // namespace hublint
