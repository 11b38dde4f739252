#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_WORKSPACE_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_WORKSPACE_H_

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "services/language_server/document.h"
#include "services/language_server/projects.h"
#include "services/validation/validator.h"

namespace hublint::lsp {

struct TextChange {
  std::optional<EditorRange> range;  // Absent for the whole text.
  std::string text;
};

// The open documents, and the decision when each is checked and with what. Not thread-safe.
class Workspace {
 public:
  // Called whenever a document's diagnostics are settled, and with none when it is closed.
  using Publish = std::function<void(const Document&)>;

  // Designs are sent to `session`, with their URI as the path.
  Workspace(EditorSession& session, Publish publish);

  // The editor's folder, whose configuration governs texts that were never saved.
  void SetRoot(const std::string& uri);

  // Null if it is not open.
  const Document* Find(const std::string& uri) const;

  // These ignore a document that is not open.
  void Open(const std::string& uri, int64_t version, std::string text);
  void Change(const std::string& uri, int64_t version, const std::vector<TextChange>& changes);
  void LoseTrack(const std::string& uri, std::optional<int64_t> version);
  void Close(const std::string& uri);

  // Checks again where a configuration or one of its files has appeared, changed or gone.
  void LookAtDisk();
  // Takes the findings of an earlier text off each design whose check is taking long.
  void MarkOverdue();

  // The rules that were asked for, if those in force must be fetched to go with a check's result.
  std::optional<Rules> RulesToFetch(const std::string& uri, int64_t check,
                                    const std::string& digest);
  void TakeResult(const std::string& uri, int64_t check, absl::StatusOr<FileResult> result,
                  std::optional<Rules> fetched);
  void BeginOutage(std::string why);
  void EndOutage() { outage_.reset(); }

 private:
  Document* Awaiting(const std::string& uri, int64_t check);
  const Document* AtRealPath(const std::string& real_path) const;
  std::shared_ptr<const Project> ProjectFor(const Document& document);
  // Checks `edited`, which may be null, and every document whose project is now another.
  void Refresh(const Document* edited);
  void Check(Document& document);
  void CheckDesign(Document& document);
  void MarkBrokenProject(Document& document);
  void StopChecking(Document& document);
  void Show(Document& document);

  EditorSession& session_;
  Publish publish_;
  Projects projects_;
  std::string root_;
  std::map<std::string, Document> documents_;  // By URI.
  // Checks have their own numbers, as one version of a text may be checked with several rules.
  int64_t last_check_ = 0;
  std::optional<std::string> outage_;
};

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_WORKSPACE_H_
