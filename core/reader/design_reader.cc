#include "core/reader/design_reader.h"

#include <algorithm>
#include <map>
#include <unordered_set>
#include <utility>

#include "core/reader/connection_reader.h"
#include "core/reader/misplaced.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

class DesignReader {
 public:
  DesignReader(const Library& library, const SourceText& source, const YamlTree& tree,
               const ReadOptions& options, const std::function<bool(Connection&)>& visit)
      : library_(library),
        tree_(tree),
        options_(options),
        visit_(visit),
        form_(source, head_.problems) {
    for (const Problem& problem : tree.problems) unclaimed_.emplace(problem.span.begin, &problem);
  }

  // False once the visitor has had enough.
  bool ReadDocument(const YamlNode& top) {
    static const std::vector<std::string> kKeys = NamesOf(StandardDocument().children);
    const Schema& schema = *library_.schema;
    if (!top.is_map()) {
      form_.Report(kStructure, top.span, "a design holds keys with values, such as `connections:`");
      return true;
    }
    if (!form_.HasKnownVersion(top.Find("hublint"))) return true;
    form_.AllowOnly(top, kKeys);
    const std::string title = form_.Text(top.Find("title"));
    if (head_.title.empty()) head_.title = title;
    ReadMetadata(form_, top.Find("metadata"), head_.metadata);
    ReportSwallowedConnections(form_, top);
    NameUnusedConnections(top, doubts_);
    for (const std::vector<Key>* keys :
         {&schema.document().children, &schema.connection().children}) {
      NameSwallowedKeys(form_.source(), top.Find("title"), *keys, doubts_);
      NameSwallowedKeys(form_.source(), top.Find("metadata"), *keys, doubts_);
    }
    Notation notation = NotationOf(MarkOf(form_, top));
    notation.is_inherited = top.Find("decimal_mark") == nullptr;

    const YamlEntry* entry = top.Find("connections");
    if (entry == nullptr) {
      const Span first = top.entries.empty() ? top.span : top.entries[0].key->span;
      form_.ReportMissingKey(top, first, "a design", "connections");
    }
    const YamlNode* connections = form_.Map(entry);
    if (connections == nullptr) return true;
    if (connections->entries.empty()) {
      form_.Report(kStructure, entry->key->span, "`connections` lists no connection");
    }
    return std::ranges::all_of(connections->entries,
                               [&](const YamlEntry& one) { return ReadOne(one, notation); });
  }

  DesignHead Finish() && {
    for (const auto& [begin, problem] : unclaimed_) head_.problems.push_back(*problem);
    if (tree_.documents.empty() && head_.problems.empty()) {
      form_.Report(kStructure, {}, "the file is empty; a design needs `connections`");
    }
    return std::move(head_);
  }

 private:
  DecimalMark MarkOf(Form& form, const YamlNode& top) const {
    return ReadDecimalMark(form, top.Find("decimal_mark")).value_or(options_.decimal_mark);
  }

  // Any document with this mark may contradict it.
  const Notation& NotationOf(DecimalMark mark) {
    const auto [entry, is_new] = notations_.try_emplace(mark, Notation{mark});
    std::string& other = entry->second.other_decimal;
    if (!is_new || mark == DecimalMark::kUnstated) return entry->second;
    std::vector<Problem> reported_elsewhere;
    Form form(form_.source(), reported_elsewhere);
    for (const YamlNode* top : tree_.documents) {
      if (other.empty() && MarkOf(form, *top) == mark) {
        other = FindOtherDecimal(*top, library_.schema->document(), mark);
      }
    }
    return entry->second;
  }

  bool ReadOne(const YamlEntry& entry, const Notation& notation) {
    if (options_.only_connection && entry.key->text != *options_.only_connection) return true;
    Connection connection =
        ReadConnection(library_, form_.source(), entry, notation, options_.needs_element);
    for (Problem& doubt : std::exchange(doubts_, {})) connection.doubts.push_back(std::move(doubt));
    if (!names_.insert(entry.key->text).second) {
      connection.problems.push_back(
          {kStructure, entry.key->span,
           Cat("the name ", Quote(entry.key->text), " is repeated: an earlier document has it")});
    }
    if (!entry.aliased && !entry.merged) {
      // From after the key, whose being repeated is the fault of the map around it.
      auto inside = unclaimed_.lower_bound(entry.key->span.end);
      while (inside != unclaimed_.end() && inside->first < entry.value->span.end) {
        connection.problems.push_back(*inside->second);
        inside = unclaimed_.erase(inside);
      }
    }
    connection.broken = connection.broken || !connection.problems.empty();
    return visit_(connection);
  }

  const Library& library_;
  const YamlTree& tree_;
  const ReadOptions& options_;
  const std::function<bool(Connection&)>& visit_;
  DesignHead head_;
  Form form_;
  std::multimap<uint32_t, const Problem*> unclaimed_;  // The tree's problems, by place.
  std::unordered_set<std::string_view> names_;
  std::map<DecimalMark, Notation> notations_;
  std::vector<Problem> doubts_;  // About a document's own keys; its next connection shows them.
};

}  // namespace

DesignHead ReadDesign(const Library& library, const SourceText& source, const YamlTree& tree,
                      const ReadOptions& options, const std::function<bool(Connection&)>& visit) {
  DesignReader reader(library, source, tree, options, visit);
  for (const YamlNode* document : tree.documents) {
    if (!reader.ReadDocument(*document)) break;
  }
  return std::move(reader).Finish();
}

}  // namespace hublint
