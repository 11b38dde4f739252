#ifndef HUBLINT_CORE_READER_NOTATION_H_
#define HUBLINT_CORE_READER_NOTATION_H_

#include <optional>
#include <string>
#include <string_view>

#include "core/design/key.h"
#include "core/quantity/parse.h"
#include "core/yaml/tree.h"

namespace hublint {

// How one figure is read can depend on how the others are written.

struct Notation {
  DecimalMark mark = DecimalMark::kUnstated;
  std::string other_decimal;  // A figure of the file that contradicts `mark`, if there is one.
  bool is_inherited = false;  // The document does not state `mark` itself.
};

// The first figure under `node`, which is the value of `key`, that contradicts `mark`; else empty.
std::string FindOtherDecimal(const YamlNode& node, const Key& key, DecimalMark mark);

// Whether `text` is a length or a tolerance with a unit such as `in`, `"` or `thou`.
bool IsInInches(const Key& key, std::string_view text);

// Asks about a number such as `1.050` where the decimal mark cannot be trusted to settle it.
std::optional<ValueError> AskAboutSeparator(std::string_view text, Dimension dimension,
                                            const Notation& notation);

// Asks about a value that would be read if the rest of its connection and file did not cast doubt
// on it: a bare length among inches, or `1.050` where the file contradicts its decimal mark.
std::optional<ValueError> AskAboutFigure(const Key& key, std::string_view text,
                                         const Notation& notation, bool among_inches);

// Whether `text` is in inches with three or more decimals, and is `size` (in mm) rounded to them.
bool IsRoundedToInches(std::string_view text, double size);

}  // namespace hublint

#endif  // HUBLINT_CORE_READER_NOTATION_H_
