#ifndef HUBLINT_CORE_RULES_RULE_SET_H_
#define HUBLINT_CORE_RULES_RULE_SET_H_

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/design/schema.h"
#include "core/expression/table.h"
#include "core/form/form.h"
#include "core/result/derivation.h"
#include "core/rules/figure_text.h"
#include "core/rules/files.h"
#include "core/rules/rule_info.h"
#include "core/rules/search.h"

namespace hublint {

// A rule set as it is written: its shape is checked, but its expressions are still text, since
// their meaning depends on the method. The nodes belong to `file`.

// Whose a rule or value is.
struct Origin {
  bool makers = false;
  std::vector<std::string> makers_in;  // Methods, if it is the maker's in only some.
  std::string source;
};

struct FunctionExampleText {
  const YamlNode* call = nullptr;
  const YamlNode* gives = nullptr;
  double within = 0;  // Relative.
  Range range;
};

// A value, or a function.
struct ValueText {
  const YamlNode* name = nullptr;
  const YamlNode* formula = nullptr;
  std::string description;
  const YamlNode* unit = nullptr;
  Origin origin;
  bool replaceable = false;
  std::vector<Key> parameters;
  std::vector<FunctionExampleText> examples;
};

struct CheckText {
  std::vector<const YamlNode*> when;
  const YamlNode* condition = nullptr;
  std::vector<const YamlNode*> at;
  const YamlNode* message = nullptr;
  std::vector<const YamlNode*> fixes;  // Maps from fields to formulas.
  Severity severity = Severity::kError;
};

struct RuleText {
  RuleInfo info;
  Span span;
  Origin origin;
  bool for_rows = false;
  std::vector<CheckText> checks;
  std::vector<SearchText> searches;
};

struct TableText {
  const YamlNode* name = nullptr;
  std::shared_ptr<const Table> table;
};

struct CatalogueText {
  const YamlNode* file = nullptr;
  std::string name;  // With `{column}` in it, as are the aliases and suffixes.
  std::vector<std::string> aliases;
  std::vector<const YamlNode*> suffixes;
  const YamlNode* set = nullptr;  // Cells that all its rows share.
};

// A field, or a column, which has no section.
struct FieldText {
  AddedField field;
  Span span;
};

// In the order of Seat.
inline constexpr std::array<std::string_view, 3> kSeatNames = {"around_hub", "inside_hub", "none"};

struct MethodText {
  Seat seat = Seat::kNone;
  bool has_maker = true;
  std::vector<CatalogueText> catalogues;
};

// What a set says of a topic: that there is one, or when it covers it.
struct TopicText {
  std::string name;
  std::string if_not_covered;
  bool covers = false;
  const YamlNode* when = nullptr;
  std::vector<const YamlNode*> by;
  std::vector<std::string> limits;
};

struct RuleSet {
  OpenFile* file = nullptr;
  std::string name;
  Span span;  // Of its name.
  std::string title;
  std::string source;
  bool shared = false;  // Applies to the methods that use it.
  std::vector<const YamlNode*> methods;
  std::optional<MethodText> method;
  std::vector<const YamlNode*> uses;
  std::vector<const YamlNode*> overrides;
  std::vector<FieldText> fields;
  std::vector<FieldText> columns;
  std::vector<TableText> tables;
  std::vector<ValueText> values;
  std::vector<ValueText> functions;
  std::vector<TopicText> topics;
  std::optional<std::vector<const YamlNode*>> results;
  std::vector<RuleText> rules;
  const YamlNode* materials = nullptr;
  const YamlNode* recommend = nullptr;
  const YamlNode* ignores = nullptr;
  const YamlNode* sheet = nullptr;
  std::vector<std::string> advice;
  FlatDesign example;
  std::vector<FigureText> figures;

  bool built_in() const { return file->built_in(); }
  // Neither a method nor a part of one: it adds to methods, and cannot change them.
  bool is_house() const { return !shared && !method && !built_in(); }
  // Such a set of ours applies to every method, before all others.
  bool is_base() const { return !shared && !method && built_in(); }
  bool Overrides(std::string_view own) const;
};

// Reports faults to the files that have them. Nothing if the set is beyond use.
std::optional<RuleSet> ReadRuleSet(OpenFile& file, OpenFiles& files, DecimalMark mark);

// Parts of ReadRuleSet.
void ReadMethod(Form& form, const YamlNode& map, RuleSet& set);
// The keys `fields` and `columns` of `map`.
void ReadDeclaredKeys(Form& form, const YamlNode& map, RuleSet& set);
// The keys `values` and `functions` of `top`.
void ReadDefinitions(Form& form, const YamlNode& top, RuleSet& set);
// The keys `topics` and `covers` of `top`.
void ReadTopics(Form& form, const YamlNode& top, RuleSet& set);
void ReadRule(Form& form, const YamlEntry& entry, RuleSet& set);
// The name of a type, or a map with `type`.
std::optional<Key> ReadKey(Form& form, const YamlEntry& entry, std::string_view name,
                           bool of_load_case = false);
Origin ReadOrigin(Form& form, const YamlNode& map, const RuleSet& set);
// The entries of the map under `key`.
std::span<const YamlEntry> EntriesOf(Form& form, const YamlNode& map, std::string_view key);
void ExpectId(Form& form, const YamlNode& id);
void ExpectIdentifier(Form& form, const YamlNode& name);
FlatDesign ReadFlatDesign(Form& form, const YamlNode& map);
std::vector<RuleExample> ReadExamples(Form& form, const YamlNode& map);

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_RULE_SET_H_
