#ifndef HUBLINT_SERVICES_VALIDATION_SERVER_STATE_H_
#define HUBLINT_SERVICES_VALIDATION_SERVER_STATE_H_

#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <set>
#include <string>

#include "absl/status/statusor.h"
#include "core/config/config.h"
#include "services/validation/server/budget.h"
#include "services/validation/server/metrics.h"
#include "services/validation/server/options.h"

namespace hublint::server {

// All that a reload replaces. A check holds one snapshot from its start to its end.
struct Snapshot {
  Config config;
  std::string rules_sha256;
  std::set<std::string> file_digests;
  std::set<std::string> depending_on_mark;  // Those of them that another decimal mark may change.
  // Digests, so that the time a comparison takes tells nothing of a token. Empty if none is needed.
  std::set<std::string> token_digests;
};

// Logs each fault of the configuration at its place.
absl::StatusOr<std::shared_ptr<const Snapshot>> LoadSnapshot(const Options& options);

// What the calls of one server share. Thread-safe.
class State {
 public:
  enum class Event { kReloaded, kDraining };
  // Its holder hears of events until it is destroyed.
  using Subscription = std::shared_ptr<void>;

  State(Options server_options, std::shared_ptr<const Snapshot> first);

  std::shared_ptr<const Snapshot> snapshot() const;
  // Keeps the old snapshot if the new one is broken.
  void Reload();
  void StartDraining();
  // `listener` must not block. It hears of a drain that has already begun, too.
  Subscription Subscribe(std::function<void(Event)> listener);

  const Options options;
  Metrics metrics;
  Budget calls;
  Budget editors;
  Budget workers;
  Budget bytes;

 private:
  mutable std::mutex mutex_;
  std::shared_ptr<const Snapshot> snapshot_;
  std::list<std::function<void(Event)>> listeners_;
  bool draining_ = false;
};

}  // namespace hublint::server

#endif  // HUBLINT_SERVICES_VALIDATION_SERVER_STATE_H_
