#ifndef HUBLINT_TESTS_CORE_ENGINE_SUPPORT_H_
#define HUBLINT_TESTS_CORE_ENGINE_SUPPORT_H_

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/check/check.h"
#include "core/result/result.h"
#include "core/rules/library.h"
#include "core/rules/rule_info.h"

namespace hublint {

using Texts = std::vector<std::string>;
using Files = std::map<std::string, std::string>;

// A sound connection of the method, with changes such as {"shaft.bore", "60 mm"}.
std::string DesignOf(const FlatDesign& changes = {}, const std::string& method = "tas-shrink-disc");
FileResult Checked(const std::string& design, const Library& library = *BuiltInLibrary());

// The rules of the errors and warnings that are not waived, in the order of the text.
Texts Raised(const FileResult& result);
// Fails the test if there is none.
Diagnostic First(const FileResult& result, const std::string& rule);
Texts FixTitles(const Diagnostic& diagnostic);
// Of the first connection, or of its first load case.
std::optional<double> ValueOf(const FileResult& result, const std::string& name);

std::string TextAt(const std::string& text, Range range);
std::string Fixed(const std::string& text, const Fix& fix);
std::string Contents(const std::string& path);
std::vector<Texts> CsvRows(const std::string& path);

FileReader ReaderOf(Files files);
// Takes *.yaml for rule sets, elements.csv for a catalogue and materials.csv for materials.
LoadedLibrary Loaded(const Files& files);
// One line for each diagnostic.
std::string Complaints(const std::vector<FileDiagnostic>& diagnostics);

}  // namespace hublint

#endif  // HUBLINT_TESTS_CORE_ENGINE_SUPPORT_H_
