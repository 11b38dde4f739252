#include "core/render/sheet/sheet.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "core/render/formats/runner_commands.h"
#include "core/render/formats/text.h"
#include "core/render/sheet/charts.h"
#include "core/render/sheet/connection_sheet.h"
#include "core/render/sheet/reservations.h"
#include "core/render/sheet/style_sheet.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// The policy is a second guard behind escaping. The empty icon keeps browsers from asking for one.
constexpr std::string_view kHead = R"html(
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=820">
<link rel="icon" href="data:,">
)html";

constexpr size_t kFooterNameLength = 40;
constexpr size_t kFooterDigestLength = 12;

void AddSubjects(const FileResult& file, std::vector<Subject>& subjects) {
  const FindingsByConnection groups = GroupByConnection(file);
  if (file.connections.empty()) subjects.push_back({&file, nullptr, groups.file, file.verdict});
  // A fault outside every connection may have changed what any of them means.
  const bool file_is_faulty = std::ranges::any_of(
      groups.file, [](const Diagnostic* found) { return Fails(*found, FailOn::kError); });
  for (size_t index = 0; index < file.connections.size(); ++index) {
    const ConnectionResult& connection = file.connections[index];
    Findings findings = groups.file;
    const Findings& own = groups.connections[index];
    findings.insert(findings.end(), own.begin(), own.end());
    subjects.push_back({&file, &connection, std::move(findings),
                        file_is_faulty ? Verdict::kFail : connection.verdict});
  }
}

std::string SheetId(size_t index) { return Cat("sheet-", std::to_string(index + 1)); }

Html SummaryRow(const Subject& subject, size_t index) {
  const ConnectionResult* connection = subject.connection;
  return Tag("tr",
             Tag("td", Tag(Cat("a href='#", SheetId(index), "'"), subject.name()),
                 Tag("small", subject.file->path)),
             Tag("td", connection != nullptr ? connection->element : ""),
             Tag("td", connection != nullptr ? Percentage(Utilisation(*connection)) : ""),
             Tag("td", connection != nullptr ? GoverningText(connection->governing) : ""),
             Tag("td", VerdictMark(subject.verdict)), Tag("td", CountReservations(subject)));
}

Html Summary(const std::vector<Subject>& subjects) {
  Html rows;
  Verdict worst = subjects.empty() ? Verdict::kIncomplete : Verdict::kPass;
  size_t passed = 0;
  for (size_t index = 0; index < subjects.size(); ++index) {
    rows += SummaryRow(subjects[index], index);
    worst = std::max(worst, subjects[index].verdict);
    passed += subjects[index].verdict == Verdict::kPass ? 1 : 0;
  }
  const std::string tally =
      Cat(std::to_string(passed), " of ", std::to_string(subjects.size()), " pass");
  return Tag(
      "article id='summary'", Heading("Summary", "", worst, tally),
      Table("summary",
            {"Connection", "Element", "Utilisation", "Governed by", "Verdict", "Remarks"}, rows));
}

// For a CSS string: at most `length` characters, each as an escape, so that none can end it.
std::string CssText(std::string_view text, size_t length) {
  std::string out;
  for (; !text.empty() && length > 0; --length) {
    const CodePoint point = CodePointAt(text, 0);
    std::array<char, 8> digits{};
    std::to_chars(digits.data(), digits.data() + digits.size(), static_cast<uint32_t>(point.value),
                  16);
    out += Cat("\\", digits.data(), " ");
    text.remove_prefix(point.size);
  }
  return text.empty() ? out : out + "…";
}

// A loose page still says which connection and which revision it belongs to.
std::string Footer(const Subject& subject, const std::string& id) {
  const auto digest = [](const std::string& sha256) {
    return CssText(sha256.substr(0, kFooterDigestLength), kFooterDigestLength);
  };
  return Cat("#", id, " { page: ", id, "; }\n@page ", id, " { @bottom-left { content: \"",
             CssText(Printable(subject.name()), kFooterNameLength), " · ",
             VerdictName(subject.verdict), " · design ", digest(subject.file->sha256), " · rules ",
             digest(subject.file->rules_sha256), "\"; } }\n");
}

std::string PageTitle(const std::vector<CheckedFile>& files) {
  if (files.size() != 1) return "Calculation sheets";
  const FileResult& file = files.front().result;
  return Cat("Calculation sheet: ", file.title.empty() ? file.path : Trim(file.title));
}

}  // namespace

std::string RenderSheet(const std::vector<CheckedFile>& files) {
  std::vector<Subject> subjects;
  for (const CheckedFile& file : files) AddSubjects(file.result, subjects);
  std::string style(StyleSheet());
  Html body = subjects.size() == 1 ? Html() : Summary(subjects);
  for (size_t index = 0; index < subjects.size(); ++index) {
    style += Footer(subjects[index], SheetId(index));
    body += Tag(Cat("article id='", SheetId(index), "'"), ConnectionSheet(subjects[index]));
  }
  const Html head = Tag("head", Html::Trusted(std::string(kHead)), Tag("title", PageTitle(files)),
                        Tag("style", Html::Trusted(style)));
  const Html page = Tag("html lang='en'", head, Tag("body", body));
  return WithoutRunnerCommands(Cat("<!DOCTYPE html>\n", page.markup(), "\n"), Syntax::kMarkup);
}

}  // namespace hublint
