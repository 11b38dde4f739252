#include "services/language_server/projects.h"

#include <algorithm>

#include "core/text/file.h"
#include "core/text/source_text.h"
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

}  // namespace

std::shared_ptr<const Project> Projects::Get(const std::string& config_path,
                                             const std::string& more_rule_set) {
  std::weak_ptr<const Project>& slot = loaded_[{config_path, more_rule_set}];
  if (std::shared_ptr<const Project> known = slot.lock()) return known;
  auto project = std::make_shared<Project>();
  std::vector<std::string> more;
  if (!more_rule_set.empty()) more.push_back(more_rule_set);
  project->config = LoadFoundConfig(config_path, more, [&](const std::string& path) {
    project->stamps.emplace(RealPath(path), FileStamp(path));  // First, so that no write is missed.
    return Read(path);
  });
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
