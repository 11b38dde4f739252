#ifndef HUBLINT_SERVICES_VALIDATION_VALIDATOR_H_
#define HUBLINT_SERVICES_VALIDATION_VALIDATOR_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "core/check/settings.h"
#include "core/result/result.h"
#include "core/result/selection.h"

namespace hublint {

// What a configuration asks for, or what is in force.
struct Rules {
  // Null stands for the built-in library. In process, this library is the one that checks. A
  // server uses its own: it gets the SHA-256 of each of `user_files`, and fails the call with
  // FAILED_PRECONDITION if it lacks one.
  std::shared_ptr<const Library> library;
  Settings settings;  // A server lays these over its own.
};

struct DesignRequest {
  std::string path;     // Only a label.
  std::string content;  // The file's bytes.
  Rules rules;
  bool derivation = false;
};

struct SelectFilter {
  std::string method;  // Empty for all.
  std::string series;  // Empty for all.
  std::optional<std::string> only_connection;
};

// Called from the session's own thread, one call at a time, with no lock of the session held:
// a callback may call Update and Close. Each may be empty.
struct EditorListener {
  // A status means that this version could not be checked. A version that was superseded or
  // closed before its check ended is not reported, but an Update can overtake the callback, so
  // compare versions. A version is reported again after a reconnection or a server's reload.
  std::function<void(const std::string& path, int64_t version, absl::StatusOr<FileResult> result)>
      on_result;
  // Once for each outage, also if the first connection fails. No result comes until
  // `on_restored`, after which the session sends every open document again by itself.
  std::function<void(const absl::Status& cause)> on_lost;
  std::function<void()> on_restored;
};

// The documents that an editor has open, by `path`. Thread-safe; no call waits for a check or
// for the network. The destructor waits for a running callback, and none follows.
class EditorSession {
 public:
  virtual ~EditorSession() = default;
  // Opens or changes a document: `design.content` is its whole text. The latest call wins, so
  // the same version may be sent again with other rules.
  virtual void Update(DesignRequest design, int64_t version) = 0;
  virtual void Close(const std::string& path) = 0;
  // A build without threads checks only here, one document a call. False if none was due.
  virtual bool Step() { return false; }
};

// Checks designs, in process or on a server; with the same rules the results are equal. A bad
// design is a result with diagnostics. A status means that the tool could not do its job, and
// its message is fit to show. Thread-safe.
class Validator {
 public:
  // Called after each result, from any thread, one call at a time.
  using Progress = std::function<void(size_t done, size_t total)>;

  virtual ~Validator() = default;

  // One result for each design, in their order. `progress` may be empty.
  virtual absl::StatusOr<std::vector<FileResult>> Check(const std::vector<DesignRequest>& designs,
                                                        const Progress& progress) = 0;

  virtual absl::StatusOr<Selection> Select(const DesignRequest& design,
                                           const SelectFilter& filter) = 0;

  // The library (never null) and settings with which a request for `asked` is checked. A
  // server's library is fetched and compiled here, so keep it, and ask again when a result's
  // `rules_sha256` changes.
  virtual absl::StatusOr<Rules> RulesInForce(const Rules& asked) = 0;

  // The session must not outlive this validator.
  virtual std::unique_ptr<EditorSession> OpenEditor(EditorListener listener) = 0;
};

}  // namespace hublint

#endif  // HUBLINT_SERVICES_VALIDATION_VALIDATOR_H_
