#ifndef HUBLINT_CORE_RULES_OWN_CATALOGUE_H_
#define HUBLINT_CORE_RULES_OWN_CATALOGUE_H_

#include <vector>

#include "core/rules/catalogue_layout.h"
#include "core/rules/files.h"
#include "core/rules/library.h"

namespace hublint {

// Adds the elements of a catalogue that a configuration lists to a library whose methods are
// compiled. Without a `layout`, its rows have their names and methods. Faults of the layout go to
// `layout_faults`, and the others to the file.
void ReadOwnCatalogue(OpenFile& file, const CatalogueLayout* layout, DecimalMark mark,
                      Library& library, Catalogue& catalogue, std::vector<Problem>& layout_faults);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_OWN_CATALOGUE_H_
