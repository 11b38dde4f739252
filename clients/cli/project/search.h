#ifndef HUBLINT_CLIENTS_CLI_PROJECT_SEARCH_H_
#define HUBLINT_CLIENTS_CLI_PROJECT_SEARCH_H_

#include <string>
#include <vector>

#include "clients/cli/project/project.h"

namespace hublint {

struct FoundFile {
  std::string path;
  std::string real_path;
  bool in_linked_folder = false;
};

struct UnreadableFolder {
  std::string path;
  std::string cause;
};

// What a search meets. One file may be there under several names.
struct Listing {
  std::vector<FoundFile> files;  // Those whose names may be designs'.
  std::vector<std::string> dead_links;
  std::vector<UnreadableFolder> unreadable;
};

// Adds a file, or all that is in and below a folder but for the folders of version control and npm.
// A linked folder is entered again wherever other rules or exclusions may hold under that name.
void Search(const std::string& path, Configs& configs, Listing& listing);

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_PROJECT_SEARCH_H_
