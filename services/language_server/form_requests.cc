#include "services/language_server/form_requests.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "core/quantity/unit.h"
#include "core/text/file.h"
#include "core/text/strings.h"
#include "services/language_server/form.h"
#include "services/language_server/form_edit.h"
#include "services/language_server/paths.h"
#include "services/language_server/value_completion.h"

namespace hublint::lsp {
namespace {

// The form points into the tree, and that into the view.
struct OpenForm {
  explicit OpenForm(const Document& document)
      : design(ViewOf(document)),
        tree(ParseYaml(design.source)),
        fields(ReadForm(design.library, design.source, tree)) {}

  DesignView design;
  YamlTree tree;
  absl::StatusOr<FormField> fields;
};

Json ProblemJson(const absl::Status& status) {
  return {{"problem", std::string{status.message()}}};
}

Json TextOrNull(const std::optional<std::string>& text) { return text ? Json(*text) : Json(); }

Json FormRangeJson(const Document& document, Range range) {
  const auto [start, end] = document.buffer.ToEditor(range);
  return {{"start", {{"line", start.line}, {"character", start.character}}},
          {"end", {{"line", end.line}, {"character", end.character}}}};
}

Json TextEditsJson(const Document& document, const Fix& fix) {
  Json edits = Json::array();
  for (const Edit& edit : fix.edits) {
    edits.push_back({{"range", FormRangeJson(document, edit.range)}, {"newText", edit.text}});
  }
  return edits;
}

void AddKeyJson(const Key& key, Json& json) {
  json["description"] = key.description;
  json["default"] = key.default_text;
  json["element"] = key.type == KeyType::kElement;
  if (key.type == KeyType::kFlag) json["choices"] = Json::array({"true", "false"});
  if (key.type == KeyType::kChoice) json["choices"] = key.choices;
  const Dimension dimension = key.type == KeyType::kDiameter ? kLength : key.dimension;
  if (dimension != kPlainNumber && key.type != KeyType::kRoughness) {
    json["units"] = UsualUnits(dimension);
  }
}

Json FieldJson(const FormField& field) {
  constexpr std::array kKinds = {"value", "group", "list"};
  Json json = {{"name", field.name},
               {"kind", kKinds[static_cast<size_t>(field.kind)]},
               {"required", field.required},
               {"shorthand", field.shorthand},
               {"stated", field.node != nullptr},
               {"value", field.node != nullptr && field.node->is_scalar() ? field.node->text : ""},
               {"children", Json::array()}};
  if (field.key != nullptr) AddKeyJson(*field.key, json);
  for (const FormField& child : field.children) json["children"].push_back(FieldJson(child));
  return json;
}

Json FindingJson(const Document& document, const OpenForm& form, const Diagnostic& finding) {
  Json fixes = Json::array();
  for (const Fix& fix : finding.fixes) {
    fixes.push_back({{"title", Printable(fix.title)}, {"edits", TextEditsJson(document, fix)}});
  }
  return {{"rule", finding.rule},
          {"severity", SeverityName(finding.severity)},
          {"message", Printable(finding.message)},
          {"reason", finding.reason},
          {"remedy", finding.remedy},
          {"connection", TextOrNull(finding.connection)},
          {"loadCase", TextOrNull(finding.load_case)},
          {"waived", TextOrNull(finding.waived)},
          {"range", FormRangeJson(document, finding.range)},
          {"field",
           form.fields.ok() ? FieldOf(*form.fields, form.design.source, finding) : FieldPath()},
          {"fixes", std::move(fixes)}};
}

Json RulesJson(const Document& document) {
  const Config& config = document.nearest->config;
  Json faults = Json::array();
  for (const FileDiagnostic& fault : config.diagnostics) faults.push_back(OneLine(fault));
  return {{"version", Version()},
          {"loaded", config.library != nullptr},
          {"files", config.paths_read},
          {"faults", std::move(faults)},
          {"sha256", document.result ? document.result->rules_sha256 : ""},
          {"off", document.result ? document.result->rules_off : std::vector<std::string>()}};
}

Json FormJson(const Document& document) {
  const OpenForm form(document);
  Json json = form.fields.ok() ? Json{{"documents", FieldJson(*form.fields)["children"]}}
                               : ProblemJson(form.fields.status());
  json["verdict"] = document.result ? Json(VerdictName(document.result->verdict)) : Json();
  json["rules"] = RulesJson(document);
  json["findings"] = Json::array();
  for (const Diagnostic& finding : document.diagnostics()) {
    json["findings"].push_back(FindingJson(document, form, finding));
  }
  return json;
}

Json FormEditJson(const Document& document, const std::string& action, FormChange change) {
  constexpr std::array<std::string_view, 4> kActions = {"set", "remove", "add", "rename"};
  const auto index = std::distance(kActions.begin(), std::ranges::find(kActions, action));
  if (index == std::ssize(kActions)) return {{"problem", Cat("unknown action ", Quote(action))}};
  change.action = static_cast<FormChange::Action>(index);
  const OpenForm form(document);
  if (!form.fields.ok()) return ProblemJson(form.fields.status());
  auto edits = EditsFor(change, *form.fields, form.design.source, form.tree);
  if (!edits.ok()) return ProblemJson(edits.status());
  const Fix fix = Locate(form.design.source, SpanFix{.edits = *std::move(edits)});
  return {{"edits", TextEditsJson(document, fix)}};
}

Json FormValuesJson(const Document& document, const FieldPath& path, const std::string& typed) {
  Json values = Json::array();
  const OpenForm form(document);
  if (!form.fields.ok()) return values;
  const std::vector<const FormField*> along = FieldsAlong(*form.fields, path);
  if (along.empty() || along.back()->key == nullptr) return values;
  Place place{.key = along.back()->key};
  const Outline outline(form.design.source.text());
  for (const OutlineEntry& entry : outline.entries()) {
    if (entry.parent != nullptr || place.connection != nullptr || path.size() < 3) continue;
    place.connection = Descend(&entry, {path[1], path[2]});
  }
  const std::optional<UnitCompletions> units = CompleteUnit(*place.key, typed);
  const std::string kept = units ? typed.substr(0, units->kept) : "";
  for (const Completion& item : units ? units->items : CompleteValue(form.design, place)) {
    values.push_back({{"text", kept + item.text}, {"detail", item.detail}});
  }
  return values;
}

}  // namespace

std::function<Json(const Document&, const Wire&)> FormAnswerTo(const std::string& method,
                                                               const Json& params) {
  if (method == "hublint/form") {
    return [](const Document& file, const Wire&) { return FormJson(file); };
  }
  if (method != "hublint/formEdit" && method != "hublint/formValues") return nullptr;
  const FormChange change{.path = params.at("path").get<FieldPath>(),
                          .text = params.value("text", "")};
  if (method == "hublint/formValues") {
    return [change](const Document& file, const Wire&) {
      return FormValuesJson(file, change.path, change.text);
    };
  }
  return [change, action = params.at("action").get<std::string>()](
             const Document& file, const Wire&) { return FormEditJson(file, action, change); };
}

Json ReadFileAnswer(const Json& params) {
  Document file;
  file.uri = params.at("uri").get<std::string>();
  file.path = PathOfUri(file.uri);
  const absl::StatusOr<std::string> bytes = ReadFile(file.path);
  if (!bytes.ok()) return ProblemJson(bytes.status());
  const SourceText source = SourceText::Decode(*bytes);
  if (const std::optional<Problem>& problem = source.problem()) {
    return {{"problem", problem->message}};
  }
  file.buffer = TextBuffer(source.text());
  const DocumentKind kind = KindOf(file);
  return {{"text", source.text()},
          {"kind", kind == DocumentKind::kDesign    ? "design"
                   : kind == DocumentKind::kConfig  ? "configuration"
                   : kind == DocumentKind::kRuleSet ? "rules"
                                                    : "other"}};
}

}  // namespace hublint::lsp
