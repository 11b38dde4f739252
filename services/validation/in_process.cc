#include "services/validation/in_process.h"

#include <map>
#include <mutex>
#include <utility>

#include "core/check/check.h"
#include "core/incremental/rechecker.h"
#include "core/rules/library.h"
#include "core/select/select.h"
#include "services/validation/latest_jobs.h"
#include "services/validation/parallel.h"

namespace hublint {
namespace {

absl::StatusOr<Rules> Resolve(Rules rules) {
  if (!rules.library) rules.library = BuiltInLibrary();
  if (absl::Status status = ValidateSettings(*rules.library, rules.settings); !status.ok()) {
    return status;
  }
  return rules;
}

absl::StatusOr<FileResult> CheckOne(const DesignRequest& design) {
  absl::StatusOr<Rules> rules = Resolve(design.rules);
  if (!rules.ok()) return rules.status();
  return CheckDesign(*rules->library, design.path, design.content,
                     {.settings = std::move(rules->settings), .derivation = design.derivation});
}

absl::StatusOr<FileResult> CheckAgain(Rechecker& rechecker, const DesignRequest& design,
                                      std::function<bool()> cancelled) {
  absl::StatusOr<Rules> rules = Resolve(design.rules);
  if (!rules.ok()) return rules.status();
  return rechecker.Check(rules->library, design.path, design.content,
                         {.settings = std::move(rules->settings),
                          .derivation = design.derivation,
                          .cancelled = std::move(cancelled)});
}

class InProcessSession final : public EditorSession {
 public:
  explicit InProcessSession(EditorListener listener) : listener_(std::move(listener)) {}

  void Update(DesignRequest design, int64_t version) override {
    const std::string path = design.path;
    jobs_.Put(path, [this, design = std::move(design), version,
                     rechecker = RecheckerOf(path)](const auto& superseded) {
      absl::StatusOr<FileResult> result =
          CheckAgain(*rechecker, design, [&] { return superseded.load(); });
      if (superseded || !listener_.on_result) return;
      listener_.on_result(design.path, version, std::move(result));
    });
  }

  void Close(const std::string& path) override {
    jobs_.Drop(path);
    const std::lock_guard lock(mutex_);
    recheckers_.erase(path);
  }

  bool Step() override { return jobs_.Step(); }

 private:
  // Only jobs use it, and they run one at a time.
  std::shared_ptr<Rechecker> RecheckerOf(const std::string& path) {
    const std::lock_guard lock(mutex_);
    std::shared_ptr<Rechecker>& rechecker = recheckers_[path];
    if (rechecker == nullptr) rechecker = std::make_shared<Rechecker>();
    return rechecker;
  }

  const EditorListener listener_;
  std::mutex mutex_;
  std::map<std::string, std::shared_ptr<Rechecker>> recheckers_;
  LatestJobs jobs_;
};

class InProcessValidator final : public Validator {
 public:
  absl::StatusOr<std::vector<FileResult>> Check(const std::vector<DesignRequest>& designs,
                                                const Progress& progress) override {
    std::vector<FileResult> results(designs.size());
    std::vector<absl::Status> statuses(designs.size());
    ProgressCounter counter(progress, designs.size());
    ParallelFor(designs.size(), CoreCount(), [&](size_t i) {
      absl::StatusOr<FileResult> result = CheckOne(designs[i]);
      statuses[i] = result.status();
      if (result.ok()) results[i] = *std::move(result);
      counter.CountOne();
    });
    for (const absl::Status& status : statuses) {
      if (!status.ok()) return status;
    }
    return results;
  }

  absl::StatusOr<Selection> Select(const DesignRequest& design,
                                   const SelectFilter& filter) override {
    const absl::StatusOr<Rules> rules = Resolve(design.rules);
    if (!rules.ok()) return rules.status();
    return SelectElements(*rules->library, design.path, design.content,
                          {.settings = rules->settings,
                           .method = filter.method,
                           .series = filter.series,
                           .only_connection = filter.only_connection});
  }

  absl::StatusOr<Rules> RulesInForce(const Rules& asked) override { return Resolve(asked); }

  std::unique_ptr<EditorSession> OpenEditor(EditorListener listener) override {
    return std::make_unique<InProcessSession>(std::move(listener));
  }
};

}  // namespace

std::unique_ptr<Validator> MakeInProcessValidator() {
  return std::make_unique<InProcessValidator>();
}

}  // namespace hublint
