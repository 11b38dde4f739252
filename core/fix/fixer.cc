#include "core/fix/fixer.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "core/fix/edits.h"
#include "core/text/source_text.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

// Rules can chase each other's fixes for ever. Rounds that lessen the findings are not counted.
constexpr int kMostIdleRounds = 200;

enum class Pace { kAllSafe, kOneSafeEach, kOneEach };

// The fixes of one round. "One each" is for each connection, where one fix may change what the
// others should be.
class Round {
 public:
  Round(const SourceText& source, const FileResult& result, Pace pace) : source_(source) {
    for (const Diagnostic& finding : result.diagnostics) {
      const Fix* fix = AutomaticFix(finding, pace == Pace::kOneEach);
      if (fix == nullptr) continue;
      if (pace == Pace::kAllSafe || !connections_.contains(finding.connection)) Take(finding, *fix);
    }
  }

  const std::vector<AppliedFix>& fixes() const { return fixes_; }
  bool met_unwritable_fix() const { return met_unwritable_fix_; }
  std::string Text() const { return ApplyEdits(source_.text(), edits_); }

  // Whether an error starts in what this round wrote, as when two slips become the same key.
  bool IsFaulted(const FileResult& result) const {
    std::vector<SpanEdit> edits = edits_;
    std::ranges::sort(edits, {}, [](const SpanEdit& edit) { return edit.span.begin; });
    std::map<size_t, size_t> written;  // From end to begin.
    size_t added = 0;
    size_t removed = 0;
    for (const auto& [span, text] : edits) {
      const size_t begin = span.begin + added - removed;
      written[begin + text.size()] = begin;
      added += text.size();
      removed += span.end - span.begin;
    }
    const SourceText fixed = SourceText::Decode(Text());
    return std::ranges::any_of(result.diagnostics, [&](const Diagnostic& finding) {
      const size_t at = fixed.OffsetOf(finding.range.start);
      const auto edit = written.upper_bound(at);
      return finding.rule == kStructure && edit != written.end() && edit->second <= at;
    });
  }

 private:
  void Take(const Diagnostic& finding, const Fix& fix) {
    std::vector<SpanEdit> edits = SpanEditsOf(source_, fix);
    if (std::ranges::any_of(edits, [&](const SpanEdit& e) { return !source_.Encode(e.text); })) {
      met_unwritable_fix_ = true;
      return;
    }
    connections_.insert(finding.connection);
    // Through an anchor, another connection's fix changes this one too.
    if (std::ranges::any_of(edits, [&](const SpanEdit& e) { return Touches(e.span); })) return;
    for (SpanEdit& edit : edits) {
      taken_[edit.span.begin] = std::max(taken_[edit.span.begin], edit.span.end);
      edits_.push_back(std::move(edit));
    }
    fixes_.push_back({finding.rule, fix.title, finding.range.start.line});
  }

  bool Touches(Span span) const {
    const auto after = taken_.upper_bound(span.end);
    return after != taken_.begin() && std::prev(after)->second >= span.begin;
  }

  const SourceText& source_;
  std::set<std::optional<std::string>> connections_;
  std::map<uint32_t, uint32_t> taken_;  // From begin to end.
  std::vector<SpanEdit> edits_;
  std::vector<AppliedFix> fixes_;
  bool met_unwritable_fix_ = false;
};

auto SyntaxErrors(const FileResult& result) {
  return std::ranges::count(result.diagnostics, kSyntax, &Diagnostic::rule);
}

// Applies one round to `fixed`, and returns whether it did. Spellings come first: what they bring
// to light may change the other fixes.
absl::StatusOr<bool> FixOnce(FixedDesign& fixed, const Recheck& recheck, bool unsafe) {
  const SourceText source = SourceText::Decode(fixed.content);
  for (const Pace pace : {Pace::kAllSafe, Pace::kOneSafeEach, Pace::kOneEach}) {
    if (pace == Pace::kOneEach && !unsafe) break;
    const Round round(source, fixed.result, pace);
    if (round.met_unwritable_fix()) fixed.unfinished = "its encoding lacks a character of a fix";
    if (round.fixes().empty()) continue;
    std::optional<std::string> content = source.Encode(round.Text());
    if (!content || source.Encode(source.text()) != fixed.content) {
      fixed.unfinished = "it has bytes that are no text, and writing it would lose them";
      return false;
    }
    auto checked = recheck(*content);
    if (!checked.ok()) return checked.status();
    const bool breaks_syntax = SyntaxErrors(*checked) > SyntaxErrors(fixed.result);
    if (pace == Pace::kAllSafe && (breaks_syntax || round.IsFaulted(*checked))) continue;
    if (breaks_syntax) {
      fixed.unfinished = "the next fix would break its syntax";
      return false;
    }
    fixed.content = *std::move(content);
    fixed.result = *std::move(checked);
    fixed.fixes.insert(fixed.fixes.end(), round.fixes().begin(), round.fixes().end());
    fixed.unfinished.clear();
    return true;
  }
  return false;
}

}  // namespace

const Fix* AutomaticFix(const Diagnostic& diagnostic, bool unsafe) {
  if (diagnostic.waived) return nullptr;
  const auto fix = std::ranges::find_if(diagnostic.fixes, [&](const Fix& candidate) {
    return !candidate.edits.empty() &&
           (candidate.applicability == Applicability::kSafe ||
            (unsafe && candidate.applicability == Applicability::kUnsafe));
  });
  return fix == diagnostic.fixes.end() ? nullptr : &*fix;
}

absl::StatusOr<FixedDesign> FixDesign(const std::string& original, const FileResult& result,
                                      const Recheck& recheck, bool unsafe) {
  FixedDesign fixed{original, result};
  std::map<std::string, size_t> fixes_until = {{result.sha256, 0}};
  size_t fewest = result.diagnostics.size();
  for (int idle = 0; idle < kMostIdleRounds; ++idle) {
    const absl::StatusOr<bool> applied = FixOnce(fixed, recheck, unsafe);
    if (!applied.ok()) return applied.status();
    if (!*applied) return fixed;
    const auto [earlier, is_new] = fixes_until.emplace(fixed.result.sha256, fixed.fixes.size());
    if (!is_new) {
      // Two rules undo each other's fixes; neither is applied.
      fixed.fixes.resize(earlier->second);
      return fixed;
    }
    if (fixed.result.diagnostics.size() < fewest) {
      fewest = fixed.result.diagnostics.size();
      idle = -1;
    }
  }
  fixed.unfinished = Cat(std::to_string(kMostIdleRounds),
                         " rounds of fixes in a row left no fewer findings than before");
  return fixed;
}

}  // namespace hublint
