#include "core/form/form.h"

#include <algorithm>

#include "core/text/limits.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"

namespace hublint {

namespace {

bool IsEmpty(const YamlNode& node) {
  return node.is_null() || (node.is_scalar() && Trim(node.text).empty());
}

}  // namespace

bool HoldsAnchors(const YamlEntry& entry) {
  return entry.key->text.starts_with("x-") || entry.key->text.starts_with("X-");
}

void Form::Report(std::string_view rule, Span span, std::string message,
                  std::vector<SpanFix> fixes) {
  if (problems_.size() > kMaxFindings) return;
  problems_.push_back({rule, span, std::move(message), std::move(fixes)});
}

void Form::Report(std::string_view rule, const YamlNode& scalar, const ValueError& error) {
  std::vector<SpanFix> fixes;
  fixes.reserve(error.rewrites.size());
  for (const Rewrite& rewrite : error.rewrites) {
    fixes.push_back(
        {rewrite.text, rewrite.applicability, {ReplaceScalar(source_, scalar, rewrite.text)}});
  }
  Report(rule, scalar.span, error.message, std::move(fixes));
}

void Form::ReportUnknownKey(const YamlNode& map, const YamlEntry& entry,
                            const std::vector<std::string>& known, std::string_view advice) {
  if (problems_.size() > kMaxFindings) return;
  ValueError error{Cat("unknown key ", Quote(entry.key->text))};
  if (!advice.empty()) {
    error.message += Cat(": ", advice);
  } else if (const std::optional<Suggestion> nearest = NearestSpelling(entry.key->text, known)) {
    error.message += Cat("; did you mean `", nearest->name, "`?");
    if (map.Find(nearest->name) == nullptr) {
      error.rewrites = {
          {nearest->name, nearest->certain ? Applicability::kSafe : Applicability::kManual}};
    }
  } else {
    error.message += Cat("; the keys here are ", JoinAsProse(known, "and"));
  }
  Report(kStructure, *entry.key, error);
}

void Form::ReportMissingKey(const YamlNode& map, Span at, std::string_view owner,
                            std::string_view key) {
  if (map.damaged) return;
  const std::vector<std::string> wanted = {std::string(key)};
  for (const YamlEntry& entry : map.entries) {
    const std::optional<Suggestion> slip = NearestSpelling(entry.key->text, wanted);
    // Only where the slip has been reported: a missing key must never go unremarked.
    const auto is_reported = [&](const Problem& problem) {
      return problem.span == entry.key->span;
    };
    if (slip && slip->certain && std::any_of(problems_.rbegin(), problems_.rend(), is_reported)) {
      return;
    }
  }
  Report(kStructure, at, Cat(owner, " needs `", key, "`"));
}

const YamlEntry* Form::Require(const YamlNode& map, Span at, std::string_view owner,
                               std::string_view key) {
  const YamlEntry* entry = map.Find(key);
  if (entry == nullptr) ReportMissingKey(map, at, owner, key);
  return entry;
}

void Form::ReportRepeatedKey(const YamlEntry& entry) {
  Report(kStructure, entry.key->span,
         Cat("the key ", Quote(entry.key->text), " is repeated, in another letter case"));
}

void Form::AllowOnly(const YamlNode& map, const std::vector<std::string>& known) {
  std::vector<bool> seen(known.size());
  for (const YamlEntry& entry : map.entries) {
    const std::string* found = FindByKey(known, entry.key->text);
    if (found == nullptr) {
      if (!HoldsAnchors(entry)) ReportUnknownKey(map, entry, known);
      continue;
    }
    if (seen[found - known.data()] && !map.damaged) ReportRepeatedKey(entry);
    seen[found - known.data()] = true;
  }
}

bool Form::HasKnownVersion(const YamlEntry* version) {
  if (version == nullptr) return true;
  const YamlNode* scalar = Scalar(version);
  if (scalar == nullptr) return false;
  const std::string_view text = Trim(scalar->text);
  if (text == "1" || text == "1.0") return true;
  Report(kInvalidValue, scalar->span,
         Cat("format version ", Quote(text),
             " is unknown to this hublint, which reads version 1; a newer release may read it"));
  return false;
}

void Form::ReportShape(const YamlEntry& entry, std::string_view expected) {
  const YamlNode& value = *entry.value;
  if (IsEmpty(value)) {
    Report(kStructure, entry.key->span,
           Cat(Quote(entry.key->text), " is empty; give it ", expected, " or remove it"));
    return;
  }
  const std::string found = value.is_scalar() ? Quote(value.text)
                            : value.is_list() ? "a list"
                                              : "keys";
  Report(kStructure, value.is_scalar() ? value.span : entry.key->span,
         Cat(Quote(entry.key->text), " takes ", expected, ", not ", found));
}

const YamlNode* Form::Map(const YamlEntry* entry) {
  if (entry == nullptr) return nullptr;
  if (entry->value->is_map()) return entry->value;
  ReportShape(*entry, "keys with values");
  return nullptr;
}

const YamlNode* Form::Scalar(const YamlEntry* entry) {
  if (entry == nullptr) return nullptr;
  if (entry->value->is_scalar() && !IsEmpty(*entry->value)) return entry->value;
  ReportShape(*entry, "a value");
  return nullptr;
}

std::string Form::Text(const YamlEntry* entry) {
  const YamlNode* scalar = Scalar(entry);
  return scalar == nullptr ? "" : std::string(Trim(scalar->text));
}

std::optional<FieldValue> Form::Value(const YamlEntry* entry, const Key& key, DecimalMark mark) {
  const YamlNode* scalar = Scalar(entry);
  if (scalar == nullptr) return std::nullopt;
  Parsed<FieldValue> parsed = ParseFieldValue(key, scalar->text, mark);
  if (parsed.value) {
    parsed.value->span = scalar->span;
  } else {
    const bool is_impossible_length = key.dimension == kLength && !key.minimum && !key.maximum &&
                                      ParseQuantity(scalar->text, kLength, mark).value;
    Report(is_impossible_length ? kGeometry : kInvalidValue, *scalar, parsed.error);
  }
  return std::move(parsed.value);
}

std::optional<bool> Form::Flag(const YamlEntry* entry) {
  if (entry == nullptr) return std::nullopt;
  const auto flag = Value(entry, {.name = entry->key->text, .type = KeyType::kFlag});
  return flag ? std::optional(flag->number != 0) : std::nullopt;
}

std::optional<DecimalMark> ReadDecimalMark(Form& form, const YamlEntry* entry) {
  if (entry == nullptr) return std::nullopt;
  const auto mark = form.Value(
      entry, {.name = "decimal_mark", .type = KeyType::kChoice, .choices = {"point", "comma"}});
  if (!mark) return std::nullopt;
  return mark->text == "point" ? DecimalMark::kPoint : DecimalMark::kComma;
}

std::vector<const YamlNode*> Form::Items(const YamlEntry* entry, YamlNode::Kind kind) {
  if (entry == nullptr) return {};
  std::vector<const YamlNode*> items = entry->value->items;
  if (!entry->value->is_list()) items = {entry->value};
  std::erase_if(items, [&](const YamlNode* item) {
    const YamlEntry one{entry->key, item};
    return (kind == YamlNode::Kind::kMap ? Map(&one) : Scalar(&one)) == nullptr;
  });
  return items;
}

std::vector<std::string> Form::Texts(const YamlEntry* entry) {
  std::vector<std::string> texts;
  for (const YamlNode* item : Items(entry, YamlNode::Kind::kScalar)) {
    texts.emplace_back(Trim(item->text));
  }
  return texts;
}

const YamlNode* Form::OnlyDocument(const YamlTree& tree) {
  problems_.insert(problems_.end(), tree.problems.begin(), tree.problems.end());
  if (tree.documents.empty()) return nullptr;
  if (tree.documents.size() > 1) {
    Report(kStructure, tree.documents[1]->span, "a second document; this file takes only one");
  }
  if (tree.documents[0]->is_map()) return tree.documents[0];
  Report(kStructure, tree.documents[0]->span, "the file must hold keys with values");
  return nullptr;
}

}  // namespace hublint
