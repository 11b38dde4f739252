#ifndef HUBLINT_CORE_FIX_EDITS_H_
#define HUBLINT_CORE_FIX_EDITS_H_

#include <string>
#include <vector>

#include "core/result/diagnostic.h"
#include "core/text/source_text.h"

namespace hublint {

// The reverse of Locate(). `source` is the text in which the fix was found.
std::vector<SpanEdit> SpanEditsOf(const SourceText& source, const Fix& fix);

// The source's decoded text after the fix.
std::string WithFix(const SourceText& source, const Fix& fix);

}  // namespace hublint

#endif  // HUBLINT_CORE_FIX_EDITS_H_
