#ifndef HUBLINT_SERVICES_LANGUAGE_SERVER_TEXT_BUFFER_H_
#define HUBLINT_SERVICES_LANGUAGE_SERVER_TEXT_BUFFER_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/position.h"

namespace hublint::lsp {

// The protocol's position: from 0, and in UTF-16 code units.
struct EditorPosition {
  int line = 0;
  int character = 0;
};

struct EditorRange {
  EditorPosition start;
  EditorPosition end;
};

// An editor's text in valid UTF-8, and the translation between its positions and the core's.
// Positions beyond a line or the text are clamped, as the protocol asks.
class TextBuffer {
 public:
  explicit TextBuffer(std::string text = "");

  const std::string& text() const { return text_; }
  void Replace(EditorRange range, std::string_view replacement);

  Position ToCore(EditorPosition position) const;
  Range ToCore(EditorRange range) const { return {ToCore(range.start), ToCore(range.end)}; }
  EditorPosition ToEditor(Position position) const;
  EditorRange ToEditor(Range range) const { return {ToEditor(range.start), ToEditor(range.end)}; }

 private:
  // One place in the text, counted in three ways from the text's start.
  struct Mark {
    int64_t bytes = 0;
    int64_t code_points = 0;
    int64_t utf16 = 0;
  };
  using Count = int64_t Mark::*;

  void Index();
  int64_t Recount(int64_t count, Count from, Count to) const;
  int64_t OffsetOf(int line, int column, Count unit) const;
  EditorPosition Translate(int line, int column, Count from, Count to) const;

  std::string text_;
  std::vector<uint32_t> line_starts_;
  // The text's start, and the end of each character outside ASCII. Between two marks all three
  // counts advance together, so that even a file on one long line is quick to translate.
  std::vector<Mark> marks_;
};

}  // namespace hublint::lsp

#endif  // HUBLINT_SERVICES_LANGUAGE_SERVER_TEXT_BUFFER_H_
