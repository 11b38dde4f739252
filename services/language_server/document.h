#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_DOCUMENT_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_DOCUMENT_H_

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/result/result.h"
#include "services/language_server/design_view.h"
#include "services/language_server/projects.h"
#include "services/language_server/text_buffer.h"
#include "services/validation/validator.h"

namespace hublint::lsp {

enum class DocumentKind {
  kDesign,
  kConfig,
  kRuleSet,
  kOther,  // It gets diagnostics only if a configuration names it, as it does a catalogue.
};

// A fault in another file, which keeps a document from being checked.
struct Cause {
  std::string uri;
  EditorRange range;
  std::string message;
};

// A file that is open in the editor.
struct Document {
  std::string uri;   // As the editor sent it.
  std::string path;  // Both empty if it is not a local file.
  std::string real_path;
  int64_t version = 0;
  TextBuffer buffer;
  bool in_step = true;  // False from a change that could not be applied until a whole text comes.
  DocumentKind kind = DocumentKind::kOther;

  std::shared_ptr<const Project> nearest;  // Of the configuration in or above its folder.
  std::shared_ptr<const Project> project;  // The one it is checked with; null to leave it alone.
  std::string doubt;                       // Why further house rules may apply; usually empty.

  int64_t awaited_check = 0;  // The latest that the validator was given; 0 if none counts.
  bool waiting = false;       // For that check's first answer.
  std::chrono::steady_clock::time_point waiting_since;
  std::optional<FileResult> result;  // Never of an earlier text.
  std::optional<Rules> rules_in_force;
  std::string rules_digest;

  // What the editor is shown when there is no `result`.
  std::vector<Diagnostic> notices;
  std::vector<Cause> causes;  // Of the notice, if there is just one.
  bool published = false;

  const std::vector<Diagnostic>& diagnostics() const {
    return result ? result->diagnostics : notices;
  }
};

DocumentKind KindOf(const Document& document);

// Valid until the document changes. Without rules in force it has the next best library.
DesignView ViewOf(const Document& document);

// Replaces all that is known of the document by a notice on its first line.
void MarkNotChecked(Document& document, std::string_view why,
                    Severity severity = Severity::kWarning);

// Of a configuration, rule set or catalogue: its faults, and its rules' examples that fail.
std::vector<Diagnostic> SupportFileDiagnostics(const Document& document);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_DOCUMENT_H_
