#ifndef HUBLINT_CORE_RULES_RULE_DOCS_H_
#define HUBLINT_CORE_RULES_RULE_DOCS_H_

#include "core/rules/library.h"
#include "core/rules/sources.h"

namespace hublint {

// Needs every method's program.
RuleDocs DocumentRules(const Sources& sources, const Library& library);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_RULE_DOCS_H_
