#ifndef HUBLINT_TESTS_FUZZ_SPELT_TREE_H_
#define HUBLINT_TESTS_FUZZ_SPELT_TREE_H_

#include <string>

#include "core/text/strings.h"
#include "core/yaml/tree.h"

namespace hublint {

// All that a tree holds, for comparing two.
inline std::string SpellTree(const YamlTree& tree) {
  const auto number = [](auto value) { return std::to_string(static_cast<size_t>(value)) + " "; };
  const auto place = [&](Span span) { return number(span.begin) + number(span.end); };
  std::string out = number(tree.documents.size());
  for (const Problem& problem : tree.problems)
    out += Cat(place(problem.span), problem.message, "\n");
  for (const YamlNode& node : tree.nodes) {
    out += Cat(number(node.kind), number(node.flow), number(node.damaged), place(node.span),
               number(node.content_end), node.text, "\n");
    for (const YamlEntry& entry : node.entries)
      out += Cat(" ", place(entry.key->span), place(entry.value->span), "\n");
  }
  return out;
}

}  // namespace hublint

#endif  // HUBLINT_TESTS_FUZZ_SPELT_TREE_H_
