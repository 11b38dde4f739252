#include "core/reader/misplaced.h"

#include <algorithm>

#include "core/result/diagnostic.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr size_t kMostDoubts = 20;

// `drive: Conveyor 7` is a note, where `drive: electric_motor` is meant to be read.
bool CouldBeValueOf(const Key& key, std::string_view text) {
  for (const std::string_view prose : {"description", "title", "hublint", "reason"}) {
    if (key.name == prose) return false;
  }
  return key.children.empty() && key.type != KeyType::kMetadata && !text.empty() &&
         ParseFieldValue(key, text, DecimalMark::kPoint).value.has_value();
}

void AddDoubt(Span span, const Key& key, std::string_view where, std::vector<Problem>& doubts) {
  if (doubts.size() >= kMostDoubts) return;
  doubts.push_back({kUnusedField, span,
                    Cat("`", key.name, "` stands ", where, ", where it is only text and plays no ",
                        "part in the check; if it is meant to count, mend its indentation")});
}

void NameKeysInText(const SourceText& source, const YamlEntry& entry, const std::vector<Key>& keys,
                    std::vector<Problem>& doubts) {
  const Span span = entry.value->span;
  const std::string_view whole = source.text();
  const std::string_view text = whole.substr(span.begin, span.end - span.begin);
  for (size_t end = text.find_first_of("\r\n"); end != text.npos;) {
    const size_t begin = end + 1;
    end = text.find_first_of("\r\n", begin);
    const std::string_view line = Trim(text.substr(begin, end - begin));
    const size_t colon = line.find(':');
    const Key* key = colon == line.npos ? nullptr : FindKey(keys, Trim(line.substr(0, colon)));
    if (key == nullptr) continue;
    const std::string_view value = Trim(line.substr(colon + 1, line.find(" #") - colon - 1));
    // A heading in prose, such as `Loads:`, starts with a capital.
    const bool opens_section = !key->children.empty() && line.starts_with(key->name) &&
                               (value.empty() || value.starts_with('{') || value.starts_with('*'));
    if (!opens_section && !CouldBeValueOf(*key, value)) continue;
    const auto at = static_cast<uint32_t>(line.data() - whole.data());
    AddDoubt({at, static_cast<uint32_t>(at + colon)}, *key,
             Cat("inside the text of ", Quote(entry.key->text)), doubts);
  }
}

// The key of the first map that holds an element, and that no anchor leads to.
const YamlNode* UnanchoredConnection(const YamlNode& key, const YamlNode& node) {
  if (node.anchored) return nullptr;
  const auto holds = [&](std::string_view name) {
    const YamlEntry* entry = node.Find(name);
    return entry != nullptr && (!entry->value->anchored || entry->aliased || entry->merged);
  };
  if (holds("element") || (node.Find("element") != nullptr && holds("loads"))) return &key;
  for (const YamlEntry& entry : node.entries) {
    if (const YamlNode* found = UnanchoredConnection(*entry.key, *entry.value)) return found;
  }
  for (const YamlNode* item : node.items) {
    if (const YamlNode* found = UnanchoredConnection(key, *item)) return found;
  }
  return nullptr;
}

}  // namespace

void NameSwallowedKeys(const SourceText& source, const YamlEntry* entry,
                       const std::vector<Key>& keys, std::vector<Problem>& doubts) {
  if (entry == nullptr) return;
  if (entry->value->is_scalar()) return NameKeysInText(source, *entry, keys, doubts);
  for (const YamlEntry& item : entry->value->entries) {
    if (!item.value->is_scalar()) continue;
    const Key* key = FindKey(keys, item.key->text);
    if (key != nullptr && CouldBeValueOf(*key, item.value->text)) {
      AddDoubt(item.key->span, *key, Cat("under ", Quote(entry->key->text)), doubts);
    }
    NameKeysInText(source, item, keys, doubts);
  }
}

void ReportSwallowedConnections(Form& form, const YamlNode& top) {
  for (const YamlEntry& entry : top.entries) {
    if (!HoldsAnchors(entry)) continue;
    const bool repeats_one = entry.aliased && entry.value->Find("element") != nullptr;
    const YamlNode* key = repeats_one ? entry.key : UnanchoredConnection(*entry.key, *entry.value);
    if (key == nullptr) continue;
    form.Report(
        kStructure, key->span,
        Cat(Quote(key->text), " holds an `element` but would not be checked, since ",
            "top-level keys that start with `x-` are only there to hold anchors; indent it ",
            "under `connections`, or give it an anchor"));
  }
}

}  // namespace hublint
