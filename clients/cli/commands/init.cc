// `hublint init`. Only what follows from the element is filled in; the rest is commented out, so
// that the check says what is still missing instead of passing a guess.
#include <algorithm>
#include <map>

#include "clients/cli/commands/commands.h"
#include "clients/cli/commands/rule_docs.h"
#include "clients/cli/project/batch.h"
#include "clients/cli/project/project.h"
#include "clients/cli/system/files.h"
#include "core/check/recommend.h"
#include "core/text/strings.h"
#include "core/yaml/edit.h"

namespace hublint {
namespace {

constexpr size_t kCommentColumn = 34;
constexpr std::string_view kHeader =
    R"(# A shaft-hub connection. Replace the example load with your own, state the materials, and run
# `hublint check` on this file: it names whatever is still missing.
hublint: 1
connections:
  my-connection:
)";

class Template {
 public:
  Template(const Library& library, const Method& method, const std::optional<Element>& element)
      : connection_(library.schema->connection().children), method_(method), element_(element) {
    if (!element) return;
    for (const Requirement& requirement : Recommendations(library, *element)) {
      recommended_[requirement.field] = requirement.text;
    }
  }

  std::string Write() {
    text_ = kHeader;
    if (element_) {
      Line(2, "element: " + YamlScalar(element_->name), method_.title);
    } else {
      StatedElement();
    }
    for (const char* name : {"shaft", "hub", "assembly"}) Section(*FindKey(connection_, name));
    Loads();
    return text_;
  }

 private:
  void Line(size_t depth, const std::string& code, std::string_view comment = "") {
    std::string line = std::string(2 * depth, ' ') + code;
    if (!comment.empty()) {
      line.append(kCommentColumn - std::min(DisplayWidth(line), kCommentColumn - 2), ' ');
      line += "# " + Printable(OnOneLine(comment));
    }
    text_ += line + "\n";
  }

  // A required key is left empty, which is an error until it is filled in.
  void OpenKey(size_t depth, const Key& key) {
    Line(depth, Cat(key.required ? "" : "# ", key.name, ":"), key.description);
  }

  void StatedElement() {
    Line(2, "element:", Cat(method_.title, ": fill in the maker's ratings"));
    Line(3, "method: " + YamlScalar(method_.id));
    for (const Key& column : method_.columns) OpenKey(3, column);
  }

  void Section(const Key& section) {
    const auto is_filled = [&](const Key& key) {
      return key.required || recommended_.contains(key.path);
    };
    if (std::ranges::none_of(section.children, is_filled) && section.name == "assembly") return;
    const bool filled = std::ranges::any_of(section.children, is_filled);
    Line(2, Cat(filled ? "" : "# ", section.name, ":"));
    for (const Key& key : section.children) {
      if (recommended_.contains(key.path)) {
        Line(3, Cat(key.name, ": ", YamlScalar(recommended_[key.path])), key.description);
      } else if (section.name != "assembly") {
        OpenKey(3, key);
      }
    }
  }

  void Loads() {
    Line(2, "loads:");
    Line(3, "example:", "Name each load case; each is checked by itself");
    for (const Key& key : FindKey(connection_, "loads")->children) {
      if (key.name == "torque") {
        Line(4, "torque: 1 Nm", "A placeholder: state your own, or `power` and `speed`");
      } else {
        OpenKey(4, key);
      }
    }
  }

  const std::vector<Key>& connection_;
  const Method& method_;
  const std::optional<Element>& element_;
  std::map<std::string, std::string> recommended_;
  std::string text_;
};

}  // namespace

absl::StatusOr<Exit> RunInit(const Arguments& arguments) {
  const auto rules = RulesHere(arguments.project);
  if (!rules.ok()) return rules.status();
  const Library& library = *rules->library;
  const std::string name = Join(arguments.words, " ");
  if (name.empty()) {
    return absl::InvalidArgumentError(
        Cat("name an element that `hublint catalogue` lists,\nor one of the methods ",
            JoinAsProse(library.MethodIds(), "and")));
  }
  const std::optional<Element> element = library.catalogue.Find(name);
  const Method* method = element ? &library.methods[element->method] : library.FindMethod(name);
  if (method == nullptr) return UnknownElement(library, name);
  const std::string text = Template(library, *method, element).Write();
  return Finish(NamesFile(arguments.output) ? CreateFile(arguments.output, text) : Print(text));
}

}  // namespace hublint
