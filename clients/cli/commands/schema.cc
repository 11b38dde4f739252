// The JSON Schema of design files. It checks the shape; what a value means is the reader's job.
#include <algorithm>

#include "clients/cli/commands/commands.h"
#include "clients/cli/project/project.h"
#include "core/iso286/tolerance.h"
#include "core/render/formats/json_writer.h"

namespace hublint {
namespace {

class SchemaWriter {
 public:
  explicit SchemaWriter(const Library& library) : library_(library) {}

  std::string Write() {
    json_.BeginObject().Key("$schema").String("http://json-schema.org/draft-07/schema#");
    json_.Key("title").String("hublint design file");
    json_.Key("patternProperties").BeginObject().Key("^x-").BeginObject();
    json_.Key("description").String("Holds anchors.").EndObject().EndObject();
    Type({"object"});
    Members(library_.schema->document());
    return json_.EndObject().Finish();
  }

 private:
  void Type(const std::vector<std::string>& types) {
    json_.Key("type");
    types.size() == 1 ? json_.String(types[0]) : json_.Strings(types);
  }

  // YAML reads an unquoted `4711` or `true` as other than a string, and the reader takes its text.
  void AnyText() { Type({"string", "number", "boolean"}); }

  void Members(const Key& map) {
    std::vector<std::string> required;
    json_.Key("properties").BeginObject();
    for (const Key& child : map.children) {
      if (child.required) required.push_back(child.name);
      json_.Key(child.name).BeginObject().Key("description").String(child.description);
      Value(child);
      json_.EndObject();
    }
    json_.EndObject();
    if (!required.empty()) json_.Key("required").Strings(required);
    json_.Key("additionalProperties").Bool(false);
  }

  void Number(const Key& key, const char* type) {
    const bool may_be_bare =
        key.dimension == kPlainNumber || key.dimension == kLength || key.dimension == kSpeed;
    if (may_be_bare) {
      Type({type, "string"});
    } else {
      Type({"string"});
    }
    json_.Key("pattern").String(may_be_bare ? "[0-9]" : "[0-9].*[A-Za-z]");
    if (key.minimum && may_be_bare) json_.Key("minimum").Number(*key.minimum);
    if (key.maximum && may_be_bare) json_.Key("maximum").Number(*key.maximum);
  }

  void NameOrMap(const Key& key, const std::vector<std::string>& names) {
    Type({"string", "number", "object"});
    Members(key);
    json_.Key("examples").Strings(names);
  }

  std::vector<std::string> Designations() const {
    std::vector<std::string> names;
    for (const Element& element : library_.catalogue->elements()) names.push_back(element.name);
    return names;
  }

  void Waivers(const Key& key) {
    Type({"object"});
    std::vector<std::string> ids = library_.RuleIds();
    for (const RuleInfo& rule : CheckerRules()) ids.push_back(rule.id);
    std::erase_if(ids, [&](const std::string& id) { return !ValidateSeverity(library_, id).ok(); });
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    json_.Key("propertyNames").BeginObject().Key("enum").Strings(ids).EndObject();
    json_.Key("additionalProperties").BeginObject().Key("minLength").Integer(1);
    Type({"string", "number", "object"});
    Members(key);
    json_.EndObject();
  }

  void Value(const Key& key) {
    switch (key.type) {
      case KeyType::kQuantity:
      case KeyType::kDiameter:
        return Number(key, "number");
      case KeyType::kInteger:
        return Number(key, "integer");
      case KeyType::kFlag:
        // YAML 1.2 reads `yes` and `no` as strings.
        json_.Key("enum").BeginArray().Bool(true).Bool(false);
        json_.String("yes").String("no").EndArray();
        return;
      case KeyType::kChoice:
        return Choice(key);
      case KeyType::kText:
        return AnyText();
      case KeyType::kShaftTolerance:
      case KeyType::kHoleTolerance:
        Type({"string"});
        json_.Key("examples")
            .Strings(UsualClasses(key.type == KeyType::kHoleTolerance ? Feature::kHole
                                                                      : Feature::kShaft));
        return;
      case KeyType::kRoughness:
        return Type({"string"});
      case KeyType::kSection:
        Type({"object"});
        return Members(key);
      case KeyType::kNamedSections:
        Type({"object"});
        json_.Key("minProperties").Integer(1).Key("additionalProperties").BeginObject();
        Type({"object"});
        Members(key);
        json_.EndObject();
        return;
      case KeyType::kMaterial:
        return NameOrMap(key, library_.materials.Names());
      case KeyType::kElement:
        return NameOrMap(key, Designations());
      case KeyType::kWaivers:
        return Waivers(key);
      case KeyType::kMetadata:
        Type({"object"});
        json_.Key("additionalProperties").BeginObject();
        AnyText();
        json_.EndObject();
        return;
    }
  }

  // A choice that looks like a number is one to a YAML parser, unless it is quoted.
  void Choice(const Key& key) {
    json_.Key("enum").BeginArray();
    for (const std::string& choice : key.choices) {
      json_.String(choice);
      if (choice.find_first_not_of("0123456789.") != std::string::npos) continue;
      const Parsed<double> number = ParseQuantity(choice, kPlainNumber, DecimalMark::kPoint);
      if (number.value) json_.Number(*number.value);
    }
    json_.EndArray();
  }

  const Library& library_;
  JsonWriter json_{JsonWriter::Layout::kIndented};
};

}  // namespace

absl::StatusOr<Exit> RunSchema(const Arguments& arguments) {
  const auto rules = RulesHere(arguments.project);
  if (!rules.ok()) return rules.status();
  return Finish(Print(SchemaWriter(*rules->library).Write()));
}

}  // namespace hublint
