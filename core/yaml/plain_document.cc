#include "core/yaml/plain_document.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/mark.h>

#include <string>

#include "core/text/utf8.h"
#include "core/yaml/scan.h"

namespace hublint {
namespace {

// Each function returns false where the text is not plain.
class PlainReader {
 public:
  // Without a handler, it only looks.
  PlainReader(std::string_view text, YAML::EventHandler* handler)
      : text_(text), handler_(handler) {}

  bool Document() {
    if (text_.starts_with("---") && IsLineEnd(CharAt(text_, 3))) at_ = 3;
    return SkipToContent() && !AtEnd() && BlockMap(0) && AtEnd();
  }

 private:
  static constexpr int kDeepest = 16;
  static constexpr size_t kLongestKey = 200;  // YAML's own limit is 1024.

  static bool IsKeyCharacter(char c) {
    return IsLetter(c) || IsDigit(c) || c == '_' || c == '-' || c == '.' || c == ' ';
  }
  static bool IsBeyondAscii(char c) { return static_cast<unsigned char>(c) >= 0x80; }

  char Here() const { return CharAt(text_, at_); }
  bool AtEnd() const { return at_ >= text_.size(); }
  size_t Column() const { return at_ - line_start_; }
  void SkipSpaces() {
    while (Here() == ' ') ++at_;
  }

  YAML::Mark MarkAt(size_t at) const {
    YAML::Mark mark;
    mark.pos = static_cast<int>(at);
    mark.column = static_cast<int>(at - line_start_);
    return mark;
  }

  // Over spaces, comments and line ends.
  bool SkipToContent() {
    for (SkipSpaces(); !AtEnd(); SkipSpaces()) {
      if (Here() == '#' && (Column() == 0 || text_[at_ - 1] == ' ')) at_ = LineEnd(text_, at_);
      if (Here() == '\r') ++at_;
      if (AtEnd()) break;
      if (Here() != '\n') return at_ == 0 || text_[at_ - 1] != '\r';
      line_start_ = ++at_;
    }
    return true;
  }

  // From `begin` to here, without the spaces at its end.
  bool Scalar(size_t begin) {
    std::string_view word = text_.substr(begin, at_ - begin);
    while (word.ends_with(' ')) word.remove_suffix(1);
    if (word == "null" || word == "Null" || word == "NULL") return false;
    if (handler_ != nullptr) handler_->OnScalar(MarkAt(begin), "?", 0, std::string(word));
    return true;
  }

  bool Key() {
    const size_t begin = at_;
    if (!IsLetter(Here()) && !IsDigit(Here())) return false;
    while (IsKeyCharacter(Here())) ++at_;
    if (Here() != ':' || at_ - begin > kLongestKey || !Scalar(begin)) return false;
    ++at_;
    return Here() == ' ' || IsLineEnd(Here());
  }

  bool Value(int depth, bool in_braces) {
    if (Here() == '{') return FlowMap(depth + 1);
    const size_t begin = at_;
    const bool is_signed = (Here() == '-' || Here() == '+') && IsDigit(CharAt(text_, at_ + 1));
    if (!IsLetter(Here()) && !IsDigit(Here()) && !IsBeyondAscii(Here()) && !is_signed) return false;
    for (char c = Here(); (c >= ' ' || IsBeyondAscii(c)) && c != ':' && c != '#'; c = Here()) {
      if (in_braces && std::string_view(",?[]{}").find(c) != std::string_view::npos) break;
      ++at_;
    }
    return Scalar(begin);
  }

  bool OpenMap(int depth, YAML::EmitterStyle::value style) {
    if (handler_ != nullptr) handler_->OnMapStart(MarkAt(at_), "?", 0, style);
    return depth <= kDeepest;
  }

  bool CloseMap() {
    if (handler_ != nullptr) handler_->OnMapEnd();
    return true;
  }

  bool FlowMap(int depth) {
    if (!OpenMap(depth, YAML::EmitterStyle::Flow)) return false;
    do {
      ++at_;
      SkipSpaces();
      if (!Key()) return false;
      SkipSpaces();
      if (!Value(depth, true)) return false;
      SkipSpaces();
    } while (Here() == ',');
    if (Here() != '}') return false;
    ++at_;
    return CloseMap();
  }

  // Up to the first content after the entry.
  bool BlockEntry(int depth) {
    const size_t line = line_start_;
    const size_t indent = Column();
    if (!Key() || !SkipToContent() || AtEnd()) return false;
    if (line_start_ != line) return Column() > indent && BlockMap(depth + 1);
    return Value(depth, false) && SkipToContent() && (AtEnd() || line_start_ != line);
  }

  bool BlockMap(int depth) {
    if (!OpenMap(depth, YAML::EmitterStyle::Block)) return false;
    const size_t indent = Column();
    while (!AtEnd() && Column() >= indent) {
      if (Column() > indent || !BlockEntry(depth)) return false;
    }
    return CloseMap();
  }

  std::string_view text_;
  YAML::EventHandler* handler_;
  size_t at_ = 0;
  size_t line_start_ = 0;
};

}  // namespace

bool ReadPlainDocument(std::string_view document, YAML::EventHandler& handler) {
  return PlainReader(document, nullptr).Document() && PlainReader(document, &handler).Document();
}

}  // namespace hublint
