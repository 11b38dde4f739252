#include "core/rules/library.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/rules/built_in_files.h"
#include "core/rules/catalogue_file.h"
#include "core/rules/materials_file.h"
#include "core/rules/methods.h"
#include "core/rules/own_catalogue.h"
#include "core/rules/program.h"
#include "core/text/digest.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// A file that is named twice, under whatever paths, counts once.
std::vector<OpenFile*> OpenEachOnce(const std::vector<std::string>& paths, OpenFiles& files) {
  std::vector<OpenFile*> opened;
  std::set<std::string> digests;
  for (const std::string& path : paths) {
    OpenFile* file = files.OpenUsers(path);
    if (file != nullptr && digests.insert(file->sha256).second) opened.push_back(file);
  }
  return opened;
}

std::vector<RuleSet> ReadRuleSets(const LibraryPaths& paths, OpenFiles& files) {
  std::vector<OpenFile*> opened;
  for (const BuiltInFile& file : BuiltInFiles()) {
    if (file.path.ends_with(".yaml")) opened.push_back(files.OpenBuiltIn(file.path));
  }
  for (OpenFile* file : OpenEachOnce(paths.rule_sets, files)) opened.push_back(file);
  std::vector<RuleSet> sets;
  for (OpenFile* file : opened) {
    const DecimalMark mark = file->built_in() ? DecimalMark::kPoint : paths.decimal_mark;
    if (std::optional<RuleSet> set = ReadRuleSet(*file, files, mark))
      sets.push_back(*std::move(set));
  }
  return sets;
}

// The same table under another layout has other ratings, so it is another file to a server.
std::vector<SourceFile> WithLayouts(std::vector<SourceFile> files,
                                    std::vector<CatalogueLayout> layouts) {
  for (CatalogueLayout& layout : layouts) {
    const auto file =
        std::ranges::find(files, std::exchange(layout.file.text, ""), &SourceFile::path);
    if (file != files.end()) file->sha256 = Sha256(file->sha256 + SpellLayout(layout));
  }
  return files;
}

std::string DigestOf(const std::vector<SourceFile>& user_files, DecimalMark mark) {
  std::string digests(BuiltInDigest());
  if (user_files.empty()) return digests;
  for (const SourceFile& file : user_files) digests += file.sha256;
  return Sha256(digests + std::to_string(static_cast<int>(mark)));
}

// Reading a row runs rules on it, so only a library without faults may.
void ReadAllCatalogues(const std::vector<RuleSet>& sets, const LibraryPaths& paths,
                       OpenFiles& files, Library& library, std::vector<Problem>& layout_faults) {
  const DecimalMark mark = paths.decimal_mark;
  Catalogue catalogue = ReadMethodCatalogues(sets, files, mark, library);
  for (OpenFile* file : OpenEachOnce(paths.catalogues, files)) {
    ReadOwnCatalogue(*file, nullptr, mark, library, catalogue, layout_faults);
  }
  for (const CatalogueLayout& layout : paths.layouts) {
    OpenFile* file = files.OpenUsers(layout.file.text);
    if (file != nullptr) ReadOwnCatalogue(*file, &layout, mark, library, catalogue, layout_faults);
  }
  library.catalogue = Lazy<Catalogue>(std::move(catalogue));
}

bool UserHasElements(const std::vector<RuleSet>& sets, const LibraryPaths& paths) {
  return !paths.catalogues.empty() || !paths.layouts.empty() ||
         std::ranges::any_of(sets, [](const RuleSet& set) {
           return !set.built_in() && set.method && !set.method->catalogues.empty();
         });
}

LoadedLibrary Load(const LibraryPaths& paths, const FileReader& read) {
  const DecimalMark mark = paths.decimal_mark;
  OpenFiles files(read, paths.source_tree);
  std::vector<Problem> layout_faults;
  auto library = std::make_shared<Library>();
  const auto sources = std::make_shared<Sources>();
  sources->may_put_off = paths.source_tree.empty();
  const std::vector<RuleSet>& sets = sources->sets = ReadRuleSets(paths, files);
  BuildMethods(sources, *library);
  if (sources->may_put_off && !UserHasElements(sets, paths)) {
    ShelveCatalogues(sources, *library);
  } else if (!files.HasErrors()) {
    ReadAllCatalogues(sets, paths, files, *library, layout_faults);
  }
  library->materials =
      LoadMaterials(sets, *library->schema, OpenEachOnce(paths.materials, files), mark, files);
  library->user_files = WithLayouts(files.user_files(), paths.layouts);
  library->sha256 = DigestOf(library->user_files, mark);
  LoadedLibrary loaded{files.HasErrors() || !layout_faults.empty() ? nullptr : library,
                       files.Diagnostics(), files.paths_read(), layout_faults};
  sources->files = std::move(files).Release();
  return loaded;
}

bool IsQualified(std::string_view id) { return id.find('/') != std::string_view::npos; }

}  // namespace

std::optional<Element> Library::FindElement(std::string_view designation) const {
  if (!catalogue.is_made()) {
    const std::string key = NameKey(designation);
    for (const Shelf& shelf : shelves) {
      if (!key.starts_with(shelf.prefix)) continue;
      if (std::optional<Element> element = (*shelf.elements)->Find(designation)) return element;
    }
  }
  return catalogue->Find(designation);
}

const Method* Library::FindMethod(std::string_view id) const {
  const auto found = std::ranges::find_if(
      methods, [&](const Method& method) { return EqualsIgnoringCase(method.id, id); });
  return found == methods.end() ? nullptr : &*found;
}

std::vector<std::string> Library::MethodIds() const {
  std::vector<std::string> ids;
  ids.reserve(methods.size());
  for (const Method& method : methods) ids.push_back(method.id);
  return ids;
}

bool Library::HasRule(std::string_view id) const {
  const auto is_it = [&](const RuleInfo& rule) { return rule.AnswersTo(id); };
  if (IsQualified(id)) return std::ranges::any_of(docs->rules, is_it);
  return std::ranges::count(bare_rule_ids, id) > 0 || std::ranges::any_of(CheckerRules(), is_it);
}

std::string Library::RuleIdFor(std::string_view written) const {
  // The users' rules come last, and their spelling wins.
  std::string_view id = written;
  const auto consider = [&](std::string_view known) {
    if (EqualsIgnoringCase(known, written)) id = known;
  };
  for (const RuleInfo& rule : CheckerRules()) consider(rule.id);
  std::ranges::for_each(bare_rule_ids, consider);
  if (IsQualified(written)) {
    for (const RuleInfo& rule : docs->rules) std::ranges::for_each(rule.qualified_ids, consider);
  }
  return std::string(id);
}

std::vector<std::string> Library::RuleIds() const {
  std::set<std::string> ids;
  for (const RuleInfo& rule : CheckerRules()) ids.insert(rule.id);
  for (const Method& method : methods) {
    for (const Rule& rule : method.program().rules) ids.insert(rule.id);
  }
  return {ids.begin(), ids.end()};
}

LoadedLibrary LoadLibrary(const LibraryPaths& paths, const FileReader& read) {
  if (paths.rule_sets.empty() && paths.catalogues.empty() && paths.materials.empty() &&
      paths.layouts.empty() && paths.source_tree.empty()) {
    return {BuiltInLibrary()};
  }
  return Load(paths, read);
}

std::shared_ptr<const Library> BuiltInLibrary() {
  // Never destroyed: that would only make every run longer.
  static const auto* const kLoaded = [] {
    const auto* loaded = new LoadedLibrary(Load({}, nullptr));
    if (!loaded->diagnostics.empty()) StopForBrokenBuiltIn(OneLine(loaded->diagnostics[0]));
    return loaded;
  }();
  return kLoaded->library;
}

}  // namespace hublint
