#ifndef HUBLINT_CORE_READER_MISPLACED_H_
#define HUBLINT_CORE_READER_MISPLACED_H_

#include <vector>

#include "core/design/key.h"
#include "core/form/form.h"

namespace hublint {

// One slip of indentation can put a key where any text is welcome and nothing is checked.

// Adds a warning to `doubts` for each of `keys` that stands, with a value that it could have, in
// the text of `entry` or among its entries.
void NameSwallowedKeys(const SourceText& source, const YamlEntry* entry,
                       const std::vector<Key>& keys, std::vector<Problem>& doubts);

// Reports a connection under a top-level `x-` key that no anchor makes use of.
void ReportSwallowedConnections(Form& form, const YamlNode& top);

}  // namespace hublint

#endif  // HUBLINT_CORE_READER_MISPLACED_H_
