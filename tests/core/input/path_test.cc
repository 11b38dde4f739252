#include "core/text/path.h"

#include <gtest/gtest.h>

#include <filesystem>

namespace hublint {
namespace {

constexpr PathStyle kWindows = PathStyle::kWindows;

TEST(Path, ReadsEveryWindowsSpelling) {
  for (const char* path : {R"(c:\Büro\a.yaml)", "C:/Büro/./x/../a.yaml", R"(\\?\c:\Büro\a.yaml)",
                           R"(\Büro\a.yaml)", R"(..\a.yaml)", R"(c:..\a.yaml)"}) {
    EXPECT_EQ(NormalPath("C:/Büro/alt", path, kWindows), "C:/Büro/a.yaml") << path;
  }
  for (const char* path : {R"(\\host\share\a)", R"(\\?\UNC\host\share\a)", "../../../a", "/a"}) {
    EXPECT_EQ(NormalPath("//host/share/b", path, kWindows), "//host/share/a") << path;
  }
  EXPECT_EQ(NormalPath("C:/x", "d:a", kWindows), "D:/a");
}

TEST(Path, TakesBackslashesAndColonsForNamesElsewhere) {
  EXPECT_EQ(NormalPath("/x", R"(c:\a)", PathStyle::kPosix), R"(/x/c:\a)");
  EXPECT_EQ(NormalPath("/x", "//a//b/../../..", PathStyle::kPosix), "/");
}

TEST(Path, ARootIsItsOwnFolder) {
  EXPECT_EQ(FolderOf("/a"), "/");
  EXPECT_EQ(FolderOf("/"), "/");
  EXPECT_EQ(FolderOf("C:/a", kWindows), "C:/");
  EXPECT_EQ(FolderOf("C:/", kWindows), "C:/");
  EXPECT_EQ(FolderOf("//host/share/a", kWindows), "//host/share/");
  EXPECT_EQ(FolderOf("//host/share/", kWindows), "//host/share/");
  EXPECT_EQ(FolderOf("//host/share", kWindows), "//host/share");
}

TEST(Path, BelowMeansWholeNames) {
  EXPECT_EQ(PathBelow("/a", "/a/b/c"), "b/c");
  EXPECT_EQ(PathBelow("/a", "/ab/c"), std::nullopt);
  EXPECT_EQ(PathBelow("/a", "/A/c"), std::nullopt);
  EXPECT_EQ(PathBelow("C:/a", "C:/A/c", kWindows), "c");
}

TEST(Path, FollowsLinksAsFarAsThePathExists) {
  namespace fs = std::filesystem;
  const std::string top = fs::canonical(testing::TempDir()) / "path_test";
  fs::remove_all(top);
  fs::create_directories(top + "/real/inner");
  fs::create_symlink("real/inner", top + "/link");
  fs::create_symlink("nowhere", top + "/broken");
  fs::create_symlink("loop", top + "/loop");
  EXPECT_EQ(RealPath(top + "/link/new/a"), top + "/real/inner/new/a");
  EXPECT_EQ(AbsolutePath(top + "/link/a"), top + "/link/a");
  EXPECT_EQ(AbsolutePath(top + "/link/../a"), top + "/real/a");
  EXPECT_EQ(KindOf(top + "/link"), PathKind::kFolder);
  EXPECT_EQ(KindOf(top + "/broken"), PathKind::kMissing);
  EXPECT_TRUE(Inspect(top + "/broken")->is_link);
  EXPECT_FALSE(Inspect(top + "/loop").ok());
  EXPECT_EQ(ListFolder(top)->size(), 4);
  EXPECT_FALSE(ListFolder(top + "/broken").ok());
}

}  // namespace
}  // namespace hublint
