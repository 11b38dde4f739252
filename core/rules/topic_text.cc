#include "core/rules/rule_set.h"
#include "core/text/strings.h"

namespace hublint {

void ReadTopics(Form& form, const YamlNode& top, RuleSet& set) {
  static const std::vector<std::string> kKeys = {"when", "by", "limits"};
  for (const YamlEntry& entry : EntriesOf(form, top, "topics")) {
    ExpectId(form, *entry.key);
    set.topics.push_back({Lowercase(entry.key->text), form.Text(&entry)});
  }
  const YamlEntry* covers = top.Find("covers");
  if (covers == nullptr || !covers->value->is_map()) {
    for (const YamlNode* name : form.Items(covers, YamlNode::Kind::kScalar)) {
      ExpectId(form, *name);
      set.topics.push_back({.name = Lowercase(name->text), .covers = true});
    }
    return;
  }
  for (const YamlEntry& entry : covers->value->entries) {
    ExpectId(form, *entry.key);
    const YamlNode* map = form.Map(&entry);
    if (map == nullptr) continue;
    form.AllowOnly(*map, kKeys);
    set.topics.push_back({.name = Lowercase(entry.key->text),
                          .covers = true,
                          .when = form.Scalar(map->Find("when")),
                          .by = form.Items(map->Find("by"), YamlNode::Kind::kScalar),
                          .limits = form.Texts(map->Find("limits"))});
  }
}

}  // namespace hublint
