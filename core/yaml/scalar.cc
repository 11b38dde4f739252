#include "core/yaml/scalar.h"

#include <algorithm>

#include "core/text/strings.h"
#include "core/text/utf8.h"
#include "core/yaml/quoting.h"
#include "core/yaml/scan.h"

namespace hublint {
namespace {

// A quote that is closed by one many lines below, such as an inch mark, has swallowed keys. YAML
// forbids that by asking for a quoted scalar's further lines to be indented.
bool RunsIntoOuterLines(std::string_view quoted, int indent) {
  for (size_t at = quoted.find('\n'); at != quoted.npos; at = quoted.find('\n', at + 1)) {
    const size_t content = quoted.find_first_not_of(' ', at + 1);
    const bool blank = IsLineEnd(quoted[content]) || content + 1 == quoted.size();
    if (!blank && static_cast<int>(content - at - 1) <= indent) return true;
  }
  return false;
}

// yaml-cpp gives the escapes `\_` and `\N` as single bytes.
std::string AsUtf8(std::string_view value) {
  std::string out;
  for (size_t at = 0; at < value.size();) {
    const CodePoint c = CodePointAt(value, at);
    AppendUtf8(c.value, out);
    at += c.size;
  }
  return out;
}

size_t BlankSize(std::string_view text, size_t at) {
  const CodePoint c = CodePointAt(text, at);
  return Trim(text.substr(at, c.size)).empty() ? c.size : 0;
}

}  // namespace

bool SetScalar(std::string_view text, size_t begin, const std::string& value, int indent,
               YamlNode& node) {
  node.kind = YamlNode::Kind::kScalar;
  const char first = CharAt(text, begin);
  size_t end = begin;
  if (first == '"' || first == '\'') {
    end = QuotedEnd(text, begin);
    if (end == text.npos || RunsIntoOuterLines(text.substr(begin, end - begin), indent)) {
      return false;
    }
    node.text = IsAscii(value) ? value : AsUtf8(value);
  } else if (first == '|' || first == '>') {
    node.text = value;
    const size_t header_end = LineEnd(text, begin);
    end = FoldedEnd(text, header_end, value);
    if (end == header_end) end = std::min(text.find_first_of(" \t\r\n#", begin), header_end);
  } else {
    node.text = value;
    while (!node.text.empty() && IsSpace(node.text.back())) node.text.pop_back();
    end = text.substr(begin).starts_with(node.text) ? begin + node.text.size()
                                                    : FoldedEnd(text, begin, value);
    if (const std::string_view within = WithinSmartQuotes(node.text); within != node.text) {
      node.text = std::string(within);
    }
  }
  node.span = Between(begin, end);
  return true;
}

Span SpanWithin(const SourceText& source, const YamlNode& scalar, size_t begin, size_t end) {
  const std::string_view value = scalar.text;
  const std::string_view text = std::string_view{source.text()}.substr(0, scalar.span.end);
  if (!scalar.is_scalar() || begin > end || end > value.size()) return scalar.span;
  size_t at = scalar.span.begin;
  if (text.size() - at == value.size()) {
    return Between(at + begin, at + end);
  }
  const char first = CharAt(text, at);
  if (first == '"' || first == '\'') ++at;
  if (first == '|' || first == '>') at = LineEnd(text, at);

  // Folding changes only white space, so the visible characters are the same in both.
  std::optional<size_t> start;
  for (size_t i = 0; i < end;) {
    if (const size_t blank = BlankSize(value, i); blank > 0) {
      i += blank;
      continue;
    }
    while (at < text.size() && BlankSize(text, at) > 0) at += BlankSize(text, at);
    if (CharAt(text, at) != value[i] || (first == '"' && value[i] == '\\')) return scalar.span;
    if (i >= begin && !start) start = at;
    const size_t size = CodePointAt(value, i).size;
    at = std::min(text.size(), at + (first == '\'' && value[i] == '\'' ? 2 : size));
    i += size;
  }
  return Between(start.value_or(at), at);
}

}  // namespace hublint
