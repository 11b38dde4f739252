#ifndef HUBLINT_CORE_RENDER_SHEET_STEP_TABLE_H_
#define HUBLINT_CORE_RENDER_SHEET_STEP_TABLE_H_

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/render/sheet/html.h"

namespace hublint {

// A formula in which no line breaks between a number's groups of digits, or before its unit.
Html Numbers(std::string_view text);

// Values or rules, each named once, with a line for each load case that differs.
class StepTable {
 public:
  struct Name {
    std::string name;
    std::string description;
    std::string citation;
  };

  struct Working {
    std::optional<std::string> load_case;
    std::string formula;
    std::string numbers;
    std::string result;
    std::string_view tone;  // A class of the style sheet, or empty.
  };

  // A line that is the same in all the `worked` load cases names none.
  explicit StepTable(std::vector<std::string> worked) : worked_(std::move(worked)) {}

  void Add(const Name& name, Working working);
  // `link` stands between a formula and its numbers.
  Html Finish(std::string_view link) const;

 private:
  struct Line {
    Working working;
    std::vector<std::string> load_cases;
  };

  struct Step {
    Name name;
    std::vector<Line> lines;
  };

  std::vector<std::string> worked_;
  std::vector<Step> steps_;
};

}  // namespace hublint

#endif  // HUBLINT_CORE_RENDER_SHEET_STEP_TABLE_H_
