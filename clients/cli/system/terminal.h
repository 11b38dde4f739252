#ifndef HUBLINT_CLIENTS_CLI_SYSTEM_TERMINAL_H_
#define HUBLINT_CLIENTS_CLI_SYSTEM_TERMINAL_H_

#include <chrono>
#include <cstddef>
#include <string_view>

#include "absl/status/status.h"
#include "core/render/formats/style.h"

namespace hublint {

enum class Stream { kOut = 1, kError = 2 };
enum class ColourChoice { kAuto, kAlways, kNever };

bool IsTerminal(Stream stream);
// kAuto colours a terminal, unless NO_COLOR is set.
Style StyleFor(ColourChoice choice, Stream stream = Stream::kOut);

// A reader that has left, as `head` does, is no failure.
absl::Status PrintVerbatim(std::string_view text, Stream stream = Stream::kOut);
// The same, with whatever a CI runner would obey escaped.
absl::Status Print(std::string_view text, Stream stream = Stream::kOut);
// Lines on standard error, with control characters made visible.
void Tell(std::string_view lines);

// A line on standard error that counts files. It shows only on a terminal and in a long run, and
// is gone after the destructor.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void Update(size_t done, size_t total);

 private:
  bool enabled_;
  bool shown_ = false;
  std::chrono::steady_clock::time_point next_;
};

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_SYSTEM_TERMINAL_H_
