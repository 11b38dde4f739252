#include "core/yaml/packed.h"

namespace hublint {

namespace {

void Append(const YamlNode& node, std::vector<PackedNode>& nodes) {
  nodes.push_back({node.kind, node.span,
                   static_cast<uint32_t>(node.entries.size() + node.items.size()), node.text});
  for (const YamlEntry& entry : node.entries) {
    Append(*entry.key, nodes);
    Append(*entry.value, nodes);
  }
  for (const YamlNode* item : node.items) Append(*item, nodes);
}

const YamlNode* Take(std::span<const PackedNode> nodes, YamlTree& tree) {
  const PackedNode& packed = nodes[tree.nodes.size()];
  YamlNode& node = tree.nodes.emplace_back(
      YamlNode{.kind = packed.kind, .span = packed.span, .text = std::string(packed.text)});
  node.is_map() ? node.entries.reserve(packed.size) : node.items.reserve(packed.size);
  for (uint32_t i = 0; i < packed.size; ++i) {
    const YamlNode* first = Take(nodes, tree);
    if (node.is_map()) {
      node.entries.push_back({first, Take(nodes, tree)});
    } else {
      node.items.push_back(first);
    }
  }
  return &node;
}

}  // namespace

std::vector<PackedNode> Pack(const YamlNode& document) {
  std::vector<PackedNode> nodes;
  Append(document, nodes);
  return nodes;
}

YamlTree Unpack(std::span<const PackedNode> nodes) {
  YamlTree tree;
  if (!nodes.empty()) tree.documents.push_back(Take(nodes, tree));
  return tree;
}

}  // namespace hublint
