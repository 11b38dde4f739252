#include <algorithm>
#include <thread>

#include "core/text/file.h"
#include "gmock/gmock.h"
#include "tests/core/engine/support.h"

namespace hublint {
namespace {

// Unlike BuiltInLibrary(), no other test has used it.
std::shared_ptr<const Library> UnusedLibrary() {
  return Loaded({{"materials.csv", "name,yield [MPa]\nWorks steel,400\n"}}).library;
}

std::shared_ptr<const Library> LibraryMadeAtOnce() {
  const LoadedLibrary loaded = LoadLibrary({.source_tree = "."}, ReadFile);
  EXPECT_EQ(Complaints(loaded.diagnostics), "");
  return loaded.library;
}

Texts CompiledMethods(const Library& library) {
  Texts ids;
  for (const Method& method : library.methods) {
    if (method.compiled.is_made()) ids.push_back(method.id);
  }
  return ids;
}

TEST(LazyLibrary, MakesOnlyWhatADesignUses) {
  const std::shared_ptr<const Library> library = UnusedLibrary();
  const std::string design = DesignOf({{"shaft.bore", "60 mm"}, {"waivers.shaft-bore", "agreed"}});
  EXPECT_EQ(First(Checked(design, *library), "shaft-bore").waived, "agreed");
  EXPECT_EQ(CompiledMethods(*library), Texts{"tas-shrink-disc"});
  EXPECT_FALSE(library->catalogue.is_made());
  EXPECT_FALSE(library->docs.is_made());
}

TEST(LazyLibrary, CompilesAtOnceEachMethodThatAUsersSetReaches) {
  const LoadedLibrary loaded = Loaded({{"house.yaml",
                                        "rule_set: house\nmethods: [halder-taper]\n"
                                        "rules: {solid: {check: shaft.bore <= 0 mm}}\n"}});
  EXPECT_EQ(CompiledMethods(*loaded.library), Texts{"halder-taper"});
}

TEST(LazyLibrary, FindsEveryNameOnItsShelf) {
  const std::shared_ptr<const Library> whole = LibraryMadeAtOnce();
  const std::shared_ptr<const Library> lazy = UnusedLibrary();
  ASSERT_GT(whole->catalogue->elements().size(), 900);
  for (const Element& element : whole->catalogue->elements()) {
    Texts names = element.aliases;
    names.push_back(element.name);
    for (const std::string& name : names) {
      const Element found = lazy->FindElement(name).value_or(Element{});
      EXPECT_EQ(found.name, element.name);
      EXPECT_TRUE(std::ranges::equal(found.cells, element.cells, {}, &FieldValue::number,
                                     &FieldValue::number))
          << name;
    }
  }
  EXPECT_FALSE(lazy->catalogue.is_made());
}

TEST(LazyLibrary, GivesEveryThreadTheFindingsOfOneMadeAtOnce) {
  const std::shared_ptr<const Library> whole = LibraryMadeAtOnce();
  const std::shared_ptr<const Library> lazy = UnusedLibrary();
  const Texts methods = whole->MethodIds();
  Texts designs;
  for (const std::string& id : methods) designs.push_back(DesignOf({{"safety_factor", "50"}}, id));
  std::vector<FileResult> results(2 * designs.size());
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (size_t i = 0; i < results.size(); ++i) {
      threads.emplace_back([&, i] { results[i] = Checked(designs[i / 2], *lazy); });
    }
  }
  for (size_t i = 0; i < results.size(); ++i) {
    EXPECT_THAT(Raised(results[i]), ::testing::Contains("torque-capacity")) << methods[i / 2];
    EXPECT_EQ(results[i].diagnostics, Checked(designs[i / 2], *whole).diagnostics);
  }
}

}  // namespace
}  // namespace hublint
