#include "core/rules/library.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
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

LoadedLibrary Load(const LibraryPaths& paths, const FileReader& read) {
  constexpr size_t kUsualElementCount = 1200;
  const DecimalMark mark = paths.decimal_mark;
  OpenFiles files(read, paths.source_tree);
  std::vector<Problem> layout_faults;
  auto library = std::make_shared<Library>();
  std::vector<RuleSet> sets = ReadRuleSets(paths, files);
  BuildMethods(sets, *library);
  // Reading a row runs rules on it, and only a program without faults may run.
  if (!files.HasErrors()) {
    library->catalogue.Reserve(kUsualElementCount);
    for (const RuleSet& set : sets) {
      if (set.method) ReadMethodCatalogues(set, files, mark, *library);
    }
    for (OpenFile* file : OpenEachOnce(paths.catalogues, files)) {
      ReadOwnCatalogue(*file, nullptr, mark, *library, layout_faults);
    }
    for (const CatalogueLayout& layout : paths.layouts) {
      OpenFile* file = files.OpenUsers(layout.file.text);
      if (file != nullptr) ReadOwnCatalogue(*file, &layout, mark, *library, layout_faults);
    }
  }
  library->materials =
      LoadMaterials(sets, *library->schema, OpenEachOnce(paths.materials, files), mark, files);
  library->user_files = WithLayouts(files.user_files(), paths.layouts);
  library->sha256 = DigestOf(library->user_files, mark);
  return {files.HasErrors() || !layout_faults.empty() ? nullptr : library, files.Diagnostics(),
          files.paths_read(), layout_faults};
}

}  // namespace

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
  return std::ranges::any_of(rules, is_it) || std::ranges::any_of(CheckerRules(), is_it);
}

std::string Library::RuleIdFor(std::string_view written) const {
  // The users' rules come last, and their spelling wins.
  std::string_view id = written;
  for (const auto* list : {&CheckerRules(), &rules}) {
    for (const RuleInfo& rule : *list) {
      if (EqualsIgnoringCase(rule.id, written)) id = rule.id;
      for (const std::string& qualified : rule.qualified_ids) {
        if (EqualsIgnoringCase(qualified, written)) id = qualified;
      }
    }
  }
  return std::string(id);
}

std::vector<std::string> Library::RuleIds() const {
  std::set<std::string> ids;
  for (const RuleInfo& rule : CheckerRules()) ids.insert(rule.id);
  for (const Method& method : methods) {
    for (const Rule& rule : method.program->rules) ids.insert(rule.id);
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
    for (const FileDiagnostic& fault : loaded->diagnostics) {
      std::fputs(Cat(OneLine(fault), "\n").c_str(), stderr);
    }
    if (loaded->library == nullptr) std::_Exit(2);  // The files in rules/ were built in broken.
    return loaded;
  }();
  return kLoaded->library;
}

}  // namespace hublint
