// Run it from the top of the repository.

#include <benchmark/benchmark.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/parser.h>

#include <sstream>
#include <string>

#include "core/check/check.h"
#include "core/rules/library.h"
#include "core/select/select.h"
#include "core/text/file.h"

namespace hublint {
namespace {

std::string Design() { return ReadFile("tests/cases/shrink/sound.hub.yaml").value(); }

class IgnoreEvents : public YAML::EventHandler {
  using Mark = YAML::Mark;
  using Style = YAML::EmitterStyle::value;

  void OnDocumentStart(const Mark&) override {}
  void OnDocumentEnd() override {}
  void OnNull(const Mark&, YAML::anchor_t) override {}
  void OnAlias(const Mark&, YAML::anchor_t) override {}
  void OnScalar(const Mark&, const std::string&, YAML::anchor_t, const std::string&) override {}
  void OnSequenceStart(const Mark&, const std::string&, YAML::anchor_t, Style) override {}
  void OnSequenceEnd() override {}
  void OnMapStart(const Mark&, const std::string&, YAML::anchor_t, Style) override {}
  void OnMapEnd() override {}
};

void BareParse(benchmark::State& state) {
  const std::string design = Design();
  IgnoreEvents events;
  while (state.KeepRunning()) {
    std::istringstream stream(design);
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(events)) {
    }
  }
}
BENCHMARK(BareParse);

void WholeCheck(benchmark::State& state) {
  const std::string design = Design();
  const Library& library = *BuiltInLibrary();
  while (state.KeepRunning()) {
    if (CheckDesign(library, "", design).verdict != Verdict::kPass) state.SkipWithError("no pass");
  }
}
BENCHMARK(WholeCheck);

// On the shaft that the most elements are made for, under a load that most of them carry.
void Select(benchmark::State& state) {
  const std::string design = R"(connections:
    joint:
      shaft: {diameter: 100 mm, material: 42CrMo4+QT}
      hub: {material: 42CrMo4+QT}
      loads: {rated: {torque: 4 kNm, speed: 95 rpm, radial: 10 kN}})";
  const Library& library = *BuiltInLibrary();
  while (state.KeepRunning()) {
    state.counters["candidates"] = static_cast<double>(
        SelectElements(library, "", design, {}).value().connections.at(0).candidates.size());
  }
}
BENCHMARK(Select);

// No element suits the shaft, which tires, so that larger ones are searched.
void SelectLargerShaft(benchmark::State& state) {
  const std::string design = R"(connections:
    joint:
      shaft: {diameter: 80 mm, material: S355J2}
      hub: {material: 42CrMo4+QT}
      requirements: {fatigue_safety: 1.5}
      loads: {rated: {torque: 4 kNm, speed: 95 rpm, shaft_bending: 12 kNm, cycle: steady}})";
  const Library& library = *BuiltInLibrary();
  while (state.KeepRunning()) {
    state.counters["candidates"] = static_cast<double>(
        SelectElements(library, "", design, {}).value().connections.at(0).for_larger_shaft.size());
  }
}
BENCHMARK(SelectLargerShaft);

}  // namespace
}  // namespace hublint
