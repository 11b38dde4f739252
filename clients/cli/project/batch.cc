#include "clients/cli/project/batch.h"

#include <algorithm>
#include <map>
#include <utility>

#include "clients/cli/project/project.h"
#include "clients/cli/system/files.h"
#include "clients/cli/system/terminal.h"
#include "core/config/recognise.h"
#include "core/text/file.h"

namespace hublint {
namespace {

// `-o *.hub.yaml` is easily typed, and takes the first design for the output.
bool WouldOverwriteDesign(const std::string& output, const Designs& designs) {
  if (!NamesFile(output)) return false;
  if (HasDesignName(output)) return true;
  const auto content = ReadFile(output);
  if (!content.ok()) return false;
  return HasDesignKey(*content) ||
         std::ranges::any_of(designs.requests, [&](const DesignRequest& design) {
           return IsSameFile(design.path, output);
         });
}

}  // namespace

absl::StatusOr<Batch> OpenBatch(const Inputs& inputs, const ProjectOptions& options,
                                const std::string& output) {
  auto validator = MakeValidator(options.remote);
  if (!validator.ok()) return validator.status();
  auto designs = ReadDesigns(inputs, options);
  if (!designs.ok()) return designs.status();
  if (WouldOverwriteDesign(output, *designs)) {
    return FileError("write", output, "it is a design file; give --output another name");
  }
  return Batch{*std::move(validator), *std::move(designs)};
}

absl::StatusOr<std::vector<CheckedFile>> CheckBatch(Batch& batch, bool derivation) {
  std::vector<DesignRequest>& requests = batch.designs.requests;
  std::vector<CheckedFile> files;
  if (requests.empty()) return files;
  for (DesignRequest& request : requests) request.derivation = derivation;
  ProgressLine progress;
  auto results = batch.validator->Check(
      requests, [&](size_t done, size_t total) { progress.Update(done, total); });
  if (!results.ok()) return results.status();
  files.reserve(requests.size());
  for (size_t i = 0; i < requests.size(); ++i) {
    files.push_back({std::move((*results)[i]), requests[i].content, requests[i].rules.library});
  }
  return files;
}

void AddUnchecked(const Designs& designs, std::vector<CheckedFile>& files) {
  for (const UncheckedFile& file : designs.unchecked) {
    const Diagnostic finding{.rule = std::string(kNotChecked),
                             .severity = Severity::kWarning,
                             .message = file.why,
                             .range = {{1, 1}, {1, 1}}};
    files.push_back({.result = {.path = file.path,
                                .verdict = Verdict::kIncomplete,
                                .sha256 = file.sha256,
                                .diagnostics = {finding}},
                     .library = BuiltInLibrary()});
  }
}

absl::Status FetchLibraries(Validator& validator, std::vector<CheckedFile>& files) {
  std::map<std::shared_ptr<const Library>, std::shared_ptr<const Library>> in_force;
  for (CheckedFile& file : files) {
    std::shared_ptr<const Library>& library = in_force[file.library];
    if (library == nullptr) {
      const auto rules = validator.RulesInForce({.library = file.library});
      if (!rules.ok()) return rules.status();
      library = rules->library;
    }
    file.library = library;
  }
  return absl::OkStatus();
}

bool AnyFails(const std::vector<CheckedFile>& files, FailOn level) {
  return std::ranges::any_of(files, [&](const CheckedFile& file) {
    const Verdict least = level == FailOn::kError ? Verdict::kFail : Verdict::kIncomplete;
    return file.result.verdict >= least ||
           std::ranges::any_of(
               file.result.connections,
               [&](const ConnectionResult& each) { return each.verdict >= least; }) ||
           std::ranges::any_of(file.result.diagnostics,
                               [&](const Diagnostic& finding) { return Fails(finding, level); });
  });
}

absl::Status WriteOutput(const std::string& output, std::string_view text) {
  // Replacing the file that a stream is redirected to would lose what it holds already.
  if (!NamesFile(output) || output == "/dev/stdout") return PrintVerbatim(text);
  return output == "/dev/stderr" ? PrintVerbatim(text, Stream::kError) : ReplaceFile(output, text);
}

}  // namespace hublint
