#include "core/rules/figure_compile.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/text/strings.h"

namespace hublint {
namespace {

class FigureCompiler {
 public:
  FigureCompiler(const RuleSet& set, MethodScope& scope) : set_(set), scope_(scope) {}

  FigureFormulas Compile(const FigureText& text) {
    FigureFormulas figure{.plain = {.id = text.id, .title = text.title},
                          .caption = MessageOf(text.caption),
                          .when = Condition(text.when)};
    Type any;
    if (text.worst != nullptr) figure.worst = Number(*text.worst, any);
    for (const MarkText& mark : text.marks) {
      const MarkFormulas& added = figure.marks.emplace_back(MarkOf(mark));
      figure.depends_on_case |= !added.each_case && DependsOnCase(added);
    }
    for (const size_t axis : {0, 1}) figure.units[axis] = UnitOf(text.axes[axis], axes_[axis]);
    figure.plain.x_title = TitleOf(text.axes[0], figure.units[0]);
    figure.plain.y_title = TitleOf(text.axes[1], figure.units[1]);
    return figure;
  }

 private:
  static bool DependsOnCase(const MarkFormulas& mark) {
    const auto varies = [](const Message::Piece& piece) {
      return piece.expression && piece.expression->per_load_case;
    };
    return (mark.label && std::ranges::any_of(mark.label->pieces, varies)) ||
           std::ranges::any_of(mark.points, [](const std::array<Expression, 2>& point) {
             return point[0].per_load_case || point[1].per_load_case;
           });
  }

  static std::string TitleOf(const AxisText& axis, const Unit& unit) {
    return axis.title.empty() || unit.symbol.empty() ? axis.title
                                                     : Cat(axis.title, ", ", unit.symbol);
  }

  std::optional<Message> MessageOf(const YamlNode* scalar) {
    if (scalar == nullptr) return std::nullopt;
    return scope_.CompileMessage(set_, *scalar);
  }

  std::optional<Expression> Condition(const YamlNode* scalar) {
    if (scalar == nullptr) return std::nullopt;
    return scope_.Compile(set_, *scalar, {Type::Kind::kFlag});
  }

  // The first number with a dimension sets `type`, and the others must agree.
  Expression Number(const YamlNode& scalar, Type& type) {
    Expression number = scope_.Compile(set_, scalar, type);
    if (type.kind != Type::Kind::kAny) return number;
    if (number.type.kind == Type::Kind::kNumber) type = number.type;
    if (number.type.kind == Type::Kind::kFlag || number.type.kind == Type::Kind::kText) {
      scope_.Report(set_, kInvalidValue, scalar.span, "this must be a number or a quantity");
    }
    return number;
  }

  Sweep SweepOf(const MarkText& text) {
    Sweep sweep;
    Type type;
    for (const YamlNode* path : text.swept) {
      const Key* field = scope_.FindField(set_, *path);
      if (field == nullptr) continue;
      if (!field->of_load_case || field->type != KeyType::kQuantity ||
          (!sweep.fields.empty() && field->dimension != type.dimension)) {
        scope_.Report(set_, kInvalidValue, path->span,
                      "a curve sweeps quantities of a load case, all of one kind");
        continue;
      }
      type = TypeOf(*field);
      sweep.fields.push_back(field);
    }
    sweep.from = Number(*text.from, type);
    sweep.to = Number(*text.to, type);
    return sweep;
  }

  MarkFormulas MarkOf(const MarkText& text) {
    MarkFormulas mark{.plain = {.shape = text.shape, .stroke = text.stroke, .side = text.side},
                      .each_case = text.each_case,
                      .when = Condition(text.when),
                      .label = MessageOf(text.label)};
    for (const auto& [x, y] : text.points) {
      mark.points.push_back({Number(*x, axes_[0]), Number(*y, axes_[1])});
    }
    if (!text.swept.empty()) mark.sweep = SweepOf(text);
    return mark;
  }

  Unit UnitOf(const AxisText& axis, Type type) {
    if (axis.unit == nullptr) return ResultUnit(type.dimension);
    std::optional<Unit> unit = FindUnit(axis.unit->text);
    if (!unit) {
      scope_.Report(set_, kUnknownName, axis.unit->span,
                    Cat("unknown unit ", Quote(axis.unit->text)));
      return {};
    }
    unit = AsUnitOf(type.dimension, *std::move(unit));
    if (type.kind != Type::Kind::kAny && unit->dimension != type.dimension) {
      scope_.Report(set_, kInvalidValue, axis.unit->span,
                    Cat("this axis shows ", Describe(type.dimension), ", which ",
                        Quote(axis.unit->text), " does not measure"));
    }
    return *std::move(unit);
  }

  const RuleSet& set_;
  MethodScope& scope_;
  std::array<Type, 2> axes_;
};

}  // namespace

void CompileFigures(const RuleSet& set, MethodScope& scope, Program& program) {
  for (const FigureText& text : set.figures) {
    program.figures.push_back(FigureCompiler(set, scope).Compile(text));
  }
}

}  // namespace hublint
