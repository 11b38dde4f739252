#include "core/render/formats/finding_text.h"

#include <unistd.h>

#include <array>
#include <climits>
#include <map>

#include "core/text/digest.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// With a closing slash; empty if it has been removed.
std::string WorkingFolder() {
  std::array<char, PATH_MAX> buffer{};
  if (getcwd(buffer.data(), buffer.size()) == nullptr) return "";
  const std::string folder = buffer.data();
  return folder.ends_with('/') ? folder : folder + '/';
}

}  // namespace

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

std::string RepositoryPath(std::string_view path) {
  static const std::string kFolder = WorkingFolder();
  if (path.starts_with(kFolder)) path.remove_prefix(kFolder.size());
  while (path.starts_with("./")) path.remove_prefix(2);
  return std::string(path);
}

std::vector<std::string> Fingerprints(const FileResult& file) {
  const std::string path = RepositoryPath(file.path);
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
