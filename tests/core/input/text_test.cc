#include <gtest/gtest.h>

#include <fstream>

#include "core/text/digest.h"
#include "core/text/file.h"
#include "core/text/limits.h"
#include "core/text/source_text.h"
#include "core/text/spelling.h"
#include "core/text/strings.h"
#include "tests/core/input/has.h"

namespace hublint {
namespace {

using std::string_view_literals::operator""sv;

TEST(SourceText, DecodesEachEncodingAndWritesItBack) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"a: µ€", "a: µ€"},
      {"\xEF\xBB\xBFµ\r\n", "µ\r\n"},
      {"a: \xB5\x80\x81", "a: µ€\u0081"},
      {"\x84Ma\xDF\x93 \xFC", "„Maß“ ü"},
      {"\xFF\xFE\xB5\0\x3D\xD8\x00\xDE"sv, "µ😀"},
      {"\xFE\xFF\0\xB5\xD8\x3D\xDE\x00"sv, "µ😀"},
      {"a\0:\0 \0\xB5\0"sv, "a: µ"},
      {"\0a\0:\0 \0\xB5"sv, "a: µ"},
      {"", ""},
  };
  for (const auto& [bytes, text] : cases) {
    const SourceText source = SourceText::Decode(bytes);
    EXPECT_FALSE(source.problem()) << text;
    EXPECT_EQ(source.text(), text);
    EXPECT_EQ(source.Encode(text), bytes) << text;
  }
  EXPECT_EQ(SourceText::Decode("\xB5").Encode("≤"), std::nullopt);
}

TEST(SourceText, NamesWhatIsNoText) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {"PK\x03\x04", "office document"},   {"%PDF-1.7", "PDF"},
      {"\xFF\xFE\0\0a\0\0\0"sv, "UTF-32"}, {"title: x\0\0\0"sv, "zero byte"},
      {"\xFF\xFEx\0y"sv, "cut off"},       {"\xFF\xFE\x3D\xD8x\0"sv, "damaged"},
      {"µ \xB5", "mixes encodings"},       {"\xEF\xBB\xBF\xB5", "mixes encodings"},
  };
  for (const auto& [bytes, words] : cases) {
    const SourceText source = SourceText::Decode(bytes);
    ASSERT_TRUE(source.problem()) << words;
    EXPECT_PRED2(Has, source.problem()->message, words);
  }
}

TEST(SourceText, TakesTheLargestFileAndNoMore) {
  std::string bytes(kMaxFileBytes, 'x');
  EXPECT_FALSE(SourceText::Decode(bytes).problem());
  bytes += 'x';
  EXPECT_EQ(SourceText::Decode(bytes).problem().value().rule, kLimit);
}

TEST(SourceText, CountsLinesWithAnyEndAndColumnsInCodePoints) {
  const SourceText source = SourceText::Decode("a\r\nµ😀b\rc\n\nd");
  EXPECT_EQ(source.line_count(), 5);
  EXPECT_EQ(source.Line(2), "µ😀b");
  EXPECT_EQ(source.Line(4), "");
  EXPECT_EQ(source.Line(6), "");
  EXPECT_EQ(source.line_end(), "\r\n");
  EXPECT_EQ(source.PositionOf(9), (Position{2, 3}));
  EXPECT_EQ(source.PositionOf(11), (Position{3, 1}));
  EXPECT_EQ(source.OffsetOf({2, 3}), 9U);
  EXPECT_EQ(source.OffsetOf({1, 99}), 1U);
  EXPECT_EQ(source.OffsetOf({99, 1}), 15U);
  EXPECT_EQ(SourceText::Decode("a\rb").line_end(), "\r");
  EXPECT_EQ(SourceText::Decode("a").line_end(), "\n");
}

TEST(SourceText, FindsEveryColumnOfALongLine) {
  std::string text;
  for (int i = 0; i < 640; ++i) text += "€";
  const SourceText source = SourceText::Decode(text);
  for (int i = 0; i <= 640; ++i) {
    EXPECT_EQ(source.PositionOf(3 * i), (Position{1, i + 1}));
    EXPECT_EQ(source.OffsetOf({1, i + 1}), 3U * i);
  }
}

TEST(ApplyEdits, TakesAnyOrderAndKeepsThatOfInsertions) {
  EXPECT_EQ(ApplyEdits("abcd", {{{3, 4}, "D"}, {{1, 2}, "B"}, {{1, 1}, "1"}, {{1, 1}, "2"}}),
            "a12BcD");
}

TEST(Strings, TrimsAndPlainsTypography) {
  EXPECT_EQ(Trim("\u00A0\u200B à\u2009\t\r"), "à");
  EXPECT_EQ(Plain("−5\u202F000 μm – 50 × 80″ ’"), "-5 000 µm - 50 x 80\" '");
  for (const char* name : {"Größe", "GRÖSSE", "Gro\u0308ße"}) EXPECT_EQ(Folded(name), "grösse");
  EXPECT_EQ(JoinAsProse({"a", "b", "c"}, "or"), "a, b or c");
  EXPECT_EQ(Split("a,,b", ','), (std::vector<std::string_view>{"a", "", "b"}));
}

TEST(Strings, ShowsControlCharactersAsText) {
  const std::string right_to_left_override = {'\xE2', '\x80', '\xAE'};
  EXPECT_EQ(Printable("a\x1B[0m\n\u009B ü\xFF" + right_to_left_override),
            "a\\x1b[0m\\n\\x9b ü\\xff\\u202e");
  EXPECT_EQ(Quote(std::string(79, 'x') + "üü"), "`" + std::string(79, 'x') + "…`");
}

TEST(Spelling, IsCertainOnlyOfASlip) {
  const std::vector<std::string> names = {"bending", "torque", "axial",  "radial",
                                          "yield",   "C45",    "S355J2", "d"};
  const auto nearest = [&](std::string_view written) -> std::string {
    const auto suggestion = NearestSpelling(written, names);
    return !suggestion ? "" : suggestion->name + (suggestion->certain ? "!" : "?");
  };
  EXPECT_EQ(nearest("bendng"), "bending!");
  EXPECT_EQ(nearest("Troque"), "torque!");
  EXPECT_EQ(nearest("yield_strength"), "yield?");
  for (const char* other : {"S335J2", "radius", "unbending", "field", "mean_torque"}) {
    EXPECT_EQ(nearest(other), "") << other;
  }
  EXPECT_EQ(nearest("colour"), "");
  EXPECT_EQ(nearest("e"), "");
  EXPECT_FALSE(NearestSpelling("bare", {"bore", "care"}).value().certain);
  EXPECT_EQ(DidYouMean("axal", names), "; did you mean `axial`?");
}

TEST(Spelling, OfADesignationKeepsItsCharacters) {
  const std::vector<std::string> grades = {"42CrMo4+QT", "S355J0", "GGG 40", "AISI 304"};
  EXPECT_EQ(NearestDesignation("42CrMo4+TQ", grades), "42CrMo4+QT");
  EXPECT_EQ(NearestDesignation("S355JO", grades), "S355J0");
  for (const char* other : {"42CrMo4+A", "S355J2", "S535J0", "GG 40", "AISI 4140", "AISI 340"}) {
    EXPECT_EQ(NearestDesignation(other, grades), std::nullopt) << other;
  }
}

TEST(Sha256, MatchesTheExampleOfFips180) {
  EXPECT_EQ(Sha256("abc"), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

TEST(ReadFile, ReadsBytesAndNamesTheCauseOfAFailure) {
  const std::string path = testing::TempDir() + "hublint Förderband 7.yaml";
  std::ofstream(path, std::ios::binary) << "a\r\n\0b"sv;
  EXPECT_EQ(ReadFile(path).value(), "a\r\n\0b"sv);
  std::ofstream(path, std::ios::binary) << std::string(kMaxFileBytes + 5000, 'x');
  EXPECT_EQ(ReadFile(path).value().size(), kMaxFileBytes + 1);
  std::remove(path.c_str());
  EXPECT_EQ(ReadFile(path).status().code(), absl::StatusCode::kNotFound);
  EXPECT_PRED2(Has, ReadFile(testing::TempDir()).status().ToString(), "folder");
}

}  // namespace
}  // namespace hublint
