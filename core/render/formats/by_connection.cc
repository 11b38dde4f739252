#include "core/render/formats/by_connection.h"

#include <map>
#include <string_view>

namespace hublint {

FindingsByConnection GroupByConnection(const FileResult& file) {
  // A faulty file may repeat a name. Its findings then show on each bearer.
  std::map<std::string_view, std::vector<size_t>> bearers;
  for (size_t index = 0; index < file.connections.size(); ++index) {
    bearers[file.connections[index].name].push_back(index);
  }
  FindingsByConnection groups{.connections = std::vector<Findings>(file.connections.size())};
  for (const Diagnostic& diagnostic : file.diagnostics) {
    const auto found = diagnostic.connection ? bearers.find(*diagnostic.connection) : bearers.end();
    if (found == bearers.end()) {
      groups.file.push_back(&diagnostic);
      continue;
    }
    for (const size_t index : found->second) groups.connections[index].push_back(&diagnostic);
  }
  return groups;
}

}  // namespace hublint
