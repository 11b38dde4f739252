#ifndef HUBLINT_CORE_RENDER_SHEET_RESERVATIONS_H_
#define HUBLINT_CORE_RENDER_SHEET_RESERVATIONS_H_

#include <string>

#include "core/render/formats/by_connection.h"
#include "core/render/sheet/html.h"
#include "core/result/result.h"

// What a reader must know before trusting a verdict.
namespace hublint {

// "1 warning, 2 waivers, 1 rule off"; empty if there is nothing of the kind.
std::string CountReservations(const FileResult& file, const Findings& findings);

// A box each for the findings, for what was not checked, and for the waivers.
Html ReservationBoxes(const FileResult& file, const Findings& findings);

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_RESERVATIONS_H_
