#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_EDIT_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_EDIT_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/text/problem.h"
#include "core/text/source_text.h"
#include "services/language_server/form.h"

namespace hublint::lsp {

struct FormChange {
  enum class Action {
    kSet,     // Gives a field the value `text`.
    kRemove,  // With an optional group that it leaves empty.
    kAdd,     // An empty entry named `text` to a list.
    kRename,  // An entry of a list to `text`.
  };

  Action action = Action::kSet;
  FieldPath path;
  std::string text;
};

// The edits that make the change and keep the rest of the text, comments included. `form` is that
// of `tree`. The status tells the user why the change cannot be made.
absl::StatusOr<std::vector<SpanEdit>> EditsFor(const FormChange& change, const FormField& form,
                                               const SourceText& source, const YamlTree& tree);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_EDIT_H_
