// GitLab's Code Quality report.
#include "core/render/formats/finding_text.h"
#include "core/render/formats/formats.h"
#include "core/render/formats/json_writer.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

std::string_view GitlabSeverity(const Diagnostic& diagnostic) {
  if (diagnostic.waived) return "info";
  if (diagnostic.severity == Severity::kError) return "critical";
  if (diagnostic.rule == kNotChecked) return "major";
  return diagnostic.severity == Severity::kWarning ? "minor" : "info";
}

}  // namespace

std::string FormatGitlab(const std::vector<CheckedFile>& files, const FormatOptions& options) {
  JsonWriter json(JsonWriter::Layout::kIndented);
  json.BeginArray();
  for (const CheckedFile& file : files) {
    const std::string path = RepositoryPath(file.result.path, options.working_folder);
    const std::vector<std::string> fingerprints = Fingerprints(file.result, path);
    for (size_t index = 0; index < fingerprints.size(); ++index) {
      const Diagnostic& diagnostic = file.result.diagnostics[index];
      json.BeginObject();
      // The merge request's widget shows the description alone, so it names the rule too.
      json.Key("description").String(Printable(Cat(diagnostic.rule, ": ", Headline(diagnostic))));
      json.Key("check_name").String(diagnostic.rule);
      json.Key("fingerprint").String(fingerprints[index]);
      json.Key("severity").String(GitlabSeverity(diagnostic));
      json.Key("location").BeginObject().Key("path").String(path);
      json.Key("lines").BeginObject().Key("begin").Integer(diagnostic.range.start.line);
      json.Key("end").Integer(diagnostic.range.end.line).EndObject();
      json.EndObject().EndObject();
    }
  }
  return json.EndArray().Finish();
}

}  // namespace hublint
