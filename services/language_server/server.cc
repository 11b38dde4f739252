#include "services/language_server/server.h"

#include <functional>
#include <utility>

#include "core/text/strings.h"

namespace hublint::lsp {

Server::Server(Validator& validator, std::ostream& output) : validator_(validator) {
  const std::lock_guard lock(mutex_);  // A callback may come before the dispatcher is there.
  session_ = validator.OpenEditor({.on_result = std::bind_front(&Server::OnResult, this),
                                   .on_lost = std::bind_front(&Server::OnLost, this),
                                   .on_restored = std::bind_front(&Server::OnRestored, this)});
  dispatcher_.emplace(*session_, output);
}

std::optional<int> Server::Handle(const Frame& frame) {
  const std::lock_guard lock(mutex_);
  const std::optional<int> status = dispatcher_->Handle(frame);
  if (!status) WarnOnce();
  return status;
}

void Server::Watch() {
  const std::lock_guard lock(mutex_);
  dispatcher_->workspace().LookAtDisk();
  dispatcher_->workspace().MarkOverdue();
}

void Server::OnResult(const std::string& uri, int64_t check, absl::StatusOr<FileResult> result) {
  std::unique_lock lock(mutex_);
  Workspace& workspace = dispatcher_->workspace();
  std::optional<Rules> fetched;
  if (const std::optional<Rules> asked =
          result.ok() ? workspace.RulesToFetch(uri, check, result->rules_sha256) : std::nullopt) {
    lock.unlock();  // This may wait for the network.
    absl::StatusOr<Rules> rules = validator_.RulesInForce(*asked);
    lock.lock();
    if (rules.ok()) {
      fetched = *std::move(rules);
    } else {
      dispatcher_->Log(Cat("no figures in hovers: ", std::string{rules.status().message()}));
    }
  }
  workspace.TakeResult(uri, check, std::move(result), std::move(fetched));
}

void Server::OnLost(const absl::Status& cause) {
  const std::lock_guard lock(mutex_);
  const std::string why(cause.message());
  warning_ = Cat("hublint: designs are not checked until the server answers: ", why);
  WarnOnce();
  dispatcher_->workspace().BeginOutage(why);
}

void Server::OnRestored() {
  const std::lock_guard lock(mutex_);
  warning_.clear();
  dispatcher_->workspace().EndOutage();
  if (dispatcher_->initialized()) dispatcher_->Log("the server answers again");
}

// The protocol lets us say nothing before `initialize`.
void Server::WarnOnce() {
  if (warning_.empty() || !dispatcher_->initialized()) return;
  dispatcher_->ShowWarning(std::exchange(warning_, ""));
}

}  // namespace hublint::lsp
