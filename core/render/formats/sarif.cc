// SARIF 2.1.0, with what GitHub code scanning requires beyond the standard.
#include <algorithm>
#include <unordered_set>

#include "core/render/formats/escape.h"
#include "core/render/formats/finding_text.h"
#include "core/render/formats/formats.h"
#include "core/render/formats/json_writer.h"
#include "core/render/formats/sarif_rules.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

// GitHub refuses a run with more.
constexpr size_t kMostResults = 25'000;

struct Artifact {
  std::string uri;
  int64_t index = 0;
};

bool IsReservedInUri(char letter) {
  return !IsLetter(letter) && !IsDigit(letter) &&
         std::string_view("-._~/").find(letter) == std::string_view::npos;
}

std::string UriOf(const std::string& path) {
  if (path.size() > 2 && IsLetter(path[0]) && path.compare(1, 2, ":/") == 0) {
    return Cat("file:///", path.substr(0, 2), PercentEncode(path.substr(2), IsReservedInUri));
  }
  const std::string encoded = PercentEncode(path, IsReservedInUri);
  if (path.starts_with("//")) return "file:" + encoded;  // A Windows share.
  return path.starts_with('/') ? "file://" + encoded : encoded;
}

std::string_view ApplicabilityName(Applicability applicability) {
  if (applicability == Applicability::kSafe) return "safe";
  return applicability == Applicability::kUnsafe ? "unsafe" : "manual";
}

void WriteText(std::string_view key, std::string_view text, JsonWriter& json) {
  json.Key(key).BeginObject().Key("text").String(text).EndObject();
}

void WriteRegion(std::string_view key, const Range& range, JsonWriter& json) {
  json.Key(key).BeginObject();
  json.Key("startLine").Integer(range.start.line).Key("startColumn").Integer(range.start.column);
  json.Key("endLine").Integer(range.end.line).Key("endColumn").Integer(range.end.column);
  json.EndObject();
}

void WriteArtifactLocation(const Artifact& artifact, JsonWriter& json) {
  json.Key("artifactLocation").BeginObject().Key("uri").String(artifact.uri);
  json.Key("index").Integer(artifact.index).EndObject();
}

void WritePhysicalLocation(const Artifact& artifact, const Range& range, JsonWriter& json) {
  json.Key("physicalLocation").BeginObject();
  WriteArtifactLocation(artifact, json);
  WriteRegion("region", range, json);
  json.EndObject();
}

void WriteLocations(const Artifact& artifact, const Diagnostic& diagnostic, JsonWriter& json) {
  json.Key("locations").BeginArray().BeginObject();
  WritePhysicalLocation(artifact, diagnostic.range, json);
  json.EndObject().EndArray();
  if (diagnostic.related.empty()) return;
  json.Key("relatedLocations").BeginArray();
  int id = 0;
  for (const RelatedLocation& related : diagnostic.related) {
    json.BeginObject().Key("id").Integer(++id);
    WritePhysicalLocation(artifact, related.range, json);
    WriteText("message", SarifText(related.message), json);
    json.EndObject();
  }
  json.EndArray();
}

void WriteFix(const Artifact& artifact, const Fix& fix, JsonWriter& json) {
  json.BeginObject();
  WriteText("description", SarifText(fix.title), json);
  json.Key("artifactChanges").BeginArray().BeginObject();
  WriteArtifactLocation(artifact, json);
  json.Key("replacements").BeginArray();
  for (const Edit& edit : fix.edits) {
    json.BeginObject();
    WriteRegion("deletedRegion", edit.range, json);
    WriteText("insertedContent", edit.text, json);
    json.EndObject();
  }
  json.EndArray().EndObject().EndArray();
  json.Key("properties").BeginObject().Key("applicability");
  json.String(ApplicabilityName(fix.applicability)).EndObject().EndObject();
}

void WriteMeasure(std::string_view key, const std::optional<Measure>& measure, JsonWriter& json) {
  if (!measure) return;
  json.Key(key).BeginObject().Key("value").Number(measure->value);
  json.Key("unit").String(measure->unit).EndObject();
}

void WriteFinding(const Artifact& artifact, const Diagnostic& diagnostic, JsonWriter& json) {
  // Not every consumer reads `suppressions`, and a waived finding must not block a merge there.
  json.Key("level").String(SarifLevel(diagnostic.waived ? Severity::kInfo : diagnostic.severity));
  WriteText("message", SarifText(Headline(diagnostic)), json);
  WriteLocations(artifact, diagnostic, json);
  // The standard wants this array on every result or on none.
  json.Key("suppressions").BeginArray();
  if (diagnostic.waived) {
    json.BeginObject().Key("kind").String("inSource");
    json.Key("justification").String(*diagnostic.waived).EndObject();
  }
  json.EndArray().Key("fixes").BeginArray();
  for (const Fix& fix : diagnostic.fixes) {
    if (!fix.edits.empty()) WriteFix(artifact, fix, json);
  }
  json.EndArray().Key("properties").BeginObject();
  json.Key("connection").StringOrNull(diagnostic.connection);
  json.Key("load_case").StringOrNull(diagnostic.load_case);
  WriteMeasure("value", diagnostic.value, json);
  WriteMeasure("limit", diagnostic.limit, json);
  json.EndObject();
}

void WriteArtifact(const FileResult& file, const std::string& path, JsonWriter& json) {
  json.BeginObject().Key("location").BeginObject().Key("uri").String(UriOf(path)).EndObject();
  json.Key("roles").Strings({"analysisTarget"});
  json.Key("hashes").BeginObject().Key("sha-256").String(file.sha256).EndObject();
  json.Key("properties").BeginObject().Key("verdict").String(VerdictName(file.verdict));
  json.Key("rules_sha256").String(file.rules_sha256).Key("rules_off").Strings(file.rules_off);
  json.EndObject().EndObject();
}

// The least severe findings, as many as there are too many.
std::unordered_set<const Diagnostic*> Surplus(const std::vector<CheckedFile>& files) {
  std::vector<const Diagnostic*> all;
  for (const CheckedFile& file : files) {
    for (const Diagnostic& finding : file.result.diagnostics) all.push_back(&finding);
  }
  if (all.size() <= kMostResults) return {};
  std::ranges::stable_sort(all, {}, [](const Diagnostic* finding) { return Rank(*finding); });
  return {all.begin() + kMostResults, all.end()};
}

void WriteOmission(size_t omitted, JsonWriter& json) {
  json.Key("invocations").BeginArray().BeginObject().Key("executionSuccessful").Bool(true);
  json.Key("toolExecutionNotifications").BeginArray().BeginObject().Key("level").String("warning");
  WriteText(
      "message",
      Cat("This log has the ", std::to_string(kMostResults), " most severe findings and omits ",
          std::to_string(omitted), ". The format json has all."),
      json);
  json.EndObject().EndArray().EndObject().EndArray();
}

// GitHub reads only the second.
void WriteFingerprint(const std::string& fingerprint, JsonWriter& json) {
  constexpr size_t kLineHashDigits = 16;
  json.Key("partialFingerprints").BeginObject().Key("hublint/v1").String(fingerprint);
  json.Key("primaryLocationLineHash").String(Cat(fingerprint.substr(0, kLineHashDigits), ":1"));
  json.EndObject();
}

}  // namespace

std::string FormatSarif(const std::vector<CheckedFile>& files, const FormatOptions& options) {
  JsonWriter json;
  json.BeginObject().Key("$schema").String("https://json.schemastore.org/sarif-2.1.0.json");
  json.Key("version").String("2.1.0").Key("runs").BeginArray().BeginObject();
  json.Key("tool").BeginObject().Key("driver").BeginObject().Key("name").String("hublint");
  json.Key("version").String(Version()).Key("semanticVersion").String(Version()).Key("rules");
  const std::vector<std::string> rules = WriteSarifRules(files, json);
  json.EndObject().EndObject();
  json.Key("columnKind").String("unicodeCodePoints");
  json.Key("newlineSequences").Strings({"\r\n", "\n", "\r"});
  const std::unordered_set<const Diagnostic*> omitted = Surplus(files);
  if (!omitted.empty()) WriteOmission(omitted.size(), json);

  json.Key("artifacts").BeginArray();
  for (const CheckedFile& file : files) {
    WriteArtifact(file.result, RepositoryPath(file.result.path, options.working_folder), json);
  }
  json.EndArray().Key("results").BeginArray();
  int64_t file_index = 0;
  for (const CheckedFile& file : files) {
    const std::string path = RepositoryPath(file.result.path, options.working_folder);
    const Artifact artifact{UriOf(path), file_index++};
    const std::vector<std::string> fingerprints = Fingerprints(file.result, path);
    for (size_t index = 0; index < fingerprints.size(); ++index) {
      const Diagnostic& diagnostic = file.result.diagnostics[index];
      if (omitted.contains(&diagnostic)) continue;
      json.BeginObject().Key("ruleId").String(diagnostic.rule).Key("ruleIndex");
      json.Integer(std::ranges::lower_bound(rules, diagnostic.rule) - rules.begin());
      WriteFinding(artifact, diagnostic, json);
      WriteFingerprint(fingerprints[index], json);
      json.EndObject();
    }
  }
  return json.EndArray().EndObject().EndArray().EndObject().Finish();
}

}  // namespace hublint
