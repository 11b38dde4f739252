// GitHub Actions' workflow commands. Every line is one: in any other line, the runner would obey
// a `##[command]` that a design smuggled in.
#include <algorithm>
#include <map>
#include <set>

#include "core/render/formats/escape.h"
#include "core/render/formats/finding_text.h"
#include "core/render/formats/formats.h"
#include "core/render/formats/runner_commands.h"
#include "core/render/formats/text.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// GitHub keeps the first ten errors, warnings and notices of a step. The rest is in its log only.
constexpr size_t kKeptOfAKind = 10;

std::string EscapeMessage(std::string_view line) {
  return PercentEncode(WithoutRunnerCommands(Printable(line)),
                       [](char letter) { return letter == '%'; });
}

std::string EscapeProperty(std::string_view value) {
  return PercentEncode(WithoutRunnerCommands(Printable(value)),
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

struct Annotated {
  const FileResult* file;
  const Diagnostic* finding;
};

// What a reader must not miss, in one notice.
std::string Preface(const std::set<std::string>& rules_off, size_t excluded, bool overflows,
                    size_t findings) {
  std::vector<std::string> lines;
  if (!rules_off.empty()) {
    lines.push_back(
        EscapeMessage(Cat("rules turned off: ", Join({rules_off.begin(), rules_off.end()}, ", "))));
  }
  if (excluded > 0) lines.push_back(Cat(Count(excluded, "file"), " excluded"));
  if (overflows) {
    lines.push_back(Cat("GitHub shows only some of the ", Count(findings, "finding"),
                        " as annotations; the step's log has all"));
  }
  return lines.empty() ? "" : Cat("::notice title=hublint::", Join(lines, "%0A"), "\n");
}

}  // namespace

std::string FormatGithub(const std::vector<CheckedFile>& files, const FormatOptions& options) {
  std::vector<Annotated> all;
  std::set<std::string> rules_off;
  std::map<std::string_view, size_t> counts;
  for (const CheckedFile& file : files) {
    for (const Diagnostic& finding : file.result.diagnostics) {
      all.push_back({&file.result, &finding});
      ++counts[Command(finding)];
    }
    rules_off.insert(file.result.rules_off.begin(), file.result.rules_off.end());
  }
  if (!rules_off.empty() || options.excluded > 0) ++counts["notice"];
  const bool overflows =
      std::ranges::any_of(counts, [](const auto& kind) { return kind.second > kKeptOfAKind; });
  if (overflows) {
    std::ranges::stable_sort(all, {}, [](const Annotated& one) { return Rank(*one.finding); });
  }
  std::string out = Preface(rules_off, options.excluded, overflows, all.size());
  for (const auto& [file, finding] : all) {
    out += Annotation(RepositoryPath(file->path, options.working_folder), *finding);
  }
  return out;
}

}  // namespace hublint
