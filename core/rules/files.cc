#include "core/rules/files.h"

#include <algorithm>

#include "core/rules/built_in_files.h"
#include "core/text/digest.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

OpenFile* IfText(OpenFile* file) { return file->source.problem() ? nullptr : file; }

}  // namespace

std::string PathBeside(std::string_view from, std::string_view relative) {
  std::string path(Trim(relative));
  std::replace(path.begin(), path.end(), '\\', '/');
  while (path.starts_with("./")) path.erase(0, 2);
  if (IsAbsolute(path)) return path;
  return Cat(from.substr(0, from.rfind('/') + 1), path);
}

OpenFile* OpenFiles::OpenBuiltIn(std::string_view path) {
  for (OpenFile& file : files_) {
    if (file.built_in() && file.path == path) return &file;
  }
  if (!source_tree_.empty()) {
    if (const absl::StatusOr<std::string> content = read_(JoinPath(source_tree_, path));
        content.ok()) {
      files_.push_back({.path = std::string(path), .source = SourceText::Decode(*content)});
      if (path.ends_with(".yaml")) files_.back().tree = ParseYaml(files_.back().source);
      return &files_.back();
    }
  }
  for (const BuiltInFile& file : BuiltInFiles()) {
    if (file.path != path) continue;
    files_.push_back({.path = std::string(path),
                      .source = SourceText::Decode(file.content),
                      .tree = Unpack(file.tree)});
    return &files_.back();
  }
  return nullptr;
}

absl::StatusOr<OpenFile*> OpenFiles::Read(const std::string& path) {
  for (OpenFile& file : files_) {
    if (!file.built_in() && file.path == path) return &file;
  }
  paths_read_.push_back(path);
  absl::StatusOr<std::string> content = read_(path);
  if (!content.ok()) return content.status();
  files_.push_back(
      {.path = path, .sha256 = Sha256(*content), .source = SourceText::Decode(*content)});
  OpenFile& file = files_.back();
  if (file.source.problem()) file.errors.push_back(*file.source.problem());
  user_files_.push_back({path, *std::move(content), file.sha256});
  return &file;
}

OpenFile* OpenFiles::OpenUsers(const std::string& path) {
  const absl::StatusOr<OpenFile*> file = Read(path);
  if (file.ok()) return IfText(*file);
  files_.push_back({.path = path, .source = SourceText::Decode("")});
  files_.back().errors.push_back(
      {kStructure, {}, Cat("cannot read this file: ", std::string{file.status().message()})});
  return nullptr;
}

OpenFile* OpenFiles::OpenBeside(OpenFile& from, const YamlNode& name) {
  const std::string path = PathBeside(from.path, name.text);
  absl::StatusOr<OpenFile*> file = absl::NotFoundError("it is not built in");
  if (!from.built_in()) {
    file = Read(path);
  } else if (OpenFile* built_in = OpenBuiltIn(path)) {
    file = built_in;
  }
  if (file.ok()) return IfText(*file);
  from.errors.push_back(
      {kInvalidValue, name.span,
       Cat("cannot read ", Quote(name.text), ": ", std::string{file.status().message()})});
  return nullptr;
}

bool OpenFiles::HasErrors() const {
  return std::ranges::any_of(files_, [](const OpenFile& file) { return !file.errors.empty(); });
}

std::vector<FileDiagnostic> OpenFiles::Diagnostics() const {
  std::vector<FileDiagnostic> all;
  for (const OpenFile& file : files_) {
    std::vector<Diagnostic> own;
    own.reserve(file.errors.size() + file.warnings.size());
    for (const Problem& error : file.errors) own.push_back(Locate(file.source, error));
    for (const Problem& warning : file.warnings) {
      own.push_back(Locate(file.source, warning));
      own.back().severity = Severity::kWarning;
    }
    std::ranges::stable_sort(own, {}, [](const Diagnostic& d) { return d.range.start; });
    own.erase(std::unique(own.begin(), own.end()), own.end());
    for (Diagnostic& diagnostic : own) all.push_back({file.path, std::move(diagnostic)});
  }
  return all;
}

}  // namespace hublint
