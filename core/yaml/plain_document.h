#ifndef HUBLINT_CORE_YAML_PLAIN_DOCUMENT_H_
#define HUBLINT_CORE_YAML_PLAIN_DOCUMENT_H_

#include <string_view>

#include "core/yaml/tree.h"

namespace YAML {
class EventHandler;
}

namespace hublint {

// A short cut past yaml-cpp's scanner, which otherwise takes two thirds of a check's time.
//
// A plain document has nothing but maps, comments, and unquoted keys and values on one line each.
// For such a one, this gives `handler` the events of yaml-cpp for its nodes. For any other, and so
// for each with a syntax error, it does nothing and returns false.
bool ReadPlainDocument(std::string_view document, YAML::EventHandler& handler);

// For tests, which require the same tree as from ParseYaml.
YamlTree ParseYamlWithoutShortCut(const SourceText& source);

}  // namespace hublint

#endif  // HUBLINT_CORE_YAML_PLAIN_DOCUMENT_H_
