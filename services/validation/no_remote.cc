// Stands in for client/ in a build without gRPC.
#include "services/validation/remote.h"

namespace hublint {

absl::StatusOr<std::unique_ptr<Validator>> MakeRemoteValidator(const RemoteOptions& /*options*/) {
  return absl::UnimplementedError(
      "this build of hublint cannot reach a server, so nothing was checked\n"
      "to check on this computer, leave out --server and unset HUBLINT_SERVER; "
      "to use the server, install hublint's Debian package");
}

}  // namespace hublint
