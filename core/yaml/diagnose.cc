#include "core/yaml/diagnose.h"

#include <yaml-cpp/exceptions.h>

#include <algorithm>
#include <string>
#include <utility>

#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"
#include "core/yaml/edit.h"
#include "core/yaml/quoting.h"
#include "core/yaml/scan.h"

namespace hublint {
namespace {

namespace cause = YAML::ErrorMsg;

std::string_view TextOf(std::string_view text, Span span) {
  return text.substr(span.begin, span.end - span.begin);
}

Span CharacterAt(std::string_view text, size_t at) {
  return Between(at, IsLineEnd(CharAt(text, at)) ? at : at + CodePointAt(text, at).size);
}

// The line around `at`, without its indentation and comment.
Span ContentOfLine(std::string_view text, size_t at) {
  const size_t start = LineStart(text, at);
  std::string_view line = text.substr(start, LineEnd(text, at) - start);
  line = Trim(line.substr(0, line.starts_with('#') ? 0 : line.find(" #")));
  return Between(line.data() - text.data(), line.data() - text.data() + line.size());
}

// The last line with content above `at`; empty if there is none.
Span ContentAbove(std::string_view text, size_t at, size_t first) {
  for (at = LineStart(text, at); at > first; at = LineStart(text, at - 1)) {
    const Span content = ContentOfLine(text, at - 1);
    if (content.begin != content.end) return content;
  }
  return {};
}

bool LacksColon(std::string_view line) {
  return !line.empty() && (IsLetter(line[0]) || !IsAscii(line.substr(0, 1))) &&
         !line.ends_with(':') && line.find(": ") == line.npos && line.find(":\t") == line.npos;
}

std::optional<Problem> TabInIndentation(std::string_view text, Span content) {
  const size_t start = LineStart(text, content.begin);
  if (text.substr(start, content.begin - start).find('\t') == text.npos) return std::nullopt;
  return Problem{kSyntax, Between(start, content.begin),
                 "this line is indented with a tab; YAML indents with spaces only"};
}

// A quoted value that runs past its line's end swallows what follows, up to the next quote.
std::optional<Problem> QuoteLeftOpen(std::string_view text, const ParserFailure& failure) {
  const std::string_view before = text.substr(0, failure.offset);
  for (size_t at = failure.document_start; (at = before.find(": ", at)) != text.npos;) {
    const size_t value = SkipTrivia(text, at + 1);
    at = value;
    if (CharAt(text, value) != '"' && CharAt(text, value) != '\'') continue;
    at = QuotedEnd(text, value);
    if (at == text.npos) return UnclosedQuote(value);
    const size_t last_break = text.substr(value, at - value).rfind('\n');
    if (last_break != text.npos && LineEnd(text, at) >= failure.offset) return UnclosedQuote(value);
  }
  return std::nullopt;
}

std::optional<Problem> DiagnoseLayout(std::string_view text, const ParserFailure& failure) {
  const size_t at = failure.offset;
  const Span line = ContentOfLine(text, at);
  const Span above = ContentAbove(text, at, failure.document_start);
  if (auto tab = TabInIndentation(text, line)) return tab;
  if (failure.message == cause::MAP_VALUE) {
    const size_t colon = text.find(": ", line.begin);
    if (colon < at && SkipTrivia(text, colon + 1) <= at) {
      return Problem{kSyntax, Between(SkipTrivia(text, colon + 1), std::max<size_t>(line.end, at)),
                     "a value with `: ` in it needs quotes; a second key needs a line of its own"};
    }
    if (LacksColon(TextOf(text, above))) return MissingColon(text, above);
    return Problem{kSyntax, line,
                   "this key is indented under a line that already has a value; line it up with "
                   "the keys that it belongs with"};
  }
  if (!failure.message.empty() && failure.message != cause::END_OF_MAP &&
      failure.message != cause::END_OF_SEQ && failure.message != cause::BLOCK_ENTRY) {
    return std::nullopt;
  }
  if (at > line.begin && at < line.end) {
    const Span rest = Between(at, line.end);
    return Problem{kSyntax, rest,
                   Cat("unexpected ", Quote(TextOf(text, rest)),
                       "; if it is part of the value, put the whole value in quotes")};
  }
  if (std::string_view(",]}").find(CharAt(text, at)) != text.npos) {
    return Problem{kSyntax, CharacterAt(text, at), Cat("unexpected ", Quote(text.substr(at, 1)))};
  }
  if (LacksColon(TextOf(text, line))) return MissingColon(text, line);
  if (failure.message.empty() && LacksColon(TextOf(text, above))) return MissingColon(text, above);
  return Problem{kSyntax, line,
                 "the indentation of this line matches none of the keys or items above it"};
}

}  // namespace

Problem Diagnose(std::string_view text, const ParserFailure& failure) {
  const size_t at = failure.offset;
  const std::string_view message = failure.message;
  if (const size_t marker = text.find("<<<<<<< ", failure.document_start);
      marker != text.npos && LineStart(text, marker) == marker) {
    return {kSyntax, ContentOfLine(text, marker), "the file has an unresolved merge conflict"};
  }
  for (const Span line : {ContentOfLine(text, at), ContentAbove(text, at, failure.document_start),
                          ContentOfLine(text, failure.document_start)}) {
    if (TextOf(text, line).starts_with("//")) {
      return {kSyntax, line, "a comment starts with `#`, not with `//`"};
    }
    if (TextOf(text, line).starts_with("```")) {
      return {kSyntax, line, "this line is a Markdown code fence; remove it"};
    }
  }
  if (auto quote = QuoteLeftOpen(text, failure)) return *std::move(quote);
  if (message == cause::UNKNOWN_ANCHOR) {
    const Span alias = Between(at, SkipName(text, at));
    return {kSyntax, alias,
            Cat("no anchor for ", Quote(TextOf(text, alias)),
                " stands above it in this document; text that starts with `*` needs quotes")};
  }
  if (message.starts_with(cause::INVALID_ESCAPE) || message.starts_with(cause::INVALID_UNICODE) ||
      message == cause::INVALID_HEX) {
    return {kSyntax, CharacterAt(text, std::min(text.rfind('\\', at > 0 ? at - 1 : 0), at)),
            "a backslash in double quotes starts an escape, and this is none; use single quotes"};
  }
  if (failure.open_bracket && (message == cause::END_OF_MAP_FLOW ||
                               message == cause::END_OF_SEQ_FLOW || message == cause::FLOW_END)) {
    const Span bracket = CharacterAt(text, *failure.open_bracket);
    const bool same_line = at < LineEnd(text, bracket.begin);
    // Where entries have a line each, the fault is more likely a comma than the bracket.
    const bool spread = SkipTrivia(text, bracket.end) > LineEnd(text, bracket.end);
    if (at < text.size() && (same_line || spread)) {
      return {kSyntax, CharacterAt(text, at),
              Cat("a comma is missing before this, or the bracket that closes ",
                  Quote(TextOf(text, bracket)))};
    }
    return {kSyntax, bracket, Cat("the bracket ", Quote(TextOf(text, bracket)), " is not closed")};
  }
  if (message == cause::FLOW_END) {
    return {kSyntax, CharacterAt(text, at), "this bracket closes nothing"};
  }
  if (message == cause::UNKNOWN_TOKEN && at < text.size()) {
    return {
        kSyntax, CharacterAt(text, at),
        Cat("text that starts with ", Quote(TextOf(text, CharacterAt(text, at))), " needs quotes")};
  }
  if (auto layout = DiagnoseLayout(text, failure)) return *std::move(layout);
  return {kSyntax, CharacterAt(text, at), Cat("this is not valid YAML: ", Printable(message))};
}

Problem UnclosedQuote(size_t offset) {
  return {kSyntax, Between(offset, offset + 1), "this quote is not closed"};
}

Problem NestedTooDeeply(size_t offset) {
  return {kLimit, Between(offset, offset),
          Cat("nesting is over the limit of ", std::to_string(kMaxNesting), " levels")};
}

Problem MissingColon(std::string_view text, Span words) {
  const std::string_view written = TextOf(text, words);
  const size_t colon = written.find(':');
  if (colon == written.npos || colon + 1 == written.size()) {
    return {kSyntax, words, Cat(Quote(written), " has no colon; write `key: value`")};
  }
  const Span place = Between(words.begin + colon + 1, words.begin + colon + 1);
  return {kSyntax,
          words,
          Cat("the colon in ", Quote(written), " needs a space after it"),
          {{"add the space", Applicability::kSafe, {{place, " "}}}}};
}

Problem CommaInValue(std::string_view text, Span before, Span after) {
  const Span whole{before.begin, after.end};
  const std::string quoted = YamlScalar(WithinSmartQuotes(TextOf(text, whole)));
  return {kSyntax,
          whole,
          Cat("within braces a comma ends the value, so ", Quote(TextOf(text, whole)),
              " is cut in two; put it in quotes",
              IsDigit(text[after.begin]) ? ", or write the number without a comma" : ""),
          {{Cat("write ", Printable(quoted)), Applicability::kManual, {{whole, quoted}}}}};
}

}  // namespace hublint
