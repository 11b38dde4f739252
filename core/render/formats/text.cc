#include "core/render/formats/text.h"

#include <algorithm>
#include <utility>

#include "core/quantity/format.h"
#include "core/render/formats/runner_commands.h"
#include "core/result/utilisation.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// How many bytes of a long line are shown before, within and after the underline.
constexpr size_t kMostBefore = 100;
constexpr size_t kMostMarked = 120;
constexpr size_t kMostAfter = 80;

std::string Head(std::string_view text, size_t most) {
  if (text.size() <= most) return std::string(text);
  while (IsContinuationByte(text[most])) --most;
  return Cat(text.substr(0, most), "…");
}

std::string Tail(std::string_view text, size_t most) {
  if (text.size() <= most) return std::string(text);
  size_t begin = text.size() - most;
  while (IsContinuationByte(text[begin])) ++begin;
  return Cat("…", text.substr(begin));
}

std::string Visible(std::string_view text) {
  std::string spaced;
  for (const char c : text) spaced.append(c == '\t' ? 4 : 1, c == '\t' ? ' ' : c);
  return Printable(spaced);
}

// The lines under a finding's heading, which share a margin for line numbers.
class Excerpt {
 public:
  Excerpt(const Diagnostic& finding, const SourceText& source, const Style& style)
      : source_(source),
        style_(style),
        margin_(std::to_string(std::max(finding.range.start.line, 10)).size(), ' ') {}

  std::string Location(std::string_view path, Position at) const {
    return Cat(margin_, style_.Paint(Ink::kBlue, "-->"), " ", Printable(path), ":",
               std::to_string(at.line), ":", std::to_string(at.column), "\n");
  }

  // A range of several lines is underlined to the end of its first.
  std::string Underlined(Range range, Ink ink) const {
    if (source_.problem()) return "";
    const std::string_view line = source_.Line(range.start.line);
    const size_t start = source_.OffsetOf({range.start.line, 1});
    const size_t begin = std::min(source_.OffsetOf(range.start) - start, line.size());
    const size_t end = std::clamp(source_.OffsetOf(range.end) - start, begin, line.size());
    const std::string before = Visible(Tail(line.substr(0, begin), kMostBefore));
    const std::string marked = Visible(Head(line.substr(begin, end - begin), kMostMarked));
    const std::string after = Visible(Head(line.substr(end), kMostAfter));
    const std::string number = std::to_string(range.start.line);
    const std::string bar = style_.Paint(Ink::kBlue, "|");
    const std::string marks(std::max<size_t>(DisplayWidth(marked), 1), '^');
    return Cat(margin_, " ", bar, "\n", margin_.substr(number.size()),
               style_.Paint(Ink::kBlue, number), " ", bar, line.empty() ? "" : " ", before, marked,
               after, "\n", margin_, " ", bar, " ", std::string(DisplayWidth(before), ' '),
               style_.Paint(ink, marks), "\n");
  }

  std::string Note(std::string_view label, std::string_view text) const {
    if (Trim(text).empty()) return "";
    std::vector<std::string> lines;
    for (const std::string_view line : Split(Trim(text), '\n')) lines.push_back(Printable(line));
    return Cat(margin_, " ", style_.Paint(Ink::kBlue, "="), " ", style_.Paint(Ink::kBold, label),
               Join(lines, Cat("\n", margin_, "   ")), "\n");
  }

 private:
  const SourceText& source_;
  const Style& style_;
  std::string margin_;
};

std::string Context(const Diagnostic& finding, bool name_connection) {
  std::vector<std::string> parts;
  if (name_connection && finding.connection) {
    parts.push_back("connection " + Quote(*finding.connection));
  }
  if (finding.load_case) parts.push_back("load case " + Quote(*finding.load_case));
  return parts.empty() ? "" : "in " + Join(parts, ", ");
}

}  // namespace

std::string FormatFinding(const Diagnostic& finding, std::string_view path,
                          const SourceText& source, bool name_connection, const Style& style) {
  const Excerpt excerpt(finding, source, style);
  const Ink ink = InkOf(finding);
  const std::string_view kind = finding.waived ? "waived" : SeverityName(finding.severity);
  std::string out =
      Cat(style.Paint(ink, Cat(kind, "[", finding.rule, "]")),
          style.Paint(finding.waived ? Ink::kPlain : Ink::kBold, ": " + finding.message), "\n",
          excerpt.Location(path, finding.range.start));
  if (finding.waived) {
    return Cat(out, excerpt.Note("", Context(finding, name_connection)),
               excerpt.Note("waived: ", *finding.waived), "\n");
  }
  out += excerpt.Underlined(finding.range, ink);
  out += excerpt.Note("", Context(finding, name_connection));
  out += excerpt.Note("", finding.reason);
  for (const Fix& fix : finding.fixes) {
    out += excerpt.Note(&fix == finding.fixes.data() ? "fix: " : "or: ", fix.title);
  }
  out += excerpt.Note("help: ", finding.remedy);
  return out + "\n";
}

std::string FormatText(const std::vector<CheckedFile>& files, const FormatOptions& options) {
  std::string out;
  for (const CheckedFile& file : files) {
    const FileResult& result = file.result;
    for (const ConnectionResult& connection : result.connections) {
      if (!connection.derivation) continue;
      out += FormatDerivation(result, connection, options.style);
      if (!out.ends_with("\n\n")) out += '\n';
    }
    if (result.diagnostics.empty()) continue;
    const SourceText source = SourceText::Decode(file.content);
    for (const Diagnostic& finding : result.diagnostics) {
      out +=
          FormatFinding(finding, result.path, source, result.connections.size() > 1, options.style);
    }
  }
  out += FormatSummary(files, options);
  return WithoutRunnerCommands(std::move(out));
}

std::string FormatMeasure(const Measure& measure) {
  return Cat(FormatNumber(measure.value), measure.unit.empty() ? "" : " ", measure.unit);
}

std::string GoverningText(const std::optional<Governing>& governing) {
  if (!governing) return "";
  return governing->rule + (governing->ratio ? " at " + FormatUtilisation(*governing->ratio) : "");
}

std::string Count(size_t count, std::string_view noun, std::string_view plural_ending) {
  return Cat(std::to_string(count), " ", noun, count == 1 ? "" : plural_ending);
}

}  // namespace hublint
