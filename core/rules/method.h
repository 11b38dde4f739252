#ifndef HUBLINT_CORE_RULES_METHOD_H_
#define HUBLINT_CORE_RULES_METHOD_H_

#include <memory>
#include <string>
#include <vector>

#include "core/design/key.h"
#include "core/result/derivation.h"
#include "core/rules/rule_info.h"
#include "core/text/lazy.h"

namespace hublint {

struct Program;

// A way of checking one kind of element, with every rule set that applies to it compiled in.
struct Method {
  std::string id;
  std::string title;
  std::string source;
  Seat seat = Seat::kNone;
  bool has_maker = true;     // If not, none of its rules and values is a maker's.
  std::vector<Key> columns;  // StandardColumns(), then those of its sets.
  std::vector<std::string> advice;
  FlatDesign example;  // A sound connection.
  Lazy<std::shared_ptr<const Program>> compiled;

  const Program& program() const { return **compiled; }
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RULES_METHOD_H_
