#include <algorithm>

#include "core/design/field_value.h"
#include "core/rules/rule_set.h"

namespace hublint {

namespace {

using Kind = YamlNode::Kind;

Seat ReadSeat(Form& form, const YamlEntry* entry) {
  const Key key{
      .name = "seat", .type = KeyType::kChoice, .choices = {kSeatNames.begin(), kSeatNames.end()}};
  const std::optional<FieldValue> seat = form.Value(entry, key);
  if (!seat) return Seat::kNone;
  return static_cast<Seat>(std::ranges::find(key.choices, seat->text) - key.choices.begin());
}

void ReadCatalogue(Form& form, const YamlNode& map, MethodText& method) {
  static const std::vector<std::string> kKeys = {"file", "name", "aliases", "suffixes", "set"};
  form.AllowOnly(map, kKeys);
  CatalogueText catalogue{.file = form.Scalar(form.Require(map, map.span, "a catalogue", "file")),
                          .name = form.Text(map.Find("name")),
                          .aliases = form.Texts(map.Find("aliases")),
                          .suffixes = form.Items(map.Find("suffixes"), Kind::kScalar),
                          .set = form.Map(map.Find("set"))};
  if (catalogue.file != nullptr) method.catalogues.push_back(std::move(catalogue));
}

}  // namespace

void ReadMethod(Form& form, const YamlNode& map, RuleSet& set) {
  static const std::vector<std::string> kKeys = {"seat",   "uses",       "overrides", "columns",
                                                 "fields", "catalogues", "maker"};
  form.AllowOnly(map, kKeys);
  MethodText& method = set.method.emplace();
  method.seat = ReadSeat(form, form.Require(map, map.span, "a method", "seat"));
  method.has_maker = form.Flag(map.Find("maker")).value_or(true);
  set.uses = form.Items(map.Find("uses"), Kind::kScalar);
  set.overrides = form.Items(map.Find("overrides"), Kind::kScalar);
  ReadDeclaredKeys(form, map, set);
  for (const YamlNode* catalogue : form.Items(map.Find("catalogues"), Kind::kMap)) {
    ReadCatalogue(form, *catalogue, method);
  }
}

}  // namespace hublint
