#ifndef HUBLINT_CORE_RULES_LIBRARY_H_
#define HUBLINT_CORE_RULES_LIBRARY_H_

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "core/catalogue/catalogue.h"
#include "core/catalogue/materials.h"
#include "core/design/schema.h"
#include "core/quantity/parse.h"
#include "core/result/diagnostic.h"
#include "core/rules/catalogue_layout.h"
#include "core/rules/method.h"
#include "core/rules/rule_info.h"
#include "core/text/lazy.h"

namespace hublint {

struct SourceFile {
  std::string path;
  std::string content;
  std::string sha256;  // Of a catalogue with a layout, it covers that too.
};

struct RuleDocs {
  std::vector<RuleInfo> rules;     // Of rule sets; see also CheckerRules().
  std::vector<RuleInfo> refusals;  // The rules that are input errors, and so have no id in results.
  std::vector<RuleInfo> functions;
};

// One built-in table, so that a designation can be found without reading all.
struct Shelf {
  std::string prefix;  // With which the NameKey of its names, or of one of their aliases, starts.
  std::shared_ptr<const Lazy<Catalogue>> elements;
};

// The built-in rule sets, catalogues and materials with a user's own, compiled. Immutable, and
// shared between threads. The built-in parts are made when they are first needed.
struct Library {
  std::vector<Method> methods;
  Lazy<RuleDocs> docs;
  std::vector<std::string> bare_rule_ids;  // Of `docs->rules`, in their order.
  std::unique_ptr<const Schema> schema;
  Lazy<Catalogue> catalogue;
  std::vector<Shelf> shelves;  // The longest prefix first. None if the user has elements.
  std::vector<CatalogueReading> catalogue_readings;  // Of those that a configuration lists.
  Materials materials;
  // Every user's file that was read, tables and catalogues that rule sets name included.
  std::vector<SourceFile> user_files;
  std::string sha256;  // Of all contents, not of their paths.

  std::optional<Element> FindElement(std::string_view designation) const;
  const Method* FindMethod(std::string_view id) const;
  std::vector<std::string> MethodIds() const;
  // Here and below, an id may be `set/id`.
  bool HasRule(std::string_view id) const;
  // The id that `written` is in another letter case; else `written`.
  std::string RuleIdFor(std::string_view written) const;
  std::vector<std::string> RuleIds() const;  // Sorted, each once, as findings show them.
};

// Paths of a user's own files.
struct LibraryPaths {
  std::vector<std::string> rule_sets;
  std::vector<std::string> catalogues;
  std::vector<std::string> materials;
  DecimalMark decimal_mark = DecimalMark::kUnstated;  // For the CSV files.
  std::vector<CatalogueLayout> layouts;               // Further catalogues, each described.
  // For editing the built-in rules: a folder whose `rules/` is read in their place. Usually empty.
  std::string source_tree;
  bool operator==(const LibraryPaths&) const = default;
};

using FileReader = std::function<absl::StatusOr<std::string>(const std::string& path)>;

struct LoadedLibrary {
  std::shared_ptr<const Library> library;  // Null if any diagnostic is an error.
  std::vector<FileDiagnostic> diagnostics;
  std::vector<std::string> paths_read;  // Also of a load that failed, for watching.
  std::vector<Problem> layout_faults;   // Errors, at their places in the configuration.
};

// `read` is ReadFile, or an editor's view of unsaved files. With no paths, this is
// BuiltInLibrary().
LoadedLibrary LoadLibrary(const LibraryPaths& paths, const FileReader& read);

// Compiled on first use.
std::shared_ptr<const Library> BuiltInLibrary();

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_LIBRARY_H_
