#include "services/validation/server/state.h"

#include <utility>

#include "core/text/digest.h"
#include "core/text/file.h"
#include "services/validation/server/decimal_mark.h"
#include "services/validation/server/log.h"
#include "services/validation/server/memory.h"
#include "services/validation/wire/credentials.h"

namespace hublint::server {

absl::StatusOr<std::shared_ptr<const Snapshot>> LoadSnapshot(const Options& options) {
  auto snapshot = std::make_shared<Snapshot>();
  snapshot->config = LoadConfig(options.config, options.rule_sets, ReadFile);
  const Config& config = snapshot->config;
  for (const FileDiagnostic& fault : config.diagnostics) {
    Log(fault.diagnostic.severity == Severity::kError ? Level::kError : Level::kWarning,
        "config_fault", {{"message", OneLine(fault)}});
  }
  if (!config.library) return absl::InvalidArgumentError("the configuration has errors");
  // Made now, so that no call pays for them in time or memory.
  static_cast<void>(*config.library->docs);
  static_cast<void>(*config.library->catalogue);
  snapshot->rules_sha256 = RulesDigest(*config.library, config.settings);
  for (const SourceFile& file : config.library->user_files) {
    snapshot->file_digests.insert(file.sha256);
    if (DependsOnDecimalMark(file)) snapshot->depending_on_mark.insert(file.sha256);
  }
  if (!options.token_file.empty()) {
    const auto tokens = wire::ReadTokens(options.token_file);
    if (!tokens.ok()) return tokens.status();
    for (const std::string& token : *tokens) snapshot->token_digests.insert(Sha256(token));
  }
  return snapshot;
}

State::State(Options server_options, std::shared_ptr<const Snapshot> first)
    : options(std::move(server_options)),
      calls(options.max_calls, metrics.AddGauge("open_calls", "Calls under way, but for editors.")),
      editors(options.max_editors, metrics.AddGauge("open_editors", "Open editor streams.")),
      workers(options.workers, metrics.AddGauge("busy_workers", "Checks that are running.")),
      bytes(options.max_buffer_mib * kMebibyte,
            metrics.AddGauge("buffered_bytes", "Requests, results and open documents held.")),
      snapshot_(std::move(first)) {
  metrics.SetRules(snapshot_->rules_sha256);
}

std::shared_ptr<const Snapshot> State::snapshot() const {
  const std::lock_guard lock(mutex_);
  return snapshot_;
}

void State::Reload() {
  const absl::StatusOr<std::shared_ptr<const Snapshot>> loaded = LoadSnapshot(options);
  if (!loaded.ok()) {
    Log(Level::kError, "reload_failed",
        {{"message",
          static_cast<std::string>(loaded.status().message()) + "; the old rules stay in force"},
         {"rules_sha256", snapshot()->rules_sha256}});
    metrics.CountReload(false);
    return;
  }
  {
    const std::lock_guard lock(mutex_);
    snapshot_ = *loaded;
    for (const auto& listener : listeners_) listener(Event::kReloaded);
  }
  metrics.SetRules((*loaded)->rules_sha256);
  ReleaseFreedMemory();
  Log(Level::kInfo, "reloaded", {{"rules_sha256", (*loaded)->rules_sha256}});
  metrics.CountReload(true);  // Last, since scripts wait on it.
}

void State::StartDraining() {
  const std::lock_guard lock(mutex_);
  draining_ = true;
  for (const auto& listener : listeners_) listener(Event::kDraining);
}

State::Subscription State::Subscribe(std::function<void(Event)> listener) {
  const std::lock_guard lock(mutex_);
  if (draining_) listener(Event::kDraining);
  const auto place = listeners_.insert(listeners_.end(), std::move(listener));
  return {nullptr, [this, place](void*) {
            const std::lock_guard erase_lock(mutex_);
            listeners_.erase(place);
          }};
}

}  // namespace hublint::server
