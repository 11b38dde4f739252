// GitHub Actions' workflow commands. Every line is one: in any other line, the runner would obey
// a `##[command]` that a design smuggled in.
#include <set>

#include "core/render/formats/escape.h"
#include "core/render/formats/finding_text.h"
#include "core/render/formats/formats.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

std::string EscapeMessage(std::string_view line) {
  return PercentEncode(Printable(line), [](char letter) { return letter == '%'; });
}

std::string EscapeProperty(std::string_view value) {
  return PercentEncode(Printable(value),
                       [](char letter) { return letter == '%' || letter == ':' || letter == ','; });
}

std::string_view Command(const Diagnostic& diagnostic) {
  if (diagnostic.waived || diagnostic.severity == Severity::kInfo) return "notice";
  return diagnostic.severity == Severity::kError ? "error" : "warning";
}

std::string Annotation(std::string_view path, const Diagnostic& diagnostic) {
  const auto& [start, end] = diagnostic.range;
  std::string out =
      Cat("::", Command(diagnostic), " file=", EscapeProperty(path),
          ",line=", std::to_string(start.line), ",endLine=", std::to_string(end.line));
  // GitHub takes columns only within one line.
  if (start.line == end.line) {
    out += Cat(",col=", std::to_string(start.column), ",endColumn=", std::to_string(end.column));
  }
  // The job's log shows the message alone, so it repeats the place.
  out += Cat(",title=", EscapeProperty(Cat("hublint: ", diagnostic.rule)),
             "::", EscapeMessage(LocatedHeadline(path, diagnostic)));
  for (const std::string& line : Explanation(diagnostic)) out += Cat("%0A", EscapeMessage(line));
  return out + '\n';
}

}  // namespace

std::string FormatGithub(const std::vector<CheckedFile>& files, const FormatOptions& /*options*/) {
  std::string out;
  std::set<std::string> rules_off;
  for (const CheckedFile& file : files) {
    const std::string path = RepositoryPath(file.result.path);
    for (const Diagnostic& diagnostic : file.result.diagnostics) {
      out += Annotation(path, diagnostic);
    }
    rules_off.insert(file.result.rules_off.begin(), file.result.rules_off.end());
  }
  if (!rules_off.empty()) {
    out += Cat("::notice title=hublint::rules turned off: ",
               EscapeMessage(Join({rules_off.begin(), rules_off.end()}, ", ")), "\n");
  }
  return out;
}

}  // namespace hublint
