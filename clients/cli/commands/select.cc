#include <algorithm>
#include <utility>

#include "clients/cli/commands/commands.h"
#include "clients/cli/project/batch.h"
#include "core/render/formats/selection.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

bool IsSolved(const SelectedFile& file) {
  return std::ranges::none_of(
             file.selection.diagnostics,
             [](const Diagnostic& finding) { return finding.severity == Severity::kError; }) &&
         std::ranges::none_of(file.selection.connections, [](const ConnectionSelection& each) {
           return each.candidates.empty();
         });
}

bool IsEmpty(const SelectedFile& file) {
  return file.selection.connections.empty() && file.selection.diagnostics.empty();
}

}  // namespace

absl::StatusOr<Exit> RunSelect(const Arguments& arguments) {
  auto batch = OpenBatch(arguments.inputs, arguments.project, "");
  if (!batch.ok()) return batch.status();
  TellUnchecked(batch->designs);
  SelectFilter filter{arguments.method, arguments.series};
  if (!arguments.connection.empty()) filter.only_connection = arguments.connection;
  std::vector<SelectedFile> files;
  for (const DesignRequest& design : batch->designs.requests) {
    auto selection = batch->validator->Select(design, filter);
    if (!selection.ok()) return selection.status();
    files.push_back({*std::move(selection), design.content});
  }
  if (filter.only_connection && std::ranges::all_of(files, IsEmpty)) {
    return absl::NotFoundError(Cat("no connection is named ", Quote(arguments.connection)));
  }
  const std::string text = arguments.format == "json" ? FormatSelectionJson(files, arguments.limit)
                                                      : FormatSelection(files, arguments.limit,
                                                                        StyleFor(arguments.colour));
  return Finish(Print(text), std::ranges::all_of(files, IsSolved) ? Exit::kClean : Exit::kFindings);
}

}  // namespace hublint
