#ifndef HUBLINT_CORE_DESIGN_CONNECTION_H_
#define HUBLINT_CORE_DESIGN_CONNECTION_H_

#include <optional>
#include <string>
#include <vector>

#include "core/design/element.h"
#include "core/design/field_value.h"
#include "core/result/result.h"
#include "core/yaml/tree.h"

namespace hublint {

// By Key::slot.
using Fields = std::vector<FieldValue>;

struct LoadCase {
  std::string name;
  Span span;  // Of its key.
  Fields fields;
};

struct WaivedValue {
  Unit unit;
  double number = 0;  // In base units.
};

struct Waiver {
  std::string rule;
  Span span;  // Of its key.
  std::string reason;
  std::optional<std::string> load_case;
  // Its `value`, in each dimension that the rule compares and that it can be read in.
  std::vector<WaivedValue> values;
  std::vector<WaivedValue> limits;  // Its `limit`, likewise.
};

// A diameter that carries tolerances, which a fix has to rewrite in place.
struct StatedCallout {
  struct Part {
    int slot = 0;
    Span within;                 // Bytes of `text`.
    bool stated_beside = false;  // The tolerance has its own key as well.
  };

  std::string text;
  std::vector<Part> parts;  // The diameter first, then in the order of the text.
};

struct Connection {
  std::string name;
  Span span;  // Of its key.
  const YamlEntry* entry = nullptr;
  Metadata metadata;
  std::optional<Element> element;
  Fields fields;
  std::vector<LoadCase> load_cases;
  std::vector<Waiver> waivers;
  std::vector<StatedCallout> callouts;
  DecimalMark mark = DecimalMark::kUnstated;  // Of its document.
  std::vector<Problem> problems;
  std::vector<Problem>
      doubts;           // Warnings about the text, which do not keep the rules from running.
  bool broken = false;  // An input error, here or in an anchor, keeps the rules from running.
};

}  // namespace hublint

#endif  // HUBLINT_CORE_DESIGN_CONNECTION_H_
