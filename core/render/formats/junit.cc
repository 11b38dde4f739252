// JUnit XML: a suite for each file, and a test for each connection.
#include "core/render/formats/by_connection.h"
#include "core/render/formats/escape.h"
#include "core/render/formats/finding_text.h"
#include "core/render/formats/formats.h"
#include "core/render/formats/runner_commands.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

std::string Attribute(std::string_view name, std::string_view value) {
  return Cat(" ", name, "=\"", EscapeMarkup(value), "\"");
}

struct CaseTally {
  int tests = 0;
  int failures = 0;
  int skipped = 0;

  std::string Attributes() const {
    return Cat(Attribute("tests", std::to_string(tests)),
               Attribute("failures", std::to_string(failures)), Attribute("errors", "0"),
               Attribute("skipped", std::to_string(skipped)));
  }
};

struct TestCase {
  std::string_view name;
  int line = 1;
  Verdict verdict = Verdict::kPass;
  Findings findings;
};

std::string CaseDetails(std::string_view path, const Findings& findings) {
  std::string out;
  for (const Diagnostic* diagnostic : findings) {
    out += Cat(EscapeMarkup(LocatedHeadline(path, *diagnostic)), "\n");
    for (const std::string& line : Explanation(*diagnostic)) {
      out += Cat("  ", EscapeMarkup(line), "\n");
    }
  }
  return out;
}

// CI systems scan a test's output for `[[ATTACHMENT|path]]`, and would publish that file.
std::string WithoutAttachments(std::string text) {
  for (size_t at = text.find("[["); at != std::string::npos; at = text.find("[[", at)) {
    text.insert(at + 1, " ");
  }
  return text;
}

// The first of the most severe findings that fail the run; null if none does.
const Diagnostic* WorstFailure(const Findings& findings, FailOn fail_on) {
  const Diagnostic* worst = nullptr;
  for (const Diagnostic* found : findings) {
    if (Fails(*found, fail_on) && (worst == nullptr || found->severity < worst->severity))
      worst = found;
  }
  return worst;
}

std::string ResultElements(std::string_view path, const TestCase& test, FailOn fail_on,
                           CaseTally& tally) {
  const std::string details = WithoutAttachments(CaseDetails(path, test.findings));
  const Diagnostic* cause = WorstFailure(test.findings, fail_on);
  if (cause != nullptr || test.verdict == Verdict::kFail) {
    ++tally.failures;
    return Cat("      <failure", Attribute("type", cause != nullptr ? cause->rule : "input"),
               Attribute("message", cause != nullptr ? cause->message : "the file has errors"), ">",
               details, "</failure>\n");
  }
  std::string out;
  // Even where it does not fail the run, what was not checked has not passed.
  if (test.verdict == Verdict::kIncomplete) {
    ++tally.skipped;
    out = "      <skipped message=\"incomplete: some rules could not be checked\"/>\n";
  }
  return details.empty() ? out : Cat(out, "      <system-out>", details, "</system-out>\n");
}

std::vector<TestCase> TestCases(const FileResult& file) {
  FindingsByConnection groups = GroupByConnection(file);
  std::vector<TestCase> tests;
  if (!groups.file.empty()) tests.push_back({.name = "(file)", .findings = groups.file});
  for (size_t index = 0; index < file.connections.size(); ++index) {
    const ConnectionResult& connection = file.connections[index];
    tests.push_back({connection.name, connection.range.start.line, connection.verdict,
                     std::move(groups.connections[index])});
  }
  return tests;
}

std::string Property(std::string_view name, std::string_view value) {
  return Cat("      <property", Attribute("name", name), Attribute("value", value), "/>\n");
}

std::string Suite(const FileResult& file, const FormatOptions& options, CaseTally& total) {
  const std::string path = RepositoryPath(file.path, options.working_folder);
  CaseTally tally;
  std::string cases;
  for (const TestCase& test : TestCases(file)) {
    ++tally.tests;
    const std::string outcome = ResultElements(path, test, options.fail_on, tally);
    cases += Cat("    <testcase", Attribute("name", test.name), Attribute("classname", path),
                 Attribute("file", path), Attribute("line", std::to_string(test.line)),
                 outcome.empty() ? "/>\n" : Cat(">\n", outcome, "    </testcase>\n"));
  }
  total.tests += tally.tests;
  total.failures += tally.failures;
  total.skipped += tally.skipped;
  return Cat("  <testsuite", Attribute("name", path), tally.Attributes(), ">\n    <properties>\n",
             Property("verdict", VerdictName(file.verdict)), Property("sha256", file.sha256),
             Property("rules_sha256", file.rules_sha256),
             Property("rules_off", Join(file.rules_off, " ")), Property("version", Version()),
             "    </properties>\n", cases, "  </testsuite>\n");
}

}  // namespace

std::string FormatJunit(const std::vector<CheckedFile>& files, const FormatOptions& options) {
  CaseTally total;
  std::string suites;
  for (const CheckedFile& file : files) suites += Suite(file.result, options, total);
  return WithoutRunnerCommands(
      Cat("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"hublint\"",
          total.Attributes(), ">\n", suites, "</testsuites>\n"),
      Syntax::kMarkup);
}

}  // namespace hublint
