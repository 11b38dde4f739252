#include "services/language_server/form.h"

#include <algorithm>
#include <optional>
#include <string_view>

#include "core/rules/program.h"
#include "core/text/strings.h"
#include "services/language_server/outline.h"

namespace hublint::lsp {
namespace {

constexpr size_t kMaxFormFields = 20'000;

const YamlEntry* EntryIn(const YamlNode* map, std::string_view key) {
  return map != nullptr && map->is_map() ? map->Find(key) : nullptr;
}

const Method* MethodStatedIn(const Library& library, const YamlNode* connection) {
  const YamlEntry* element = EntryIn(connection, "element");
  if (element == nullptr) return nullptr;
  if (const YamlEntry* method = EntryIn(element->value, "method")) {
    return library.FindMethod(method->value->text);
  }
  const std::optional<Element> found = library.FindElement(element->value->text);
  return found ? &library.methods[found->method] : nullptr;
}

class FormBuilder {
 public:
  explicit FormBuilder(const Library& library) : library_(library) {}

  bool too_large() const { return count_ > kMaxFormFields; }

  void AddKeys(FormField& group, const Key& section) {
    group.kind = FormField::Kind::kGroup;
    for (const Key& key : section.children) {
      const YamlEntry* entry = EntryIn(group.node, key.name);
      if (entry == nullptr && !IsRead(section, key)) continue;
      FormField& field = Add(group, key.name, entry);
      field.key = &key;
      const Key* column = ColumnOf(section, key);
      field.required = key.required || (column != nullptr && column->required);
      Expand(field, key);
    }
    if (section.type == KeyType::kMaterial || section.type == KeyType::kWaivers) {
      FormField& first = group.children.front();
      first.shorthand = true;
      if (group.node != nullptr && group.node->is_scalar()) first.node = group.node;
    }
    if (group.node == nullptr) return;
    for (const YamlEntry& entry : group.node->entries) {
      const bool holds_anchors = entry.key->text.starts_with("x-") && !entry.value->is_scalar();
      if (!holds_anchors && std::ranges::count(group.children, &entry, &FormField::entry) == 0) {
        Add(group, entry.key->text, &entry);
      }
    }
  }

 private:
  FormField& Add(FormField& parent, const std::string& name, const YamlEntry* entry) {
    ++count_;
    parent.children.push_back(
        {.name = name, .entry = entry, .node = entry != nullptr ? entry->value : nullptr});
    return parent.children.back();
  }

  const Key* ColumnOf(const Key& section, const Key& key) const {
    const bool is_rating = section.type == KeyType::kElement && method_ != nullptr;
    return is_rating ? FindKey(method_->columns, key.name) : nullptr;
  }

  bool IsRead(const Key& section, const Key& key) const {
    if (method_ == nullptr || key.required || section.type == KeyType::kWaivers) return true;
    if (section.type == KeyType::kElement) return ColumnOf(section, key) != nullptr;
    return std::ranges::count(method_->program().unread, &key) == 0;
  }

  void Expand(FormField& field, const Key& key) {
    const bool is_map = field.node != nullptr && field.node->is_map();
    if (key.type == KeyType::kNamedSections || key.type == KeyType::kWaivers ||
        key.type == KeyType::kMetadata) {
      AddNames(field, key);
    } else if (key.type == KeyType::kElement ? is_map : !key.children.empty()) {
      AddKeys(field, key);
    }
  }

  void AddNames(FormField& list, const Key& key) {
    list.kind = FormField::Kind::kList;
    if (list.node == nullptr) return;
    const bool of_connections = &key == &library_.schema->connection();
    for (const YamlEntry& entry : list.node->entries) {
      if (too_large()) break;
      FormField& named = Add(list, entry.key->text, &entry);
      if (of_connections) method_ = MethodStatedIn(library_, entry.value);
      if (!key.children.empty()) AddKeys(named, key);
    }
    if (of_connections) method_ = nullptr;
  }

  const Library& library_;
  const Method* method_ = nullptr;  // Of the connection that is being added, if it is known.
  size_t count_ = 0;
};

bool FindFieldAt(const FormField& field, uint32_t offset, FieldPath& path) {
  for (const FormField& child : field.children) {
    if (child.node == nullptr) continue;
    path.push_back(child.name);
    if (FindFieldAt(child, offset, path)) return true;
    path.pop_back();
  }
  return (field.entry != nullptr && Touches(field.entry->key->span, offset)) ||
         (field.node != nullptr && !field.node->is_map() && Touches(field.node->span, offset));
}

// `missing` is dotted, and a load case's name may hold dots too.
void DescendTo(const FormField& field, std::string_view missing, FieldPath& path) {
  const FormField* best = nullptr;
  for (const FormField& child : field.children) {
    const bool leads_there = missing == child.name || missing.starts_with(Cat(child.name, "."));
    if (leads_there && (best == nullptr || child.name.size() > best->name.size())) best = &child;
  }
  if (best == nullptr) return;
  path.push_back(best->name);
  if (missing != best->name) DescendTo(*best, missing.substr(best->name.size() + 1), path);
}

}  // namespace

const FormField* FormField::Child(std::string_view child_name) const {
  const auto found = std::ranges::find(children, child_name, &FormField::name);
  return found == children.end() ? nullptr : &*found;
}

absl::StatusOr<FormField> ReadForm(const Library& library, const SourceText& source,
                                   const YamlTree& tree) {
  // A form of what is left would hide the rest.
  if (!tree.problems.empty()) {
    const int line = source.PositionOf(tree.problems.front().span.begin).line;
    return absl::InvalidArgumentError(Cat("line ", std::to_string(line), " cannot be read"));
  }
  if (tree.documents.empty() || !std::ranges::all_of(tree.documents, &YamlNode::is_map)) {
    return absl::InvalidArgumentError("the text is not a design");
  }
  FormField form{.kind = FormField::Kind::kList};
  FormBuilder builder(library);
  for (const YamlNode* document : tree.documents) {
    form.children.push_back({.name = std::to_string(form.children.size()), .node = document});
    builder.AddKeys(form.children.back(), library.schema->document());
    if (builder.too_large()) return absl::InvalidArgumentError("the design is too large");
  }
  return form;
}

FieldPath FieldOf(const FormField& form, const SourceText& source, const Diagnostic& finding) {
  const uint32_t offset = source.OffsetOf(finding.range.start);
  // A value behind an anchor stands in several connections, so the finding's own comes first.
  for (const FormField& document : form.children) {
    if (!finding.connection) break;
    FieldPath path = {document.name, "connections", *finding.connection};
    const std::vector<const FormField*> along = FieldsAlong(form, path);
    if (along.empty()) continue;
    if (finding.missing) {
      DescendTo(*along.back(), *finding.missing, path);
    } else {
      FindFieldAt(*along.back(), offset, path);
    }
    return path;
  }
  FieldPath path;
  FindFieldAt(form, offset, path);
  return path;
}

std::vector<const FormField*> FieldsAlong(const FormField& form, const FieldPath& path) {
  std::vector<const FormField*> along = {&form};
  for (const std::string& name : path) {
    along.push_back(along.back()->Child(name));
    if (along.back() == nullptr) return {};
  }
  return along;
}

}  // namespace hublint::lsp
