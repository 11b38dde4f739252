#include <gtest/gtest.h>

#include <cstdlib>
#include <random>

#include "core/incremental/rechecker.h"
#include "core/text/strings.h"
#include "tests/core/engine/support.h"

namespace hublint {
namespace {

constexpr std::string_view kHead = R"(hublint: 1
title: Line Ø7
x-shaft: &shaft {diameter: 155 mm, tolerance: g6, bore: 60 mm, roughness: Rz 16}
x-hub: &hub
  tolerance: H7
  roughness: Rz 16
  material: 42CrMo4+QT
connections:
)";

constexpr std::string_view kPlain = R"(
    element: TAS 3071-200
    shaft:
      diameter: 155 mm
      tolerance: g6
      bore: 60 mm  # Ø
      material: 42CrMo4+QT
    loads:
      rated: {torque: 30 kNm, speed: 95 rpm}
)";

// What follows a connection's name and colon. The first holds the anchor for the next two.
const Texts& Bodies() {
  static const Texts kBodies = {
      Cat(" &base", kPlain),
      "\n    <<: *base\n    loads: {jam: {torque: 95 kNm}}\n",
      " *base\n",
      std::string(kPlain),
      Cat(kPlain, "    waivers:\n      shaft-bore: {reason: tested, value: 60 mm}\n\n"),
      Cat("\n    element: TAS 3071-200\n    shaft: *shaft\n    hub: {<<: *hub, outer_tolerance: "
          "f7}\n",
          "    loads: {rated: {torque: 30 kNm}}\n    description: |\n      two\n      lines\n"),
      " {element: TAS 3071-200, shaft: {diameter: 155}, loads: {a: {torque: 1.050 kNm}}}\n",
      "\n    element: TAS 3071-200\n    shaft:\n      diameter: |\n        wide\n"};
  return kBodies;
}

class Typist {
 public:
  explicit Typist(unsigned seed) : random_(seed) {}

  size_t Below(size_t count) { return random_() % count; }
  std::string OneOf(const Texts& texts) { return texts[Below(texts.size())]; }

  std::string NewFile() {
    std::string text;
    for (size_t documents = 1 + Below(2); documents > 0; --documents) {
      text += OneOf({"", "", "decimal_mark: point\n", "metadata:\n  safety_factor: 2\n", "x: 1\n"});
      text += kHead;
      const size_t anchor_at = Below(12);
      for (size_t i = 0; i < 7; ++i) {
        const size_t least = i > anchor_at ? 1 : 3;
        text += Named(Bodies()[i == anchor_at ? 0 : least + Below(Bodies().size() - least)]);
      }
      text += OneOf({"", "", "# end\n", "x-last: &last 1\nx-again: *last\n"});
      if (documents > 1) text += OneOf({"---\n", "...\n---\n"});
    }
    if (Below(3) == 0) text.pop_back();
    if (Below(4) > 0) return text;
    std::string converted = OneOf({"", "\xEF\xBB\xBF"});
    const std::string line_end = OneOf({"\r\n", "\r"});
    for (const char c : text) converted += c == '\n' ? line_end : std::string(1, c);
    return converted;
  }

  std::string Edited(std::string text) {
    const size_t at = Below(text.size() + 1);
    const size_t line = at == 0 ? 0 : text.find_last_of("\r\n", at - 1) + 1;
    const size_t next = std::min(text.find_first_of("\r\n", at), text.size() - 1) + 1;
    const size_t name = std::min(text.find("  c-", at), text.size());
    const size_t digit = text.find_first_of("0123456789", at);
    switch (Below(10)) {
      case 0:
        return text.insert(at, OneOf({" ", "\n", "\r", "\"", "'", "{", "}", "[", ":", "#", ",", "x",
                                      "&a ", "*hub", "|", "\t", "Ø", "- ", "\xE2\x80\x8B"}));
      case 1:
        return text.erase(at, 1 + Below(2) * Below(200));
      case 2:
        return text.erase(line, next - line);
      case 3:
        return text.insert(line, text.substr(line, next - line));
      case 4:
        return text.insert(
            line, OneOf({"\n", "# note\n", "---\n", "...\n", " ", "  ", "title: late\n",
                         "    safety_factor: 1,5\n", "    hub: *hub\n", "    <<: *base\n",
                         "    hub: &hub {tolerance: H8}\n", "  <<: {more: 1}\n", "<<: *hub\n",
                         "    waivers: {shaft-bore: agreed}\n", "  C-1: {}\n", "  c-7: 1\n"}));
      case 5:
        return text.insert(name, Named(OneOf(Bodies())));
      case 6:
        return text.erase(name, text.find("  c-", name + 1) - name);
      default:
        if (digit != text.npos) text[digit] = static_cast<char>('0' + Below(10));
        return text;
    }
  }

 private:
  std::string Named(std::string_view body) {
    return Cat("  c-", std::to_string(++names_), ":", body);
  }

  std::mt19937 random_;
  int names_ = 0;
};

std::string Listed(const FileResult& result) {
  std::string lines;
  for (const Diagnostic& each : result.diagnostics) {
    lines += Cat(OneLine({each.connection.value_or(""), each}), "\n");
  }
  return lines;
}

// HUBLINT_SEEDS=1000 makes a long run.
TEST(Rechecker, GivesWhatAFreshCheckGivesAfterAnyEdits) {
  const auto house = Loaded({{"house.yaml", "rule_set: h\nrules: {h-a: {check: M_res <= 9 kNm}}"}});
  ASSERT_NE(house.library, nullptr);
  const char* seeds = std::getenv("HUBLINT_SEEDS");
  size_t edits = 0;
  size_t excerpts = 0;
  for (unsigned seed = 0; seed < (seeds != nullptr ? std::stoul(seeds) : 25); ++seed) {
    Typist typist(seed);
    Rechecker rechecker;
    std::shared_ptr<const Library> library = BuiltInLibrary();
    CheckOptions options;
    std::string text = typist.NewFile();
    std::string sound = text;
    for (int step = 0; step < 40; ++step, ++edits) {
      const FileResult fresh = CheckDesign(*library, "a", text, options);
      const FileResult again = rechecker.Check(library, "a", text, options);
      ASSERT_EQ(Listed(again), Listed(fresh)) << "seed " << seed << ":\n" << text;
      ASSERT_TRUE(again == fresh) << "seed " << seed << ":\n" << text;
      const bool was_excerpt = rechecker.connections_checked() < fresh.connections.size();
      excerpts += was_excerpt;
      // Most damage is undone, or the text would soon be no design at all.
      if (was_excerpt) sound = text;
      text = text != sound && typist.Below(5) > 0 ? sound : typist.Edited(text);
      const size_t change = typist.Below(90);
      if (change == 0) library = library == house.library ? BuiltInLibrary() : house.library;
      if (change == 1) options.settings.severities["shaft-bore"] = Severity::kOff;
      if (change == 2) options.settings.decimal_mark = DecimalMark::kPoint;
    }
  }
  RecordProperty("excerpts", static_cast<int>(excerpts));
  EXPECT_GT(excerpts, edits / 4) << "the test hardly reaches what it is for";
}

std::string ManyConnections(std::string_view body, std::string_view between = "") {
  std::string text(kHead);
  for (int i = 0; i < 50; ++i) {
    text += Cat(i > 0 ? between : "", "  c-", std::to_string(i), ":", body);
  }
  return text;
}

size_t CheckedAfter(Rechecker& rechecker, const std::string& text) {
  EXPECT_TRUE(rechecker.Check(BuiltInLibrary(), "", text, {}) ==
              CheckDesign(*BuiltInLibrary(), "", text));
  return rechecker.connections_checked();
}

TEST(Rechecker, ChecksOnlyAroundAnEdit) {
  for (std::string text : {ManyConnections(kPlain), ManyConnections(Bodies()[5]),
                           ManyConnections(kPlain, Cat("---\n", kHead))}) {
    Rechecker rechecker;
    EXPECT_EQ(CheckedAfter(rechecker, text), 50);
    const size_t load = text.find("30 kNm", text.find("c-20"));
    EXPECT_LE(CheckedAfter(rechecker, text.replace(load, 1, "9")), 3);
    EXPECT_LE(CheckedAfter(rechecker, text.insert(text.find("  c-30"), Cat("  new:", kPlain))), 5);
    EXPECT_LE(CheckedAfter(rechecker, text += "    safety_factor: 2\n"), 2);
  }
}

TEST(Rechecker, OutlastsAHalfTypedValue) {
  std::string text = ManyConnections(kPlain);
  const size_t load = text.find("30 kNm", text.find("c-20"));
  Rechecker rechecker;
  CheckedAfter(rechecker, text);
  CheckedAfter(rechecker, std::string(text).insert(load, "{"));
  EXPECT_LE(CheckedAfter(rechecker, text.replace(load, 1, "8")), 3);
}

TEST(Rechecker, ForgetsACheckThatWasCancelled) {
  std::string text = ManyConnections(kPlain);
  Rechecker rechecker;
  for (int round = 0; round < 2; ++round) {
    int calls = 0;
    rechecker.Check(BuiltInLibrary(), "", text, {.cancelled = [&] { return ++calls > 2; }});
    CheckedAfter(rechecker, text);
    text.replace(text.find("30 kNm", text.find("c-20")), 1, "9");
  }
}

}  // namespace
}  // namespace hublint
