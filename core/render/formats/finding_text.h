#ifndef HUBLINT_CORE_RENDER_FORMATS_FINDING_TEXT_H_
#define HUBLINT_CORE_RENDER_FORMATS_FINDING_TEXT_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/result/result.h"

// The wording that the one-line and CI formats share. Nothing here is escaped.
namespace hublint {

// "error[shaft-bore]", or "waived[shaft-bore]".
std::string Label(const Diagnostic& diagnostic);

// The message, then the connection, load case and waiver that it belongs to.
std::string Headline(const Diagnostic& diagnostic);

// "drive.hub.yaml:9:13: error[shaft-bore]: " and the headline.
std::string LocatedHeadline(std::string_view path, const Diagnostic& diagnostic);

// The reason, the remedy and the fixes, a line each.
std::vector<std::string> Explanation(const Diagnostic& diagnostic);

// For choosing what to show where not all fits: errors, what was not checked, warnings, waived
// findings and the rest, from 0 up.
int Rank(const Diagnostic& diagnostic);

// As CI systems match it against a repository: from the working folder, without `./`.
std::string RepositoryPath(std::string_view path, std::string_view working_folder);

// One for each diagnostic, all different. They outlast moved lines and changed figures, so that a
// CI system does not report an old finding as new. `path` is the file's RepositoryPath().
std::vector<std::string> Fingerprints(const FileResult& file, const std::string& path);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_FINDING_TEXT_H_
