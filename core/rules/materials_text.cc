#include <algorithm>
#include <utility>

#include "core/rules/materials_file.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// Ours get their names back, and a user's of the same name loses it.
std::vector<Key> AsOurFilesNameThem(std::vector<Key> properties) {
  for (Key& ours : properties) {
    if (!ours.name.starts_with(kOurPrefix)) continue;
    const std::string name = ours.name.substr(kOurPrefix.size());
    for (Key& other : properties) {
      if (EqualsIgnoringCase(other.name, name)) other.name.insert(0, "user/");
    }
    ours.name = name;
  }
  return properties;
}

int IndexOfProperty(Form& form, const std::vector<Key>& properties, const YamlNode& name) {
  if (const Key* key = FindKey(properties, name.text))
    return static_cast<int>(key - properties.data());
  form.Report(kUnknownName, name.span, Cat("unknown material property ", Quote(name.text)));
  return kNameProperty;
}

MaterialConventions ReadConventions(Form& form, const YamlNode& map,
                                    const std::vector<Key>& properties) {
  MaterialConventions conventions{.usual_condition = form.Text(map.Find("usual_condition")),
                                  .prefixes = form.Texts(map.Find("prefixes"))};
  for (const YamlEntry& entry : EntriesOf(form, map, "conditions")) {
    conventions.condition_spellings[entry.key->text] = form.Texts(&entry);
  }
  for (const YamlNode* name : form.Items(map.Find("of_whole_grade"), YamlNode::Kind::kScalar)) {
    conventions.of_whole_grade.push_back(IndexOfProperty(form, properties, *name));
  }
  for (const YamlEntry& entry : EntriesOf(form, map, "void_below")) {
    conventions.void_below[IndexOfProperty(form, properties, *entry.key)] =
        IndexOfProperty(form, properties, *entry.value);
  }
  return conventions;
}

// The first column names the family, and so says which property that is.
void ReadFamilies(OpenFile& file, const std::vector<Key>& properties,
                  MaterialConventions& conventions) {
  Records records(file, properties, DecimalMark::kPoint);
  if (records.keys().empty() || records.keys()[0] == nullptr) return;
  conventions.family_property = static_cast<int>(records.keys()[0] - properties.data());
  const std::vector<int> columns = PropertyColumns(records, properties);
  for (const CsvRow& row : records.rows()) {
    conventions.families[row.cells[0].text] = ReadFigures(records, row, properties, columns);
  }
}

}  // namespace

Materials LoadMaterials(const std::vector<RuleSet>& sets, const Schema& schema,
                        const std::vector<OpenFile*>& users, DecimalMark mark, OpenFiles& files) {
  const std::vector<Key>& properties =
      schema.connection_fields()[schema.slots().shaft.material]->children;
  const std::vector<Key> ours = AsOurFilesNameThem(properties);
  std::vector<Material> materials;
  MaterialConventions conventions;
  for (const RuleSet& set : sets) {
    if (set.materials == nullptr || !set.built_in()) continue;
    Form form(set.file->source, set.file->errors);
    form.AllowOnly(*set.materials, {"grades", "families", "usual_condition", "conditions",
                                    "prefixes", "of_whole_grade", "void_below", "sizes"});
    const auto open = [&](std::string_view key) {
      const YamlNode* path = form.Scalar(set.materials->Find(key));
      return path == nullptr ? nullptr : files.OpenBeside(*set.file, *path);
    };
    conventions = ReadConventions(form, *set.materials, ours);
    if (OpenFile* file = open("families")) ReadFamilies(*file, ours, conventions);
    if (OpenFile* file = open("grades")) ReadMaterialsFile(*file, ours, mark, materials);
  }
  for (OpenFile* file : users) ReadMaterialsFile(*file, properties, mark, materials);
  return Materials(std::move(materials), std::move(conventions));
}

}  // namespace hublint
