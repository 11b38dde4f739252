#include "services/validation/server/listings.h"

#include <map>
#include <utility>

#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "services/validation/wire/convert.h"

namespace hublint::server {
namespace {

using wire::ValidUtf8;

void Copy(const std::vector<std::string>& from,
          google::protobuf::RepeatedPtrField<std::string>* to) {
  for (const std::string& text : from) to->Add(ValidUtf8(text));
}

void DescribeRule(const RuleInfo& rule, const Settings& settings, v1::Rule* to) {
  const auto setting = settings.severities.find(rule.id);
  to->set_id(rule.id);
  to->set_rule_set(rule.rule_set);
  to->set_built_in(rule.built_in);
  Copy(rule.methods, to->mutable_methods());
  to->set_severity(
      wire::ToProto(setting == settings.severities.end() ? rule.severity : setting->second));
  to->set_summary(rule.summary);
  to->set_reason(rule.reason);
  to->set_remedy(rule.remedy);
  to->set_source(rule.source);
  to->set_makers(rule.makers);
  Copy(rule.formulas, to->mutable_formulas());
}

void DescribeElement(const Element& element, const Method& method, v1::Element* to) {
  to->set_name(element.name);
  Copy(element.aliases, to->mutable_aliases());
  to->set_series(element.series);
  for (size_t i = 0; i < element.cells.size(); ++i) {
    const Key& column = method.columns[i];
    const FieldValue& value = element.cells[i];
    if (!value.stated) continue;
    v1::Cell* cell = to->add_cells();
    cell->set_column(column.name);
    cell->set_text(DisplayText(column, value));
    if (column.type == KeyType::kQuantity || column.type == KeyType::kDiameter ||
        column.type == KeyType::kInteger) {
      const Unit unit = ResultUnit(column.dimension);
      wire::Write(Measure{value.number / unit.factor, unit.symbol}, cell->mutable_measure());
    }
  }
}

}  // namespace

void DescribeRules(const Library& library, const Settings& settings, v1::ListRulesResponse* to) {
  for (const RuleInfo& rule : library.docs->rules) DescribeRule(rule, settings, to->add_rules());
  for (const RuleInfo& rule : CheckerRules()) DescribeRule(rule, settings, to->add_rules());
  for (const Method& method : library.methods) {
    v1::Method* entry = to->add_methods();
    entry->set_id(method.id);
    entry->set_title(method.title);
    entry->set_source(method.source);
  }
  to->set_rules_sha256(RulesDigest(library, settings));
  to->set_version(std::string(Version()));
}

absl::Status DescribeCatalogues(const Library& library, const std::string& method,
                                v1::ListCataloguesResponse* to) {
  if (!method.empty() && library.FindMethod(method) == nullptr) {
    std::vector<std::string> ids;
    ids.reserve(library.methods.size());
    for (const Method& known : library.methods) ids.push_back(known.id);
    return absl::InvalidArgumentError(
        Cat("unknown method ", Quote(method), DidYouMean(method, ids)));
  }
  std::map<std::pair<std::string, int>, v1::Catalogue*> catalogues;
  for (const Element& element : library.catalogue->elements()) {
    const Method& own_method = library.methods[element.method];
    if (!method.empty() && own_method.id != method) continue;
    v1::Catalogue*& catalogue = catalogues[{element.catalogue, element.method}];
    if (catalogue == nullptr) {
      catalogue = to->add_catalogues();
      catalogue->set_path(ValidUtf8(element.catalogue));
      catalogue->set_method(own_method.id);
    }
    DescribeElement(element, own_method, catalogue->add_elements());
  }
  return absl::OkStatus();
}

void DescribeLibrary(const Config& config, const Settings& settings, v1::GetLibraryResponse* to) {
  for (const SourceFile& file : config.library->user_files) {
    v1::LibraryFile* entry = to->add_files();
    entry->set_path(ValidUtf8(file.path));
    entry->set_content(file.content);
    entry->set_sha256(file.sha256);
  }
  Copy(config.paths.rule_sets, to->mutable_rule_sets());
  Copy(config.paths.catalogues, to->mutable_catalogues());
  for (const CatalogueLayout& layout : config.paths.layouts) {
    to->add_catalogue_layouts(ValidUtf8(SpellLayout(layout)));
  }
  Copy(config.paths.materials, to->mutable_materials());
  to->set_csv_decimal_mark(wire::ToProto(config.paths.decimal_mark));
  to->set_library_sha256(config.library->sha256);
  to->set_decimal_mark(wire::ToProto(settings.decimal_mark));
  for (const auto& [rule, severity] : settings.severities) {
    (*to->mutable_severities())[rule] = wire::ToProto(severity);
  }
  to->set_version(std::string(Version()));
}

}  // namespace hublint::server
