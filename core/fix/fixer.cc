#include "core/fix/fixer.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "core/text/source_text.h"

namespace hublint {
namespace {

constexpr int kMaxRounds = 200;

// The fixes of one round. A connection gets only one, since it may change what the others should
// be.
class Round {
 public:
  explicit Round(const SourceText& source) : source_(source) {}

  void Offer(const Diagnostic& diagnostic, bool unsafe) {
    const Fix* fix = AutomaticFix(diagnostic, unsafe);
    if (fix == nullptr || connections_.contains(diagnostic.connection)) return;
    std::vector<SpanEdit> edits;
    for (const Edit& edit : fix->edits) {
      const Span span{source_.OffsetOf(edit.range.start), source_.OffsetOf(edit.range.end)};
      if (!source_.Encode(edit.text)) return;
      if (Touches(span)) {
        // Through an anchor, another connection's fix changes this one too.
        connections_.insert(diagnostic.connection);
        return;
      }
      edits.push_back({span, edit.text});
    }
    for (SpanEdit& edit : edits) {
      taken_[edit.span.begin] = std::max(taken_[edit.span.begin], edit.span.end);
      edits_.push_back(std::move(edit));
    }
    connections_.insert(diagnostic.connection);
    fixes_.push_back({diagnostic.rule, fix->title, diagnostic.range.start.line});
  }

  const std::vector<AppliedFix>& fixes() const { return fixes_; }
  std::optional<std::string> Apply() const {
    return source_.Encode(ApplyEdits(source_.text(), edits_));
  }

 private:
  bool Touches(Span span) const {
    const auto after = taken_.upper_bound(span.end);
    return after != taken_.begin() && std::prev(after)->second >= span.begin;
  }

  const SourceText& source_;
  std::set<std::optional<std::string>> connections_;
  std::map<uint32_t, uint32_t> taken_;  // From begin to end.
  std::vector<SpanEdit> edits_;
  std::vector<AppliedFix> fixes_;
};

auto SyntaxErrors(const FileResult& result) {
  return std::ranges::count(result.diagnostics, kSyntax, &Diagnostic::rule);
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
  FixedDesign fixed{original, result, {}};
  std::map<std::string, size_t> fixes_until = {{result.sha256, 0}};
  for (int count = 0; count < kMaxRounds; ++count) {
    const SourceText source = SourceText::Decode(fixed.content);
    Round round(source);
    // Spellings first: what they bring to light may change the other fixes.
    for (const Diagnostic& finding : fixed.result.diagnostics) round.Offer(finding, false);
    if (unsafe && round.fixes().empty()) {
      for (const Diagnostic& finding : fixed.result.diagnostics) round.Offer(finding, true);
    }
    // Bytes that did not survive decoding would be lost on writing.
    if (round.fixes().empty() || source.Encode(source.text()) != fixed.content) break;
    std::optional<std::string> content = round.Apply();
    if (!content) break;
    auto checked = recheck(*content);
    if (!checked.ok()) return checked.status();
    if (SyntaxErrors(*checked) > SyntaxErrors(fixed.result)) break;
    fixed.content = *std::move(content);
    fixed.result = *std::move(checked);
    fixed.fixes.insert(fixed.fixes.end(), round.fixes().begin(), round.fixes().end());
    const auto [earlier, is_new] = fixes_until.emplace(fixed.result.sha256, fixed.fixes.size());
    if (!is_new) {
      // Two rules undo each other's fixes; neither is applied.
      fixed.fixes.resize(earlier->second);
      break;
    }
  }
  return fixed;
}

}  // namespace hublint
