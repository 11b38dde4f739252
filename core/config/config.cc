#include "core/config/config.h"

#include <algorithm>

#include "core/config/glob.h"
#include "core/design/field_value.h"
#include "core/form/form.h"
#include "core/rules/files.h"
#include "core/text/path.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

class ConfigReader {
 public:
  ConfigReader(std::string_view content, const FileReader& read, Config& config)
      : source_(SourceText::Decode(content)),
        tree_(ParseYaml(source_)),
        form_(source_, problems_),
        read_(read),
        config_(config) {}

  void ReadAllButSeverities() {
    static const std::vector<std::string> kKeys = {
        "version", "rule_sets", "catalogues", "materials", "severity", "exclude", "decimal_mark"};
    const YamlNode* top = form_.OnlyDocument(tree_);
    if (top == nullptr || !form_.HasKnownVersion(top->Find("version"))) return;
    form_.AllowOnly(*top, kKeys);
    config_.paths.rule_sets = Paths(top->Find("rule_sets"));
    ReadCatalogues(top->Find("catalogues"));
    config_.paths.materials = Paths(top->Find("materials"));
    config_.exclude = form_.Texts(top->Find("exclude"));
    config_.paths.decimal_mark = config_.settings.decimal_mark =
        ReadDecimalMark(form_, top->Find("decimal_mark")).value_or(DecimalMark::kUnstated);
    severities_ = form_.Map(top->Find("severity"));
  }

  void ReadSeverities(const Library& library) {
    if (severities_ == nullptr) return;
    for (const YamlEntry& entry : severities_->entries) {
      const std::string rule = library.RuleIdFor(entry.key->text);
      if (const absl::Status valid = ValidateSeverity(library, rule); !valid.ok()) {
        form_.Report(library.HasRule(rule) ? kInvalidValue : kUnknownName, entry.key->span,
                     std::string{valid.message()});
      }
      const YamlNode* name = form_.Scalar(&entry);
      if (name == nullptr) continue;
      // Tools that follow YAML 1.1 save `off` again as `false`.
      const std::optional<Severity> severity =
          SeverityNamed(name->text == "false" ? "off" : Trim(name->text));
      if (!severity) {
        form_.Report(
            kInvalidValue, name->span,
            Cat("a severity is `error`, `warning`, `info` or `off`, not ", Quote(name->text)));
      } else if (!config_.settings.severities.emplace(rule, *severity).second) {
        form_.ReportRepeatedKey(entry);
      }
    }
  }

  void ReportProblems(const std::vector<Problem>& layout_faults) {
    problems_.insert(problems_.end(), layout_faults.begin(), layout_faults.end());
    for (const Problem& problem : problems_) {
      config_.diagnostics.push_back({config_.path, Locate(source_, problem)});
      config_.library = nullptr;
    }
  }

 private:
  // Nothing if the file cannot be read.
  std::optional<std::string> PathOf(const std::string& name, Span at) {
    std::string path = PathBeside(config_.path, name);
    const absl::Status status = read_(path).status();
    if (status.ok()) return path;
    config_.paths_read.push_back(path);
    form_.Report(kInvalidValue, at,
                 Cat("cannot read ", Quote(name), ": ", std::string{status.message()}));
    return std::nullopt;
  }

  std::vector<std::string> Paths(const YamlEntry* entry) {
    std::vector<std::string> paths;
    for (const YamlNode* name : form_.Items(entry, YamlNode::Kind::kScalar)) {
      if (auto path = PathOf(name->text, name->span)) paths.push_back(*std::move(path));
    }
    return paths;
  }

  // Each is a path, or a map that describes the table as well.
  void ReadCatalogues(const YamlEntry* entry) {
    if (entry == nullptr) return;
    for (const YamlNode* item :
         entry->value->is_list() ? entry->value->items : std::vector{entry->value}) {
      if (!item->is_map()) {
        const YamlEntry one{entry->key, item};
        const YamlNode* name = form_.Scalar(&one);
        if (name == nullptr) continue;
        if (auto path = PathOf(name->text, name->span))
          config_.paths.catalogues.push_back(*std::move(path));
      } else if (std::optional<CatalogueLayout> layout = ReadCatalogueLayout(form_, *item)) {
        const std::optional<std::string> path = PathOf(layout->file.text, layout->file.span);
        if (!path) continue;
        layout->file.text = *path;
        config_.paths.layouts.push_back(*std::move(layout));
      }
    }
  }

  SourceText source_;
  YamlTree tree_;
  std::vector<Problem> problems_;
  Form form_;
  const FileReader& read_;
  Config& config_;
  const YamlNode* severities_ = nullptr;
};

}  // namespace

bool Config::Excludes(const std::string& design_path) const {
  if (exclude.empty()) return false;
  const std::optional<std::string> relative =
      PathBelow(FolderOf(AbsolutePath(path)), AbsolutePath(design_path));
  if (!relative) return false;
  bool excluded = false;
  for (const std::string_view pattern : exclude) {
    const bool takes_back = pattern.starts_with('!');
    if (MatchesPattern(Trim(pattern.substr(takes_back ? 1 : 0)), *relative)) excluded = !takes_back;
  }
  return excluded;
}

Config LoadConfig(const std::string& path, const std::vector<std::string>& more_rule_sets,
                  const FileReader& read) {
  Config config{.path = path};
  absl::StatusOr<std::string> content = std::string();
  if (!path.empty()) {
    config.paths_read.push_back(path);
    content = read(path);
  }
  if (!content.ok()) {
    const std::string cause(content.status().message());
    config.diagnostics.push_back(
        {path, {.rule = std::string(kStructure), .message = "cannot read this file: " + cause}});
    return config;
  }
  ConfigReader reader(*content, read, config);
  reader.ReadAllButSeverities();
  auto& rule_sets = config.paths.rule_sets;
  rule_sets.insert(rule_sets.end(), more_rule_sets.begin(), more_rule_sets.end());
  LoadedLibrary loaded = LoadLibrary(config.paths, read);
  config.library = loaded.library;
  config.diagnostics = std::move(loaded.diagnostics);
  config.paths_read.insert(config.paths_read.end(), loaded.paths_read.begin(),
                           loaded.paths_read.end());
  if (config.library != nullptr) reader.ReadSeverities(*config.library);
  reader.ReportProblems(loaded.layout_faults);
  return config;
}

}  // namespace hublint
