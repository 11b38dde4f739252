#ifndef HUBLINT_CORE_YAML_REMOVE_H_
#define HUBLINT_CORE_YAML_REMOVE_H_

#include <optional>

#include "core/text/problem.h"
#include "core/text/source_text.h"
#include "core/yaml/tree.h"

namespace hublint {

// The edit that takes `entry` out of `map`, a node of `tree`. Nothing if any other value of the
// file would change with it, as one does that shares an anchor with the entry.
std::optional<SpanEdit> RemoveEntry(const SourceText& source, const YamlTree& tree,
                                    const YamlNode& map, const YamlEntry& entry);

}  // namespace hublint

#endif  // HUBLINT_CORE_YAML_REMOVE_H_
