#include "core/render/formats/runner_commands.h"

#include <algorithm>
#include <vector>

#include "core/text/utf8.h"

namespace hublint {
namespace {

// Past colour codes, whatever is not ASCII, and what `also` accepts. A runner may compare text by
// a language's rules, which ignore invisible characters.
size_t SkipIgnorable(std::string_view text, size_t at, bool (*also)(char)) {
  while (at < text.size()) {
    if (text[at] == '\x1b') {
      at = std::min(text.find('m', at), text.size() - 1);
    } else if (static_cast<unsigned char>(text[at]) < 0x80 && !also(text[at])) {
      break;
    }
    ++at;
  }
  return at;
}

bool Nothing(char /*letter*/) { return false; }
bool IsIndentation(char letter) { return letter == ' ' || letter == '\t'; }

// The second `#` of each `##[` and `##word[`.
void FindHashes(std::string_view text, std::vector<size_t>& marks) {
  for (size_t at = text.find('#'); at != text.npos; at = text.find('#', at + 1)) {
    const size_t second = SkipIgnorable(text, at + 1, Nothing);
    if (!text.substr(second).starts_with('#')) continue;
    const size_t end = SkipIgnorable(text, second + 1, [](char c) { return IsLetter(c); });
    if (text.substr(end).starts_with('[')) marks.push_back(second);
  }
}

// The first `:` of each `::` that starts a line.
void FindColons(std::string_view text, std::vector<size_t>& marks) {
  for (size_t line = 0; line < text.size();) {
    const size_t first = SkipIgnorable(text, line, IsIndentation);
    if (text.substr(first).starts_with(':') &&
        text.substr(SkipIgnorable(text, first + 1, Nothing)).starts_with(':')) {
      marks.push_back(first);
    }
    line = std::min(text.find('\n', first), text.size()) + 1;
  }
}

std::string_view EscapeOf(char mark, Syntax syntax) {
  if (syntax == Syntax::kJson) return "\\u0023";
  if (syntax == Syntax::kMarkup) return mark == '#' ? "&#35;" : "&#58;";
  return mark == '#' ? "\\x23" : "\\x3a";
}

}  // namespace

std::string WithoutRunnerCommands(std::string text, Syntax syntax) {
  std::vector<size_t> marks;
  FindHashes(text, marks);
  if (syntax != Syntax::kJson) FindColons(text, marks);
  if (marks.empty()) return text;
  std::ranges::sort(marks);
  std::string out;
  size_t copied = 0;
  for (const size_t mark : marks) {
    out.append(text, copied, mark - copied).append(EscapeOf(text[mark], syntax));
    copied = mark + 1;
  }
  out.append(text, copied);
  return out;
}

}  // namespace hublint
