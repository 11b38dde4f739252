#include "core/yaml/tree_builder.h"

#include <yaml-cpp/mark.h>

#include <algorithm>
#include <utility>

#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"
#include "core/yaml/diagnose.h"
#include "core/yaml/entries.h"
#include "core/yaml/scalar.h"
#include "core/yaml/scan.h"

namespace hublint {
namespace {

constexpr size_t kBytesPerNode = 64;  // A long scalar counts as several nodes of an alias.

bool IsStandardTag(std::string_view tag) {
  return tag == "!!str" || tag == "!!int" || tag == "!!float" || tag == "!!bool" ||
         tag == "!!map" || tag == "!!seq" || tag == "!!merge";
}

void MarkShared(const YamlNode& node) {
  if (node.shared) return;
  const_cast<YamlNode&>(node).shared = true;  // The tree that owns it is still being built.
  for (const YamlEntry& entry : node.entries) MarkShared(*entry.value);
  for (const YamlNode* item : node.items) MarkShared(*item);
}

}  // namespace

TreeBuilder::TreeBuilder(std::string_view text, ptrdiff_t base, YamlTree& tree,
                         size_t& alias_expansion)
    : text_(text), base_(base), tree_(tree), alias_expansion_(alias_expansion) {
  open_.reserve(8);
  entries_.reserve(32);
}

size_t TreeBuilder::OffsetOf(const YAML::Mark& mark) const {
  return std::clamp<ptrdiff_t>(base_ + mark.pos, 0, std::ssize(text_));
}

std::optional<size_t> TreeBuilder::open_bracket() const {
  const auto innermost =
      std::find_if(open_.rbegin(), open_.rend(), [](const auto& open) { return open.bracketed; });
  if (innermost == open_.rend()) return std::nullopt;
  return innermost->built.node->span.begin;
}

bool TreeBuilder::ExpectsKey() const {
  return !open_.empty() && open_.back().built.node->is_map() && open_.back().key == nullptr;
}

void TreeBuilder::Report(Problem problem) {
  if (tree_.problems.size() <= kMaxFindings) tree_.problems.push_back(std::move(problem));
}

// Skips a node's anchor and tag, and leaves the cursor after them.
size_t TreeBuilder::SkipProperties(size_t at) {
  bool has_anchor = false;
  while (CharAt(text_, at) == '!' ||
         (CharAt(text_, at) == '&' && !std::exchange(has_anchor, true))) {
    cursor_ = SkipName(text_, at);
    const std::string_view name = text_.substr(at, cursor_ - at);
    if (name[0] == '!' && !IsStandardTag(name)) {
      throw BrokenDocument{
          {kSyntax, Between(at, cursor_),
           Cat("YAML takes ", Quote(name), " for a tag; text that starts with `!` needs quotes")}};
    }
    at = SkipTrivia(text_, cursor_);
  }
  return at;
}

// yaml-cpp takes a line without a colon for the value of an empty key above it.
void TreeBuilder::RequireIndented(const YAML::Mark& mark, const YamlNode& node) const {
  if (open_.empty() || open_.back().built.node->flow || ExpectsKey()) return;
  if (mark.column <= open_.back().indent) throw BrokenDocument{MissingColon(text_, node.span)};
}

void TreeBuilder::OnDocumentStart(const YAML::Mark& mark) {
  cursor_ = OffsetOf(mark);
  if (text_.substr(cursor_).starts_with("---")) cursor_ += 3;
}

void TreeBuilder::OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) {
  const bool is_key = ExpectsKey();
  if (!open_.empty() && open_.back().built.node->is_list()) {
    const size_t dash = SkipTrivia(text_, cursor_);
    if (CharAt(text_, dash) == (open_.back().bracketed ? ',' : '-')) cursor_ = dash + 1;
  }
  // An empty value is marked at the next token, which may be a key that reads `null`.
  const size_t begin = anchor != 0 ? SkipProperties(OffsetOf(mark)) : OffsetOf(mark);
  const bool in_flow = !open_.empty() && open_.back().built.node->flow;
  const size_t end = NullEnd(text_, begin, is_key, in_flow);
  YamlNode& node = tree_.nodes.emplace_back();
  node.span = Between(cursor_, cursor_);
  if (end > begin && begin >= cursor_ && (is_key || SkipTrivia(text_, cursor_) == begin)) {
    node.span = Between(begin, end);
    cursor_ = end;
    RequireIndented(mark, node);
    if (is_key) {
      node.kind = YamlNode::Kind::kScalar;
      node.text = text_.substr(begin, end - begin);
    }
  } else if (is_key) {
    node.span = Between(begin, begin);
  } else if (!open_.empty() && open_.back().bracketed && open_.back().built.node->is_list()) {
    Report({kSyntax, Between(begin, begin), "a value is missing before this comma"});
  }
  Add({&node}, anchor);
}

void TreeBuilder::OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) {
  const size_t begin = OffsetOf(mark);
  cursor_ = SkipName(text_, begin);
  const Span span = Between(begin, cursor_);
  if (anchor >= anchors_.size() || anchors_[anchor].node == nullptr) {
    throw BrokenDocument{{kStructure, span,
                          Cat("the alias ", Quote(text_.substr(begin, cursor_ - begin)),
                              " stands within its own anchor, which makes an endless cycle")}};
  }
  const Built target = anchors_[anchor];
  alias_expansion_ += target.weight;
  if (alias_expansion_ > kMaxAliasExpansion) {
    throw BrokenDocument{{kLimit, span,
                          Cat("aliases expand to more than the limit of ",
                              std::to_string(kMaxAliasExpansion), " keys and values")}};
  }
  if (std::ssize(open_) + target.height > kMaxNesting) throw BrokenDocument{NestedTooDeeply(begin)};
  MarkShared(*target.node);
  if (!ExpectsKey()) return Add(target, 0, true);
  // A key needs a place of its own, from which its value is found.
  YamlNode& key = tree_.nodes.emplace_back();
  key.kind = target.node->kind;
  key.text = target.node->text;
  key.span = span;
  Add({&key, target.weight}, 0);
}

void TreeBuilder::OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                           const std::string& value) {
  const size_t marked = OffsetOf(mark);
  const size_t begin = SkipProperties(marked);
  YamlNode& node = tree_.nodes.emplace_back();
  const bool only_a_tag = value.empty() && tag.size() > 1 &&
                          !text_.substr(begin).starts_with("\"\"") &&
                          !text_.substr(begin).starts_with("''") && CharAt(text_, begin) != '|' &&
                          CharAt(text_, begin) != '>';
  if (only_a_tag) {
    node.span = Between(cursor_, cursor_);
  } else if (!SetScalar(text_, begin, value, open_.empty() ? -1 : open_.back().indent, node)) {
    throw BrokenDocument{UnclosedQuote(begin)};
  }
  RequireIndented(mark, node);
  cursor_ = node.span.end;
  Add({&node, 1 + value.size() / kBytesPerNode}, anchor);
}

void TreeBuilder::OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/,
                                  YAML::anchor_t anchor, YAML::EmitterStyle::value style) {
  Begin(YamlNode::Kind::kList, mark, anchor, style);
}

void TreeBuilder::OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/,
                             YAML::anchor_t anchor, YAML::EmitterStyle::value style) {
  Begin(YamlNode::Kind::kMap, mark, anchor, style);
}

void TreeBuilder::Begin(YamlNode::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor,
                        YAML::EmitterStyle::value style) {
  const size_t marked = OffsetOf(mark);
  if (std::ssize(open_) >= kMaxNesting) throw BrokenDocument{NestedTooDeeply(marked)};
  size_t begin = SkipProperties(marked);
  YamlNode& node = tree_.nodes.emplace_back();
  node.kind = kind;
  node.flow = style != YAML::EmitterStyle::Block;
  Open open{.built = {&node}, .anchor = anchor, .first_entry = entries_.size()};
  open.bracketed = node.flow && CharAt(text_, begin) == (node.is_map() ? '{' : '[');
  if (node.flow) {
    open.indent = open_.empty() ? -1 : open_.back().indent;
  } else if (begin == marked) {
    open.indent = mark.column;
  } else {
    // What stands on the line of the first key belongs to that key.
    begin = SkipTrivia(text_, std::max(marked, LineStart(text_, begin)));
    open.indent = static_cast<int>(begin - LineStart(text_, begin));
  }
  cursor_ = begin + open.bracketed;
  node.span = Between(begin, cursor_);
  open_.push_back(open);
}

void TreeBuilder::Close() {
  Open open = open_.back();
  open_.pop_back();
  YamlNode& node = *open.built.node;
  node.content_end = cursor_;
  if (open.bracketed) {
    size_t at = SkipTrivia(text_, cursor_);
    if (CharAt(text_, at) == ',') at = SkipTrivia(text_, at + 1);
    if (CharAt(text_, at) != (node.is_map() ? '}' : ']')) {
      throw BrokenDocument{{kSyntax, node.span, "this bracket is not closed where its values end"}};
    }
    cursor_ = at + 1;
  }
  node.span.end = std::max<size_t>(cursor_, node.span.begin);
  if (node.is_map()) {
    SetEntries(text_, std::span(entries_).subspan(open.first_entry), node, tree_.problems);
    entries_.resize(open.first_entry);
  }
  ++open.built.height;
  Add(open.built, open.anchor);
}

void TreeBuilder::Add(const Built& built, YAML::anchor_t anchor, bool aliased) {
  if (anchor != 0) {
    if (anchors_.size() <= anchor) anchors_.resize(anchor + 1);
    anchors_[anchor] = built;
    built.node->anchored = true;
  }
  if (open_.empty()) {
    root_ = built.node;
    return;
  }
  Open& parent = open_.back();
  parent.built.weight += built.weight;
  parent.built.height = std::max(parent.built.height, built.height);
  if (parent.built.node->is_list()) {
    parent.built.node->items.push_back(built.node);
  } else if (parent.key != nullptr) {
    AddEntry(parent, *built.node, aliased);
  } else {
    parent.key = built.node;
    const size_t colon = SkipTrivia(text_, std::max<size_t>(cursor_, built.node->span.end));
    parent.has_colon = CharAt(text_, colon) == ':';
    if (parent.has_colon) cursor_ = colon + 1;
  }
}

void TreeBuilder::AddEntry(Open& map, const YamlNode& value, bool aliased) {
  const YamlNode& key = *std::exchange(map.key, nullptr);
  if (key.is_scalar() && map.has_colon) {
    entries_.push_back({.key = &key, .value = &value, .aliased = aliased});
    return;
  }
  map.built.node->damaged = true;
  if (!key.is_scalar()) {
    return Report(
        {kSyntax, key.span,
         key.is_null() ? "a key is missing here" : "a key must be text, not a map or list"});
  }
  const YamlEntry* last = entries_.size() > map.first_entry ? &entries_.back() : nullptr;
  const bool is_cut_off = map.bracketed && last != nullptr && last->value->is_scalar() &&
                          !last->aliased && key.text.find(':') == std::string::npos &&
                          CharAt(text_, last->value->span.end) == ',' &&
                          SkipTrivia(text_, last->value->span.end + 1) == key.span.begin;
  if (!is_cut_off) return Report(MissingColon(text_, key.span));
  Report(CommaInValue(text_, last->value->span, key.span));
  entries_.pop_back();  // Its value is only the part before the comma.
}

}  // namespace hublint
