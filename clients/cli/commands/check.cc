#include <utility>

#include "clients/cli/commands/commands.h"
#include "clients/cli/project/batch.h"
#include "clients/cli/system/files.h"
#include "core/fix/fixer.h"
#include "core/render/formats/diff.h"
#include "core/render/formats/text.h"
#include "core/text/file.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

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
  auto fixed = FixDesign(design.content, result, recheck, unsafe);
  if (fixed.ok() && !fixed->unfinished.empty()) {
    Tell(Printable(Cat(design.path, ": fixing stopped before the end: ", fixed->unfinished)));
  }
  return fixed;
}

absl::StatusOr<Exit> ShowDiff(const Arguments& arguments, Batch& batch,
                              std::vector<CheckedFile>& files) {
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
  // Only a file is sure to stay out of a CI runner's sight.
  const absl::Status written =
      NamesFile(arguments.output) ? WriteOutput(arguments.output, diff) : Print(diff);
  TellUnchecked(batch.designs);
  AddUnchecked(batch.designs, files);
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
      saved = PrintVerbatim(fixed->content);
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

absl::StatusOr<Exit> RunCheck(const Arguments& arguments) {
  const Format& format = *FindFormat(arguments.format);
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
  AddUnchecked(batch->designs, *files);
  // Standard output is taken when the fixed design goes there.
  const bool filter = arguments.fix && batch->designs.piped && !NamesFile(arguments.output);
  const Style style = OutputStyle(arguments, filter ? Stream::kError : Stream::kOut);
  const std::string text =
      format.write(*files, {style, arguments.fail_on, RealPath("."), batch->designs.excluded});
  return Finish(filter ? PrintVerbatim(text, Stream::kError) : WriteOutput(arguments.output, text),
                AnyFails(*files, arguments.fail_on) ? Exit::kFindings : Exit::kClean);
}

}  // namespace hublint
