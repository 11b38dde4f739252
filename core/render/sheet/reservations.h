#ifndef HUBLINT_CORE_RENDER_SHEET_RESERVATIONS_H_
#define HUBLINT_CORE_RENDER_SHEET_RESERVATIONS_H_

#include <string>

#include "core/render/sheet/connection_sheet.h"
#include "core/render/sheet/html.h"

// What a reader must know before trusting a verdict.
namespace hublint {

// "1 warning, 2 waived, 1 rule off, fatigue not covered"; empty if there is nothing of the kind.
std::string CountReservations(const Subject& subject);

// A box each for the findings, for what was not checked, for the waivers and for the verdict's
// limits.
Html ReservationBoxes(const Subject& subject);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_RESERVATIONS_H_
