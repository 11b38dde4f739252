#ifndef HUBLINT_CORE_CHECK_WAYS_OUT_H_
#define HUBLINT_CORE_CHECK_WAYS_OUT_H_

#include <map>
#include <optional>

#include "core/check/findings.h"
#include "core/check/place.h"

namespace hublint {

// Tells one connection's diagnostics what their rules' searches find. Each search runs once,
// however many load cases fail. Both arguments must outlive it.
class WaysOut {
 public:
  WaysOut(const Place& place, const Policy& policy) : place_(place), policy_(policy) {}

  // The searches' messages take the place of the remedy, and their fixes follow the others.
  void AddTo(Diagnostic& diagnostic, const Finding& finding);

 private:
  std::optional<Fix> FixOf(const Search& search, const Finding& finding, const Fields& after) const;

  const Place& place_;
  const Policy& policy_;
  std::map<const Search*, std::optional<Fields>> found_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_CHECK_WAYS_OUT_H_
