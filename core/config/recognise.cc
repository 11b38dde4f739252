#include "core/config/recognise.h"

#include <algorithm>
#include <initializer_list>
#include <vector>

#include "core/config/rough_keys.h"
#include "core/text/limits.h"
#include "core/text/strings.h"
#include "core/yaml/tree.h"

namespace hublint {
namespace {

constexpr std::string_view kProgramName = "hublint";

bool IsAmong(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

// The runs of letters in a name, in lower case.
std::vector<std::string> WordsOfName(std::string_view name) {
  std::vector<std::string> words(1);
  for (const char c : Lowercase(name)) {
    if (c >= 'a' && c <= 'z') {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

// Also `yml`, `yam` and `ymal`.
bool SpellsYaml(std::string_view word) {
  return word.size() >= 3 && word.size() <= 5 && word[0] == 'y' &&
         word.find_first_not_of("yaml") == word.npos;
}

bool MentionsYaml(std::string_view name) {
  const size_t dot = name.find('.');
  return dot != name.npos && std::ranges::any_of(WordsOfName(name.substr(dot)), SpellsYaml);
}

bool MentionsHub(std::string_view name) {
  const size_t at = Lowercase(name).rfind(".hub");
  if (at == name.npos) return false;
  const std::string word = WordsOfName(name.substr(at)).front();
  return word == "hub" || SpellsYaml(word.substr(3));
}

// `drive_hub.yaml`, which has lost only a dot.
bool EndsInHub(std::string_view name) {
  const std::vector<std::string> words = WordsOfName(name);
  return words.size() > 1 && words[words.size() - 2].ends_with("hub");
}

// Editors' locks and swap files, and the forks and streams of other file systems.
bool IsLitter(std::string_view name) {
  return name.starts_with(".#") || name.starts_with("._") || name.starts_with("~$") ||
         name.ends_with('#') || name.ends_with(".swp") || name.ends_with("Zone.Identifier");
}

bool IsSetAside(std::string_view name) {
  const std::vector<std::string> words = WordsOfName(name);
  return name.ends_with('~') ||
         (!words.empty() &&
          IsAmong(words.back(), {"bak",   "backup", "orig",     "old",     "save",   "tmp", "rej",
                                 "patch", "diff",   "disabled", "off",     "in",     "j",   "jinja",
                                 "tmpl",  "tpl",    "template", "example", "sample", "dist"}));
}

bool HasDesignShape(const RoughKeys& keys) {
  return keys.Has("connections") && keys.Has("element") && keys.Has("loads");
}

// For the many files that are not even YAML by name, so most are dismissed by one quick search.
bool IsPlainlyDesign(std::string_view content) {
  const bool may_be_wide = content.substr(0, 4).find('\0') != content.npos;
  if (!may_be_wide && content.find(kProgramName) == content.npos) return false;
  const RoughKeys keys(content);
  return keys.HasPlainTopLevel(kProgramName) && HasDesignShape(keys);
}

// One letter changed, lost or added, or two swapped.
bool IsSlipOf(std::string_view written, std::string_view meant) {
  while (!written.empty() && !meant.empty() && written.front() == meant.front()) {
    written.remove_prefix(1);
    meant.remove_prefix(1);
  }
  while (!written.empty() && !meant.empty() && written.back() == meant.back()) {
    written.remove_suffix(1);
    meant.remove_suffix(1);
  }
  return (written.size() <= 1 && meant.size() <= 1) ||
         (written.size() == 2 && meant.size() == 2 && written[0] == meant[1] &&
          written[1] == meant[0]);
}

}  // namespace

bool HasDesignName(std::string_view path) {
  const std::string lower = Lowercase(path);
  return lower.ends_with(".hub.yaml") || lower.ends_with(".hub.yml");
}

bool HasDesignKey(std::string_view content) {
  content = content.substr(0, kMaxFileBytes);
  const RoughKeys keys(content);
  if (!keys.Mentions(kProgramName)) return false;
  if (keys.Has(kProgramName) && HasDesignShape(keys)) return true;
  const YamlTree tree = ParseYaml(SourceText::Decode(content));
  for (const YamlNode* document : tree.documents) {
    const YamlEntry* entry = document->is_map() ? document->Find(kProgramName) : nullptr;
    if (entry == nullptr) continue;
    // A CI file may well have a job named `hublint`.
    const bool is_job = entry->value->is_map() || entry->value->is_list();
    if (!is_job || document->Find("connections") != nullptr) return true;
  }
  if (tree.problems.empty() && std::ranges::all_of(tree.documents, &YamlNode::is_map)) return false;
  return keys.HasPlainTopLevel(kProgramName) ||
         (!tree.problems.empty() && keys.Has(kProgramName) && keys.Has("connections"));
}

bool MayBeDesign(std::string_view name) {
  return name != kConfigName && !IsLitter(name) && (MentionsYaml(name) || MentionsHub(name));
}

bool MayHoldDesign(std::string_view name) {
  const std::string lower = Lowercase(name);
  return MayBeDesign(name) ||
         ((lower.ends_with(".json") || lower.ends_with(".txt")) && !IsLitter(name));
}

FileRole RoleOf(std::string_view name, std::string_view content) {
  if (!MayBeDesign(name)) {
    return MayHoldDesign(name) && IsPlainlyDesign(content) ? FileRole::kMisnamed : FileRole::kOther;
  }
  if (HasDesignName(name)) return FileRole::kDesign;
  const bool has_key = HasDesignKey(content);
  if (has_key && OriginalOf(name) == name) return FileRole::kDesign;
  if (!has_key && !HasDesignShape(RoughKeys(content))) {
    return MentionsHub(name) && MentionsYaml(name) ? FileRole::kCopy : FileRole::kOther;
  }
  if (IsSetAside(name)) return FileRole::kCopy;
  return has_key || MentionsHub(name) || EndsInHub(name) ? FileRole::kMisnamed
                                                         : FileRole::kLookalike;
}

std::string_view DoubtAbout(FileRole role) {
  switch (role) {
    case FileRole::kMisnamed:
      return "this file holds a design, but its name does not end in `.hub.yaml`";
    case FileRole::kLookalike:
      return "it reads like a design, but has neither a name that ends in `.hub.yaml` nor a "
             "`hublint:` key";
    case FileRole::kCopy:
      return "its name is nearly a design's, but does not end in `.hub.yaml`";
    default:
      return "";
  }
}

std::string_view OriginalOf(std::string_view name) {
  const std::string lower = Lowercase(name);
  size_t end = 0;
  for (const std::string_view ending : {".yaml", ".yml"}) {
    if (const size_t at = lower.rfind(ending); at != lower.npos) {
      end = std::max(end, at + ending.size());
    }
  }
  return name.substr(0, end);
}

bool HasNearlyConfigName(std::string_view name) {
  if (name.size() < kProgramName.size() - 1 || name.find_first_of("bB") == name.npos) return false;
  if (name == kConfigName || name == kProgramName || IsLitter(name) || name.ends_with('~')) {
    return false;
  }
  std::string stem;
  for (const std::string& word : WordsOfName(name)) {
    const bool is_padding = IsAmong(word, {"txt", "json", "toml", "rc", "config", "conf", "cfg",
                                           "copy", "of", "kopie", "kopia", "copie", "copia"});
    if (!is_padding && !SpellsYaml(word)) stem += word;
  }
  return IsSlipOf(stem, kProgramName) || IsAmong(stem, {"hublintrc", "hublintyaml"});
}

bool IsMisnamedConfig(std::string_view name, std::string_view content) {
  if (!HasNearlyConfigName(name)) return false;
  const RoughKeys keys(content);
  if (keys.Has("connections") || keys.Has("rule_set") || keys.Has("jobs")) return false;
  if (name.starts_with('.') && MentionsYaml(name) && !keys.Has("script")) return true;
  return std::ranges::any_of(
      std::initializer_list<std::string_view>{"rule_sets", "catalogues", "materials", "severity",
                                              "exclude", "decimal_mark"},
      [&](std::string_view key) { return keys.HasTopLevel(key); });
}

}  // namespace hublint
