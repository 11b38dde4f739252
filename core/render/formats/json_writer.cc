#include "core/render/formats/json_writer.h"

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "core/render/formats/runner_commands.h"
#include "core/text/utf8.h"

namespace hublint {
namespace {

bool IsPlainAscii(char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; }

void AppendEscape(char32_t code, std::string& out) {
  if (code == '\n') {
    out += "\\n";
  } else if (code == '"' || code == '\\') {
    out += '\\';
    out += static_cast<char>(code);
  } else {
    out += "\\u";
    for (int shift = 12; shift >= 0; shift -= 4) out += "0123456789abcdef"[code >> shift & 0xF];
  }
}

void AppendQuoted(std::string_view text, std::string& out) {
  constexpr char32_t kLastControl = 0x9F;
  out += '"';
  while (!text.empty()) {
    size_t plain = 0;
    while (plain < text.size() && IsPlainAscii(text[plain])) ++plain;
    out += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) break;
    const CodePoint point = CodePointAt(text, 0);
    const bool breaks_line = point.value == U'\u2028' || point.value == U'\u2029';
    if (point.valid && point.value > kLastControl && !breaks_line) {
      out += text.substr(0, point.size);
    } else {
      AppendEscape(point.valid ? point.value : U'\uFFFD', out);
    }
    text.remove_prefix(point.size);
  }
  out += '"';
}

template <typename Number>
JsonWriter& WriteDigits(Number number, JsonWriter& json) {
  std::array<char, 32> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  return json.Raw({digits.data(), end});
}

}  // namespace

JsonWriter& JsonWriter::Key(std::string_view key) {
  String(key);
  text_ += ':';
  if (layout_ == Layout::kIndented) text_ += ' ';
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::String(std::string_view text) {
  Separate();
  AppendQuoted(text, text_);
  return *this;
}

JsonWriter& JsonWriter::StringOrNull(const std::optional<std::string>& text) {
  return text ? String(*text) : Null();
}

JsonWriter& JsonWriter::Strings(const std::vector<std::string>& texts) {
  BeginArray();
  for (const std::string& text : texts) String(text);
  return EndArray();
}

JsonWriter& JsonWriter::Number(double number) {
  if (!std::isfinite(number)) return Null();
  // 100000 would otherwise be written as 1e+05.
  const bool whole = std::abs(number) < 1e15 && std::trunc(number) == number;
  return whole ? Integer(static_cast<int64_t>(number)) : WriteDigits(number, *this);
}

JsonWriter& JsonWriter::Integer(int64_t number) { return WriteDigits(number, *this); }

JsonWriter& JsonWriter::Raw(std::string_view json) {
  Separate();
  text_ += json;
  return *this;
}

std::string JsonWriter::Finish() {
  text_ += '\n';
  return WithoutRunnerCommands(std::move(text_), Syntax::kJson);
}

JsonWriter& JsonWriter::Open(char bracket) {
  Separate();
  text_ += bracket;
  ++depth_;
  first_ = true;
  return *this;
}

JsonWriter& JsonWriter::Close(char bracket) {
  --depth_;
  if (!first_) BreakLine();
  text_ += bracket;
  first_ = false;
  return *this;
}

void JsonWriter::Separate() {
  if (std::exchange(after_key_, false)) return;
  if (!std::exchange(first_, false)) text_ += ',';
  if (depth_ > 0) BreakLine();
}

void JsonWriter::BreakLine() {
  if (layout_ == Layout::kCompact) return;
  text_ += '\n';
  text_.append(2 * depth_, ' ');
}

}  // namespace hublint
