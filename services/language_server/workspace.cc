#include "services/language_server/workspace.h"

#include <utility>

#include "core/text/strings.h"
#include "services/language_server/paths.h"
#include "services/language_server/whereabouts.h"

namespace hublint::lsp {
namespace {

constexpr size_t kMaxCauses = 10;
constexpr std::chrono::seconds kPatience{2};

Rules AskedBy(const Document& document) {
  return {document.project->config.library, document.project->config.settings};
}

}  // namespace

Workspace::Workspace(EditorSession& session, Publish publish)
    : session_(session),
      publish_(std::move(publish)),
      projects_([this](const std::string& real_path) {
        const Document* document = AtRealPath(real_path);
        return document != nullptr && document->in_step ? &document->buffer.text() : nullptr;
      }) {}

void Workspace::SetRoot(const std::string& uri) { root_ = ReachablePath(uri); }

const Document* Workspace::Find(const std::string& uri) const {
  const auto found = documents_.find(uri);
  return found == documents_.end() ? nullptr : &found->second;
}

void Workspace::Open(const std::string& uri, int64_t version, std::string text) {
  Document& document = documents_[uri];
  document.uri = uri;
  document.path = ReachablePath(uri);
  document.real_path = document.path.empty() ? "" : RealPath(document.path);
  projects_.ForgetChangedOnDisk();
  Change(uri, version, {{.text = std::move(text)}});
}

void Workspace::Change(const std::string& uri, int64_t version,
                       const std::vector<TextChange>& changes) {
  if (!documents_.contains(uri)) return;
  Document& document = documents_.at(uri);
  document.version = version;
  for (const TextChange& change : changes) {
    if (change.range) {
      document.buffer.Replace(*change.range, change.text);
    } else {
      document.buffer = TextBuffer(change.text);
      document.in_step = true;
    }
  }
  document.kind = KindOf(document);
  projects_.ForgetReadersOf(document.real_path);
  Refresh(&document);
}

void Workspace::LoseTrack(const std::string& uri, std::optional<int64_t> version) {
  if (!documents_.contains(uri)) return;
  Document& document = documents_.at(uri);
  document.in_step = false;
  Change(uri, version.value_or(document.version), {});
}

void Workspace::Close(const std::string& uri) {
  auto closed = documents_.extract(uri);
  if (closed.empty()) return;
  StopChecking(closed.mapped());
  Show(closed.mapped());
  projects_.ForgetReadersOf(closed.mapped().real_path);
  Refresh(nullptr);
}

void Workspace::LookAtDisk() {
  projects_.ForgetChangedOnDisk();
  Refresh(nullptr);
}

void Workspace::MarkOverdue() {
  const auto now = std::chrono::steady_clock::now();
  for (auto& [uri, document] : documents_) {
    if (!document.waiting || now - document.waiting_since < kPatience) continue;
    MarkNotChecked(document, "there is no result for this text yet");
    Show(document);
  }
}

std::optional<Rules> Workspace::RulesToFetch(const std::string& uri, int64_t check,
                                             const std::string& digest) {
  Document* document = Awaiting(uri, check);
  if (document == nullptr) return std::nullopt;
  for (const auto& [other_uri, other] : documents_) {
    if (other.rules_digest != digest) continue;
    document->rules_in_force = other.rules_in_force;
    document->rules_digest = digest;
    return std::nullopt;
  }
  return AskedBy(*document);
}

void Workspace::TakeResult(const std::string& uri, int64_t check, absl::StatusOr<FileResult> result,
                           std::optional<Rules> fetched) {
  Document* document = Awaiting(uri, check);
  if (document == nullptr) return;
  if (fetched) {
    document->rules_digest = RulesDigest(*fetched->library, fetched->settings);
    document->rules_in_force = std::move(fetched);
  }
  if (result.ok()) {
    document->waiting = false;
    document->result = *std::move(result);
    document->causes.clear();
    if (!document->doubt.empty()) AddDoubt(document->doubt, *document->result);
  } else {
    MarkNotChecked(*document, std::string{result.status().message()});
  }
  Show(*document);
}

void Workspace::BeginOutage(std::string why) {
  outage_ = std::move(why);
  for (auto& [uri, document] : documents_) {
    if (document.awaited_check == 0) continue;
    MarkNotChecked(document, *outage_);
    Show(document);
  }
}

Document* Workspace::Awaiting(const std::string& uri, int64_t check) {
  const auto found = documents_.find(uri);
  const bool awaited = found != documents_.end() && found->second.awaited_check == check;
  return awaited ? &found->second : nullptr;
}

const Document* Workspace::AtRealPath(const std::string& real_path) const {
  for (const auto& [uri, document] : documents_) {
    if (!real_path.empty() && document.real_path == real_path) return &document;
  }
  return nullptr;
}

std::shared_ptr<const Project> Workspace::ProjectFor(const Document& document) {
  if (document.kind == DocumentKind::kDesign || document.nearest->Reads(document.real_path)) {
    return document.nearest;
  }
  for (const auto& [uri, other] : documents_) {
    if (other.nearest->Reads(document.real_path)) return other.nearest;
  }
  if (document.kind != DocumentKind::kRuleSet) return nullptr;
  return projects_.Get(document.nearest->config.path, document.path);
}

void Workspace::Refresh(const Document* edited) {
  for (auto& [uri, document] : documents_) {
    // A keystroke should not search the folders of all other documents.
    if (edited != nullptr && &document != edited) {
      document.nearest = projects_.Get(document.nearest->config.path, "");
      continue;
    }
    Governance found = document.kind == DocumentKind::kConfig
                           ? Governance{document.path}
                           : GovernanceOf(uri, document.path, root_);
    document.nearest = projects_.Get(found.config, "");
    if (found.doubt != document.doubt) document.project = nullptr;  // So that it is checked again.
    document.doubt = std::move(found.doubt);
  }
  for (auto& [uri, document] : documents_) {
    std::shared_ptr<const Project> project = ProjectFor(document);
    if (project == document.project && &document != edited) continue;
    document.project = std::move(project);
    Check(document);
  }
}

void Workspace::Check(Document& document) {
  const bool is_design = document.kind == DocumentKind::kDesign;
  if (is_design && document.in_step && document.project->config.library != nullptr &&
      (document.path.empty() || !document.project->config.Excludes(document.path))) {
    return CheckDesign(document);
  }
  StopChecking(document);
  if (document.project == nullptr) return Show(document);
  if (!document.in_step) {
    MarkNotChecked(document, "the editor sent a faulty change; close the file and open it again");
  } else if (is_design && document.project->config.library != nullptr) {
    MarkNotChecked(document, Cat("excluded by ", document.project->config.path), Severity::kInfo);
  } else {
    if (!is_design) document.notices = SupportFileDiagnostics(document);
    if (document.notices.empty() && document.project->config.library == nullptr) {
      MarkBrokenProject(document);
    }
  }
  Show(document);
}

void Workspace::CheckDesign(Document& document) {
  document.result.reset();
  document.notices.clear();
  if (!std::exchange(document.waiting, true)) {
    document.waiting_since = std::chrono::steady_clock::now();
  }
  document.awaited_check = ++last_check_;
  session_.Update({document.uri, document.buffer.text(), AskedBy(document)}, last_check_);
  if (outage_) {
    MarkNotChecked(document, *outage_);
    Show(document);
  }
}

void Workspace::MarkBrokenProject(Document& document) {
  std::string first;
  std::vector<Cause> causes;
  for (const FileDiagnostic& fault : document.project->config.diagnostics) {
    if (fault.diagnostic.severity != Severity::kError) continue;
    if (causes.size() == kMaxCauses) break;
    if (causes.empty()) first = OneLine(fault);
    const Document* open = AtRealPath(RealPath(fault.path));
    const TextBuffer buffer(SourceText::Decode(projects_.Read(fault.path).value_or("")).text());
    causes.push_back({open != nullptr ? open->uri : UriOfPath(fault.path),
                      buffer.ToEditor(fault.diagnostic.range), fault.diagnostic.message});
  }
  MarkNotChecked(document, Cat("the rules cannot be loaded: ", first), Severity::kError);
  document.causes = std::move(causes);
}

void Workspace::StopChecking(Document& document) {
  if (document.awaited_check != 0) session_.Close(document.uri);
  document.awaited_check = 0;
  document.waiting = false;
  document.result.reset();
  document.notices.clear();
  document.causes.clear();
}

// Other YAML files hear nothing, unless they have something to clear.
void Workspace::Show(Document& document) {
  const bool is_ours = document.project != nullptr;
  if (is_ours || document.published) publish_(document);
  document.published = is_ours;
}

}  // namespace hublint::lsp
