#include "core/render/formats/selection.h"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "core/render/formats/json.h"
#include "core/render/formats/runner_commands.h"
#include "core/render/formats/table.h"
#include "core/render/formats/text.h"
#include "core/result/utilisation.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

std::span<const Candidate> First(const std::vector<Candidate>& candidates, size_t limit) {
  return std::span(candidates)
      .first(limit == 0 ? candidates.size() : std::min(limit, candidates.size()));
}

std::string NameOf(const Candidate& candidate) {
  return Cat(candidate.element, candidate.fit.empty() ? "" : " ", candidate.fit);
}

TableRow RowOf(const Candidate& candidate, const Style& style) {
  const auto cell = [](const std::optional<Measure>& measure) {
    return measure ? FormatMeasure(*measure) : "–";
  };
  return {style.Paint(Ink::kBold, NameOf(candidate)),
          cell(candidate.outer_diameter),
          cell(candidate.length),
          cell(candidate.mass),
          candidate.utilisation ? FormatUtilisation(*candidate.utilisation) : "–",
          Printable(GoverningText(candidate.governing))};
}

std::string Details(const Candidate& candidate, const Style& style) {
  std::string out;
  const auto add = [&](Ink ink, std::string_view label, const std::vector<std::string>& items) {
    if (items.empty()) return;
    out += Cat("      ", style.Paint(ink, label), " ", Printable(Join(items, ", ")), "\n");
  };
  std::vector<std::string> changes;
  for (const Requirement& requirement : candidate.requirements) {
    if (requirement.changed) changes.push_back(Cat(requirement.field, " ", requirement.text));
  }
  for (const std::string& obstacle : candidate.obstacles) add(Ink::kRed, "fails:", {obstacle});
  add(Ink::kCyan, "needs:", changes);
  add(Ink::kYellow, "warns:", candidate.warnings);
  add(Ink::kYellow, "not checked:", candidate.not_checked);
  add(Ink::kYellow, "only by waiver of:", candidate.waived);
  return out;
}

std::string FormatCandidates(std::span<const Candidate> candidates, const Style& style) {
  if (candidates.empty()) return "";
  std::vector<TableRow> rows(1);
  for (const char* title : {"element", "outer Ø", "length", "mass", "utilisation", "governed by"}) {
    rows[0].push_back(style.Paint(Ink::kDim, title));
  }
  for (const Candidate& candidate : candidates) rows.push_back(RowOf(candidate, style));
  const std::string table = FormatTable(rows, "  ", "lrrrr");
  const std::vector<std::string_view> lines = Split(table, '\n');
  std::string out = Cat("\n", lines[0], "\n");
  for (size_t i = 0; i < candidates.size(); ++i) {
    out += Cat(lines[i + 1], "\n", Details(candidates[i], style));
  }
  return out;
}

std::string FormatList(const std::vector<Candidate>& candidates, size_t limit, const Style& style) {
  const size_t all = candidates.size();
  const std::span<const Candidate> shown = First(candidates, limit);
  return Cat(
      style.Paint(Ink::kGreen, Count(all, "candidate")), ", smallest first\n",
      FormatCandidates(shown, style),
      shown.size() < all ? Cat("  and ", std::to_string(all - shown.size()), " more\n") : "");
}

// Null if it is the design's own.
const Requirement* OtherShaft(const Candidate& candidate) {
  const auto found =
      std::ranges::find(candidate.requirements, "shaft.diameter", &Requirement::field);
  return found == candidate.requirements.end() ? nullptr : &*found;
}

// Those that lack the same share an entry.
std::string FormatNotJudged(const std::vector<Candidate>& candidates, const Style& style) {
  constexpr size_t kMostNames = 4;
  std::map<std::vector<std::string>, std::vector<std::string>> names_by_lack;
  for (const Candidate& each : candidates) {
    const Requirement* shaft = OtherShaft(each);
    names_by_lack[each.lacking].push_back(
        shaft == nullptr ? each.element : Cat(each.element, " on a shaft of ", shaft->text));
  }
  std::string out;
  for (auto& [lacking, names] : names_by_lack) {
    if (const size_t all = names.size(); all > kMostNames) {
      names.resize(kMostNames - 1);
      names.push_back(Cat(std::to_string(all - names.size()), " more"));
    }
    out += Cat("\n  ", style.Paint(Ink::kYellow, "not judged:"), " ",
               Printable(JoinAsProse(names, "and")), "\n");
    for (const std::string& why : lacking) out += Cat("      ", Printable(why), "\n");
  }
  return out;
}

std::string FormatNoCandidate(const std::string& heading, const ConnectionSelection& connection,
                              size_t limit, const Style& style) {
  const bool is_sure = std::ranges::all_of(connection.not_judged, OtherShaft);
  std::string out =
      heading + style.Paint(Ink::kRed, is_sure ? "no catalogue element fits this shaft"
                                               : "no catalogue element is known to fit this shaft");
  if (connection.near_misses.empty() && !is_sure) return out + "\n";
  if (!connection.failed_by_all.empty()) {
    out += Cat(is_sure ? ": every one fails " : ": every one that can be judged fails ",
               Printable(JoinAsProse(connection.failed_by_all, "and")));
  }
  out += Cat(connection.near_misses.empty() ? "" : "; the nearest misses are", "\n",
             FormatCandidates(First(connection.near_misses, limit), style), "\n", heading);
  if (!connection.larger_shaft) {
    return Cat(out, "no catalogue element ",
               connection.not_judged.empty() ? "passes" : "is known to pass",
               " on a shaft up to three times as large either\n");
  }
  return Cat(out, "the next shaft size that passes is ",
             style.Paint(Ink::kBold, FormatMeasure(*connection.larger_shaft)), ", with ",
             FormatList(connection.for_larger_shaft, limit, style));
}

std::string FormatConnection(const std::string& path, const ConnectionSelection& connection,
                             size_t limit, const Style& style) {
  const std::string heading =
      Cat(Printable(path), ": ", style.Paint(Ink::kBold, connection.name), ": ");
  return Cat(connection.candidates.empty()
                 ? FormatNoCandidate(heading, connection, limit, style)
                 : heading + FormatList(connection.candidates, limit, style),
             FormatNotJudged(connection.not_judged, style));
}

void WriteCandidate(const Candidate& candidate, JsonWriter& json) {
  json.BeginObject().Key("element").String(candidate.element);
  json.Key("method").String(candidate.method).Key("fit").String(candidate.fit);
  WriteMeasure(candidate.outer_diameter, json.Key("outer_diameter"));
  WriteMeasure(candidate.length, json.Key("length"));
  WriteMeasure(candidate.mass, json.Key("mass"));
  std::optional<Measure> utilisation;
  if (candidate.utilisation) utilisation = Measure{*candidate.utilisation, ""};
  WriteMeasure(utilisation, json.Key("utilisation"));
  WriteGoverning(candidate.governing, json);
  json.Key("requirements").BeginArray();
  for (const Requirement& requirement : candidate.requirements) {
    json.BeginObject().Key("field").String(requirement.field).Key("text").String(requirement.text);
    json.Key("changed").Bool(requirement.changed).EndObject();
  }
  json.EndArray().Key("warnings").Strings(candidate.warnings);
  json.Key("not_checked").Strings(candidate.not_checked);
  json.Key("waived").Strings(candidate.waived);
  json.Key("lacking").Strings(candidate.lacking);
  json.Key("obstacles").Strings(candidate.obstacles).Key("fix");
  if (candidate.fix) {
    WriteFix(*candidate.fix, json);
  } else {
    json.Null();
  }
  json.EndObject();
}

}  // namespace

std::string FormatSelection(const std::vector<SelectedFile>& files, size_t limit,
                            const Style& style) {
  std::string out;
  for (const auto& [selection, content] : files) {
    const SourceText source = SourceText::Decode(content);
    for (const Diagnostic& finding : selection.diagnostics) {
      out += FormatFinding(finding, selection.path, source, true, style);
    }
    for (const ConnectionSelection& connection : selection.connections) {
      out += FormatConnection(selection.path, connection, limit, style) + "\n";
    }
  }
  if (!out.empty()) out.pop_back();
  return WithoutRunnerCommands(std::move(out));
}

std::string FormatSelectionJson(const std::vector<SelectedFile>& files, size_t limit) {
  JsonWriter json = BeginJsonOutput("files");
  for (const SelectedFile& file : files) {
    const Selection& selection = file.selection;
    json.BeginObject().Key("path").String(selection.path).Key("sha256").String(selection.sha256);
    WriteDiagnostics(selection.diagnostics,
                     json.Key("rules_sha256").String(selection.rules_sha256));
    json.Key("connections").BeginArray();
    for (const ConnectionSelection& connection : selection.connections) {
      json.BeginObject().Key("name").String(connection.name).Key("candidates").BeginArray();
      for (const Candidate& each : First(connection.candidates, limit)) WriteCandidate(each, json);
      json.EndArray().Key("near_misses").BeginArray();
      for (const Candidate& each : First(connection.near_misses, limit)) WriteCandidate(each, json);
      json.EndArray().Key("failed_by_all").Strings(connection.failed_by_all);
      WriteMeasure(connection.larger_shaft, json.Key("larger_shaft"));
      json.Key("for_larger_shaft").BeginArray();
      for (const Candidate& each : First(connection.for_larger_shaft, limit)) {
        WriteCandidate(each, json);
      }
      json.EndArray().Key("not_judged").BeginArray();
      for (const Candidate& each : First(connection.not_judged, limit)) WriteCandidate(each, json);
      json.EndArray().EndObject();
    }
    json.EndArray().EndObject();
  }
  return EndJsonOutput(json);
}

}  // namespace hublint
