#ifndef HUBLINT_CLIENTS_CLI_SYSTEM_PATHS_H_
#define HUBLINT_CLIENTS_CLI_SYSTEM_PATHS_H_

#include <string>
#include <string_view>
#include <vector>

#include "core/text/path.h"

namespace hublint {

struct UnreadableFolder {
  std::string path;
  std::string cause;
};

struct Listing {
  std::vector<std::string> files;  // Sorted.
  std::vector<UnreadableFolder> unreadable;
};

// The files in and below a folder whose names `wanted` accepts, without those of version control
// and npm. Follows symbolic links, and enters each folder once.
Listing ListFiles(const std::string& folder, bool (*wanted)(std::string_view name));

}  // namespace hublint

#endif  // HUBLINT_CLIENTS_CLI_SYSTEM_PATHS_H_
