#include "core/render/formats/json.h"

#include <array>

#include "core/render/formats/formats.h"

namespace hublint {
namespace {

constexpr int kJsonFormat = 1;

void WritePosition(Position position, JsonWriter& json) {
  json.BeginObject().Key("line").Integer(position.line);
  json.Key("column").Integer(position.column).EndObject();
}

void WriteRange(Range range, JsonWriter& json) {
  WritePosition(range.start, json.Key("range").BeginObject().Key("start"));
  WritePosition(range.end, json.Key("end"));
  json.EndObject();
}

void WriteDiagnostic(const Diagnostic& finding, JsonWriter& json) {
  json.BeginObject().Key("rule").String(finding.rule);
  json.Key("severity").String(SeverityName(finding.severity));
  json.Key("message").String(finding.message);
  json.Key("reason").String(finding.reason).Key("remedy").String(finding.remedy);
  json.Key("connection").StringOrNull(finding.connection);
  json.Key("load_case").StringOrNull(finding.load_case);
  json.Key("waived").StringOrNull(finding.waived);
  WriteMeasure(finding.value, json.Key("value"));
  WriteMeasure(finding.limit, json.Key("limit"));
  WriteRange(finding.range, json);
  json.Key("fixes").BeginArray();
  for (const Fix& fix : finding.fixes) WriteFix(fix, json);
  json.EndArray().Key("related").BeginArray();
  for (const RelatedLocation& related : finding.related) {
    WriteRange(related.range, json.BeginObject());
    json.Key("message").String(related.message).EndObject();
  }
  json.EndArray();
  if (finding.rule == kNotChecked) {
    json.Key("missing").StringOrNull(finding.missing).Key("rules").Strings(finding.rules);
  }
  json.EndObject();
}

void WriteMetadata(const Metadata& metadata, JsonWriter& json) {
  json.Key("metadata").BeginObject();
  for (const auto& [key, text] : metadata) json.Key(key).String(text);
  json.EndObject();
}

void WriteValues(const std::vector<NamedValue>& values, JsonWriter& json) {
  json.Key("values").BeginObject();
  for (const NamedValue& value : values) WriteMeasure(value.measure, json.Key(value.name));
  json.EndObject();
}

void WriteInputs(const std::vector<InputLine>& inputs, JsonWriter& json) {
  json.BeginArray();
  for (const InputLine& input : inputs) {
    json.BeginObject().Key("name").String(input.name).Key("text").String(input.text);
    json.Key("load_case").StringOrNull(input.load_case);
    json.Key("assumed").Bool(input.assumed).EndObject();
  }
  json.EndArray();
}

template <typename Step>
void EndStep(const Step& step, JsonWriter& json) {
  json.Key("load_case").StringOrNull(step.load_case);
  json.Key("formula").String(step.formula).Key("numbers").String(step.numbers);
  json.Key("source").String(step.source).Key("makers").Bool(step.makers).EndObject();
}

void WriteDerivation(const Derivation& derivation, JsonWriter& json) {
  // In the order of Outcome.
  constexpr std::array kOutcomes = {"holds", "fails", "not-checked", "waived"};
  json.Key("derivation").BeginObject();
  WriteInputs(derivation.inputs, json.Key("inputs"));
  WriteInputs(derivation.element, json.Key("element"));
  json.Key("values").BeginArray();
  for (const ValueStep& step : derivation.values) {
    EndStep(step,
            json.BeginObject().Key("name").String(step.name).Key("result").String(step.result));
  }
  json.EndArray().Key("checks").BeginArray();
  for (const CheckStep& step : derivation.checks) {
    json.BeginObject().Key("rule").String(step.rule);
    EndStep(step, json.Key("outcome").String(kOutcomes[static_cast<size_t>(step.outcome)]));
  }
  json.EndArray().Key("advice").Strings(derivation.advice);
  json.Key("scope").Strings(derivation.scope).EndObject();
}

void WriteConnection(const ConnectionResult& connection, JsonWriter& json) {
  json.BeginObject().Key("name").String(connection.name);
  json.Key("description").String(connection.description);
  json.Key("element").String(connection.element).Key("method").String(connection.method);
  json.Key("verdict").String(VerdictName(connection.verdict));
  json.Key("evaluated").Bool(connection.evaluated);
  json.Key("not_covered").Strings(connection.not_covered);
  WriteGoverning(connection.governing, json);
  WriteRange(connection.range, json);
  WriteMetadata(connection.metadata, json);
  json.Key("materials").BeginObject();
  for (const MaterialResult& material : connection.materials) {
    json.Key(material.part).BeginObject().Key("name").String(material.name);
    if (material.yield) WriteMeasure(material.yield, json.Key("yield"));
    json.EndObject();
  }
  WriteValues(connection.values, json.EndObject());
  json.Key("load_cases").BeginArray();
  for (const LoadCaseResult& load_case : connection.load_cases) {
    WriteValues(load_case.values, json.BeginObject().Key("name").String(load_case.name));
    json.EndObject();
  }
  json.EndArray();
  if (connection.derivation) WriteDerivation(*connection.derivation, json);
  json.EndObject();
}

void WriteFile(const FileResult& file, JsonWriter& json) {
  json.BeginObject().Key("path").String(file.path).Key("title").String(file.title);
  json.Key("verdict").String(VerdictName(file.verdict));
  json.Key("sha256").String(file.sha256).Key("rules_sha256").String(file.rules_sha256);
  json.Key("rules_off").Strings(file.rules_off);
  WriteMetadata(file.metadata, json);
  WriteDiagnostics(file.diagnostics, json);
  json.Key("connections").BeginArray();
  for (const ConnectionResult& connection : file.connections) WriteConnection(connection, json);
  json.EndArray().EndObject();
}

}  // namespace

JsonWriter BeginJsonOutput(std::string_view list) {
  JsonWriter json;
  json.BeginObject().Key("format").Integer(kJsonFormat).Key("version").String(Version());
  json.Key(list).BeginArray();
  return json;
}

std::string EndJsonOutput(JsonWriter& json) { return json.EndArray().EndObject().Finish(); }

void WriteMeasure(const std::optional<Measure>& measure, JsonWriter& json) {
  if (!measure) {
    json.Null();
    return;
  }
  json.BeginObject().Key("value").Number(measure->value);
  json.Key("unit").String(measure->unit).EndObject();
}

void WriteGoverning(const std::optional<Governing>& governing, JsonWriter& json) {
  json.Key("governing");
  if (!governing) {
    json.Null();
    return;
  }
  json.BeginObject().Key("rule").String(governing->rule);
  json.Key("load_case").StringOrNull(governing->load_case).Key("ratio");
  (governing->ratio ? json.Number(*governing->ratio) : json.Null()).EndObject();
}

void WriteFix(const Fix& fix, JsonWriter& json) {
  // In the order of Applicability.
  constexpr std::array kNames = {"safe", "unsafe", "manual"};
  json.BeginObject().Key("title").String(fix.title);
  json.Key("applicability").String(kNames[static_cast<size_t>(fix.applicability)]);
  json.Key("edits").BeginArray();
  for (const Edit& edit : fix.edits) {
    WriteRange(edit.range, json.BeginObject());
    json.Key("text").String(edit.text).EndObject();
  }
  json.EndArray().EndObject();
}

void WriteDiagnostics(const std::vector<Diagnostic>& diagnostics, JsonWriter& json) {
  json.Key("diagnostics").BeginArray();
  for (const Diagnostic& finding : diagnostics) WriteDiagnostic(finding, json);
  json.EndArray();
}

std::string FormatJson(const std::vector<CheckedFile>& files, const FormatOptions& /*options*/) {
  JsonWriter json = BeginJsonOutput("files");
  for (const CheckedFile& file : files) WriteFile(file.result, json);
  return EndJsonOutput(json);
}

}  // namespace hublint
