#include "clients/cli/system/terminal.h"

#include <unistd.h>

#include <cstdlib>
#include <string>

#include "clients/cli/system/files.h"
#include "core/render/formats/runner_commands.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr std::string_view kClearLine = "\r\x1b[K";
constexpr std::chrono::milliseconds kFirstShowing(300);
constexpr std::chrono::milliseconds kRefresh(100);
constexpr size_t kManyFiles = 1000;  // A run of this size shows its progress from the start.
constexpr size_t kBarCells = 24;

std::string_view Environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool TakesControlCodes(Stream stream) {
  return IsTerminal(stream) && Environment("TERM") != "dumb";
}

}  // namespace

bool IsTerminal(Stream stream) { return isatty(static_cast<int>(stream)) == 1; }

Style StyleFor(ColourChoice choice, Stream stream) {
  if (choice != ColourChoice::kAuto) return {.colour = choice == ColourChoice::kAlways};
  return {.colour = Environment("NO_COLOR").empty() && TakesControlCodes(stream)};
}

absl::Status Print(std::string_view text, Stream stream) {
  return PrintVerbatim(WithoutRunnerCommands(std::string(text)), stream);
}

absl::Status PrintVerbatim(std::string_view text, Stream stream) {
  return WriteAll(static_cast<int>(stream), text, "the output");
}

void Tell(std::string_view lines) {
  std::string text;
  for (const std::string_view line : Split(lines, '\n')) text += Printable(line) + "\n";
  Print(text, Stream::kError).IgnoreError();
}

ProgressLine::ProgressLine()
    : enabled_(TakesControlCodes(Stream::kError)),
      next_(std::chrono::steady_clock::now() + kFirstShowing) {}

ProgressLine::~ProgressLine() {
  if (shown_) Print(kClearLine, Stream::kError).IgnoreError();
}

void ProgressLine::Update(size_t done, size_t total) {
  if (!enabled_ || done >= total) return;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_ && (shown_ || total < kManyFiles)) return;
  next_ = now + kRefresh;
  shown_ = true;
  std::string bar(kBarCells * done / total, '#');
  bar.resize(kBarCells, '.');
  Print(Cat(kClearLine, "[", bar, "] checked ", std::to_string(done), " of ", std::to_string(total),
            " files"),
        Stream::kError)
      .IgnoreError();
}

}  // namespace hublint
