#include "core/yaml/tree.h"

#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <istream>
#include <utility>

#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"
#include "core/yaml/diagnose.h"
#include "core/yaml/plain_document.h"
#include "core/yaml/prepared_text.h"
#include "core/yaml/scan.h"
#include "core/yaml/tree_builder.h"

namespace hublint {
namespace {

// Hands one document to yaml-cpp. Where a bracket could start a key, yaml-cpp holds every token up
// to the closing one, at some hundred bytes each; this stops it before they fill the memory.
class DocumentBuffer : public std::streambuf {
 public:
  DocumentBuffer(std::string_view prefix, std::string_view text, const TreeBuilder& builder)
      : prefix_(prefix), text_(text), builder_(builder) {
    Show(prefix_.empty() ? TakeBlock() : prefix_);
  }

 private:
  static constexpr size_t kBlockBytes = 4096;

  void Show(std::string_view part) {
    char* begin = const_cast<char*>(part.data());  // Only read.
    setg(begin, begin, begin + part.size());
  }

  std::string_view TakeBlock() {
    const std::string_view block = text_.substr(0, kBlockBytes);
    text_.remove_prefix(block.size());
    return block;
  }

  int_type underflow() override {
    if (text_.empty()) return traits_type::eof();
    if (std::exchange(last_cursor_, builder_.cursor()) != builder_.cursor()) held_ = depth_ = 0;
    const std::string_view block = TakeBlock();
    for (const char c : block) {
      const bool opens = c == '[' || c == '{';
      held_ += opens || c == ',' || c == ':' || c == '&' || c == '*' || c == '!' || c == '"' ||
               c == '\'' || c == '?';
      depth_ += opens - (c == ']' || c == '}');
    }
    if (held_ > kMaxHeldPunctuation) {
      if (depth_ > kMaxNesting) throw BrokenDocument{NestedTooDeeply(last_cursor_)};
      const auto at = static_cast<uint32_t>(last_cursor_);
      throw BrokenDocument{{kLimit,
                            {at, at},
                            Cat("the next value is over the limit of ",
                                std::to_string(kMaxHeldPunctuation), " punctuation marks")}};
    }
    Show(block);
    return traits_type::to_int_type(block[0]);
  }

  std::string_view prefix_;
  std::string_view text_;
  const TreeBuilder& builder_;
  size_t last_cursor_ = 0;
  size_t held_ = 0;
  ptrdiff_t depth_ = 0;
};

bool IsMarker(std::string_view text, size_t at) {
  const std::string_view three = text.substr(at, 3);
  return (three == "---" || three == "...") && IsSpace(CharAt(text, at + 3)) &&
         (at == 0 || text[at - 1] == '\n');
}

size_t NextMarker(std::string_view text, size_t at) {
  while ((at = text.find('\n', at)) != text.npos) {
    if (IsMarker(text, ++at)) return at;
  }
  return text.size();
}

enum class ShortCut { kWherePossible, kNever };

// Reads the document from `start` to the end of `text`, whose content begins at `content`.
void ReadDocument(std::string_view text, size_t start, size_t content, ShortCut short_cut,
                  YamlTree& tree) {
  // After `--- ` a bracket cannot start a key, so JSON is read token by token.
  const std::string_view prefix = text[content] == '{' || text[content] == '[' ? "--- " : "";
  if (!prefix.empty()) start = content;
  TreeBuilder builder(text, static_cast<ptrdiff_t>(start) - std::ssize(prefix), tree,
                      tree.alias_expansion);
  const size_t earlier_problems = tree.problems.size();
  const auto give_up = [&](Problem problem) {
    tree.problems.resize(earlier_problems);  // The others may only follow from this one.
    tree.problems.push_back(std::move(problem));
  };
  try {
    if (short_cut == ShortCut::kNever || !ReadPlainDocument(text.substr(start), builder)) {
      DocumentBuffer buffer(prefix, text.substr(start), builder);
      std::istream stream(&buffer);
      YAML::Parser(stream).HandleNextDocument(builder);
    }
    // yaml-cpp stops without a word at a stray comma, or at a line left of the first one.
    const size_t rest = SkipTrivia(text, std::max(builder.cursor(), content));
    if (rest < text.size()) return give_up(Diagnose(text, {"", start, rest}));
    if (builder.root() != nullptr && !builder.root()->is_null()) {
      tree.documents.push_back(builder.root());
    }
  } catch (BrokenDocument& broken) {
    give_up(std::move(broken.problem));
  } catch (const YAML::Exception& error) {
    // Without a mark, the text ended too soon.
    const size_t at = error.mark.is_null() ? text.size() : builder.OffsetOf(error.mark);
    give_up(Diagnose(text, {error.msg, start, at, builder.open_bracket()}));
  }
}

struct DocumentPlace {
  size_t start = 0;  // Its marker, if it has one.
  size_t content = 0;
  size_t end = 0;
};

// Those that are not empty; one more than the limit at most.
std::vector<DocumentPlace> FindDocuments(std::string_view text) {
  std::vector<DocumentPlace> places;
  for (size_t start = 0, end = 0; start < text.size() && places.size() <= kMaxDocuments;
       start = end) {
    end = NextMarker(text, start);
    const std::string_view so_far = text.substr(0, end);
    const bool has_marker = IsMarker(text, start);
    size_t content = SkipTrivia(so_far, has_marker ? start + 3 : start);
    const bool opens = has_marker && text[start] == '-';
    while (!opens && so_far.substr(content).starts_with("%YAML ")) {
      content = SkipTrivia(so_far, LineEnd(so_far, content));
    }
    if (content != end) places.push_back({start, content, end});
  }
  return places;
}

// Each document has a parser of its own, so that a broken one does not hide the others.
void ReadDocuments(std::string_view text, ShortCut short_cut, YamlTree& tree) {
  const std::vector<DocumentPlace> places = FindDocuments(text);
  if (places.size() > kMaxDocuments) {
    const auto at = static_cast<uint32_t>(places.back().content);
    tree.problems.push_back(
        {kLimit,
         {at, at},
         Cat("the file is over the limit of ", std::to_string(kMaxDocuments), " documents")});
    return;
  }
  for (const auto& [start, content, end] : places) {
    const bool has_marker = IsMarker(text, start);
    const bool opens = has_marker && text[start] == '-';
    if (has_marker && LineStart(text, content) == start &&
        !(opens && std::string_view("{[!&|>").find(text[content]) != text.npos)) {
      const auto at = static_cast<uint32_t>(content);
      tree.problems.push_back({kSyntax, Between(at, LineEnd(text, at)),
                               Cat(Quote(text.substr(start, 3)), " needs a line of its own")});
      continue;
    }
    ReadDocument(text.substr(0, end), opens ? start : LineStart(text, content), content, short_cut,
                 tree);
    if (!tree.problems.empty() && tree.problems.back().rule == kLimit) return;
  }
}

void MoveToSource(const PreparedText& prepared, YamlTree& tree) {
  for (YamlNode& node : tree.nodes) {
    node.span = prepared.SourceSpan(node.span);
    node.content_end = prepared.SourceOffset(node.content_end);
  }
  for (Problem& problem : tree.problems) {
    problem.span = prepared.SourceSpan(problem.span);
    for (SpanFix& fix : problem.fixes) {
      for (SpanEdit& edit : fix.edits) edit.span = prepared.SourceSpan(edit.span);
    }
  }
}

YamlTree ReadTree(const SourceText& source, ShortCut short_cut) {
  YamlTree tree;
  if (source.problem()) {
    tree.problems.push_back(*source.problem());
    return tree;
  }
  if (HasTooManyEntries(source.text())) {
    tree.problems.push_back({kLimit,
                             {},
                             Cat("the file is over the limit of ", std::to_string(kMaxEntries),
                                 " entries; split it into several")});
    return tree;
  }
  const PreparedText prepared(source.text());
  if (prepared.control_character() != std::string_view::npos) {
    const auto at = static_cast<uint32_t>(prepared.control_character());
    tree.problems.push_back(
        {kSyntax,
         {at, at + 1},
         Cat("YAML does not allow the control character ", Quote(source.text().substr(at, 1)))});
    return tree;
  }
  ReadDocuments(prepared.text(), short_cut, tree);
  if (!prepared.keeps_offsets()) MoveToSource(prepared, tree);
  return tree;
}

}  // namespace

bool HasTooManyEntries(std::string_view text) {
  if (text.size() <= kMaxEntries) return false;
  size_t count = 0;
  for (size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    count += c == ':' || c == ',' || c == '[' || c == '{' ||
             ((c == '-' || c == '?') && IsSpace(CharAt(text, at + 1)));
  }
  return count > kMaxEntries;
}

YamlTree ParseYaml(const SourceText& source) { return ReadTree(source, ShortCut::kWherePossible); }

YamlTree ParseYamlWithoutShortCut(const SourceText& source) {
  return ReadTree(source, ShortCut::kNever);
}

}  // namespace hublint
