#include "services/language_server/projects.h"

#include <algorithm>

#include "core/rules/built_in_files.h"
#include "core/text/file.h"
#include "core/text/source_text.h"
#include "core/text/strings.h"
#include "services/language_server/paths.h"

namespace hublint::lsp {
namespace {

// Without what editors change by merely opening a file: its encoding and its line ends.
std::string AsShown(const std::string& bytes) {
  std::string text = SourceText::Decode(bytes).text();
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] != '\n') text[i] = '\n';
  }
  std::erase(text, '\r');
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

// The folder that holds `rules/`, if `path` is one of the files that are built in; else empty.
std::string SourceTreeOf(const std::string& path) {
  for (const BuiltInFile& file : BuiltInFiles()) {
    if (path.ends_with(Cat("/", file.path))) return path.substr(0, path.size() - file.path.size());
  }
  return "";
}

// Beside the built-in rules, each of their own files would repeat all its names.
Config LoadSourceTree(const std::string& folder, const FileReader& read) {
  Config config{.paths = {.source_tree = folder}};
  LoadedLibrary loaded = LoadLibrary(config.paths, read);
  config.library = std::move(loaded.library);
  config.diagnostics = std::move(loaded.diagnostics);
  for (FileDiagnostic& fault : config.diagnostics) fault.path = JoinPath(folder, fault.path);
  return config;
}

}  // namespace

std::shared_ptr<const Project> Projects::Get(const std::string& config_path,
                                             const std::string& more_rule_set) {
  std::weak_ptr<const Project>& slot = loaded_[{config_path, more_rule_set}];
  if (std::shared_ptr<const Project> known = slot.lock()) return known;
  auto project = std::make_shared<Project>();
  std::vector<std::string> more;
  if (!more_rule_set.empty()) more.push_back(more_rule_set);
  const FileReader read = [&](const std::string& path) {
    project->stamps.emplace(RealPath(path), FileStamp(path));  // First, so that no write is missed.
    return Read(path);
  };
  const std::string source_tree = SourceTreeOf(more_rule_set);
  project->config = source_tree.empty() ? LoadFoundConfig(config_path, more, read)
                                        : LoadSourceTree(source_tree, read);
  slot = project;
  return project;
}

absl::StatusOr<std::string> Projects::Read(const std::string& path) const {
  absl::StatusOr<std::string> saved = ReadFile(path);
  const std::string* open = open_text_(RealPath(path));
  // A server knows a file by the digest of its bytes, so those stand until it is really edited.
  if (open == nullptr || (saved.ok() && AsShown(*saved) == AsShown(*open))) return saved;
  return *open;
}

void Projects::ForgetReadersOf(const std::string& real_path) {
  std::erase_if(loaded_, [&](const auto& slot) {
    const std::shared_ptr<const Project> project = slot.second.lock();
    return project == nullptr || project->Reads(real_path);
  });
}

void Projects::ForgetChangedOnDisk() {
  std::erase_if(loaded_, [](const auto& slot) {
    const std::shared_ptr<const Project> project = slot.second.lock();
    return project == nullptr || std::ranges::any_of(project->stamps, [](const auto& file) {
             return FileStamp(file.first) != file.second;
           });
  });
}

}  // namespace hublint::lsp
