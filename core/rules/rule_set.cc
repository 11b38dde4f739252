#include "core/rules/rule_set.h"

#include <algorithm>

#include "core/expression/lexer.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace hublint {

namespace {

using Kind = YamlNode::Kind;

bool IsId(std::string_view id) {
  return !id.empty() && std::ranges::all_of(id, [](char c) {
    return IsLetter(c) || IsDigit(c) || c == '-' || c == '_' || c == '.';
  });
}

// A text, or a document's `title`, `edition` and `section`.
std::string ReadSource(Form& form, const YamlEntry* entry, const std::string& usual_title) {
  if (entry == nullptr || !entry->value->is_map()) return form.Text(entry);
  const YamlNode& map = *entry->value;
  form.AllowOnly(map, {"title", "edition", "section"});
  std::string source =
      form.Text(usual_title.empty() ? form.Require(map, entry->key->span, "a source", "title")
                                    : map.Find("title"));
  if (source.empty()) source = usual_title;
  for (const std::string_view part : {"edition", "section"}) {
    if (const std::string text = form.Text(map.Find(part)); !text.empty())
      source += Cat(", ", part, " ", text);
  }
  return source;
}

void ReadTableFile(Form& form, const YamlEntry& entry, OpenFiles& files, DecimalMark mark,
                   RuleSet& set) {
  ExpectIdentifier(form, *entry.key);
  TableText text{entry.key};
  const YamlNode* path = form.Scalar(&entry);
  if (OpenFile* file = path == nullptr ? nullptr : files.OpenBeside(*set.file, *path)) {
    auto table = std::make_shared<Table>(ReadTable(file->source.text(), mark, file->errors));
    if (file->errors.empty()) text.table = std::move(table);
  }
  set.tables.push_back(std::move(text));
}

void ReadReach(Form& form, const YamlNode& top, RuleSet& set) {
  set.shared = form.Flag(top.Find("shared")).value_or(false);
  const YamlEntry* methods = top.Find("methods");
  set.methods = form.Items(methods, Kind::kScalar);
  if (methods != nullptr && set.methods.empty()) {
    form.Report(kStructure, methods->key->span, "`methods` lists none; remove it to mean all");
  }
  if (const YamlNode* method = form.Map(top.Find("method"))) ReadMethod(form, *method, set);
  for (const std::string_view key : {"uses", "overrides"}) {
    const YamlEntry* entry = top.Find(key);
    auto& names = key == "uses" ? set.uses : set.overrides;
    for (const YamlNode* name : form.Items(entry, Kind::kScalar)) names.push_back(name);
    if (entry != nullptr && !set.shared && !set.method) {
      form.Report(kStructure, entry->key->span,
                  Cat("only a method or a shared set takes `", key,
                      "`; a house set cannot change a method"));
    }
  }
  if ((set.shared && set.method) || (methods != nullptr && (set.shared || set.method))) {
    form.Report(kStructure, set.span,
                "a rule set takes only one of `methods`, `method` and `shared`");
  }
}

}  // namespace

void ExpectId(Form& form, const YamlNode& id) {
  if (IsId(id.text)) return;
  form.Report(kInvalidValue, id.span,
              Cat(Quote(id.text), " is no id: use letters, digits, `-`, `_` and `.`"));
}

void ExpectIdentifier(Form& form, const YamlNode& name) {
  if (IsIdentifier(name.text)) return;
  form.Report(kInvalidValue, name.span,
              Cat(Quote(name.text),
                  " cannot be used in a formula: use letters, digits and `_`, and no keyword"));
}

std::span<const YamlEntry> EntriesOf(Form& form, const YamlNode& map, std::string_view key) {
  const YamlNode* inner = form.Map(map.Find(key));
  if (inner == nullptr) return {};
  return inner->entries;
}

Origin ReadOrigin(Form& form, const YamlNode& map, const RuleSet& set) {
  Origin origin{.source = ReadSource(form, map.Find("source"), set.source)};
  const YamlEntry* maker = map.Find("maker");
  if (maker != nullptr && maker->value->is_list()) {
    origin.makers_in = form.Texts(maker);
  } else {
    origin.makers = form.Flag(maker).value_or(false);
  }
  return origin;
}

bool RuleSet::Overrides(std::string_view own) const {
  return std::ranges::any_of(overrides,
                             [&](const YamlNode* listed) { return Trim(listed->text) == own; });
}

std::optional<RuleSet> ReadRuleSet(OpenFile& file, OpenFiles& files, DecimalMark mark) {
  static const std::vector<std::string> kKeys = {
      "rule_set", "version", "title",   "source",    "methods",   "method",  "shared",
      "tables",   "values",  "results", "rules",     "recommend", "ignores", "sheet",
      "advice",   "example", "uses",    "overrides", "fields",    "columns", "functions",
      "topics",   "covers",  "figures", "materials"};
  Form form(file.source, file.errors);
  if (!file.built_in()) file.tree = ParseYaml(file.source);
  const YamlNode* top = form.OnlyDocument(file.tree);
  if (top == nullptr) {
    if (file.errors.empty()) form.Report(kStructure, {}, "the rule set is empty");
    return std::nullopt;
  }
  if (!form.HasKnownVersion(top->Find("version"))) return std::nullopt;
  form.AllowOnly(*top, kKeys);
  const YamlNode* name = form.Scalar(form.Require(*top, {}, "a rule set", "rule_set"));
  if (name == nullptr) return std::nullopt;
  ExpectId(form, *name);

  RuleSet set{.file = &file,
              .name = name->text,
              .span = name->span,
              .title = form.Text(top->Find("title")),
              .source = ReadSource(form, top->Find("source"), ""),
              .materials = form.Map(top->Find("materials")),
              .recommend = form.Map(top->Find("recommend")),
              .ignores = form.Map(top->Find("ignores")),
              .sheet = form.Map(top->Find("sheet")),
              .advice = form.Texts(top->Find("advice"))};
  ReadReach(form, *top, set);
  if (set.materials != nullptr && !file.built_in()) {
    form.Report(kStructure, top->Find("materials")->key->span,
                "your own `materials` are listed in the configuration, not in a rule set");
  }
  ReadDeclaredKeys(form, *top, set);
  for (const YamlEntry& entry : EntriesOf(form, *top, "tables"))
    ReadTableFile(form, entry, files, mark, set);
  ReadDefinitions(form, *top, set);
  for (const YamlEntry& entry : EntriesOf(form, *top, "rules")) ReadRule(form, entry, set);
  ReadTopics(form, *top, set);
  set.figures = ReadFigures(form, top->Find("figures"));
  if (const YamlEntry* results = top->Find("results")) {
    set.results = form.Items(results, Kind::kScalar);
  }
  if (const YamlNode* example = form.Map(top->Find("example"))) {
    set.example = ReadFlatDesign(form, *example);
  }
  return set;
}

}  // namespace hublint
