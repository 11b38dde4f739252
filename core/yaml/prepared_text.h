#ifndef HUBLINT_CORE_YAML_PREPARED_TEXT_H_
#define HUBLINT_CORE_YAML_PREPARED_TEXT_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/position.h"

namespace hublint {

// A text with what editors leave in it, and yaml-cpp would misread, made ordinary: a lone CR,
// typographic spaces around punctuation, tabs before a comment, a hidden minus, and JSON's
// surrogate pairs.
class PreparedText {
 public:
  // `source` must outlive this.
  explicit PreparedText(std::string_view source);

  std::string_view text() const { return copied_ == 0 ? source_ : rewritten_; }
  // Where a character stands that YAML forbids, in the source; npos if there is none.
  size_t control_character() const { return control_character_; }

  bool keeps_offsets() const { return shifts_.empty(); }
  uint32_t SourceOffset(uint32_t offset) const;
  Span SourceSpan(Span span) const { return {SourceOffset(span.begin), SourceOffset(span.end)}; }

 private:
  struct Shift {
    uint32_t prepared;
    uint32_t source;
  };

  // Each takes what stands at `at`, and returns where that ends.
  size_t TakeBlanks(size_t at);
  size_t TakeEscape(size_t at);
  void Replace(size_t at, size_t size, std::string_view replacement);

  std::string_view source_;
  std::string rewritten_;
  size_t copied_ = 0;  // Of the source.
  std::vector<Shift> shifts_;
  size_t control_character_ = std::string_view::npos;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_YAML_PREPARED_TEXT_H_
