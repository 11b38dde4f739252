#include "services/language_server/quick_fixes.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/select/select.h"
#include "core/text/strings.h"
#include "core/yaml/tree.h"
#include "services/language_server/waivers.h"

namespace hublint::lsp {
namespace {

constexpr int kOffersOfSameMethod = 3;
constexpr int kOffersOfOtherMethods = 2;
// Bounds the work for a selection of the whole file, or a file on one line.
constexpr size_t kMaxFindings = 20;

bool CallsForOtherElement(const Library& library, const Diagnostic& finding) {
  return std::ranges::any_of(library.docs->rules, [&](const RuleInfo& rule) {
    return rule.other_element && rule.AnswersTo(finding.rule);
  });
}

// Those under the cursor first.
std::vector<const Diagnostic*> OnLines(const std::vector<Diagnostic>& diagnostics, Range range) {
  std::vector<const Diagnostic*> near;
  for (const Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.range.start.line <= range.end.line &&
        range.start.line <= diagnostic.range.end.line && !diagnostic.waived) {
      near.push_back(&diagnostic);
    }
  }
  std::ranges::stable_partition(near, [&](const Diagnostic* diagnostic) {
    return diagnostic->range.start <= range.end && range.start <= diagnostic->range.end;
  });
  near.resize(std::min(near.size(), kMaxFindings));
  return near;
}

// Says all that the fix changes, and what stays open after it.
std::string TitleOf(const Candidate& candidate) {
  std::vector<std::string> notes;
  if (candidate.utilisation) notes.push_back(UtilisationText(*candidate.utilisation));
  for (const Requirement& requirement : candidate.requirements) {
    if (requirement.changed) notes.push_back(Cat(requirement.field, ": ", requirement.text));
  }
  if (!candidate.warnings.empty()) notes.push_back(Cat("warns: ", Join(candidate.warnings, ", ")));
  if (!candidate.waived.empty()) notes.push_back(Cat("waived: ", Join(candidate.waived, ", ")));
  if (!candidate.not_checked.empty()) {
    notes.push_back(Cat("not checked: ", Join(candidate.not_checked, ", ")));
  }
  return Cat("Use ", candidate.element, notes.empty() ? "" : Cat(" (", Join(notes, "; "), ")"));
}

// The smallest of the present method come first, since they change the drawing least.
void AddElements(const DesignView& design, const Diagnostic& finding,
                 std::vector<QuickFix>& fixes) {
  const std::vector<ConnectionResult>& connections = design.result->connections;
  const auto present = std::ranges::find(connections, *finding.connection, &ConnectionResult::name);
  const absl::StatusOr<Selection> selection =
      SelectElements(design.library, "", design.source.text(),
                     {.settings = design.settings, .only_connection = finding.connection});
  if (present == connections.end() || !selection.ok() || selection->connections.empty()) return;
  for (const bool same_method : {true, false}) {
    int room = same_method ? kOffersOfSameMethod : kOffersOfOtherMethods;
    for (const Candidate& candidate : selection->connections.front().candidates) {
      if (!candidate.fix || (candidate.method == present->method) != same_method) continue;
      if (room-- == 0) break;
      fixes.push_back({&finding, {.title = TitleOf(candidate), .edits = candidate.fix->edits}});
    }
  }
}

void AddOnce(QuickFix offer, std::vector<QuickFix>& fixes) {
  const auto same = [&](const QuickFix& other) { return other.fix.edits == offer.fix.edits; };
  if (std::ranges::none_of(fixes, same)) fixes.push_back(std::move(offer));
}

}  // namespace

std::vector<QuickFix> OwnFixes(const std::vector<Diagnostic>& diagnostics, Range range) {
  std::vector<QuickFix> fixes;
  for (const Diagnostic* diagnostic : OnLines(diagnostics, range)) {
    for (const Fix& fix : diagnostic->fixes) {
      const bool best = &fix == &diagnostic->fixes.front();
      AddOnce({diagnostic, fix, best && fix.applicability != Applicability::kManual}, fixes);
    }
  }
  return fixes;
}

std::vector<QuickFix> DesignFixes(const DesignView& design, Range range) {
  if (design.result == nullptr) return {};
  std::vector<const Diagnostic*> findings = OnLines(design.result->diagnostics, range);
  std::erase_if(findings, [](const Diagnostic* finding) { return !finding->connection; });
  if (findings.empty()) return {};

  std::vector<QuickFix> fixes;
  std::set<std::string> selected_for;
  for (const Diagnostic* finding : findings) {
    if (design.rules_in_force && CallsForOtherElement(design.library, *finding) &&
        selected_for.insert(*finding->connection).second) {
      AddElements(design, *finding, fixes);
    }
  }
  const YamlTree tree = ParseYaml(design.source);
  for (const Diagnostic* finding : findings) {
    for (Fix& fix : WaiverFixes(design, tree, *finding)) AddOnce({finding, std::move(fix)}, fixes);
  }
  return fixes;
}

}  // namespace hublint::lsp
