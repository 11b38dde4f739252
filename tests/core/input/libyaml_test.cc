// Our tree and its ranges against libyaml's, on seeded random documents.
#include <gtest/gtest.h>
#include <yaml.h>

#include <random>

#include "core/text/strings.h"
#include "core/yaml/tree.h"

namespace hublint {
namespace {

class DocumentWriter {
 public:
  explicit DocumentWriter(unsigned seed) : random_(seed) {}

  std::string File() {
    std::string text = Pick({"", "", "# µ\n", "---\n"}) + BlockMap(0, 0);
    if (OneIn(5)) text += Pick({"---\n", "...\n---\n"}) + (OneIn(2) ? BlockMap(1, 0) : Flow(0, 0));
    if (OneIn(4) && text.ends_with('\n')) text.pop_back();
    if (!OneIn(4)) return text;
    std::string with_crlf;
    for (const char c : text) with_crlf += c == '\n' ? "\r\n" : std::string(1, c);
    return with_crlf;
  }

  // One slip of the hand.
  std::string Damage(std::string text) {
    size_t at = random_() % text.size();
    while (text[at] < 0) at = (at + 1) % text.size();
    if (OneIn(2)) return text.erase(at, 1);
    return text.insert(at, Pick({" ", "\n", ":", ",", "\"", "'", "{", "}", "[", "]", "-"}));
  }

 private:
  bool OneIn(unsigned n) { return random_() % n == 0; }
  std::string Pick(const std::vector<std::string>& choices) {
    return choices[random_() % choices.size()];
  }
  std::string LineEnd() {
    return Pick({"\n", "\n", "\n", "  \n", " # a: 'µ\n", "\n\n", "\n# c\n"});
  }

  std::string Key() {
    const std::string name =
        Pick({"k", "Größe ", "a-b", "null", "null "}) + std::to_string(++keys_);
    return OneIn(6) ? Cat("\"", name, "\"") : name;
  }

  std::string Scalar(int indent) {
    const std::string next_line = "\n" + std::string(indent + 2, ' ');
    return Pick({"155 mm", "Ø155 H7/g6", "-0.014/-0.039", "a#b", "6\"", "it's", "😀 x", "null", "~",
                 "''", "'a: ''b'' #'", R"("a\"b\\ \u00b5\n")", "\"[ü]\"", "one" + next_line + "two",
                 "\"one" + next_line + "two\""});
  }

  std::string Flow(int indent, int depth) {
    const bool is_map = OneIn(2);
    const auto gap = [&] { return Pick({"", " ", " ", " # c\n" + std::string(indent + 2, ' ')}); };
    std::string text = is_map ? "{" : "[";
    for (unsigned left = random_() % 4; left > 0; --left) {
      text += gap();
      if (is_map) text += Key() + ": ";
      text += depth < 4 && OneIn(4) ? Flow(indent, depth + 1) : Scalar(indent);
      if (left > 1 || OneIn(8)) text += ",";
    }
    return text + gap() + (is_map ? "}" : "]");
  }

  // What follows a colon or a dash, to the end of its last line.
  std::string BlockValue(int indent, int depth) {
    const int deeper = indent + 1 + static_cast<int>(random_() % 4);
    const std::string margin(deeper, ' ');
    switch (random_() % (depth < 4 ? 10 : 7)) {
      case 0:
        return LineEnd();
      case 1:
        return Cat(" ", Pick({"|", ">", "|-", ">- # c"}), "\n", margin, "a: µ\n\n", margin,
                   "# b\n");
      case 2:
        return " " + Flow(indent, depth).append(LineEnd());
      case 7:
        return LineEnd().append(BlockList(deeper, depth + 1));
      case 8:
      case 9:
        return LineEnd().append(BlockMap(deeper, depth + 1));
      default:
        return " " + Scalar(indent).append(LineEnd());
    }
  }

  std::string BlockMap(int indent, int depth) {
    std::string text;
    for (unsigned left = 1 + random_() % 4; left > 0; --left) {
      text += std::string(indent, ' ') + Key() + ":";
      text += BlockValue(indent, depth);
    }
    return text;
  }

  std::string BlockList(int indent, int depth) {
    std::string text;
    for (unsigned left = 1 + random_() % 3; left > 0; --left) {
      text += std::string(indent, ' ') + "-";
      text +=
          OneIn(3) ? BlockMap(indent + 2, depth + 1).substr(indent + 1) : BlockValue(indent, depth);
    }
    return text;
  }

  std::mt19937 random_;
  int keys_ = 0;
};

std::string Place(Position position) {
  return Cat(" ", std::to_string(position.line), ":", std::to_string(position.column));
}

// A line for each node. libyaml ends a block collection or scalar at the next token, so those
// ends are left out.
void Outline(const SourceText& source, const YamlNode& node, std::string& out) {
  const Range range = source.RangeOf(node.span);
  if (node.is_null()) {
    out += Cat("null", Place(range.start), Place(range.end), "\n");
  } else if (node.is_scalar()) {
    const char first = source.text()[node.span.begin];
    const bool is_block = first == '|' || first == '>';
    out += Cat(Quote(is_block ? Trim(node.text) : node.text), Place(range.start),
               is_block ? "" : Place(range.end), "\n");
  } else {
    out += Cat(node.is_map() ? "map" : "list", Place(range.start), "\n");
    for (const YamlEntry& entry : node.entries) {
      Outline(source, *entry.key, out);
      Outline(source, *entry.value, out);
    }
    for (const YamlNode* item : node.items) Outline(source, *item, out);
    out += Cat("end", node.flow ? Place(range.end) : "", "\n");
  }
}

// Nothing if the text is refused.
std::optional<std::string> OurOutline(std::string_view text) {
  const SourceText source = SourceText::Decode(text);
  const YamlTree tree = ParseYaml(source);
  if (!tree.problems.empty()) return std::nullopt;
  std::string out;
  for (const YamlNode* document : tree.documents) Outline(source, *document, out);
  return out;
}

std::string Place(const yaml_mark_t& mark) {
  return Place(Position{static_cast<int>(mark.line) + 1, static_cast<int>(mark.column) + 1});
}

std::string ScalarLine(const yaml_event_t& event, bool is_key) {
  const auto& scalar = event.data.scalar;
  const std::string_view value(reinterpret_cast<const char*>(scalar.value), scalar.length);
  const bool is_null = scalar.style == YAML_PLAIN_SCALAR_STYLE && !is_key &&
                       (value.empty() || value == "~" || value == "null");
  const bool is_block = scalar.style >= YAML_LITERAL_SCALAR_STYLE;
  return Cat(is_null ? "null" : Quote(is_block ? Trim(value) : value), Place(event.start_mark),
             is_block ? "" : Place(event.end_mark), "\n");
}

// Forms that YAML 1.2 allows, or that can have only one meaning.
bool IsHarmless(const yaml_parser_t& parser, std::string_view text) {
  const std::string_view problem = parser.problem;
  const SourceText source = SourceText::Decode(text);
  const std::string_view rest =
      text.substr(source.OffsetOf({static_cast<int>(parser.problem_mark.line) + 1,
                                   static_cast<int>(parser.problem_mark.column) + 1}));
  // Brackets on a line of their own, in the column of their key.
  const size_t context = source.OffsetOf({static_cast<int>(parser.context_mark.line) + 1,
                                          static_cast<int>(parser.context_mark.column) + 1});
  if (problem == "could not find expected ':'" && text.find_first_of("{[", context) == context)
    return true;
  return rest.starts_with("\\'") || rest.starts_with("...") || problem == "found unexpected ':'" ||
         (problem == "did not find expected node content" && rest.starts_with(':')) ||
         (problem == "did not find expected <document start>" && text.find("\n...") != text.npos);
}

// "refused" if the text is, or nothing if that is only libyaml being strict.
std::optional<std::string> LibyamlOutline(std::string_view text) {
  yaml_parser_t parser;
  yaml_parser_initialize(&parser);
  yaml_parser_set_input_string(&parser, reinterpret_cast<const unsigned char*>(text.data()),
                               text.size());
  struct Open {
    bool is_map;
    bool flow;
    int nodes = 0;
  };
  std::vector<Open> open;
  std::string out;
  bool finished = false;
  for (yaml_event_t event; !finished && yaml_parser_parse(&parser, &event) != 0;
       yaml_event_delete(&event)) {
    const bool is_map = event.type == YAML_MAPPING_START_EVENT;
    if (event.type == YAML_SCALAR_EVENT) {
      out += ScalarLine(event, !open.empty() && open.back().is_map && open.back().nodes++ % 2 == 0);
    } else if (is_map || event.type == YAML_SEQUENCE_START_EVENT) {
      if (!open.empty()) ++open.back().nodes;
      open.push_back({is_map, is_map
                                  ? event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE
                                  : event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE});
      out += Cat(is_map ? "map" : "list", Place(event.start_mark), "\n");
    } else if (event.type == YAML_MAPPING_END_EVENT || event.type == YAML_SEQUENCE_END_EVENT) {
      out += Cat("end", open.back().flow ? Place(event.end_mark) : "", "\n");
      open.pop_back();
    }
    finished = event.type == YAML_STREAM_END_EVENT;
  }
  const bool harmless = !finished && IsHarmless(parser, text);
  yaml_parser_delete(&parser);
  if (harmless) return std::nullopt;
  return finished ? out : "refused";
}

TEST(Libyaml, GivesTheSameTreeAndRanges) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    const std::string text = DocumentWriter(seed).File();
    const std::optional<std::string> expected = LibyamlOutline(text);
    ASSERT_TRUE(expected) << text;
    ASSERT_EQ(OurOutline(text).value_or("refused by us"), *expected) << text;
  }
}

std::string WithoutPlaces(std::string_view outline) {
  std::string out;
  for (const std::string_view line : Split(outline, '\n')) {
    out += line.substr(0, line.starts_with('`') ? line.rfind('`') : line.find(' '));
    out += '\n';
  }
  return out;
}

TEST(Libyaml, ReadsADamagedDocumentAsWeDoUnlessWeRefuseIt) {
  int accepted = 0;
  for (unsigned seed = 0; seed < 6000; ++seed) {
    DocumentWriter writer(seed);
    const std::string text = writer.Damage(writer.File());
    const std::optional<std::string> ours = OurOutline(text);
    const std::optional<std::string> theirs = LibyamlOutline(text);
    if (!ours || !theirs) continue;
    ++accepted;
    EXPECT_EQ(WithoutPlaces(*ours), WithoutPlaces(*theirs)) << text;
  }
  EXPECT_GT(accepted, 2000);
}

}  // namespace
}  // namespace hublint
