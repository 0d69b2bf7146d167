// The section viewer on 100,000 cells with terrain, labelled contours and hatching, in a window of 1400 by 600 pixels.
#include <QApplication>
#include <cmath>

#include <benchmark/benchmark.h>

#include "providers/views/section_scene.h"
#include "ui/plot_view.h"

namespace {

using namespace geoelectric;

SectionScene largeSection() {
  LineSection section{.name = "L1", .fields = {{"rho"}, {"ip"}, {"confidence"}}};
  for (int column = 0; column < 500; ++column) {
    for (int row = 0; row < 200; ++row) {
      section.cells.push_back({2.0 * column, row + 0.5, 40 * std::sin(column / 50.0) - row - 0.5, 2, 1});
      section.fields[0].values.push_back(100 * std::exp(std::sin(column / 17.0) * std::cos(row / 23.0)));
      section.fields[1].values.push_back(20 + 15 * std::cos(column / 29.0) * std::sin(row / 13.0));
      section.fields[2].values.push_back(1 - row / 250.0);
    }
  }
  return {Sections{{}, {section}}, {}, {}};
}

/// All that follows a change of the colours, the zoom or the size. With an argument of 1, IP lies below resistivity.
void redraw(benchmark::State& state) {
  PlotView view;
  view.resize(1400, 600);
  const SectionScene scene = largeSection();
  const ViewChoice choice{.field = "rho", .withSecond = state.range(0) == 1};
  Notes notes;
  scene.picture(choice, notes);
  while (state.KeepRunning()) {
    view.setFigure(scene.picture(choice, notes).figure);
    benchmark::DoNotOptimize(view.grab());
  }
}
BENCHMARK(redraw)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond)->UseRealTime();

/// Done once for each line or field that is chosen.
void prepare(benchmark::State& state) {
  const SectionScene unprepared = largeSection();
  Notes notes;
  while (state.KeepRunning())
    benchmark::DoNotOptimize(SectionScene(unprepared).picture({.field = "rho", .withSecond = false}, notes));
}
BENCHMARK(prepare)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace

int main(int argc, char** argv) {
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
