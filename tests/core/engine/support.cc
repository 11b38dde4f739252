#include "tests/core/engine/support.h"

#include "core/check/examples.h"
#include "core/fix/edits.h"
#include "core/text/file.h"
#include "core/text/source_text.h"
#include "core/text/strings.h"
#include "gtest/gtest.h"

namespace hublint {

std::string DesignOf(const FlatDesign& changes, const std::string& method) {
  return ExampleDesign({.example_base = BuiltInLibrary()->FindMethod(method)->example},
                       {.changes = changes});
}

FileResult Checked(const std::string& design, const Library& library) {
  return CheckDesign(library, "design.hub.yaml", design);
}

Texts Raised(const FileResult& result) {
  Texts rules;
  for (const Diagnostic& d : result.diagnostics) {
    if (!d.waived && d.severity != Severity::kInfo) rules.push_back(d.rule);
  }
  return rules;
}

Diagnostic First(const FileResult& result, const std::string& rule) {
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (diagnostic.rule == rule) return diagnostic;
  }
  ADD_FAILURE() << "no " << rule << " among: " << Join(Raised(result), ", ");
  return {};
}

Texts FixTitles(const Diagnostic& diagnostic) {
  Texts titles;
  for (const Fix& fix : diagnostic.fixes) titles.push_back(fix.title);
  return titles;
}

std::optional<double> ValueOf(const FileResult& result, const std::string& name) {
  const ConnectionResult& connection = result.connections.at(0);
  for (const auto* values : {&connection.values, &connection.load_cases.at(0).values}) {
    for (const NamedValue& value : *values) {
      if (value.name == name) return value.measure.value;
    }
  }
  return std::nullopt;
}

std::string TextAt(const std::string& text, Range range) {
  const SourceText source = SourceText::Decode(text);
  const uint32_t begin = source.OffsetOf(range.start);
  return text.substr(begin, source.OffsetOf(range.end) - begin);
}

std::string Fixed(const std::string& text, const Fix& fix) {
  return WithFix(SourceText::Decode(text), fix);
}

std::string Contents(const std::string& path) { return ReadFile(path).value(); }

std::vector<Texts> CsvRows(const std::string& path) {
  const std::string text = Contents(path);
  std::vector<Texts> rows;
  for (const std::string_view line : Split(Trim(text), '\n')) {
    const std::vector<std::string_view> cells = Split(line, ',');
    rows.emplace_back(cells.begin(), cells.end());
  }
  rows.erase(rows.begin());
  return rows;
}

FileReader ReaderOf(Files files) {
  return [files = std::move(files)](const std::string& path) -> absl::StatusOr<std::string> {
    if (!files.contains(path)) return absl::NotFoundError("no such file");
    return files.at(path);
  };
}

LoadedLibrary Loaded(const Files& files) {
  LibraryPaths paths;
  for (const auto& [path, content] : files) {
    if (path.ends_with(".yaml")) paths.rule_sets.push_back(path);
    if (path == "elements.csv") paths.catalogues.push_back(path);
    if (path == "materials.csv") paths.materials.push_back(path);
  }
  return LoadLibrary(paths, ReaderOf(files));
}

std::string Complaints(const std::vector<FileDiagnostic>& diagnostics) {
  std::string lines;
  for (const FileDiagnostic& diagnostic : diagnostics) lines += OneLine(diagnostic) + "\n";
  return lines;
}

}  // namespace hublint
