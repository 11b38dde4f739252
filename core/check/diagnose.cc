#include "core/check/diagnose.h"

#include <algorithm>
#include <set>

#include "core/check/fixes.h"
#include "core/check/material_notes.h"
#include "core/check/not_checked.h"
#include "core/check/ways_out.h"
#include "core/quantity/format.h"
#include "core/text/limits.h"
#include "core/text/strings.h"

namespace hublint {

namespace {

// Working out a fix takes a pass over all load cases, so their number is bounded.
constexpr size_t kFindingsWithFixes = 200;
constexpr size_t kMostRelated = 3;

class Diagnosis {
 public:
  Diagnosis(const Place& place, const Policy& policy)
      : place_(place), trial_(place.trial), policy_(policy), ways_out_(place, policy) {}

  std::vector<Diagnostic> Run() && {
    const std::vector<Finding> findings = Findings(trial_, policy_);
    for (const Finding& finding : findings) {
      if (finding.waiver != nullptr) used_.insert(finding.waiver);
      if (finding.outgrown != nullptr) outgrown_.insert(finding.outgrown);
      if (finding.fails() && diagnostics_.size() <= kMaxFindings) AddFailure(finding);
    }
    AddNotChecked(place_, findings, diagnostics_);
    AddUnusedFields();
    for (const Problem& doubt : place_.connection.doubts) {
      AddOwn(doubt.span, kNoLoadCase, doubt.rule, Severity::kWarning, doubt.message);
    }
    AddMaterialNotes();
    for (const Waiver& waiver : policy_.waivers) {
      if (used_.contains(&waiver)) continue;
      AddOwn(waiver.span, kNoLoadCase, kUnusedWaiver, Severity::kWarning,
             Cat("the waiver of ", Quote(waiver.rule),
                 outgrown_.contains(&waiver) ? " no longer covers its finding; review it"
                                             : " silences nothing"));
    }
    return std::move(diagnostics_);
  }

 private:
  void AddFailure(const Finding& finding) {
    const Span span = place_.SpanOf(finding.check->at, finding.load_case);
    Diagnostic diagnostic =
        place_.At(span, finding.load_case, finding.rule->id, finding.severity,
                  FailureMessage(*finding.check, trial_.evaluator(), finding.load_case));
    diagnostic.reason = finding.rule->reason;
    diagnostic.remedy = finding.rule->remedy;
    if (const std::optional<Comparison>& comparison = finding.comparison) {
      diagnostic.value = MeasureOf(comparison->value, comparison->dimension);
      diagnostic.limit = MeasureOf(comparison->limit, comparison->dimension);
    }
    if (finding.outgrown != nullptr) {
      const std::string covered = OutgrownBound(finding);
      diagnostic.message += Cat("; its waiver goes only to ", covered);
      diagnostic.related.push_back(
          {place_.source.RangeOf(finding.outgrown->span), Cat("waived to ", covered)});
    }
    AddRelated(finding, span, diagnostic);
    if (finding.waiver != nullptr) {
      diagnostic.waived = finding.waiver->reason;
    } else if (diagnostics_.size() < kFindingsWithFixes) {
      diagnostic.fixes = FixesFor(place_.source, place_.connection, trial_, finding);
      ways_out_.AddTo(diagnostic, finding);
    }
    diagnostics_.push_back(std::move(diagnostic));
  }

  void AddRelated(const Finding& finding, Span own, Diagnostic& diagnostic) const {
    for (const Key* field : finding.check->inputs) {
      if (diagnostic.related.size() == kMostRelated) return;
      if (field->of_load_case && finding.load_case == kNoLoadCase) continue;
      const FieldValue& value = trial_.Get(*field, finding.load_case);
      if (!value.stated || value.span == own || field->type == KeyType::kMaterial) continue;
      diagnostic.related.push_back({place_.source.RangeOf(value.span),
                                    Cat(field->path, " is ", DisplayText(*field, value))});
    }
  }

  // Null if the rule is turned off.
  Diagnostic* AddOwn(Span span, int load_case, std::string_view rule, Severity severity,
                     std::string message) {
    severity = policy_.SeverityOf(rule, severity);
    if (severity == Severity::kOff) return nullptr;
    Diagnostic& diagnostic =
        diagnostics_.emplace_back(place_.At(span, load_case, rule, severity, std::move(message)));
    const std::string* name = diagnostic.load_case ? &*diagnostic.load_case : nullptr;
    if (const Waiver* waiver = policy_.WaiverOf(rule, name)) {
      diagnostic.waived = waiver->reason;
      used_.insert(waiver);
    }
    return &diagnostic;
  }

  void AddUnused(const Key& field, int load_case, std::string_view by) {
    const FieldValue& value = trial_.Get(field, load_case);
    if (!value.stated) return;
    if (field.must_be_read && (field.type != KeyType::kFlag || value.number != 0)) {
      Diagnostic* waits = AddOwn(value.span, load_case, kUnusedField, Severity::kWarning,
                                 Cat("cannot check what `", field.path, "` means for ", by,
                                     ": no rule of its method reads it"));
      if (waits == nullptr) return;
      waits->rule = kNotChecked;
      waits->rules = {std::string(kUnusedField)};
      waits->remedy = "have it confirmed, and waive `unused-field` with that reason";
      return;
    }
    AddOwn(value.span, load_case, kUnusedField, Severity::kWarning,
           Cat("`", field.path, "` plays no part in checking ", by));
  }

  // Only a note, since the user's field may be older than ours, and may mean something else.
  void AddShadowedField(const Key& ours) {
    const Key* theirs = trial_.library().schema->FindField(Schema::PathBeforeDisplacement(ours));
    if (theirs == nullptr || ours.type >= KeyType::kSection ||
        std::ranges::count(trial_.program().unread, &ours) > 0) {
      return;
    }
    const int end = ours.of_load_case ? trial_.evaluator().load_case_count() : 0;
    for (int load_case = ours.of_load_case ? 0 : kNoLoadCase; load_case < end; ++load_case) {
      const FieldValue& value = trial_.Get(*theirs, load_case);
      if (!value.stated || trial_.Get(ours, load_case).stated) continue;
      AddOwn(value.span, load_case, kUnusedField, Severity::kInfo,
             Cat("`", theirs->path,
                 "` is a field of your own rule sets, which hublint's rules do "
                 "not see; state `",
                 ours.path, "` for them"));
    }
  }

  void AddUnusedFields() {
    for (const Key* ours : trial_.library().schema->displaced()) AddShadowedField(*ours);
    for (const Key* field : trial_.program().unread) {
      const int end = field->of_load_case ? trial_.evaluator().load_case_count() : 0;
      for (int load_case = field->of_load_case ? 0 : kNoLoadCase; load_case < end; ++load_case) {
        AddUnused(*field, load_case, trial_.element().name);
      }
    }
    for (const int column : trial_.program().unread_ratings) {
      const FieldValue& cell = trial_.element().cells[column];
      if (!cell.stated || !trial_.element().catalogue.empty()) continue;
      AddOwn(cell.span, kNoLoadCase, kUnusedField, Severity::kWarning,
             Cat("the method ", trial_.method().id, " does not read `",
                 trial_.method().columns[column].name, "`"));
    }
    for (const FieldFormula& ignored : trial_.program().ignored) {
      if (trial_.evaluator().Evaluate(ignored.formula, kNoLoadCase).is_true()) {
        AddUnused(*ignored.field, kNoLoadCase, trial_.element().name);
      }
    }
  }

  void AddMaterialNotes() {
    for (MaterialNote& note : MaterialNotes(place_)) {
      Diagnostic* diagnostic =
          AddOwn(note.span, kNoLoadCase, note.rule, Severity::kInfo, std::move(note.message));
      if (diagnostic != nullptr && note.fix) diagnostic->fixes.push_back(*std::move(note.fix));
    }
  }

  const Place& place_;
  Trial& trial_;
  const Policy& policy_;
  WaysOut ways_out_;
  std::set<const Waiver*> used_;
  std::set<const Waiver*> outgrown_;
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace

std::vector<Diagnostic> Diagnose(const Place& place, const Policy& policy) {
  return Diagnosis(place, policy).Run();
}

}  // namespace hublint
