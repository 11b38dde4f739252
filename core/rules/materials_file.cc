#include "core/rules/materials_file.h"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "core/catalogue/catalogue.h"
#include "core/rules/released.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// With `only_released`, those that the first release read.
std::vector<Key> MaterialColumns(const std::vector<Key>& properties, bool only_released) {
  constexpr KeyType kQuantity = KeyType::kQuantity;
  std::vector<Key> columns = {
      {.name = "grade"},  // The property `name` is another name for it.
      {.name = "condition"},
      {.name = "aliases"},
      {.name = "over", .type = kQuantity, .dimension = kLength, .sign = Sign::kNotNegative},
      {.name = "up_to", .type = kQuantity, .dimension = kLength},
      {.name = "E", .type = kQuantity, .dimension = kStress},  // For `elastic_modulus`.
      {.name = "source"}};
  if (!only_released) columns.push_back({.name = "equivalents"});
  for (const Key& property : properties) {
    if (!only_released || WasReleased("material property", property.name))
      columns.push_back(property);
  }
  return columns;
}

double TopOf(const MaterialRow& row) {
  return row.up_to.value_or(std::numeric_limits<double>::infinity());
}

bool IsReleasedGrade(std::string_view name) { return WasReleased("material", NameKey(name)); }

void AddName(GradeName name, Material& material) {
  if (name.text.empty()) return;
  const auto earlier = std::ranges::find(material.names, name.text, &GradeName::text);
  (earlier == material.names.end() ? material.names.emplace_back() : *earlier) = std::move(name);
}

// Of the material that one of this name replaces. An alias that a grade has gained since it was
// released is merely taken from it, or a user's old file would change what other names mean.
std::optional<size_t> IndexOfReplaced(const Materials& materials, const std::string& name) {
  const std::optional<MaterialMatch> match = materials.Find(name);
  if (!match || match->condition != MaterialMatch::Condition::kAsListed) return std::nullopt;
  if (match->matched->gives_way &&
      (match->matched->is_equivalent || IsReleasedGrade(match->material->grade))) {
    return std::nullopt;
  }
  return match->material - materials.all().data();
}

class GradeReader {
 public:
  GradeReader(OpenFile& file, const std::vector<Key>& properties, bool only_released,
              DecimalMark mark)
      : file_(file),
        properties_(properties),
        keys_(MaterialColumns(properties, only_released)),
        records_(file, keys_, mark),
        columns_(PropertyColumns(records_, properties)) {}

  std::vector<Material> Read(const Materials& earlier) && {
    grade_ = records_.ColumnOf("grade") < 0 && records_.ColumnOf("name") >= 0
                 ? records_.ColumnOf("name")
                 : records_.RequiredColumn("grade");
    if (records_.RequiredColumn("yield") < 0 || grade_ < 0) return {};
    // If a column of sizes under another name were passed over, a strength would hold for any size.
    if (records_.ColumnOf("up_to") < 0) {
      for (Problem& unread : std::exchange(file_.warnings, {})) {
        if (unread.rule != kUnusedField) {
          file_.warnings.push_back(std::move(unread));
          continue;
        }
        unread.message += "; beside such columns the table needs `up_to`, which may be empty";
        file_.errors.push_back(std::move(unread));
      }
    }
    for (const CsvRow& row : records_.rows()) {
      Material& material = MaterialOf(row, earlier);
      AddRow(row, material);
      if (material.doubt.empty()) material.doubt = records_.DoubtAbout(row);
      AddNames(Cell(row, "aliases").text, false, material);
      AddNames(Cell(row, "equivalents").text, true, material);
    }
    return std::move(own_);
  }

 private:
  FieldValue Cell(const CsvRow& row, std::string_view name) {
    return records_.Read(row, records_.ColumnOf(name));
  }

  Material& MaterialOf(const CsvRow& row, const Materials& earlier) {
    const Material named{records_.Read(row, grade_).text, Cell(row, "condition").text};
    if (named.grade.empty()) records_.Report(row, grade_, kStructure, "it is empty");
    const std::optional<size_t> replaced = IndexOfReplaced(earlier, named.name());
    std::string identity = NameKey(replaced ? earlier.all()[*replaced].name() : named.name());
    std::erase(identity, '+');
    const auto [entry, is_new] = by_name_.emplace(identity, own_.size());
    if (is_new) AddName(NameOf(named.grade, false), own_.emplace_back(named));
    return own_[entry->second];
  }

  GradeName NameOf(std::string_view text, bool is_equivalent) const {
    return {std::string(text), is_equivalent, file_.built_in() && !IsReleasedGrade(text)};
  }

  void AddNames(std::string_view list, bool are_equivalents, Material& material) const {
    for (const std::string_view written : Split(list, ';')) {
      if (std::ranges::count(material.names, Trim(written), &GradeName::text) == 0)
        AddName(NameOf(Trim(written), are_equivalents), material);
    }
  }

  void AddRow(const CsvRow& row, Material& material) {
    const size_t earlier_errors = file_.errors.size();
    const FieldValue up_to = Cell(row, "up_to");
    MaterialRow own{Cell(row, "over").number,
                    up_to.stated ? std::optional(up_to.number) : std::nullopt,
                    ReadFigures(records_, row, properties_, columns_), Cell(row, "source").text};
    if (file_.errors.size() == earlier_errors &&
        std::ranges::none_of(own.figures, &FieldValue::known)) {
      records_.Report(row, columns_[kYieldProperty], kStructure, "it is empty");
    }
    const auto overlaps = [&](const MaterialRow& other) {
      return own.over < TopOf(other) && other.over < TopOf(own);
    };
    if (TopOf(own) <= own.over) {
      records_.Report(row, records_.ColumnOf("up_to"), kInvalidValue, "it must be above `over`");
    } else if (std::ranges::any_of(material.rows, overlaps)) {
      records_.Report(row, grade_, kStructure, "an earlier row covers some of the same sizes");
    } else {
      material.rows.push_back(std::move(own));
    }
  }

  OpenFile& file_;
  const std::vector<Key>& properties_;
  const std::vector<Key> keys_;
  Records records_;
  const std::vector<int> columns_;
  int grade_ = -1;
  std::vector<Material> own_;
  std::map<std::string, size_t> by_name_;
};

// A table may have had a column such as `family` or `tensile`, in words of its own, before we read
// one. It then loads as it did, and its faults are warnings.
std::vector<Material> ReadGrades(OpenFile& file, const std::vector<Key>& properties,
                                 DecimalMark mark, const Materials& earlier) {
  std::vector<Material> grades = GradeReader(file, properties, false, mark).Read(earlier);
  if (file.errors.empty() || file.built_in()) return grades;
  std::vector<Problem> faults = std::exchange(file.errors, {});
  std::vector<Problem> warnings = std::exchange(file.warnings, {});
  grades = GradeReader(file, properties, true, mark).Read(earlier);
  file.warnings = std::move(warnings);
  if (!file.errors.empty()) {
    file.errors = std::move(faults);
    return {};
  }
  for (Problem& fault : faults) {
    fault.message += "; so only `yield`, `elastic_modulus` and `poisson` are read from this table";
    file.warnings.push_back(std::move(fault));
  }
  return grades;
}

}  // namespace

std::vector<int> PropertyColumns(const Records& records, const std::vector<Key>& properties) {
  std::vector<int> columns;
  columns.reserve(properties.size());
  for (const Key& property : properties) {
    columns.push_back(std::max(records.ColumnOf(property.name),
                               property.name == "elastic_modulus" ? records.ColumnOf("E") : -1));
  }
  columns[kNameProperty] = -1;
  return columns;
}

Figures ReadFigures(Records& records, const CsvRow& row, const std::vector<Key>& properties,
                    const std::vector<int>& columns) {
  Figures figures(properties.size());
  for (size_t i = 0; i < properties.size(); ++i) {
    figures[i] = records.Read(row, columns[i], properties[i]);
    figures[i].stated = false;  // Only a design states.
  }
  return figures;
}

void ReadMaterialsFile(OpenFile& file, const std::vector<Key>& properties, DecimalMark mark,
                       std::vector<Material>& materials) {
  const Materials earlier(materials);
  for (Material& own : ReadGrades(file, properties, mark, earlier)) {
    const std::optional<size_t> index = IndexOfReplaced(earlier, own.name());
    if (!index) {
      materials.push_back(std::move(own));
      continue;
    }
    Material& replaced = materials[*index];
    // The user may have written the condition into the name; the name that matched is without it.
    const std::optional<MaterialMatch> match = earlier.Find(own.name());
    if (match && !own.names.empty()) own.names[0] = {match->matched->text};
    for (GradeName& name : own.names) AddName(std::move(name), replaced);
    replaced.rows = std::move(own.rows);
    replaced.doubt = std::move(own.doubt);
  }
}

}  // namespace hublint
