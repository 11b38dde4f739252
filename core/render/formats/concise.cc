#include <utility>

#include "core/render/formats/finding_text.h"
#include "core/render/formats/formats.h"
#include "core/render/formats/runner_commands.h"
#include "core/text/strings.h"

namespace hublint {

std::string FormatConcise(const std::vector<CheckedFile>& files, const FormatOptions& options) {
  const Style& style = options.style;
  std::string out;
  for (const CheckedFile& file : files) {
    for (const Diagnostic& diagnostic : file.result.diagnostics) {
      const Position& start = diagnostic.range.start;
      out +=
          Cat(style.Paint(Ink::kBold, file.result.path), ":", std::to_string(start.line), ":",
              std::to_string(start.column), ": ", style.Paint(InkOf(diagnostic), Label(diagnostic)),
              ": ", Printable(Headline(diagnostic)), "\n");
    }
  }
  return WithoutRunnerCommands(std::move(out));
}

}  // namespace hublint
