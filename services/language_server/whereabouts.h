#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_WHEREABOUTS_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_WHEREABOUTS_H_

#include <string>

#include "core/result/result.h"

namespace hublint::lsp {

// The path under which this machine reaches a URI's file, also from WSL; empty if there is none.
std::string ReachablePath(const std::string& uri);

// Which configuration governs a design.
struct Governance {
  std::string config;  // Empty for none.
  // Why house rules may apply that this configuration does not have. Usually empty.
  std::string doubt;
};

// `path` is the URI's ReachablePath. A text that was never saved belongs to the folder `root`.
Governance GovernanceOf(const std::string& uri, const std::string& path, const std::string& root);

// Adds the doubt as a `not-checked`, so that nothing in the result passes.
void AddDoubt(const std::string& doubt, FileResult& result);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_WHEREABOUTS_H_
