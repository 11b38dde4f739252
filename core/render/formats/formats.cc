#include "core/render/formats/formats.h"

#include <algorithm>
#include <array>

namespace hublint {
namespace {

constexpr auto kFormats = std::to_array<Format>({
    {.name = "text", .write = FormatText, .shows_derivation = true},
    {.name = "concise", .write = FormatConcise},
    {.name = "json", .write = FormatJson, .shows_derivation = true},
    {.name = "sarif", .write = FormatSarif, .documents_rules = true},
    {.name = "junit", .write = FormatJunit},
    {.name = "github", .write = FormatGithub},
    {.name = "gitlab", .write = FormatGitlab},
});

}  // namespace

std::vector<std::string> FormatNames() {
  std::vector<std::string> names;
  names.reserve(kFormats.size());
  for (const Format& format : kFormats) names.emplace_back(format.name);
  return names;
}

const Format* FindFormat(std::string_view name) {
  const auto found = std::ranges::find(kFormats, name, &Format::name);
  return found == kFormats.end() ? nullptr : &*found;
}

}  // namespace hublint
