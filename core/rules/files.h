#ifndef HUBLINT_CORE_RULES_FILES_H_
#define HUBLINT_CORE_RULES_FILES_H_

#include <deque>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/rules/library.h"
#include "core/text/problem.h"
#include "core/text/source_text.h"
#include "core/yaml/tree.h"

namespace hublint {

// A rule set, table, catalogue or list of materials while a library loads.
struct OpenFile {
  std::string path;
  std::string sha256;  // Empty for a built-in file.
  SourceText source;
  YamlTree tree;
  std::vector<Problem> errors;
  std::vector<Problem> warnings;

  bool built_in() const { return sha256.empty(); }
};

// Opens each file once, and keeps it until the load is over.
class OpenFiles {
 public:
  explicit OpenFiles(const FileReader& read, std::string source_tree = "")
      : read_(read), source_tree_(std::move(source_tree)) {}

  OpenFile* OpenBuiltIn(std::string_view path);
  // Null if it cannot be read as text, which Diagnostics() then says.
  OpenFile* OpenUsers(const std::string& path);
  // The file that a scalar of `from` names, relative to `from`. A failure is reported there.
  OpenFile* OpenBeside(OpenFile& from, const YamlNode& name);

  bool HasErrors() const;
  std::vector<FileDiagnostic> Diagnostics() const;
  const std::vector<SourceFile>& user_files() const { return user_files_; }
  const std::vector<std::string>& paths_read() const { return paths_read_; }
  // The files stay where they are in memory.
  std::deque<OpenFile> Release() && { return std::move(files_); }

 private:
  absl::StatusOr<OpenFile*> Read(const std::string& path);

  const FileReader& read_;
  std::string source_tree_;  // See LibraryPaths.
  std::deque<OpenFile> files_;
  std::vector<SourceFile> user_files_;
  std::vector<std::string> paths_read_;
};

// `relative` as seen from the folder of the file `from`. Backslashes count as slashes.
std::string PathBeside(std::string_view from, std::string_view relative);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_FILES_H_
