#include "core/reader/misplaced.h"

#include <algorithm>

#include "core/quantity/compare.h"
#include "core/result/diagnostic.h"
#include "core/rules/usual_names.h"
#include "core/text/spelling.h"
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

void AddDoubt(Span span, std::string message, std::vector<Problem>& doubts) {
  if (doubts.size() >= kMostDoubts || std::ranges::count(doubts, span, &Problem::span) > 0) return;
  doubts.push_back({kUnusedField, span, std::move(message)});
}

class SwallowedKeys {
 public:
  SwallowedKeys(const SourceText& source, const std::vector<Key>& keys,
                const Connection* connection, std::vector<Problem>& doubts)
      : source_(source), keys_(keys), connection_(connection), doubts_(doubts) {}

  void NameInText(const YamlEntry& entry) {
    const Span span = entry.value->span;
    const std::string_view whole = source_.text();
    const std::string_view text = whole.substr(span.begin, span.end - span.begin);
    for (size_t end = text.find_first_of("\r\n"); end != text.npos;) {
      const size_t begin = end + 1;
      end = text.find_first_of("\r\n", begin);
      const std::string_view line = Trim(text.substr(begin, end - begin));
      const Key* key = KeyInLine(line.substr(0, line.find(" #")));
      if (key == nullptr) continue;
      const auto at = static_cast<uint32_t>(line.data() - whole.data());
      Name({at, static_cast<uint32_t>(at + line.find(':'))}, *key,
           Cat("inside the text of ", Quote(entry.key->text)));
    }
  }

  void NameAmongEntries(const YamlEntry& entry) {
    for (const YamlEntry& item : entry.value->entries) {
      if (!item.value->is_scalar()) continue;
      if (const Key* key = KeyFor(item.key->text, item.value->text)) {
        Name(item.key->span, *key, Cat("under ", Quote(entry.key->text)));
      }
      NameInText(item);
    }
  }

 private:
  void Name(Span span, const Key& key, std::string_view where) {
    AddDoubt(span,
             Cat("`", key.name, "` stands ", where, ", where it is only text and plays no ",
                 "part in the check; if it is meant to count, move it to its place"),
             doubts_);
  }

  const Key* KeyInLine(std::string_view line) {
    const size_t colon = line.find(':');
    if (colon == line.npos) return nullptr;
    const std::string_view name = Trim(line.substr(0, colon));
    const std::string_view value = Trim(line.substr(colon + 1));
    // A heading in prose, such as `Loads:`, starts with a capital.
    const Key* section = FindKey(keys_, name);
    if (section != nullptr && !section->children.empty() && name == section->name &&
        (value.empty() || value.starts_with('{') || value.starts_with('*'))) {
      return section;
    }
    if (!value.starts_with('{')) return KeyFor(name, value);
    // A load case, whose name may be any.
    for (const std::string_view pair : Split(value.substr(1, value.find('}') - 1), ',')) {
      const size_t at = pair.find(':');
      const Key* key =
          at == pair.npos ? nullptr : KeyFor(Trim(pair.substr(0, at)), Trim(pair.substr(at + 1)));
      if (key != nullptr) return key;
    }
    return nullptr;
  }

  const Key* KeyFor(std::string_view name, std::string_view value) {
    if (doubts_.size() >= kMostDoubts) return nullptr;
    if (const Key* key = FindKey(keys_, name)) return CouldBeValueOf(*key, value) ? key : nullptr;
    if (const Key* key = KeyNamed(keys_, name, value)) return key;
    // Only a figure makes a near name worth a doubt.
    if (value.find_first_of("0123456789") > 2) return nullptr;
    if (const std::string advice = AdviceOnKey(name); !advice.empty()) {
      // A service factor and a peak torque are loads, where a motor's torque is a note.
      if (advice.find("`safety_factor`") != advice.npos) {
        return KeyNamed(keys_, "safety_factor", value);
      }
      return advice.find("`loads`") != advice.npos ? KeyNamed(keys_, "torque", value) : nullptr;
    }
    if (names_.empty()) AddNames(keys_);
    const std::optional<Suggestion> nearest = NearestSpelling(name, names_);
    const Key* key = nearest ? KeyNamed(keys_, nearest->name, value) : nullptr;
    // `bending moment: 9 kNm` says what it is by its unit, and `position: 1` does not.
    return key != nullptr && (nearest->certain || key->is_load) ? key : nullptr;
  }

  // An element's ratings and a waiver's keys are words that any note may have.
  static bool HoldsDesignKeys(const Key& key) {
    return key.type != KeyType::kElement && key.type != KeyType::kWaivers;
  }

  void AddNames(const std::vector<Key>& keys) {
    for (const Key& key : keys) {
      names_.push_back(key.name);
      if (HoldsDesignKeys(key)) AddNames(key.children);
    }
  }

  const Key* KeyNamed(const std::vector<Key>& keys, std::string_view name,
                      std::string_view value) const {
    for (const Key& key : keys) {
      if (KeyMatches(key.name, name) && key.type != KeyType::kText && CouldBeValueOf(key, value)) {
        return IsStated(key, value) ? nullptr : &key;
      }
      const Key* below = HoldsDesignKeys(key) ? KeyNamed(key.children, name, value) : nullptr;
      if (below != nullptr) return below;
    }
    return nullptr;
  }

  bool IsStated(const Key& key, std::string_view text) const {
    if (connection_ == nullptr) return false;
    const std::optional<FieldValue> value = ParseFieldValue(key, text, connection_->mark).value;
    const auto has_it = [&](const Fields& fields) {
      const FieldValue& own = fields[key.slot];
      return value && own.stated && AboutEqual(own.number, value->number) &&
             own.text == value->text;
    };
    if (!key.of_load_case) return has_it(connection_->fields);
    return std::ranges::any_of(connection_->load_cases, has_it, &LoadCase::fields);
  }

  const SourceText& source_;
  const std::vector<Key>& keys_;
  const Connection* connection_;
  std::vector<Problem>& doubts_;
  std::vector<std::string> names_;  // Of all keys, once they are needed.
};

void NameUnusedUnder(const YamlNode& key, const YamlNode& node, bool anchored,
                     std::vector<Problem>& doubts) {
  if (node.shared) return;
  anchored = anchored || node.anchored;
  if (anchored && node.Find("element") != nullptr && node.Find("loads") != nullptr) {
    return AddDoubt(key.span,
                    Cat(Quote(key.text), " holds a whole connection that is not checked, since ",
                        "nothing uses its anchor; indent it under `connections`, or remove it"),
                    doubts);
  }
  for (const YamlEntry& entry : node.entries) {
    NameUnusedUnder(*entry.key, *entry.value, anchored, doubts);
  }
  for (const YamlNode* item : node.items) NameUnusedUnder(key, *item, anchored, doubts);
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
                       const std::vector<Key>& keys, std::vector<Problem>& doubts,
                       const Connection* connection) {
  if (entry == nullptr) return;
  SwallowedKeys swallowed(source, keys, connection, doubts);
  if (entry->value->is_scalar()) return swallowed.NameInText(*entry);
  swallowed.NameAmongEntries(*entry);
}

void NameUnusedConnections(const YamlNode& top, std::vector<Problem>& doubts) {
  for (const YamlEntry& entry : top.entries) {
    if (HoldsAnchors(entry)) NameUnusedUnder(*entry.key, *entry.value, false, doubts);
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
