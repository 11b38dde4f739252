#ifndef HUBLINT_CORE_RENDER_FORMATS_JSON_WRITER_H_
#define HUBLINT_CORE_RENDER_FORMATS_JSON_WRITER_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hublint {

// Writes JSON straight into a string: building a tree first would take longer than the checks.
//
//   JsonWriter json;
//   json.BeginObject().Key("line").Integer(9).Key("rules").Strings(rules).EndObject();
//   return json.Finish();
class JsonWriter {
 public:
  enum class Layout { kCompact, kIndented };
  explicit JsonWriter(Layout layout = Layout::kCompact) : layout_(layout) {}

  JsonWriter& BeginObject() { return Open('{'); }
  JsonWriter& EndObject() { return Close('}'); }
  JsonWriter& BeginArray() { return Open('['); }
  JsonWriter& EndArray() { return Close(']'); }
  JsonWriter& Key(std::string_view key);

  // Bytes that are not UTF-8, as a path may have, become U+FFFD.
  JsonWriter& String(std::string_view text);
  JsonWriter& StringOrNull(const std::optional<std::string>& text);
  JsonWriter& Strings(const std::vector<std::string>& texts);  // An array.
  // The shortest text that reads back exactly; null if not finite.
  JsonWriter& Number(double number);
  JsonWriter& Integer(int64_t number);
  JsonWriter& Bool(bool value) { return Raw(value ? "true" : "false"); }
  JsonWriter& Null() { return Raw("null"); }
  // A value that is JSON already.
  JsonWriter& Raw(std::string_view json);

  // The text, with a closing LF. The writer is spent afterwards.
  std::string Finish();

 private:
  JsonWriter& Open(char bracket);
  JsonWriter& Close(char bracket);
  void Separate();
  void BreakLine();

  Layout layout_;
  std::string text_;
  size_t depth_ = 0;
  bool first_ = true;  // Nothing stands in the innermost object or array yet.
  bool after_key_ = false;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_FORMATS_JSON_WRITER_H_
