#ifndef HUBLINT_CORE_RULES_CATALOGUE_FILE_H_
#define HUBLINT_CORE_RULES_CATALOGUE_FILE_H_

#include <memory>
#include <vector>

#include "core/rules/library.h"
#include "core/rules/sources.h"

namespace hublint {

// The elements of the catalogues that the methods' rule sets list. Faults go to the files.
Catalogue ReadMethodCatalogues(const std::vector<RuleSet>& sets, OpenFiles& files, DecimalMark mark,
                               const Library& library);

// Sets the library's catalogue and shelves to read the same, all built in, when they are needed.
void ShelveCatalogues(const std::shared_ptr<const Sources>& sources, Library& library);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_CATALOGUE_FILE_H_
