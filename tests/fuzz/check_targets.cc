#include <cmath>

#include "core/check/check.h"
#include "core/check/examples.h"
#include "core/config/config.h"
#include "core/expression/message.h"
#include "core/expression/parser.h"
#include "core/rules/library.h"
#include "core/text/source_text.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"
#include "tests/fuzz/targets.h"

namespace hublint::fuzz {
namespace {

// Names the element and the material of the seeds, and has an input of each kind for rules.
constexpr std::string_view kDesign = R"(
connections:
  disc:
    element: TAS 3071-200
    shaft: {diameter: 155 g6, bore: 40, roughness: Ra 2, material: 42CrMo4+QT}
    hub: {tolerance: H7, material: WN-Forging+QT}
    loads: {rated: {torque: 50 kNm, bending: 4 kNm}, idle: {torque: 0 Nm, speed: 95}}
  own:
    element: WN 120
    shaft: {diameter: 120 h8, material: WN-Forging}
    loads: {rated: {torque: 18 kNm}}
  built-in:
    element: TAS 3071-200
    shaft: {diameter: 155 g6, bore: 40, roughness: Rz 16, material: 42CrMo4+QT}
    loads: {rated: {torque: 50 kNm, bending: 4 kNm}, idle: {torque: 0 Nm, speed: 95}}
)";

void RequireFinite(const std::vector<NamedValue>& values) {
  for (const NamedValue& value : values) {
    Require(std::isfinite(value.measure.value), "a value is finite");
  }
}

void RequireSound(const Diagnostic& diagnostic) {
  Require(!diagnostic.message.empty(), "a finding has a message");
  Require(diagnostic.range.start <= diagnostic.range.end, "a range is the right way round");
  for (const auto* measure : {&diagnostic.value, &diagnostic.limit}) {
    Require(!*measure || std::isfinite((*measure)->value), "a finding's figures are finite");
  }
}

void Check(const Library& library, std::string_view design) {
  const FileResult result = CheckDesign(library, "fuzz.hub.yaml", design, {.derivation = true});
  for (const Diagnostic& diagnostic : result.diagnostics) RequireSound(diagnostic);
  Require(result.verdict == Verdict::kPass || !result.diagnostics.empty(), "a failure has a cause");
  Require(result.verdict == Verdict::kFail || !result.connections.empty(),
          "a file without connections fails");
  for (const ConnectionResult& connection : result.connections) {
    Require(connection.evaluated || result.verdict == Verdict::kFail,
            "the unchecked does not pass");
    RequireFinite(connection.values);
    for (const LoadCaseResult& load_case : connection.load_cases) RequireFinite(load_case.values);
  }
}

FileReader OnlyFile(std::string_view bytes) {
  return [bytes](const std::string& path) -> absl::StatusOr<std::string> {
    if (path.ends_with("fuzzed")) return std::string(bytes);
    return absl::NotFoundError("no such file");
  };
}

// Null if the file is refused.
std::shared_ptr<const Library> LoadAndCheck(const LibraryPaths& paths, std::string_view bytes) {
  const LoadedLibrary loaded = LoadLibrary(paths, OnlyFile(bytes));
  for (const FileDiagnostic& fault : loaded.diagnostics) RequireSound(fault.diagnostic);
  Require(loaded.library != nullptr || !loaded.diagnostics.empty(), "a refusal has a cause");
  if (loaded.library != nullptr) Check(*loaded.library, kDesign);
  return loaded.library;
}

}  // namespace

void Design(std::string_view bytes) { Check(*BuiltInLibrary(), bytes); }

void Expression(std::string_view bytes) {
  const SourceText source = SourceText::Decode(bytes);
  const std::string& text = source.text();
  std::vector<ExpressionFault> faults;
  ParseMessage(text, faults);
  const bool parses = ParseExpression(text, faults).has_value();
  for (const ExpressionFault& fault : faults) {
    Require(fault.span.begin <= fault.span.end && fault.span.end <= text.size(),
            "a span lies within its text");
  }
  if (!parses) return;  // Loading a library takes a thousand times as long.
  LoadAndCheck({.rule_sets = {"fuzzed"}},
               Cat("rule_set: fuzzed\nmethods: [tas-shrink-disc]\nvalues: {x: ", YamlScalar(text),
                   "}\nrules: {r: {check: not known(x), at: shaft.bore, message: '{x}'}}"));
}

void Rules(std::string_view bytes) {
  const std::shared_ptr<const Library> library = LoadAndCheck({.rule_sets = {"fuzzed"}}, bytes);
  if (library == nullptr) return;
  for (const RuleInfo& rule : library->docs->rules) {
    if (BuiltInLibrary()->HasRule(rule.id)) continue;
    for (const RuleExample& example : rule.examples) RunExample(*library, rule, example);
  }
}

void Catalogue(std::string_view bytes) {
  const bool of_materials = bytes.find("yield") != bytes.npos;
  LoadAndCheck(
      of_materials ? LibraryPaths{.materials = {"fuzzed"}} : LibraryPaths{.catalogues = {"fuzzed"}},
      bytes);
}

void Configuration(std::string_view bytes) {
  const Config config = LoadConfig("fuzzed", {}, OnlyFile(bytes));
  for (const FileDiagnostic& fault : config.diagnostics) RequireSound(fault.diagnostic);
  Require(config.library != nullptr || !config.diagnostics.empty(), "a refusal has a cause");
  config.Excludes("archive/2024/head drive.hub.yaml");
}

}  // namespace hublint::fuzz
