#ifndef HUBLINT_CORE_RULES_CATALOGUE_FILE_H_
#define HUBLINT_CORE_RULES_CATALOGUE_FILE_H_

#include "core/rules/files.h"
#include "core/rules/library.h"
#include "core/rules/rule_set.h"

namespace hublint {

// Adds the elements of the catalogues that a method's rule set lists to a library whose methods
// are compiled. Faults go to the files.
void ReadMethodCatalogues(const RuleSet& set, OpenFiles& files, DecimalMark mark, Library& library);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_CATALOGUE_FILE_H_
