#include "services/language_server/wire.h"

#include <algorithm>
#include <limits>
#include <nlohmann/json.hpp>

#include "core/text/strings.h"
#include "services/language_server/commands.h"
#include "services/language_server/diagnostics_json.h"

namespace hublint::lsp {
namespace {

constexpr int kIncrementalSync = 2;

// Null where the path ends early.
const Json& At(const Json& root, std::initializer_list<const char*> path) {
  static const Json kNull;
  const Json* node = &root;
  for (const char* key : path) node = node->contains(key) ? &(*node)[key] : &kNull;
  return *node;
}

// The editor lists its formats in the order of its preference.
bool PrefersMarkdown(const Json& formats) {
  return formats.is_array() && !formats.empty() && formats.front() == "markdown";
}

int ReadCount(const Json& count) {
  return static_cast<int>(
      std::clamp<double>(count.get<double>(), 0, std::numeric_limits<int>::max()));
}

Json ToJson(EditorPosition position) {
  return {{"line", position.line}, {"character", position.character}};
}

Json ToJson(EditorRange range) {
  return {{"start", ToJson(range.start)}, {"end", ToJson(range.end)}};
}

Json ToJson(const Markup& text, bool markdown) {
  return {{"kind", markdown ? "markdown" : "plaintext"},
          {"value", markdown ? text.markdown() : text.plain()}};
}

}  // namespace

Capabilities ReadCapabilities(const Json& initialize_params) {
  const Json& text = At(initialize_params.at("capabilities"), {"textDocument"});
  const Json& workspace = At(initialize_params, {"capabilities", "workspace"});
  return {
      .markdown_hover = PrefersMarkdown(At(text, {"hover", "contentFormat"})),
      .markdown_completion =
          PrefersMarkdown(At(text, {"completion", "completionItem", "documentationFormat"})),
      .versioned_edits = At(workspace, {"workspaceEdit", "documentChanges"}) == true,
      .nested_symbols = At(text, {"documentSymbol", "hierarchicalDocumentSymbolSupport"}) == true,
      .hint_refresh = At(workspace, {"inlayHint", "refreshSupport"}) == true};
}

EditorPosition ReadPosition(const Json& position) {
  return {ReadCount(position.at("line")), ReadCount(position.at("character"))};
}

EditorRange ReadRange(const Json& range) {
  return {ReadPosition(range.at("start")), ReadPosition(range.at("end"))};
}

Json InitializeResult() {
  Json commands = Json::array();
  for (const EditorCommand& command : EditorCommands()) commands.push_back(command.name);
  return {
      {"serverInfo", {{"name", "hublint"}, {"version", Version()}}},
      {"capabilities",
       {{"positionEncoding", "utf-16"},
        {"textDocumentSync", {{"openClose", true}, {"change", kIncrementalSync}, {"save", true}}},
        {"hoverProvider", true},
        {"completionProvider", {{"triggerCharacters", Json::array({" "})}}},
        {"codeActionProvider", {{"codeActionKinds", Json::array({"quickfix"})}}},
        {"executeCommandProvider", {{"commands", commands}}},
        {"inlayHintProvider", true},
        {"documentSymbolProvider", true}}}};
}

Json Wire::Write(const std::optional<Hover>& hover) const {
  if (!hover) return nullptr;
  return {{"contents", ToJson(hover->text, editor_.markdown_hover)},
          {"range", Write(hover->range)}};
}

Json Wire::Write(const Completions& completions) const {
  constexpr size_t kFirstRank = 1'000'000;  // Equally long numbers sort as text.
  const Json range = Write(completions.range);
  Json items = Json::array();
  for (const Completion& completion : completions.items) {
    Json item = {{"label", completion.label},
                 {"kind", completion.kind},
                 {"sortText", std::to_string(kFirstRank + items.size())},
                 {"textEdit", {{"range", range}, {"newText", completion.text}}}};
    if (!completion.detail.empty()) item["detail"] = completion.detail;
    if (!completion.documentation.plain().empty()) {
      item["documentation"] = ToJson(completion.documentation, editor_.markdown_completion);
    }
    items.push_back(std::move(item));
  }
  return items;
}

Json Wire::Write(const std::vector<QuickFix>& fixes) const {
  Json actions = Json::array();
  for (const QuickFix& offer : fixes) {
    actions.push_back(
        {{"title", Printable(offer.fix.title)},
         {"kind", "quickfix"},
         {"diagnostics", Json::array({ParseMessage(DiagnosticJson(document_, *offer.diagnostic))})},
         {"isPreferred", offer.preferred},
         {"edit", Write(offer.fix.edits)}});
  }
  return actions;
}

Json Wire::Write(const std::vector<InlayHint>& hints) const {
  Json written = Json::array();
  for (const InlayHint& hint : hints) {
    written.push_back({{"position", ToJson(document_.buffer.ToEditor(hint.position))},
                       {"label", hint.label},
                       {"paddingLeft", true}});
  }
  return written;
}

Json Wire::Write(const std::vector<Symbol>& symbols) const {
  Json written = Json::array();
  if (!editor_.nested_symbols) {
    WriteFlat(symbols, "", written);
    return written;
  }
  for (const Symbol& symbol : symbols) {
    written.push_back({{"name", symbol.name},
                       {"detail", symbol.detail},
                       {"kind", symbol.kind},
                       {"range", Write(symbol.range)},
                       {"selectionRange", Write(symbol.name_range)},
                       {"children", Write(symbol.children)}});
  }
  return written;
}

void Wire::WriteFlat(const std::vector<Symbol>& symbols, const std::string& container,
                     Json& out) const {
  for (const Symbol& symbol : symbols) {
    out.push_back({{"name", symbol.name},
                   {"kind", symbol.kind},
                   {"containerName", container},
                   {"location", {{"uri", document_.uri}, {"range", Write(symbol.range)}}}});
    WriteFlat(symbol.children, symbol.name, out);
  }
}

Json Wire::Write(Range range) const { return ToJson(document_.buffer.ToEditor(range)); }

Json Wire::Write(const std::vector<Edit>& edits) const {
  Json written = Json::array();
  for (const Edit& edit : edits) {
    written.push_back({{"range", Write(edit.range)}, {"newText", edit.text}});
  }
  if (!editor_.versioned_edits) return {{"changes", Json::object({{document_.uri, written}})}};
  const Json change = {{"textDocument", {{"uri", document_.uri}, {"version", document_.version}}},
                       {"edits", written}};
  return {{"documentChanges", Json::array({change})}};
}

}  // namespace hublint::lsp
