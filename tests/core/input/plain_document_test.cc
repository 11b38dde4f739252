// The short cut for plain documents against yaml-cpp itself.
#include "core/yaml/plain_document.h"

#include <gtest/gtest.h>

#include <array>
#include <random>

#include "core/yaml/tree_builder.h"
#include "tests/fuzz/spelt_tree.h"

namespace hublint {
namespace {

constexpr std::string_view kPlainDesign = R"(# A comment: with {signs}
hublint: 1
connections:
  gearbox output:   # µ
    element: AB-Spannsatz A 50 × 80

    shaft:
        diameter: Ø155 H7/g6
        tolerance: -0.014/-0.039
        material: {name: it's 6", yield: 550 MPa }
    loads: { rated: {torque: +12.5 kNm, speed: 95}, idle: {torque: 0} }
    description: a, b [c] {d} e?
title: x
)";

bool IsPlain(std::string_view text) {
  YamlTree tree;
  TreeBuilder builder(text, 0, tree, tree.alias_expansion);
  return ReadPlainDocument(text, builder);
}

TEST(PlainDocument, IsTheUsualDesign) {
  EXPECT_TRUE(IsPlain(kPlainDesign));
  EXPECT_TRUE(IsPlain("---\r\na:\r\n  b: c\r\n"));
  for (const char* other : {"a: 'b'", "a: &x b", "a: [b]", "a:\nb: c", "a: b\n  c", "a: b: c",
                            "a: null", "a: {b: 1,5 mm}", " a: b\nc: d", "a:\tb", "a: b#c", ""}) {
    EXPECT_FALSE(IsPlain(other)) << other;
  }
}

TEST(PlainDocument, GivesTheTreeOfYamlCppAfterAnySlips) {
  constexpr auto kSlips = std::to_array<std::string_view>(
      {"",   " ", "  ", "\n", "\r\n", "\r", "\t",   ":",       ": ",  "#",
       " #", ",", "{",  "}",  "[",    "]",  "-",    "- ",      "?",   "'",
       "\"", "&", "*",  "!",  "|",    "~",  "null", "\n---\n", "...", "µ"});
  std::mt19937 random(1);
  int plain = 0;
  for (int round = 0; round < 10000; ++round) {
    std::string text(kPlainDesign);
    for (int slips = round % 4; slips > 0; --slips) {
      const size_t at = random() % text.size();
      const size_t length = random() % 4 == 0 ? random() % 12 : 0;
      text.replace(at, length, kSlips[random() % kSlips.size()]);
    }
    const SourceText source = SourceText::Decode(text);
    plain += round % 4 != 0 && IsPlain(source.text()) ? 1 : 0;
    ASSERT_EQ(SpellTree(ParseYaml(source)), SpellTree(ParseYamlWithoutShortCut(source))) << text;
  }
  EXPECT_GT(plain, 1000);
}

}  // namespace
}  // namespace hublint
