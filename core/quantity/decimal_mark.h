#ifndef HUBLINT_CORE_QUANTITY_DECIMAL_MARK_H_
#define HUBLINT_CORE_QUANTITY_DECIMAL_MARK_H_

#include <optional>
#include <string>
#include <string_view>

#include "core/quantity/parse.h"

namespace hublint {

// A `decimal_mark` settles `1.050` only as long as the file itself keeps to it.

// Whether a number in `text` can only have been written with the other mark, as `1,25` or
// `1.250.000` for a point.
bool ContradictsMark(std::string_view text, DecimalMark mark);

// Asks about a number in `text` that only `mark` settles, in a file where `witness` contradicts it.
std::optional<ValueError> AskAboutMark(std::string_view text, Dimension dimension, DecimalMark mark,
                                       std::string_view witness);

// Whether `text` has a unit such as `in`, `ft-lb` or `ksi`.
bool HasUsUnit(std::string_view text);

// Whether `text` gives a length in inches, feet or thou.
bool HasUsLength(std::string_view text);

// US figures have a decimal point, whatever the rest of a project has. Asks about a number in
// `text`, which is in a US unit, that only an inherited `mark` settles the other way.
std::optional<ValueError> AskAboutUsFigure(std::string_view text, Dimension dimension,
                                           DecimalMark mark);

// `text`, which is written with points, for a file with this mark.
std::string WithMark(std::string text, DecimalMark mark);

}  // namespace hublint

#endif  // HUBLINT_CORE_QUANTITY_DECIMAL_MARK_H_
