// The calculation sheet's derivation, for a terminal.
#include <utility>

#include "core/render/formats/derivation_text.h"
#include "core/render/formats/formats.h"
#include "core/render/formats/table.h"
#include "core/text/strings.h"

namespace hublint {
namespace {

using Scope = std::optional<std::string>;

constexpr std::string_view kIndent = "    ";

Ink InkOf(const CheckStep& check) {
  if (check.outcome == Outcome::kHolds) return Ink::kGreen;
  if (check.outcome != Outcome::kFails || check.severity == Severity::kWarning) return Ink::kYellow;
  return check.severity == Severity::kError ? Ink::kRed : Ink::kCyan;
}

std::string Listed(const std::vector<std::string>& sentences) {
  std::string out;
  for (const std::string& line : sentences) out += Cat(kIndent, "- ", Printable(Trim(line)), "\n");
  return out;
}

class DerivationPrinter {
 public:
  DerivationPrinter(const Derivation& derivation, const Style& style)
      : derivation_(derivation), style_(style) {}

  std::string Print(const std::vector<Scope>& scopes) {
    Part("Element", std::nullopt, Inputs(derivation_.element, std::nullopt));
    for (const Scope& scope : scopes) {
      Part("Inputs", scope, Inputs(derivation_.inputs, scope));
      Part("Values", scope, Values(scope));
      Part("Rules", scope, Checks(scope));
    }
    Part("Limits of the verdict", std::nullopt, Listed(derivation_.scope));
    Part("Advice", std::nullopt, Listed(derivation_.advice));
    std::vector<TableRow> notes;
    for (const auto& [mark, text] : citations_.Footnotes()) {
      notes.push_back({mark, Printable(Trim(text))});
    }
    Part("Sources", std::nullopt, FormatTable(notes, kIndent));
    return out_;
  }

 private:
  void Part(std::string_view title, const Scope& scope, std::string_view body) {
    if (body.empty()) return;
    const std::string heading = scope ? Cat(title, " of load case ", *scope) : std::string(title);
    out_ += Cat("\n  ", style_.Paint(Ink::kBold, heading), "\n", body);
  }

  std::string Inputs(const std::vector<InputLine>& inputs, const Scope& scope) const {
    std::vector<TableRow> rows;
    for (const InputLine& input : inputs) {
      if (input.load_case != scope) continue;
      rows.push_back({Printable(input.name),
                      Cat(Printable(input.text),
                          input.assumed ? style_.Paint(Ink::kYellow, " (assumed)") : "")});
    }
    return FormatTable(rows, kIndent);
  }

  std::string Caption(std::string_view text, const std::string& source, bool makers) {
    return style_.Paint(Ink::kDim, Trim(Cat(Trim(text), " ", citations_.Cite(source, makers))));
  }

  std::string Values(const Scope& scope) {
    std::string out;
    for (const ValueStep& step : derivation_.values) {
      if (step.load_case != scope || step.aside) continue;
      out += Cat(kIndent, style_.Paint(Ink::kBlue, step.name), "  ",
                 Caption(step.description, step.source, step.makers), "\n");
      for (const std::string& line : Workings(step)) {
        out += Cat(kIndent, "  = ", Printable(line), "\n");
      }
      out += Cat(kIndent, "  = ", style_.Paint(Ink::kBold, step.result), "\n");
    }
    return out;
  }

  std::string Checks(const Scope& scope) {
    std::string out;
    std::string_view previous;
    for (const CheckStep& check : derivation_.checks) {
      if (check.load_case != scope) continue;
      if (std::exchange(previous, check.rule) != check.rule) {
        out += Cat(kIndent, style_.Paint(Ink::kBlue, check.rule), "  ",
                   Caption(check.summary, check.source, check.makers), "\n");
      }
      if (check.formula != check.numbers) out += Cat(kIndent, "  ", Printable(check.formula), "\n");
      out += Cat(kIndent, "  ", Printable(check.numbers), check.numbers.empty() ? "" : "  ", "→ ",
                 style_.Paint(InkOf(check), OutcomeName(check)), "\n");
    }
    return out;
  }

  const Derivation& derivation_;
  const Style& style_;
  Citations citations_;
  std::string out_;
};

}  // namespace

std::string FormatDerivation(const FileResult& file, const ConnectionResult& connection,
                             const Style& style) {
  if (!connection.derivation) return "";
  const Derivation& derivation = *connection.derivation;
  return Cat(style.Paint(Ink::kBold, Cat(file.path, ": ", connection.name)), ": ",
             style.Paint(InkOf(connection.verdict), VerdictName(connection.verdict)), "\n  ",
             Printable(Cat(connection.element, ", checked as: ", derivation.method_title)), "\n",
             DerivationPrinter(derivation, style).Print(Scopes(connection)));
}

}  // namespace hublint
