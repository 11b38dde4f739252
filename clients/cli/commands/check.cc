#include <algorithm>
#include <array>
#include <utility>

#include "clients/cli/commands/commands.h"
#include "clients/cli/project/batch.h"
#include "clients/cli/system/files.h"
#include "core/fix/diff.h"
#include "core/fix/fixer.h"
#include "core/render/formats/text.h"
#include "core/text/file.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

struct Format {
  std::string_view name;
  std::string (*write)(const std::vector<CheckedFile>&, const FormatOptions&);
  bool shows_derivation = false;
  bool documents_rules = false;
};

constexpr auto kFormats = std::to_array<Format>({
    {.name = "text", .write = FormatText, .shows_derivation = true},
    {.name = "concise", .write = FormatConcise},
    {.name = "json", .write = FormatJson, .shows_derivation = true},
    {.name = "sarif", .write = FormatSarif, .documents_rules = true},
    {.name = "junit", .write = FormatJunit},
    {.name = "github", .write = FormatGithub},
    {.name = "gitlab", .write = FormatGitlab},
});

absl::Status ValidateFlags(const Arguments& arguments, const Format& format) {
  if (arguments.unsafe_fixes && !arguments.fix && !arguments.diff) {
    return absl::InvalidArgumentError("--unsafe-fixes needs --fix to apply or --diff to show them");
  }
  if (arguments.diff && (format.name != "text" || arguments.verbose)) {
    return absl::InvalidArgumentError(
        "--diff prints a diff alone: leave out --format and --verbose");
  }
  if (arguments.verbose && !format.shows_derivation) {
    return absl::InvalidArgumentError("--verbose goes with the formats text and json");
  }
  return absl::OkStatus();
}

Style OutputStyle(const Arguments& arguments, Stream stream) {
  if (NamesFile(arguments.output)) return {.colour = arguments.colour == ColourChoice::kAlways};
  return StyleFor(arguments.colour, stream);
}

absl::StatusOr<FixedDesign> FixWith(Validator& validator, const DesignRequest& design,
                                    const FileResult& result, bool unsafe) {
  const auto recheck = [&](const std::string& content) -> absl::StatusOr<FileResult> {
    auto checked = validator.Check({{design.path, content, design.rules, design.derivation}}, {});
    if (!checked.ok()) return checked.status();
    return std::move(checked->front());
  };
  return FixDesign(design.content, result, recheck, unsafe);
}

absl::StatusOr<Exit> ShowDiff(const Arguments& arguments, Batch& batch,
                              const std::vector<CheckedFile>& files) {
  std::string diff;
  size_t count = 0;
  for (size_t i = 0; i < files.size(); ++i) {
    const DesignRequest& design = batch.designs.requests[i];
    const auto fixed = FixWith(*batch.validator, design, files[i].result, arguments.unsafe_fixes);
    if (!fixed.ok()) return fixed.status();
    count += fixed->fixes.size();
    diff += UnifiedDiff(design.path, design.content, fixed->content,
                        OutputStyle(arguments, Stream::kOut));
  }
  const absl::Status written = WriteOutput(arguments.output, diff);
  const bool fails = AnyFails(files, arguments.fail_on);
  Tell(count == 0 && fails ? "no fix to apply; run without --diff to see the findings"
                           : Cat("would apply ", Count(count, "fix", "es")));
  return Finish(written, count > 0 || fails ? Exit::kFindings : Exit::kClean);
}

absl::Status Save(const DesignRequest& design, const std::string& content) {
  const auto now = ReadFile(design.path);
  if (now.ok() && *now == content) return absl::OkStatus();  // Fixed already, through a link.
  if (!now.ok() || *now != design.content) {
    return FileError("write", design.path, "it has changed since it was read");
  }
  return ReplaceFile(design.path, content);
}

// Leaves in `files` the results of what is on disk afterwards. A file that cannot be written does
// not stop the others.
absl::Status ApplyFixes(const Arguments& arguments, Batch& batch, std::vector<CheckedFile>& files) {
  std::vector<std::string> faults;
  for (size_t i = 0; i < files.size(); ++i) {
    const DesignRequest& design = batch.designs.requests[i];
    auto fixed = FixWith(*batch.validator, design, files[i].result, arguments.unsafe_fixes);
    if (!fixed.ok()) return fixed.status();
    absl::Status saved;
    if (batch.designs.piped == i) {
      saved = Print(fixed->content);
    } else if (fixed->content != design.content) {
      saved = Save(design, fixed->content);
    }
    if (!saved.ok()) {
      faults.emplace_back(saved.message());
      continue;
    }
    for (const AppliedFix& fix : fixed->fixes) {
      Tell(Printable(
          Cat(design.path, ":", std::to_string(fix.line), ": fixed[", fix.rule, "]: ", fix.title)));
    }
    files[i].result = std::move(fixed->result);
    files[i].content = std::move(fixed->content);
  }
  return faults.empty() ? absl::OkStatus() : absl::UnavailableError(Join(faults, "\n"));
}

}  // namespace

std::vector<std::string> CheckFormatNames() {
  std::vector<std::string> names;
  names.reserve(kFormats.size());
  for (const Format& format : kFormats) names.emplace_back(format.name);
  return names;
}

absl::StatusOr<Exit> RunCheck(const Arguments& arguments) {
  const Format& format = *std::ranges::find(kFormats, arguments.format, &Format::name);
  if (absl::Status valid = ValidateFlags(arguments, format); !valid.ok()) return valid;
  auto batch = OpenBatch(arguments.inputs, arguments.project, arguments.output);
  if (!batch.ok()) return batch.status();
  auto files = CheckBatch(*batch, arguments.verbose);
  if (!files.ok()) return files.status();
  if (arguments.diff) return ShowDiff(arguments, *batch, *files);

  absl::Status status;
  if (arguments.fix) status = ApplyFixes(arguments, *batch, *files);
  if (status.ok() && format.documents_rules) status = FetchLibraries(*batch->validator, *files);
  if (!status.ok()) return status;
  // Standard output is taken when the fixed design goes there.
  const bool filter = arguments.fix && batch->designs.piped && !NamesFile(arguments.output);
  const Style style = OutputStyle(arguments, filter ? Stream::kError : Stream::kOut);
  const std::string text = format.write(*files, {style, arguments.fail_on});
  return Finish(filter ? Print(text, Stream::kError) : WriteOutput(arguments.output, text),
                AnyFails(*files, arguments.fail_on) ? Exit::kFindings : Exit::kClean);
}

}  // namespace hublint
