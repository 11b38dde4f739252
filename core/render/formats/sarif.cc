// SARIF 2.1.0, with what GitHub code scanning requires beyond the standard.
#include <algorithm>

#include "core/render/formats/escape.h"
#include "core/render/formats/finding_text.h"
#include "core/render/formats/formats.h"
#include "core/render/formats/json_writer.h"
#include "core/render/formats/sarif_rules.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

struct Artifact {
  std::string uri;
  int64_t index = 0;
};

bool IsReservedInUri(char letter) {
  return !IsLetter(letter) && !IsDigit(letter) &&
         std::string_view("-._~/").find(letter) == std::string_view::npos;
}

std::string UriOf(const FileResult& file) {
  const std::string path = RepositoryPath(file.path);
  return Cat(path.starts_with('/') ? "file://" : "", PercentEncode(path, IsReservedInUri));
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

void WriteArtifact(const FileResult& file, JsonWriter& json) {
  json.BeginObject().Key("location").BeginObject().Key("uri").String(UriOf(file)).EndObject();
  json.Key("roles").Strings({"analysisTarget"});
  json.Key("hashes").BeginObject().Key("sha-256").String(file.sha256).EndObject();
  json.Key("properties").BeginObject().Key("verdict").String(VerdictName(file.verdict));
  json.Key("rules_sha256").String(file.rules_sha256).Key("rules_off").Strings(file.rules_off);
  json.EndObject().EndObject();
}

}  // namespace

std::string FormatSarif(const std::vector<CheckedFile>& files, const FormatOptions& /*options*/) {
  JsonWriter json;
  json.BeginObject().Key("$schema").String("https://json.schemastore.org/sarif-2.1.0.json");
  json.Key("version").String("2.1.0").Key("runs").BeginArray().BeginObject();
  json.Key("tool").BeginObject().Key("driver").BeginObject().Key("name").String("hublint");
  json.Key("version").String(Version()).Key("semanticVersion").String(Version()).Key("rules");
  const std::vector<std::string> rules = WriteSarifRules(files, json);
  json.EndObject().EndObject();
  json.Key("columnKind").String("unicodeCodePoints");
  json.Key("newlineSequences").Strings({"\r\n", "\n", "\r"});

  json.Key("artifacts").BeginArray();
  for (const CheckedFile& file : files) WriteArtifact(file.result, json);
  json.EndArray().Key("results").BeginArray();
  int64_t file_index = 0;
  for (const CheckedFile& file : files) {
    const Artifact artifact{UriOf(file.result), file_index++};
    const std::vector<std::string> fingerprints = Fingerprints(file.result);
    for (size_t index = 0; index < fingerprints.size(); ++index) {
      const Diagnostic& diagnostic = file.result.diagnostics[index];
      json.BeginObject().Key("ruleId").String(diagnostic.rule).Key("ruleIndex");
      json.Integer(std::ranges::lower_bound(rules, diagnostic.rule) - rules.begin());
      WriteFinding(artifact, diagnostic, json);
      json.Key("partialFingerprints").BeginObject().Key("hublint/v1").String(fingerprints[index]);
      json.EndObject().EndObject();
    }
  }
  return json.EndArray().EndObject().EndArray().EndObject().Finish();
}

}  // namespace hublint
