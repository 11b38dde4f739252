#ifndef HUBLINT_CORE_READER_MISPLACED_H_
#define HUBLINT_CORE_READER_MISPLACED_H_

#include <vector>

#include "core/design/connection.h"
#include "core/design/key.h"
#include "core/form/form.h"

namespace hublint {

// One slip of indentation can put a key where any text is welcome and nothing is checked.

// Adds a warning to `doubts` for each of `keys`, or of the keys below them, that stands with a
// value that it could have in the text of `entry` or among its entries. A figure that only repeats
// what `connection` states is passed over.
void NameSwallowedKeys(const SourceText& source, const YamlEntry* entry,
                       const std::vector<Key>& keys, std::vector<Problem>& doubts,
                       const Connection* connection = nullptr);

// Reports a connection under a top-level `x-` key that no anchor makes use of.
void ReportSwallowedConnections(Form& form, const YamlNode& top);

// Adds a warning for a whole connection under such a key, whose anchor no alias leads to.
void NameUnusedConnections(const YamlNode& top, std::vector<Problem>& doubts);

}  // namespace hublint

#endif  // HUBLINT_CORE_READER_MISPLACED_H_
