#include "core/fix/edits.h"

namespace hublint {

std::vector<SpanEdit> SpanEditsOf(const SourceText& source, const Fix& fix) {
  std::vector<SpanEdit> edits;
  edits.reserve(fix.edits.size());
  for (const Edit& edit : fix.edits) {
    edits.push_back(
        {{source.OffsetOf(edit.range.start), source.OffsetOf(edit.range.end)}, edit.text});
  }
  return edits;
}

std::string WithFix(const SourceText& source, const Fix& fix) {
  return ApplyEdits(source.text(), SpanEditsOf(source, fix));
}

}  // namespace hublint
