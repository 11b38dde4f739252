#include "core/render/formats/finding_text.h"

#include <map>

#include "core/text/digest.h"
#include "core/text/strings.h"

namespace hublint {

std::string Label(const Diagnostic& diagnostic) {
  return Cat(diagnostic.waived ? "waived" : SeverityName(diagnostic.severity), "[", diagnostic.rule,
             "]");
}

std::string Headline(const Diagnostic& diagnostic) {
  std::vector<std::string> context;
  if (diagnostic.connection) context.push_back(Cat("connection ", *diagnostic.connection));
  if (diagnostic.load_case) context.push_back(Cat("load case ", *diagnostic.load_case));
  if (diagnostic.waived) context.push_back(Cat("waived: ", Trim(*diagnostic.waived)));
  if (context.empty()) return diagnostic.message;
  return Cat(diagnostic.message, " (", Join(context, ", "), ")");
}

std::string LocatedHeadline(std::string_view path, const Diagnostic& diagnostic) {
  const Position& start = diagnostic.range.start;
  return Cat(path, ":", std::to_string(start.line), ":", std::to_string(start.column), ": ",
             Label(diagnostic), ": ", Headline(diagnostic));
}

std::vector<std::string> Explanation(const Diagnostic& diagnostic) {
  std::vector<std::string> lines;
  if (!diagnostic.reason.empty()) lines.push_back(Cat("why: ", Trim(diagnostic.reason)));
  if (diagnostic.waived) return lines;
  if (!diagnostic.remedy.empty()) lines.push_back(Cat("help: ", Trim(diagnostic.remedy)));
  for (const Fix& fix : diagnostic.fixes) lines.push_back(Cat("fix: ", fix.title));
  return lines;
}

int Rank(const Diagnostic& diagnostic) {
  if (diagnostic.waived) return 3;
  if (diagnostic.severity == Severity::kError) return 0;
  if (diagnostic.rule == kNotChecked) return 1;
  return diagnostic.severity == Severity::kWarning ? 2 : 4;
}

std::string RepositoryPath(std::string_view path, std::string_view working_folder) {
  const std::string folder = Cat(working_folder, working_folder.ends_with('/') ? "" : "/");
  if (!working_folder.empty() && path.starts_with(folder)) path.remove_prefix(folder.size());
  while (path.starts_with("./")) path.remove_prefix(2);
  return std::string(path);
}

std::vector<std::string> Fingerprints(const FileResult& file, const std::string& path) {
  std::map<std::string, int> repeats;
  std::vector<std::string> fingerprints;
  for (const Diagnostic& diagnostic : file.diagnostics) {
    const std::string identity =
        Join({path, diagnostic.rule, diagnostic.connection.value_or(""),
              diagnostic.load_case.value_or(""), diagnostic.missing.value_or(""),
              diagnostic.waived ? "waived" : ""},
             "\n");
    fingerprints.push_back(Sha256(Cat(identity, "\n", std::to_string(repeats[identity]++))));
  }
  return fingerprints;
}

}  // namespace hublint
