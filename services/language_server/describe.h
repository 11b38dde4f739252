#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_DESCRIBE_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_DESCRIBE_H_

#include <string>

#include "core/catalogue/materials.h"
#include "core/design/element.h"
#include "core/design/key.h"
#include "core/rules/library.h"
#include "services/language_server/markup.h"

namespace hublint::lsp {

// What the library says of a thing, whatever the design. Hover and completion share these.
void DescribeKey(const Key& key, Markup& out);
void DescribeElement(const Library& library, const Element& element, Markup& out);
void DescribeStrengthBySize(const Material& material, Markup& out);
// `method` picks among rules that share the id; it may be empty.
void DescribeRule(const Library& library, std::string_view id, std::string_view method,
                  Markup& out);

// Null for an unknown id.
const RuleInfo* FindRule(const Library& library, std::string_view id, std::string_view method);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_DESCRIBE_H_
