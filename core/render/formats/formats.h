#ifndef HUBLINT_CORE_RENDER_FORMATS_FORMATS_H_
#define HUBLINT_CORE_RENDER_FORMATS_FORMATS_H_

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/render/formats/style.h"
#include "core/result/result.h"

namespace hublint {

struct Library;

struct CheckedFile {
  FileResult result;
  std::string content;  // The bytes that were checked, undecoded.
  // For rules' documentation; never null. A server may have applied rules that it lacks.
  std::shared_ptr<const Library> library;
};

// The least finding that fails a run.
enum class FailOn { kError, kIncomplete, kWarning };

// Whether this finding makes the run exit with 1. A waived one never does.
inline bool Fails(const Diagnostic& diagnostic, FailOn level) {
  if (diagnostic.waived) return false;
  if (diagnostic.rule == kNotChecked) return level != FailOn::kError;
  return diagnostic.severity == Severity::kError ||
         (diagnostic.severity == Severity::kWarning && level == FailOn::kWarning);
}

struct FormatOptions {
  Style style;
  FailOn fail_on = FailOn::kIncomplete;
  // Absolute. The formats for CI give paths from here.
  std::string working_folder;
  size_t excluded = 0;  // Design files that the configuration left out.
};

struct Format {
  std::string_view name;
  std::string (*write)(const std::vector<CheckedFile>&, const FormatOptions&);
  bool shows_derivation = false;
  bool documents_rules = false;  // Reads CheckedFile::library.
};

std::vector<std::string> FormatNames();
// Null if there is none of that name.
const Format* FindFormat(std::string_view name);

// Each returns the whole output of a run, which may have no files. Lines end in LF, the last too.
// No text of a user's in it is a command to a CI runner.
std::string FormatText(const std::vector<CheckedFile>& files, const FormatOptions& options);
std::string FormatJson(const std::vector<CheckedFile>& files, const FormatOptions& options);
std::string FormatConcise(const std::vector<CheckedFile>& files, const FormatOptions& options);
std::string FormatSarif(const std::vector<CheckedFile>& files, const FormatOptions& options);
std::string FormatJunit(const std::vector<CheckedFile>& files, const FormatOptions& options);
std::string FormatGithub(const std::vector<CheckedFile>& files, const FormatOptions& options);
std::string FormatGitlab(const std::vector<CheckedFile>& files, const FormatOptions& options);

// For `--verbose`: a heading that names the connection, then its derivation. Empty if it has none.
std::string FormatDerivation(const FileResult& file, const ConnectionResult& connection,
                             const Style& style);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_FORMATS_H_
