#include "services/language_server/commands.h"

#include <array>
#include <nlohmann/json.hpp>
#include <vector>

#include "core/check/check.h"
#include "core/render/sheet/sheet.h"

namespace hublint::lsp {
namespace {

// Only of a text that has been checked: a sheet made with other rules could show a false pass.
Json SheetCommand(const Document& document, const Json& /*arguments*/) {
  if (document.kind != DocumentKind::kDesign) {
    throw Refusal("only a design has a calculation sheet");
  }
  if (!document.result) {
    throw Refusal(document.notices.empty() ? "not checked" : document.notices.front().message);
  }
  if (!document.doubt.empty()) throw Refusal(document.diagnostics().front().message);
  if (!document.rules_in_force || document.rules_digest != document.result->rules_sha256) {
    throw Refusal("the rules that checked this design cannot be fetched");
  }
  const Rules& rules = *document.rules_in_force;
  const std::string& text = document.buffer.text();
  const std::string& name = document.path.empty() ? document.uri : document.path;
  std::vector<CheckedFile> files;
  files.push_back({CheckDesign(*rules.library, name.substr(name.rfind('/') + 1), text,
                               {.settings = rules.settings, .derivation = true}),
                   text, rules.library});
  return {{"html", RenderSheet(files)}};
}

constexpr auto kEditorCommands = std::to_array<EditorCommand>({
    {"hublint.sheet", SheetCommand},
});

}  // namespace

std::span<const EditorCommand> EditorCommands() { return kEditorCommands; }

}  // namespace hublint::lsp
