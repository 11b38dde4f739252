#include "core/yaml/entries.h"

#include <set>

#include "core/text/limits.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"
#include "core/yaml/scan.h"

namespace hublint {
namespace {

// Case does not tell keys apart, except in the first letter of a symbol such as `d` or `D_hub`.
bool IsSymbol(std::string_view key) {
  return key.size() == 1 || (key.size() > 1 && (key[1] == '_' || IsDigit(key[1])));
}

bool IsSameKey(std::string_view a, std::string_view b) {
  return a.size() == b.size() && EqualsIgnoringCase(a, b) && (!IsSymbol(a) || a[0] == b[0]);
}

// Appends entries whose keys are new.
class UniqueEntries {
 public:
  explicit UniqueEntries(std::vector<YamlEntry>& entries) : entries_(entries) {}

  bool Add(const YamlEntry& entry) {
    constexpr size_t kFewEntries = 24;  // Quicker to search than to index.
    if (entries_.size() < kFewEntries) {
      for (const YamlEntry& earlier : entries_) {
        if (IsSameKey(earlier.key->text, entry.key->text)) return false;
      }
    } else {
      if (index_.empty()) {
        for (const YamlEntry& earlier : entries_) Index(earlier.key->text);
      }
      if (!Index(entry.key->text)) return false;
    }
    entries_.push_back(entry);
    return true;
  }

 private:
  bool Index(std::string_view key) {
    std::string folded = Lowercase(key);
    if (IsSymbol(key)) folded[0] = key[0];
    return index_.insert(std::move(folded)).second;
  }

  std::vector<YamlEntry>& entries_;
  std::set<std::string> index_;
};

}  // namespace

void SetEntries(std::string_view text, std::span<const YamlEntry> written, YamlNode& map,
                std::vector<Problem>& problems) {
  const auto report = [&](const YamlNode& key, std::string_view fault) {
    map.damaged = true;
    if (problems.size() > kMaxFindings) return;
    problems.push_back({kStructure, key.span, Cat("the key ", Quote(key.text), fault)});
  };
  map.entries.reserve(written.size());
  UniqueEntries unique(map.entries);
  const YamlEntry* merge = nullptr;
  for (const YamlEntry& entry : written) {
    const bool merges = entry.key->text == "<<" && CharAt(text, entry.key->span.begin) == '<';
    if (merges && merge != nullptr) {
      report(*entry.key, " is repeated; merge several maps with `<<: [*first, *second]`");
    } else if (merges) {
      merge = &entry;
    } else if (!unique.Add(entry)) {
      report(*entry.key, " is repeated; keep one of the two");
    }
  }
  if (merge == nullptr) return;

  const std::span<const YamlNode* const> sources =
      merge->value->is_list() ? std::span(merge->value->items) : std::span(&merge->value, 1);
  for (const YamlNode* source : sources) {
    if (!source->is_map()) {
      report(*merge->key, " merges maps only, as in `<<: *anchor`");
      return;
    }
    map.damaged |= source->damaged;
    for (YamlEntry entry : source->entries) {
      entry.merged = true;
      unique.Add(entry);
    }
  }
}

const YamlEntry* YamlNode::Find(std::string_view key) const {
  return FindByKey(entries, key,
                   [](const YamlEntry& entry) -> const std::string& { return entry.key->text; });
}

}  // namespace hublint
