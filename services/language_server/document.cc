#include "services/language_server/document.h"

#include <algorithm>
#include <limits>

#include "core/check/examples.h"
#include "core/text/strings.h"
#include "services/language_server/paths.h"

namespace hublint::lsp {
namespace {

constexpr std::string_view kFailedExample = "example";

bool HasRuleSetKey(std::string_view text) {
  if (text.find("rule_set") == std::string_view::npos) return false;
  const SourceText source = SourceText::Decode(text);
  const Outline outline(source.text());
  const OutlineEntry* name = Descend(&outline.entries().front(), {"rule_set"});
  return name != nullptr && name->has_colon;
}

}  // namespace

DocumentKind KindOf(const Document& document) {
  const std::string& text = document.buffer.text();
  if (document.path.ends_with(Cat("/", kConfigName))) return DocumentKind::kConfig;
  if (HasDesignName(document.path.empty() ? document.uri : document.path) || HasDesignKey(text)) {
    return DocumentKind::kDesign;
  }
  return !document.path.empty() && HasRuleSetKey(text) ? DocumentKind::kRuleSet
                                                       : DocumentKind::kOther;
}

DesignView ViewOf(const Document& document) {
  const Config& local = document.nearest->config;
  const std::optional<Rules>& in_force = document.rules_in_force;
  const Library* library = in_force ? in_force->library.get() : local.library.get();
  return {.source = SourceText::Decode(document.buffer.text()),
          .library = library != nullptr ? *library : *BuiltInLibrary(),
          .settings = in_force ? in_force->settings : local.settings,
          .result = document.result ? &*document.result : nullptr,
          .rules_in_force = document.result && in_force &&
                            document.rules_digest == document.result->rules_sha256};
}

void MarkNotChecked(Document& document, std::string_view why, Severity severity) {
  document.waiting = false;
  document.result.reset();
  document.causes.clear();
  document.notices = {{.rule = std::string(kNotChecked),
                       .severity = severity,
                       .message = Cat("not checked: ", why),
                       .range = {{1, 1}, {1, std::numeric_limits<int>::max()}}}};
}

std::vector<Diagnostic> SupportFileDiagnostics(const Document& document) {
  const Config& config = document.project->config;
  std::vector<Diagnostic> diagnostics;
  for (const FileDiagnostic& fault : config.diagnostics) {
    if (RealPath(fault.path) == document.real_path) diagnostics.push_back(fault.diagnostic);
  }
  if (config.library == nullptr) return diagnostics;
  for (const RuleInfo& rule : config.library->docs->rules) {
    if (rule.built_in == config.paths.source_tree.empty() ||
        RealPath(JoinPath(config.paths.source_tree, rule.path)) != document.real_path) {
      continue;
    }
    for (const RuleExample& example : rule.examples) {
      for (const std::string& fault : RunExample(*config.library, rule, example)) {
        diagnostics.push_back(
            {.rule = std::string(kFailedExample), .message = fault, .range = example.range});
      }
    }
  }
  return diagnostics;
}

}  // namespace hublint::lsp
