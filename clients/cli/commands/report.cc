#include "clients/cli/commands/commands.h"
#include "clients/cli/project/batch.h"
#include "core/render/formats/text.h"
#include "core/render/sheet/sheet.h"
#include "core/text/strings.h"

namespace hublint {

absl::StatusOr<Exit> RunReport(const Arguments& arguments) {
  if (arguments.output.empty() && IsTerminal(Stream::kOut)) {
    return absl::InvalidArgumentError("name the page to write, as in: -o sheet.html");
  }
  auto batch = OpenBatch(arguments.inputs, arguments.project, arguments.output);
  if (!batch.ok()) return batch.status();
  auto files = CheckBatch(*batch, true);
  if (!files.ok()) return files.status();
  absl::Status status = FetchLibraries(*batch->validator, *files);
  AddUnchecked(batch->designs, *files);
  if (status.ok()) status = WriteOutput(arguments.output, RenderSheet(*files));
  if (status.ok() && NamesFile(arguments.output)) {
    status = Print(Cat(FormatSummary(*files, {.style = StyleFor(arguments.colour, Stream::kError),
                                              .excluded = batch->designs.excluded}),
                       "wrote ", Printable(arguments.output), "\n"),
                   Stream::kError);
  }
  return Finish(status, AnyFails(*files, arguments.fail_on) ? Exit::kFindings : Exit::kClean);
}

}  // namespace hublint
