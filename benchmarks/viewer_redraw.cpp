// The section viewer on 100,000 cells with terrain, contours and fading, in a window of 1400 by 500 pixels.
#include <QApplication>
#include <cmath>
#include <vector>

#include <benchmark/benchmark.h>

#include "providers/figures/standard_plots.h"
#include "ui/plot_view.h"

namespace {

using namespace geoelectric;

struct LargeSection {
  std::vector<Cell> cells;
  std::vector<double> resistivity;
  std::vector<double> confidence;

  LargeSection() {
    for (int column = 0; column < 500; ++column) {
      for (int row = 0; row < 200; ++row) {
        cells.push_back({2.0 * column, row + 0.5, 40 * std::sin(column / 50.0) - row - 0.5, 2, 1});
        resistivity.push_back(100 * std::exp(std::sin(column / 17.0) * std::cos(row / 23.0)));
        confidence.push_back(1 - row / 400.0);
      }
    }
  }
  Plot plot() const { return sectionPlot(cells, resistivity, "rho", confidence); }
};

void redraw(benchmark::State& state) {
  PlotView view;
  view.resize(1400, 500);
  const Plot plot = LargeSection().plot();
  while (state.KeepRunning()) {
    view.setPlot(plot);
    benchmark::DoNotOptimize(view.grab());
  }
}
BENCHMARK(redraw)->Unit(benchmark::kMillisecond)->UseRealTime();

/// Done once for each line or field that is chosen.
void prepare(benchmark::State& state) {
  const LargeSection section;
  while (state.KeepRunning()) benchmark::DoNotOptimize(section.plot());
}
BENCHMARK(prepare)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace

int main(int argc, char** argv) {
  qputenv("QT_QPA_PLATFORM", "offscreen");
  const QApplication application(argc, argv);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
