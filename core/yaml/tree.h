#ifndef HUBLINT_CORE_YAML_TREE_H_
#define HUBLINT_CORE_YAML_TREE_H_

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/position.h"
#include "core/text/problem.h"
#include "core/text/source_text.h"

namespace hublint {

struct YamlNode;

struct YamlEntry {
  const YamlNode* key = nullptr;  // Always a scalar.
  const YamlNode* value = nullptr;
  bool merged = false;   // Came through `<<`.
  bool aliased = false;  // The value is written as `*anchor`, so it stands elsewhere.
};

struct YamlNode {
  enum class Kind : uint8_t { kNull, kScalar, kMap, kList };

  Kind kind = Kind::kNull;
  bool flow = false;      // Written in braces or brackets.
  bool damaged = false;   // A map that lost an entry to one of the tree's problems.
  bool anchored = false;  // Written after `&anchor`.
  bool shared = false;    // An alias leads to it, or to a node around it.
  // With the quotes of a quoted scalar, without an anchor. An empty value has an empty span
  // just after its colon. `~` and `null` are null, too.
  Span span;
  uint32_t content_end = 0;  // Of a map or list: where its last value ends in the text.
  std::string text;
  std::vector<YamlEntry> entries;  // Keys are unique, and `<<` is resolved.
  std::vector<const YamlNode*> items;

  bool is_null() const { return kind == Kind::kNull; }
  bool is_scalar() const { return kind == Kind::kScalar; }
  bool is_map() const { return kind == Kind::kMap; }
  bool is_list() const { return kind == Kind::kList; }

  // The entry with exactly this key, else one that differs in case only (not for one letter).
  const YamlEntry* Find(std::string_view key) const;
};

// Owns its nodes, which have no cycles. An alias shares its anchor's node.
struct YamlTree {
  YamlTree() = default;
  YamlTree(YamlTree&&) = default;
  YamlTree& operator=(YamlTree&&) = default;

  // Without empty documents, and without any whose syntax is broken.
  std::vector<const YamlNode*> documents;
  std::vector<Problem> problems;
  std::deque<YamlNode> nodes;
  size_t alias_expansion = 0;  // As kMaxAliasExpansion counts it.
};

// By punctuation alone, so that too many are refused before any is parsed.
bool HasTooManyEntries(std::string_view text);

// Never throws, and keeps to the limits in limits.h. Reports the source's own problem too.
YamlTree ParseYaml(const SourceText& source);

// Where bytes [begin, end) of a scalar's `text` stand in the source, through quotes and folded
// lines. The whole scalar if escapes hide the place.
Span SpanWithin(const SourceText& source, const YamlNode& scalar, size_t begin, size_t end);

}  // namespace hublint

#endif  // HUBLINT_CORE_YAML_TREE_H_
