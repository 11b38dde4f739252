#include <algorithm>
#include <map>
#include <set>

#include "core/fix/fixer.h"
#include "core/render/formats/table.h"
#include "core/render/formats/text.h"
#include "core/result/utilisation.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

constexpr size_t kMostRows = 20;

struct Tally {
  Verdict verdict = Verdict::kPass;
  size_t connections = 0;
  std::map<Verdict, size_t> by_verdict;
  size_t faulty_files = 0;  // With a fault outside their connections.
  std::map<Severity, size_t> by_severity;
  size_t not_checked = 0;
  size_t waived = 0;
  size_t safe_fixes = 0;
  size_t unsafe_fixes = 0;
  std::set<std::string> rules_off;
  std::map<std::string, size_t> not_covered;  // By topic, in how many connections.
};

// No connection's verdict tells of a syntax error, say.
bool HasFaultOfItsOwn(const FileResult& file) {
  return std::ranges::all_of(file.connections, [&](const ConnectionResult& connection) {
    return connection.verdict < file.verdict;
  });
}

void CountFinding(const Diagnostic& finding, Tally& tally) {
  if (finding.waived) {
    ++tally.waived;
  } else if (finding.rule == kNotChecked) {
    ++tally.not_checked;
  } else {
    ++tally.by_severity[finding.severity];
  }
  if (AutomaticFix(finding, false) != nullptr) {
    ++tally.safe_fixes;
  } else if (AutomaticFix(finding, true) != nullptr) {
    ++tally.unsafe_fixes;
  }
}

Tally CountAll(const std::vector<CheckedFile>& files) {
  Tally tally;
  for (const CheckedFile& checked : files) {
    const FileResult& file = checked.result;
    tally.verdict = std::max(tally.verdict, file.verdict);
    tally.connections += file.connections.size();
    tally.faulty_files += HasFaultOfItsOwn(file) ? 1 : 0;
    tally.rules_off.insert(file.rules_off.begin(), file.rules_off.end());
    for (const ConnectionResult& each : file.connections) {
      ++tally.by_verdict[each.verdict];
      for (const std::string& topic : each.not_covered) ++tally.not_covered[topic];
    }
    for (const Diagnostic& finding : file.diagnostics) CountFinding(finding, tally);
  }
  return tally;
}

TableRow ConnectionRow(const FileResult& file, const ConnectionResult& connection, Tally& tally,
                       const Style& style) {
  // What holds for all is said once, below.
  std::vector<std::string> uncovered = connection.not_covered;
  std::erase_if(uncovered, [&](const std::string& topic) {
    return tally.not_covered[topic] == tally.connections;
  });
  const auto waived = std::ranges::count_if(file.diagnostics, [&](const Diagnostic& finding) {
    return finding.waived && finding.connection == connection.name;
  });
  const std::optional<double> utilisation = Utilisation(connection);
  return {
      style.Paint(InkOf(connection.verdict), VerdictName(connection.verdict)),
      Printable(file.path),
      style.Paint(Ink::kBold, connection.name),
      Printable(connection.element),
      utilisation ? "utilisation " + FormatUtilisation(*utilisation) : "",
      connection.governing ? Printable("governed by " + GoverningText(connection.governing)) : "",
      uncovered.empty() ? "" : style.Paint(Ink::kDim, "not covered: " + Join(uncovered, ", ")),
      waived > 0 ? style.Paint(Ink::kYellow, std::to_string(waived) + " waived") : ""};
}

// Every connection if they are few, else those that did not pass, if those are few.
std::string FormatVerdicts(const std::vector<CheckedFile>& files, Tally& tally,
                           const Style& style) {
  const size_t all = tally.connections + tally.faulty_files;
  if (all - tally.by_verdict[Verdict::kPass] > kMostRows) return "";
  std::vector<TableRow> rows;
  for (const CheckedFile& checked : files) {
    const FileResult& file = checked.result;
    if (HasFaultOfItsOwn(file)) {
      rows.push_back(
          {style.Paint(InkOf(file.verdict), VerdictName(file.verdict)), Printable(file.path)});
    }
    for (const ConnectionResult& connection : file.connections) {
      if (all > kMostRows && connection.verdict == Verdict::kPass) continue;
      rows.push_back(ConnectionRow(file, connection, tally, style));
    }
  }
  return rows.empty() ? "" : FormatTable(rows) + "\n";
}

std::string FormatNotCovered(const Tally& tally, const Style& style) {
  std::vector<std::string> topics;
  topics.reserve(tally.not_covered.size());
  for (const auto& [topic, count] : tally.not_covered) {
    topics.push_back(count == tally.connections ? topic
                                                : Cat(topic, " in ", Count(count, "connection")));
  }
  if (topics.empty()) return "";
  return Cat(style.Paint(Ink::kYellow, "not covered:"), " ", Printable(Join(topics, ", ")), "\n");
}

std::string ListCounts(std::initializer_list<std::string> counts) {
  std::vector<std::string> shown(counts);
  std::erase_if(shown, [](const std::string& count) { return count.starts_with("0 "); });
  return Join(shown, ", ");
}

std::string FormatCounts(size_t files, Tally& tally, const Style& style) {
  std::string verdicts =
      ListCounts({Count(tally.by_verdict[Verdict::kFail], "failed", ""),
                  Count(tally.by_verdict[Verdict::kIncomplete], "incomplete", ""),
                  Count(tally.by_verdict[Verdict::kPass], "passed", "")});
  const bool mixed = verdicts.find(',') != std::string::npos || tally.faulty_files > 0;
  verdicts = mixed && !verdicts.empty() ? Cat(" (", verdicts, ")") : "";
  const std::string findings = ListCounts({Count(tally.by_severity[Severity::kError], "error"),
                                           Count(tally.by_severity[Severity::kWarning], "warning"),
                                           Count(tally.not_checked, "not checked", ""),
                                           Count(tally.by_severity[Severity::kInfo], "info", ""),
                                           Count(tally.waived, "waived", "")});
  return Cat(style.Paint(InkOf(tally.verdict), VerdictName(tally.verdict)), ": ",
             Count(tally.connections, "connection"), verdicts, " in ", Count(files, "file"), "; ",
             findings.empty() ? "no findings" : findings);
}

}  // namespace

std::string FormatSummary(const std::vector<CheckedFile>& files, const FormatOptions& options) {
  const Style& style = options.style;
  const std::string excluded =
      options.excluded == 0 ? "" : Cat("; ", Count(options.excluded, "file"), " excluded");
  if (files.empty()) return Cat("no design to check", excluded, "\n");
  Tally tally = CountAll(files);
  std::string out = FormatVerdicts(files, tally, style) + FormatNotCovered(tally, style);
  if (!tally.rules_off.empty()) {
    out += Cat(style.Paint(Ink::kYellow, "rules turned off:"), " ",
               Printable(Join({tally.rules_off.begin(), tally.rules_off.end()}, ", ")), "\n");
  }
  if (tally.safe_fixes > 0) {
    out += Cat("`--fix` mends ", Count(tally.safe_fixes, "finding"), "\n");
  }
  if (tally.unsafe_fixes > 0) {
    out += Cat("`--fix --unsafe-fixes` changes the design to mend ",
               Count(tally.unsafe_fixes, "finding"), "; add `--diff` to look first\n");
  }
  return Cat(out, FormatCounts(files.size(), tally, style), excluded, "\n");
}

}  // namespace hublint
