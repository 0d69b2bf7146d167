#include "providers/processing/potential/nfg_common.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "providers/processing/potential/samples.h"

namespace geoelectric {
namespace {

Estimate fittedDepthOf(const PlacedPeak& peak) {
  return peak.point.fitted ? peak.point.fitted->depth : Estimate{};
}

double depthBelowGround(const Stations& stations, const PlacedPeak& peak) {
  return demElevation(stations, peak.place) - peak.point.level + peak.point.depth;
}

double fittedDepthBelowGround(const Stations& stations, const PlacedPeak& peak) {
  return demElevation(stations, peak.fittedPlace) - peak.point.level + fittedDepthOf(peak).value;
}

QString fittedSourceOf(const PlacedPeak& peak) {
  return peak.point.fitted ? sourceName(peak.point.fitted->kind) : "";
}

OutputLayer peaksLayer(const Stations& stations, const std::vector<PlacedPeak>& peaks, const CrsLink& target) {
  const auto each = [&](const auto& member) {
    std::vector<decltype(member(PlacedPeak{}))> values(peaks.size());
    std::transform(peaks.begin(), peaks.end(), values.begin(), member);
    return values;
  };
  using Peak = const PlacedPeak&;
  const auto fittedOnMap = [&](Peak p) {
    return p.point.fitted ? target.toMap(p.fittedPlace) : PlanPoint{kNoValue, kNoValue};
  };
  OutputLayer layer(each([](Peak p) { return SpacePoint{p.place.x, p.place.y, p.point.level - p.point.depth}; }), true);
  layer.setTexts("line", each([](Peak p) { return p.line; }));
  layer.setNumbers("distance", each([](Peak p) { return p.distance; }));
  layer.setNumbers("nfg", each([](Peak p) { return p.point.nfg; }));
  layer.setIntegers("harmonics", each([](Peak p) { return static_cast<double>(p.point.harmonics); }));
  layer.setNumbers("depth", each([](Peak p) { return p.point.depth; }));
  layer.setNumbers("fitted_depth", each([](Peak p) { return fittedDepthOf(p).value; }));
  layer.setNumbers("fitted_depth_low", each([](Peak p) { return fittedDepthOf(p).low; }));
  layer.setNumbers("fitted_depth_high", each([](Peak p) { return fittedDepthOf(p).high; }));
  layer.setNumbers("ground_depth", each([&](Peak p) { return depthBelowGround(stations, p); }));
  layer.setNumbers("fitted_ground_depth", each([&](Peak p) { return fittedDepthBelowGround(stations, p); }));
  layer.setTexts("fitted_source", each(fittedSourceOf));
  layer.setNumbers("fitted_x", each([&](Peak p) { return fittedOnMap(p).x; }));
  layer.setNumbers("fitted_y", each([&](Peak p) { return fittedOnMap(p).y; }));
  layer.setNumbers("explained", each([](Peak p) { return p.point.fitted ? p.point.fitted->explained : kNoValue; }));
  return layer;
}

Plot harmonicsPlot(const NfgFindings& findings) {
  Series curve{.mark = Mark::LineAndDots};
  Series chosen{.name = QObject::tr("Chosen"), .mark = Mark::Stars, .colour = Qt::red};
  for (const HarmonicTrial& trial : findings.trials) {
    for (Series* series : {&curve, &chosen}) {
      if (series == &chosen && trial.harmonics != findings.harmonics) continue;
      series->x.push_back(trial.harmonics);
      series->y.push_back(trial.nfg);
    }
  }
  return {.title = QObject::tr("Maximum criterion"),
          .x = {QObject::tr("Harmonics, N")},
          .y = {QObject::tr("Greatest NFG")},
          .series = {curve, chosen},
          .height = 190};
}

}  // namespace

void defineNfgSettings(Parameters& parameters) {
  parameters
      .choice("INPUT_KIND", QObject::tr("The values are"),
              {QObject::tr("Potential"), QObject::tr("Gradient along the lines")})
      .help(QObject::tr("A secondary (IP) potential or a pure anomaly counts as a potential. Any unit will do."));
  parameters.integer("HARMONICS", QObject::tr("Harmonics (0 chooses)"), 0, 0, 100000)
      .help(QObject::tr("More give a sharper, shallower peak and let in more noise. 0 takes the number that gives the "
                        "greatest peak."));
  parameters.number("MAX_DEPTH", QObject::tr("Maximum depth (m; 0 chooses)"), 0, 0);
  parameters.choice("SERIES", QObject::tr("Series"), {QObject::tr("Sine"), QObject::tr("Cosine")}).advanced();
  parameters.number("SMOOTHING", QObject::tr("Smoothing exponent μ"), 1, 0, 10)
      .advanced()
      .help(QObject::tr("The power of Lanczos's factor. 2 is steadier under noise, and puts the peak deeper."));
  parameters.number("POWER", QObject::tr("Gradient exponent ν"), 1, 0.1, 10)
      .advanced()
      .help(QObject::tr("Above 1 it sharpens peaks, and noise with them."));
  parameters
      .choice("SOURCE_KIND", QObject::tr("Source for the fitted depth"),
              {QObject::tr("Chosen from the data"), QObject::tr("Pole (small charged body)"),
               QObject::tr("Dipole (polarised sphere)"), QObject::tr("Line pole (edge of a sheet)"),
               QObject::tr("Line dipole (polarised cylinder)")})
      .advanced()
      .help(QObject::tr("Noisy data cannot always tell these apart, and their depths differ by half or more. Set it "
                        "where you know."));
  parameters.integer("MAX_POINTS", QObject::tr("Most singular points for each line or map"), 5, 1, 200).advanced();
}

void defineNfgResults(Parameters& parameters) {
  parameters.outputLayer("POINTS", QObject::tr("Singular points"));
  parameters.outputReport();
  parameters.outputNumber("HARMONICS_USED", QObject::tr("Harmonics used"));
  parameters.outputNumber("DEPTH", QObject::tr("Depth of the strongest peak (m)"));
  parameters.outputNumber("FITTED_DEPTH", QObject::tr("Fitted depth of the strongest peak (m)"));
}

NfgOptions nfgOptions(const Run& run) {
  NfgOptions options{.harmonics = run.integer("HARMONICS"),
                     .maxDepth = run.number("MAX_DEPTH"),
                     .series = run.choice<NfgSeries>("SERIES"),
                     .smoothing = run.number("SMOOTHING"),
                     .power = run.number("POWER"),
                     .gradient = run.choice("INPUT_KIND") == 1,
                     .maxPoints = run.integer("MAX_POINTS")};
  if (const int kind = run.choice("SOURCE_KIND"); kind > 0) options.sourceKind = static_cast<SourceKind>(kind - 1);
  return options;
}

void setNfgResults(Run& run, const Stations& stations, std::vector<PlacedPeak> peaks, int harmonics) {
  run.setValue("HARMONICS_USED", harmonics);
  run.setValue("DEPTH", peaks.empty() ? kNoValue : peaks.front().point.depth);
  run.setValue("FITTED_DEPTH", peaks.empty() ? kNoValue : fittedDepthOf(peaks.front()).value);
  if (std::ranges::any_of(peaks, [&](const PlacedPeak& p) { return depthBelowGround(stations, p) < 0; }))
    run.notes().warn(
        "a peak lies above the ground, between it and the datum, where no source can be; go by its fitted depth");
  std::ranges::stable_sort(peaks, {}, [](const PlacedPeak& p) { return -p.point.nfg; });
  const MetricFrame& frame = stations.points.frame;
  run.setLayer("POINTS", peaksLayer(stations, peaks, run.target(frame)), frame,
               Style::markers("round(coalesce(fitted_depth, depth), 1) || ' m'"));
}

void reportFindings(Report& report, const Stations& stations, const NfgFindings& findings,
                    std::span<const PlacedPeak> peaks) {
  std::vector<QStringList> rows;
  for (const PlacedPeak& peak : peaks) {
    const Estimate fitted = fittedDepthOf(peak);
    rows.push_back({QString::number(rows.size() + 1), shortNumber(peak.point.nfg),
                    QString::number(peak.point.harmonics), shortNumber(peak.point.depth),
                    describeInterval(fitted.value, fitted.low, fitted.high), fittedSourceOf(peak),
                    shortNumber(fittedDepthBelowGround(stations, peak))});
  }
  report.addTable(
      {QObject::tr("Point"), "NFG", "N", QObject::tr("Peak depth (m)"), QObject::tr("Fitted depth (m, 95 %)"),
       QObject::tr("Fitted source"), QObject::tr("Fitted, below the DEM (m)")},
      rows);
  report.addText(QObject::tr("N = %1. Depths count from the stations. A peak's depth is approximate; the fitted depth "
                             "and its interval hold as far as the body resembles the fitted source.")
                     .arg(findings.harmonics));
  if (!findings.trials.empty()) report.addFigure({harmonicsPlot(findings)});
}

}  // namespace geoelectric
