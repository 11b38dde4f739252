#ifndef HUBLINT_CORE_RULES_MATERIALS_FILE_H_
#define HUBLINT_CORE_RULES_MATERIALS_FILE_H_

#include <vector>

#include "core/catalogue/materials.h"
#include "core/rules/files.h"
#include "core/rules/records.h"
#include "core/rules/rule_set.h"

namespace hublint {

// The grades of the base set that has `materials`, and then those of the user's files.
Materials LoadMaterials(const std::vector<RuleSet>& sets, const Schema& schema,
                        const std::vector<OpenFile*>& users, DecimalMark mark, OpenFiles& files);

// Parts of LoadMaterials. `properties` have the names by which the file knows them.

// A grade that `materials` has already is replaced whole, but keeps its aliases: a company's
// figures for a grade are never mixed with ours.
void ReadMaterialsFile(OpenFile& file, const std::vector<Key>& properties, DecimalMark mark,
                       std::vector<Material>& materials);
// `columns` has each property's column, or -1.
Figures ReadFigures(Records& records, const CsvRow& row, const std::vector<Key>& properties,
                    const std::vector<int>& columns);
std::vector<int> PropertyColumns(const Records& records, const std::vector<Key>& properties);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_MATERIALS_FILE_H_
