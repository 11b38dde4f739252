#include "clients/cli/project/project.h"

#include <algorithm>
#include <vector>

#include "clients/cli/system/terminal.h"
#include "core/text/file.h"
#include "core/text/path.h"
#include "core/text/strings.h"
#include "services/validation/in_process.h"
#include "services/validation/remote.h"

namespace hublint {

const Config& Configs::For(const std::string& file) {
  const std::string folder = options_.config.empty() ? FolderOf(AbsolutePath(file)) : "";
  const Config*& config = by_folder_[folder];
  if (config != nullptr) return *config;
  const std::string path =
      options_.config.empty() ? ShortPath(FindConfig(folder).value_or("")) : options_.config;
  const auto [entry, added] = by_path_.try_emplace(path);
  const auto load = options_.config.empty() ? LoadFoundConfig : LoadConfig;
  if (added) entry->second = load(path, options_.rule_sets, ReadFile);
  config = &entry->second;
  return *config;
}

absl::Status Configs::Require(const Config& config) {
  for (const FileDiagnostic& fault : config.diagnostics) {
    const auto [line, added] = shown_.insert(OneLine(fault));
    if (added) Tell(*line);
  }
  if (config.library != nullptr) return absl::OkStatus();
  return absl::FailedPreconditionError("the rules did not load, so nothing was checked");
}

std::string RulesKey(const Config& config) {
  return config.library != nullptr ? RulesDigest(*config.library, config.settings)
                                   : RealPath(config.path);
}

absl::StatusOr<std::unique_ptr<Validator>> MakeValidator(const RemoteOptions& remote) {
  if (!remote.server.empty()) return MakeRemoteValidator(remote);
  // Whoever passes these believes that a server does the checking.
  if (remote.tls ||
      !Cat(remote.tls_ca, remote.tls_cert, remote.tls_key, remote.token_file).empty()) {
    return absl::InvalidArgumentError("the TLS and token options need --server or HUBLINT_SERVER");
  }
  return MakeInProcessValidator();
}

absl::StatusOr<Rules> RulesHere(const ProjectOptions& options, const std::string& method) {
  Configs configs(options);
  const Config& config = configs.For(std::string(kConfigName));
  if (absl::Status loaded = configs.Require(config); !loaded.ok()) return loaded;
  const auto validator = MakeValidator(options.remote);
  if (!validator.ok()) return validator.status();
  auto rules = (*validator)->RulesInForce(RulesOf(config));
  if (!rules.ok() || method.empty()) return rules;
  const std::vector<std::string> ids = rules->library->MethodIds();
  if (std::ranges::find(ids, method) != ids.end()) return rules;
  return absl::InvalidArgumentError(
      Cat("unknown method ", Quote(method), "; the methods are ", JoinAsProse(ids, "and")));
}

absl::Status UnknownElement(const Library& library, const std::string& designation) {
  std::vector<std::string> nearest = library.catalogue->Suggest(designation);
  for (std::string& name : nearest) name = Quote(name);
  return absl::NotFoundError(Cat("unknown element ", Quote(designation), "; ",
                                 nearest.empty()
                                     ? "`hublint catalogue` lists them"
                                     : Cat("did you mean ", JoinAsProse(nearest, "or"), "?")));
}

}  // namespace hublint
