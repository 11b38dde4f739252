#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "core/design/key.h"
#include "core/result/diagnostic.h"
#include "core/rules/library.h"
#include "core/yaml/tree.h"

namespace hublint::lsp {

// The number of a document from 0, then keys.
using FieldPath = std::vector<std::string>;

// A place in a design that a form can show, whether the text fills it or not.
struct FormField {
  enum class Kind {
    kValue,
    kGroup,  // Of the schema's keys.
    kList,   // Of entries that the user names.
  };

  std::string name;
  Kind kind = Kind::kValue;
  const Key* key = nullptr;  // Null for a name that the user chose, and for an unknown key.
  bool required = false;
  // It may be written in place of its group, as a material's name may.
  bool shorthand = false;
  const YamlEntry* entry = nullptr;  // Null unless its key is in the text.
  const YamlNode* node = nullptr;    // Null unless it is stated.
  std::vector<FormField> children;

  const FormField* Child(std::string_view child_name) const;
};

// A root whose children are the documents. It points into `library` and `tree`. Fields that the
// element's method does not read are left out unless they are stated. The status says why a text
// has no form.
absl::StatusOr<FormField> ReadForm(const Library& library, const SourceText& source,
                                   const YamlTree& tree);

// The field that a finding is about; empty if there is none.
FieldPath FieldOf(const FormField& form, const SourceText& source, const Diagnostic& finding);

// The root, then the field at each step of `path`; empty if it leads nowhere.
std::vector<const FormField*> FieldsAlong(const FormField& form, const FieldPath& path);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_FORM_H_
