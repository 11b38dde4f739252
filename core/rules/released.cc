#include "core/rules/released.h"

#include <set>
#include <utility>

#include "core/rules/built_in_files.h"
#include "core/text/strings.h"

namespace hublint {

bool WasReleased(std::string_view kind, std::string_view name) {
  using Names = std::set<std::pair<std::string_view, std::string_view>>;
  static const Names* const kNames = [] {
    auto* names = new Names;
    for (const BuiltInFile& file : BuiltInFiles()) {
      if (file.path != "rules/released.csv") continue;
      for (const std::string_view line : Split(file.content, '\n')) {
        const std::vector<std::string_view> cells = Split(line, ',');
        if (cells.size() != 2) continue;
        for (const std::string_view each : Split(Trim(cells[1]), ' '))
          names->emplace(cells[0], each);
      }
    }
    return names;
  }();
  return kNames->contains({kind, name});
}

}  // namespace hublint
