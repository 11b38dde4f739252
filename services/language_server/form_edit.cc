#include "services/language_server/form_edit.h"

#include <optional>
#include <utility>

#include "core/text/strings.h"
#include "core/yaml/edit.h"
#include "core/yaml/remove.h"
#include "core/yaml/scan.h"

namespace hublint::lsp {
namespace {

using FormEdits = absl::StatusOr<std::vector<SpanEdit>>;

absl::Status OnlyInTheText() {
  return absl::FailedPreconditionError(
      "this is shared with another place in the file; change it in the text");
}

class FormEditor {
 public:
  FormEditor(std::vector<const FormField*> along, const SourceText& source, const YamlTree& tree)
      : along_(std::move(along)), source_(source), tree_(tree) {}

  FormEdits Set(const std::string& text) const {
    std::vector<Assignment> assignments = {{Keys(), text}};
    const FormField& group = parent();
    if (group.node != nullptr && group.node->is_map()) return Assign(assignments);
    const FormField& first = group.children.front();
    if (field().shorthand) {
      assignments.front().path.pop_back();
    } else if (first.shorthand && first.node != nullptr) {
      assignments.insert(assignments.begin(), Assignment{Keys(), first.node->text});
      assignments.front().path.back() = first.name;
    }
    return Assign(assignments);
  }

  FormEdits Remove() {
    if (field().node == nullptr) return std::vector<SpanEdit>{};
    // A shorthand has no entry of its own. Only the schema's optional groups go with their last.
    while (field().entry == nullptr ||
           (parent().node->entries.size() == 1 && parent().key != nullptr && !parent().required)) {
      along_.pop_back();
    }
    std::optional<SpanEdit> edit = RemoveEntry(source_, tree_, *parent().node, *field().entry);
    if (!edit) return OnlyInTheText();
    return std::vector{*std::move(edit)};
  }

  FormEdits Add(const std::string& name) const {
    if (const absl::Status free = CheckNewName(field(), name, nullptr); !free.ok()) return free;
    Assignment empty{Keys(), ""};
    empty.path.push_back(name);
    FormEdits edits = Assign({empty});
    if (!edits.ok() || LooksLikeJson(source_.text())) return edits;
    // With no value at all, what is put under it later gets lines of its own.
    std::string& written = edits->back().text;
    if (written.ends_with(R"(: "")")) written.resize(written.size() - 3);
    return edits;
  }

  FormEdits Rename(const std::string& name) const {
    const YamlEntry* entry = field().entry;
    if (const absl::Status free = CheckNewName(parent(), name, entry); !free.ok()) return free;
    if (entry->merged || parent().node->shared) return OnlyInTheText();
    return std::vector{ReplaceScalar(source_, *entry->key, name)};
  }

 private:
  const FormField& field() const { return *along_.back(); }
  const FormField& parent() const { return *along_[along_.size() - 2]; }

  // From the top of the document.
  std::vector<std::string> Keys() const {
    std::vector<std::string> keys;
    for (size_t i = 2; i < along_.size(); ++i) keys.push_back(along_[i]->name);
    return keys;
  }

  FormEdits Assign(const std::vector<Assignment>& assignments) const {
    auto edits = AssignValues(source_, *along_[1]->node, assignments);
    if (!edits) return OnlyInTheText();
    return *std::move(edits);
  }

  static absl::Status CheckNewName(const FormField& list, const std::string& name,
                                   const YamlEntry* renamed) {
    if (list.kind != FormField::Kind::kList) {
      return absl::InvalidArgumentError(Cat("the names in ", Quote(list.name), " are fixed"));
    }
    if (Trim(name).empty()) return absl::InvalidArgumentError("the name is empty");
    for (const FormField& other : list.children) {
      if (other.entry != renamed && Folded(other.name) == Folded(name)) {
        return absl::AlreadyExistsError(Cat("the name ", Quote(other.name), " is taken"));
      }
    }
    return absl::OkStatus();
  }

  std::vector<const FormField*> along_;  // The root, a document, and at least one key.
  const SourceText& source_;
  const YamlTree& tree_;
};

}  // namespace

FormEdits EditsFor(const FormChange& change, const FormField& form, const SourceText& source,
                   const YamlTree& tree) {
  std::vector<const FormField*> along = FieldsAlong(form, change.path);
  if (along.size() < 3) return absl::NotFoundError("the design has no such field");
  FormEditor editor(std::move(along), source, tree);
  switch (change.action) {
    case FormChange::Action::kSet:
      return editor.Set(change.text);
    case FormChange::Action::kRemove:
      return editor.Remove();
    case FormChange::Action::kAdd:
      return editor.Add(change.text);
    case FormChange::Action::kRename:
      break;
  }
  return editor.Rename(change.text);
}

}  // namespace hublint::lsp
