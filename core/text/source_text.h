#ifndef HUBLINT_CORE_TEXT_SOURCE_TEXT_H_
#define HUBLINT_CORE_TEXT_SOURCE_TEXT_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/position.h"
#include "core/text/problem.h"

namespace hublint {

enum class Encoding { kUtf8, kUtf8WithBom, kUtf16Le, kUtf16Be, kWindows1252 };

// The offset of each line. A line ends in LF, CRLF or CR.
std::vector<uint32_t> LineStarts(std::string_view text);

// A file's bytes decoded to valid UTF-8, without a byte-order mark and with its line ends
// (LF, CRLF or CR) as they were. Immutable.
class SourceText {
 public:
  static SourceText Decode(std::string_view bytes);

  const std::string& text() const { return text_; }
  // Set when the bytes are too many or are no text. Nothing further should be read then.
  const std::optional<Problem>& problem() const { return problem_; }

  Position PositionOf(uint32_t offset) const;
  Range RangeOf(Span span) const;
  // Clamps to the line's end, and to the text's.
  uint32_t OffsetOf(Position position) const;
  int line_count() const;
  // Without its line end; empty beyond the text.
  std::string_view Line(int line) const;
  // The line end that new lines should have.
  std::string_view line_end() const;

  // `text` in this file's encoding, or nothing if the encoding lacks one of its characters.
  std::optional<std::string> Encode(std::string_view text) const;

 private:
  void IndexText();
  uint32_t CodePointsBefore(uint32_t offset) const;

  std::string text_;
  Encoding encoding_ = Encoding::kUtf8;
  bool has_mark_ = false;
  std::optional<Problem> problem_;
  std::vector<uint32_t> line_starts_ = {0};
  // Code points before each block of bytes, so that a long line costs no more than a short one.
  // Empty for ASCII.
  std::vector<uint32_t> block_code_points_;
};

// `edits` must not overlap. Insertions at one offset keep their order.
std::string ApplyEdits(std::string_view text, std::vector<SpanEdit> edits);

}  // namespace hublint

#endif  // HUBLINT_CORE_TEXT_SOURCE_TEXT_H_
