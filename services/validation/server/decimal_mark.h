#ifndef HUBLINT_SERVICES_VALIDATION_SERVER_DECIMAL_MARK_H_
#define HUBLINT_SERVICES_VALIDATION_SERVER_DECIMAL_MARK_H_

#include "core/rules/library.h"

namespace hublint::server {

// Whether the file may hold a number such as `1.050`, whose value the decimal mark decides.
bool DependsOnDecimalMark(const SourceFile& file);

}  // namespace hublint::server

#endif  // HUBLINT_SERVICES_VALIDATION_SERVER_DECIMAL_MARK_H_
