// `hublint init`. Only what follows from the element is filled in; the rest is empty or commented
// out, so that the check says what is still missing instead of passing a guess.
#include <algorithm>
#include <utility>

#include "clients/cli/commands/commands.h"
#include "clients/cli/commands/rule_docs.h"
#include "clients/cli/commands/starter.h"
#include "clients/cli/project/batch.h"
#include "clients/cli/project/project.h"
#include "clients/cli/system/files.h"
#include "core/check/recommend.h"
#include "core/rules/program.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"

namespace hublint {
namespace {

constexpr size_t kCommentColumn = 34;
constexpr std::string_view kHeader =
    R"(# A shaft-hub connection. State your own loads and materials, and run `hublint check` on this
# file: it names whatever is still missing.
hublint: 1
connections:
  my-connection:
)";

class Template {
 public:
  // Without a method, the element is left for `select` to find.
  Template(const Library& library, const Method* method, const std::optional<Element>& element,
           Starter starter)
      : connection_(library.schema->connection().children),
        method_(method),
        element_(element),
        starter_(std::move(starter)) {
    if (method != nullptr) {
      for (const Key* field : method->program().unread) starter_[field->path] = {kLeftOut};
    }
    if (!element) {
      starter_.erase("shaft.diameter");  // It must suit an element that is still to come.
      return;
    }
    for (const Requirement& requirement : Recommendations(library, *element)) {
      starter_[requirement.field] = {kValue, requirement.text};
    }
  }

  std::string Write() {
    text_ = kHeader;
    if (element_) {
      Line(2, "element: " + YamlScalar(element_->name), method_->title);
    } else if (method_ != nullptr) {
      StatedElement();
    } else {
      Line(2, "element:", "Fill in the rest, and `hublint select` lists those that suit");
    }
    Section("shaft", true);
    Section("hub", true);
    for (const char* name : {"assembly", "layout", "requirements"}) Section(name, false);
    Line(2, "loads:");
    Line(3, "running:", "Name each load case; each is checked by itself");
    Fields(4, *FindKey(connection_, "loads"), true);
    return text_;
  }

 private:
  using enum Start::Kind;

  void Line(size_t depth, const std::string& code, std::string_view comment = "") {
    std::string line = std::string(2 * depth, ' ') + code;
    if (!comment.empty()) {
      line.append(kCommentColumn - std::min(DisplayWidth(line), kCommentColumn - 2), ' ');
      line += "# " + Printable(OnOneLine(comment));
    }
    text_ += line + "\n";
  }

  // An empty key is an error until it is filled in.
  Start StartOf(const Key& key, bool with_comments) const {
    if (const auto found = starter_.find(key.path); found != starter_.end()) return found->second;
    return {key.required ? kEmpty : with_comments ? kComment : kLeftOut};
  }

  // The comments come last.
  void Fields(size_t depth, const Key& section, bool with_comments) {
    for (const bool comments : {false, true}) {
      for (const Key& key : section.children) {
        const Start start = StartOf(key, with_comments);
        if (start.kind != kLeftOut && (start.kind == kComment) == comments)
          Field(depth, key, start);
      }
    }
  }

  void Field(size_t depth, const Key& key, const Start& start) {
    Line(depth,
         Cat(start.kind == kComment ? "# " : "", key.name, ":",
             start.kind == kValue ? " " + YamlScalar(start.value) : ""),
         start.remark.empty() ? key.description : start.remark);
  }

  void StatedElement() {
    Line(2, "element:", Cat(method_->title, ": fill in the maker's ratings"));
    Line(3, "method: " + YamlScalar(method_->id));
    for (const Key& column : method_->columns)
      Line(3, Cat("# ", column.name, ":"), column.description);
  }

  void Section(std::string_view name, bool with_comments) {
    const Key& section = *FindKey(connection_, name);
    const bool filled = std::ranges::any_of(
        section.children, [&](const Key& key) { return StartOf(key, false).kind >= kEmpty; });
    if (!filled && !with_comments) return;
    Line(2, Cat(filled ? "" : "# ", section.name, ":"));
    Fields(3, section, with_comments);
  }

  const std::vector<Key>& connection_;
  const Method* method_;
  const std::optional<Element>& element_;
  Starter starter_;
  std::string text_;
};

}  // namespace

absl::StatusOr<Exit> RunInit(const Arguments& arguments) {
  const auto rules = RulesHere(arguments.project);
  if (!rules.ok()) return rules.status();
  absl::StatusOr<Starter> starter = StarterFor(arguments.layout);
  if (!starter.ok()) return starter.status();
  const Library& library = *rules->library;
  const std::string name = Join(arguments.words, " ");
  if (name.empty() && arguments.layout.empty()) {
    return absl::InvalidArgumentError(
        Cat("name a `--layout`, an element that `hublint catalogue` lists,\nor one of the methods ",
            JoinAsProse(library.MethodIds(), "and")));
  }
  const std::optional<Element> element = library.FindElement(name);
  const Method* method = element ? &library.methods[element->method] : library.FindMethod(name);
  if (method == nullptr && !name.empty()) return UnknownElement(library, name);
  const std::string text = Template(library, method, element, *std::move(starter)).Write();
  return Finish(NamesFile(arguments.output) ? CreateFile(arguments.output, text) : Print(text));
}

}  // namespace hublint
