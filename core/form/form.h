#ifndef HUBLINT_CORE_FORM_FORM_H_
#define HUBLINT_CORE_FORM_FORM_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/design/field_value.h"
#include "core/quantity/parse.h"
#include "core/text/problem.h"
#include "core/text/source_text.h"
#include "core/yaml/tree.h"

namespace hublint {

// Takes values of the expected shapes out of a YAML tree, and records a problem for each that is
// not. Designs, rule sets and configurations share it, so that they complain alike.
class Form {
 public:
  // Both must outlive the form.
  Form(const SourceText& source, std::vector<Problem>& problems)
      : source_(source), problems_(problems) {}

  const SourceText& source() const { return source_; }
  size_t problem_count() const { return problems_.size(); }

  void Report(std::string_view rule, Span span, std::string message,
              std::vector<SpanFix> fixes = {});
  // Offers the error's rewrites as fixes of the whole scalar.
  void Report(std::string_view rule, const YamlNode& scalar, const ValueError& error);
  // With `advice`, if there is any, in place of the nearest spelling.
  void ReportUnknownKey(const YamlNode& map, const YamlEntry& entry,
                        const std::vector<std::string>& known, std::string_view advice = "");
  // Silent if a misspelling of the key, which has its own problem, is in the map.
  void ReportMissingKey(const YamlNode& map, Span at, std::string_view owner, std::string_view key);
  // The entry with this key; null after ReportMissingKey.
  const YamlEntry* Require(const YamlNode& map, Span at, std::string_view owner,
                           std::string_view key);
  void ReportRepeatedKey(const YamlEntry& entry);

  // Reports keys that are unknown, or repeated in another case. Keys `x-…` may hold anchors.
  void AllowOnly(const YamlNode& map, const std::vector<std::string>& known);
  // Reports a format version other than 1.
  bool HasKnownVersion(const YamlEntry* version);

  // Each gives null or nothing for an entry that is absent, and for one that it reports.
  const YamlNode* Map(const YamlEntry* entry);
  const YamlNode* Scalar(const YamlEntry* entry);
  std::string Text(const YamlEntry* entry);
  std::optional<FieldValue> Value(const YamlEntry* entry, const Key& key, DecimalMark mark = {});
  std::optional<bool> Flag(const YamlEntry* entry);
  // A list's items; anything else counts as a list of one.
  std::vector<const YamlNode*> Items(const YamlEntry* entry, YamlNode::Kind kind);
  std::vector<std::string> Texts(const YamlEntry* entry);
  // The only document of a rule set or configuration, if it is a map.
  const YamlNode* OnlyDocument(const YamlTree& tree);

 private:
  void ReportShape(const YamlEntry& entry, std::string_view expected);

  const SourceText& source_;
  std::vector<Problem>& problems_;
};

bool HoldsAnchors(const YamlEntry& entry);

std::optional<DecimalMark> ReadDecimalMark(Form& form, const YamlEntry* entry);

}  // namespace hublint

#endif  // HUBLINT_CORE_FORM_FORM_H_
