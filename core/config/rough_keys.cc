#include "core/config/rough_keys.h"

#include <algorithm>

namespace hublint {
namespace {

// Bounds the look back from a key, so that one endless line costs no more than many short ones.
constexpr size_t kLongestLead = 200;

std::string_view AfterAny(std::string_view text, std::string_view skipped) {
  return text.substr(std::min(text.find_first_not_of(skipped), text.size()));
}

bool IsDigitAt(std::string_view text) { return !text.empty() && text[0] >= '0' && text[0] <= '9'; }

}  // namespace

RoughKeys::RoughKeys(std::string_view bytes) {
  text_.reserve(bytes.size());
  for (const char c : bytes) {
    if (c == '\r' || c == '\n') {
      text_ += '\n';
    } else if (c == '\t') {
      text_ += ' ';
    } else if (c >= ' ' && c <= '~') {
      text_ += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
  }
}

bool RoughKeys::Any(std::string_view key, const Test& test) const {
  const std::string_view text = text_;
  const bool in_braces = AfterAny(text, " \n-").starts_with('{');
  for (size_t at = text.find(key); at != text.npos; at = text.find(key, at + 1)) {
    std::string_view lead =
        text.substr(at - std::min(at, kLongestLead), std::min(at, kLongestLead));
    lead.remove_prefix(lead.rfind('\n') + 1);
    while (lead.ends_with('"') || lead.ends_with('\'')) lead.remove_suffix(1);
    const size_t before = lead.find_last_not_of(' ');
    const bool starts_entry = before == lead.npos || lead[before] == '{' || lead[before] == ',' ||
                              AfterAny(lead, "- ?").empty();
    if (!starts_entry || AfterAny(lead, " ").starts_with('#')) continue;
    std::string_view rest = AfterAny(text.substr(at + key.size(), kLongestLead), "\"' ");
    // A number may follow a colon that was lost, or that is not ASCII.
    if (rest.starts_with(':') || rest.starts_with('=') || rest.starts_with(';')) {
      rest = AfterAny(rest.substr(1), "\"' ");
    } else if (!IsDigitAt(rest)) {
      continue;
    }
    if (test(in_braces || lead.empty() || lead == "--- " || lead == "---", rest)) return true;
  }
  return false;
}

bool RoughKeys::Has(std::string_view key) const {
  return Any(key, [](bool, std::string_view) { return true; });
}

bool RoughKeys::HasTopLevel(std::string_view key) const {
  return Any(key, [](bool top_level, std::string_view) { return top_level; });
}

bool RoughKeys::HasPlainTopLevel(std::string_view key) const {
  return Any(key, [](bool top_level, std::string_view value) {
    return top_level && !value.empty() && value.find_first_of("\n#&!*{[") != 0;
  });
}

}  // namespace hublint
