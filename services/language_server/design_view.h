#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_DESIGN_VIEW_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_DESIGN_VIEW_H_

#include <optional>
#include <string>
#include <string_view>

#include "core/check/settings.h"
#include "core/design/key.h"
#include "core/result/result.h"
#include "core/rules/library.h"
#include "core/text/source_text.h"
#include "services/language_server/outline.h"

namespace hublint::lsp {

// An open design, as hover, completion and the other features see it.
struct DesignView {
  SourceText source;
  const Library& library;
  const Settings& settings;
  // Of exactly this text; null while it is not checked.
  const FileResult* result = nullptr;
  // `result` came from `library` and `settings`. Only then may a feature calculate with them.
  bool rules_in_force = false;
};

// What an entry of the outline means in a design.
struct Place {
  const Key* key = nullptr;  // Null if the schema does not know the entry.
  // The entry is not `key` itself but a name under it: a connection, a load case or a waiver.
  bool named = false;
  const OutlineEntry* connection = nullptr;
  const OutlineEntry* load_case = nullptr;

  // The keys directly under it are names that the user chooses.
  bool holds_names() const;
  bool Is(std::string_view path) const { return key != nullptr && key->path == path; }
};

Place PlaceOf(const Schema& schema, const OutlineEntry& entry);

// In mm, if the place's connection states one that can be read.
std::optional<double> ShaftDiameter(const DesignView& design, const Place& place);

// "utilisation 83 %". As on the command line, an overload never reads as 100 %.
std::string UtilisationText(double utilisation);

// "pass, utilisation 65 %; governed by shaft-stress at 87 %; fatigue not covered".
std::string VerdictText(const ConnectionResult& connection);

// "-14 / -39 µm", from deviations in mm.
std::string DeviationsText(double upper, double lower);

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_DESIGN_VIEW_H_
