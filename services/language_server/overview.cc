#include "services/language_server/overview.h"

#include <algorithm>

#include "core/text/strings.h"

namespace hublint::lsp {
namespace {

Position AfterColon(const SourceText& source, Range key) {
  const uint32_t end = source.OffsetOf(key.end);
  return source.text()[end] == ':' ? source.PositionOf(end + 1) : key.end;
}

void AddSymbols(const DesignView& design, const OutlineEntry& parent, std::vector<Symbol>& out) {
  for (const OutlineEntry* entry : parent.children) {
    const Place place = PlaceOf(*design.library.schema, *entry);
    if (place.key == nullptr || Trim(entry->key).empty() || entry->key == "<<") continue;
    if (place.connection == nullptr) {
      AddSymbols(design, *entry, out);
      continue;
    }
    if (entry->children.empty() && !place.named) continue;
    Symbol symbol{.name = std::string(entry->key),
                  .range = design.source.RangeOf({entry->key_span.begin, entry->end}),
                  .name_range = design.source.RangeOf(entry->key_span)};
    if (entry == place.load_case) symbol.kind = SymbolKind::kLoadCase;
    if (entry == place.connection) {
      symbol.kind = SymbolKind::kConnection;
      if (const OutlineEntry* element = Descend(entry, {"element"})) symbol.detail = element->value;
    }
    AddSymbols(design, *entry, symbol.children);
    out.push_back(std::move(symbol));
  }
}

}  // namespace

std::vector<InlayHint> InlayHints(const DesignView& design, Range range) {
  if (design.result == nullptr) return {};
  std::vector<InlayHint> hints;
  const auto add = [&](Range key, const std::string& label) {
    if (range.start.line <= key.end.line && key.end.line <= range.end.line) {
      hints.push_back({AfterColon(design.source, key), label});
    }
  };
  for (const ConnectionResult& connection : design.result->connections) {
    add(connection.range, VerdictText(connection));
    for (const LoadCaseResult& load_case : connection.load_cases) {
      const std::optional<double> utilisation = Utilisation(load_case);
      // One that comes from an anchor further up may mean something else there.
      if (utilisation && connection.range.start < load_case.range.start) {
        add(load_case.range, UtilisationText(*utilisation));
      }
    }
  }
  return hints;
}

std::vector<Symbol> Symbols(const DesignView& design) {
  const Outline outline(design.source.text());
  std::vector<Symbol> symbols;
  for (const OutlineEntry& entry : outline.entries()) {
    if (entry.parent == nullptr) AddSymbols(design, entry, symbols);
  }
  return symbols;
}

}  // namespace hublint::lsp
