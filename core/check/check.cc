#include "core/check/check.h"

#include <algorithm>
#include <optional>

#include "core/check/derive.h"
#include "core/check/diagnose.h"
#include "core/check/geometry.h"
#include "core/check/meaning.h"
#include "core/reader/design_reader.h"
#include "core/text/digest.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

std::vector<NamedValue> ValuesOf(Trial& trial, int load_case) {
  const Program& program = trial.program();
  std::vector<NamedValue> values;
  values.reserve(program.reported.size());
  for (const auto& [slot, unit] : program.reported) {
    const NamedFormula& named = program.formulas.values[slot];
    if (named.formula.per_load_case != (load_case != kNoLoadCase)) continue;
    const Value value = trial.evaluator().ValueAt(slot, load_case);
    if (value.known()) values.push_back({named.name, {value.number / unit.factor, unit.symbol}});
  }
  return values;
}

void AddMaterial(const Trial& trial, std::string name, const PartSlots& part,
                 ConnectionResult& result) {
  if (!trial.fields()[part.material].stated) return;
  MaterialResult material{std::move(name), trial.fields()[part.name].text};
  const FieldValue& yield = trial.fields()[part.yield];
  if (yield.known) material.yield = MeasureOf(yield.number, kStress);
  result.materials.push_back(std::move(material));
}

// Takes the connection's fields.
std::vector<Diagnostic> RunRules(const Library& library, const SourceText& source,
                                 Connection& connection, const CheckOptions& options,
                                 ConnectionResult& result) {
  Trial trial(library, *connection.element, std::move(connection.fields), connection.load_cases);
  connection.problems = ImpossibleGeometry(trial);
  if (!connection.problems.empty()) return {};
  const Policy policy{options.settings, connection.waivers};
  std::vector<Diagnostic> diagnostics = Diagnose({source, connection, trial}, policy);
  result.evaluated = true;
  result.verdict = VerdictOf(diagnostics);
  AddMaterial(trial, "shaft", trial.slots().shaft, result);
  AddMaterial(trial, "hub", trial.slots().hub, result);
  result.values = ValuesOf(trial, kNoLoadCase);
  for (size_t i = 0; i < result.load_cases.size(); ++i) {
    result.load_cases[i].values = ValuesOf(trial, static_cast<int>(i));
  }
  if (options.derivation) result.derivation = Derive(trial, policy);
  result.governing = GoverningRule(trial, policy);
  Coverage coverage = CoverageOf(trial, policy);
  result.not_covered = std::move(coverage.not_covered);
  if (result.derivation) result.derivation->scope = std::move(coverage.sentences);
  return diagnostics;
}

void CheckConnection(const Library& library, const SourceText& source, Connection& connection,
                     const CheckOptions& options, FileResult& file) {
  const Slots& slots = library.schema->slots();
  ConnectionResult result{.name = connection.name,
                          .range = source.RangeOf(connection.span),
                          .description = connection.fields[slots.description].text,
                          .metadata = std::move(connection.metadata)};
  for (const LoadCase& load_case : connection.load_cases) {
    result.load_cases.push_back({load_case.name, source.RangeOf(load_case.span)});
  }
  if (connection.element) {
    result.element = connection.element->name;
    result.method = library.methods[connection.element->method].id;
  }
  if (connection.broken || !connection.element) {
    for (Problem& problem : ImpossibleGeometry(slots, connection.fields)) {
      connection.problems.push_back(std::move(problem));
    }
  } else {
    for (Diagnostic& diagnostic : RunRules(library, source, connection, options, result)) {
      file.diagnostics.push_back(std::move(diagnostic));
    }
  }
  for (const Problem& problem : connection.problems) {
    file.diagnostics.push_back(Locate(source, problem));
    file.diagnostics.back().connection = connection.name;
  }
  file.connections.push_back(std::move(result));
}

void AddLimitError(std::string message, FileResult& file) {
  file.diagnostics.push_back({.rule = std::string(kLimit), .message = std::move(message)});
}

// Parsing all of a huge file takes seconds, which is wasted if its first lines alone have too many
// input errors. Cutting it off can add a few of those, but not thousands.
std::optional<FileResult> RefusalOfItsStart(const Library& library, std::string_view text,
                                            const CheckOptions& options) {
  constexpr size_t kProbedLines = 2 * kMaxFindings;
  if (text.size() < 4 * kProbedLines || HasTooManyEntries(text) ||
      static_cast<size_t>(std::ranges::count(text, '\n')) < 3 * kProbedLines) {
    return std::nullopt;
  }
  size_t end = 0;
  for (size_t line = 0; line < kProbedLines; ++line) end = text.find('\n', end) + 1;
  const SourceText start = SourceText::Decode(text.substr(0, end));
  FileResult file = CheckParsedDesign(library, start, ParseYaml(start), options);
  const size_t input_errors =
      std::ranges::count_if(file.diagnostics, IsInputError, &Diagnostic::rule);
  if (file.diagnostics.size() <= kMaxFindings || input_errors < kMaxFindings / 2)
    return std::nullopt;
  return file;
}

}  // namespace

FileResult CheckDesign(const Library& library, std::string_view path, std::string_view content,
                       const CheckOptions& options) {
  const SourceText source = SourceText::Decode(content);
  std::optional<FileResult> refusal = RefusalOfItsStart(library, source.text(), options);
  FileResult file = refusal ? *std::move(refusal)
                            : CheckParsedDesign(library, source, ParseYaml(source), options);
  file.path = path;
  file.sha256 = Sha256(content);
  return file;
}

FileResult CheckParsedDesign(const Library& library, const SourceText& source, const YamlTree& tree,
                             const CheckOptions& options) {
  FileResult file{.rules_sha256 = RulesDigest(library, options.settings)};
  for (const auto& [rule, severity] : options.settings.severities) {
    if (severity == Severity::kOff) file.rules_off.push_back(rule);
  }
  DesignHead head = ReadDesign(
      library, source, tree,
      {.decimal_mark = options.settings.decimal_mark, .only_connection = options.only_connection},
      [&](Connection& connection) {
        if (options.cancelled && options.cancelled()) {
          AddLimitError("the check was cancelled before the end of the file", file);
          return false;
        }
        CheckConnection(library, source, connection, options, file);
        return file.diagnostics.size() <= kMaxFindings;
      });
  file.title = std::move(head.title);
  file.metadata = std::move(head.metadata);
  for (const Problem& problem : head.problems) file.diagnostics.push_back(Locate(source, problem));
  if (file.diagnostics.size() > kMaxFindings) {
    file.diagnostics.resize(kMaxFindings);
    AddLimitError(Cat("more than the limit of ", std::to_string(kMaxFindings),
                      " findings in one file; the rest of it was not checked"),
                  file);
  }
  std::ranges::stable_sort(file.diagnostics, {}, [](const Diagnostic& d) { return d.range.start; });
  file.verdict = VerdictOfFile(file);
  return file;
}

Verdict VerdictOfFile(const FileResult& file) {
  Verdict verdict = VerdictOf(file.diagnostics);
  for (const ConnectionResult& connection : file.connections) {
    verdict = std::max(verdict, connection.verdict);
  }
  return verdict;
}

}  // namespace hublint
