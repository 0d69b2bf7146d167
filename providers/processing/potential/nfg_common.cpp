#include "providers/processing/potential/nfg_common.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/fitting/point_index.h"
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

/// Degrees clockwise from north, from 0 up to 180.
double strikeOf(const LongBody& body) {
  return std::fmod(degrees(std::atan2(body.to.x - body.from.x, body.to.y - body.from.y)) + 360, 180);
}

/// Metres from a point's level down to the ground at a place. Without a DEM, stations on a datum still know theirs.
double gapToGround(const Stations& stations, const PlacedPeak& peak, PlanPoint place) {
  return stations.atDatum || stations.points.ground ? peak.point.level - groundElevation(stations, place) : 0;
}

QString letterOf(std::size_t index) {
  return QChar(static_cast<char16_t>(u'A' + index));
}

Message describeMissed(const MissedAnomaly& anomaly, std::size_t index, const Message& place) {
  const std::array reasons{
      msg::tr("it lies at the edge of the survey, where the NFG cannot tell a source from the cut; extend the survey "
              "past it"),
      msg::tr("only the strongest peaks are kept; raise MAX_POINTS"),
      msg::tr(
          "its peak is too weak beside the others to be told from their ripples; image that part of the survey alone"),
      msg::tr("the NFG has no maximum under it, as when a source is too broad, too deep, or outshone by a sharper one; "
              "try fewer HARMONICS or a greater MAX_DEPTH, or image that part of the survey alone")};
  const double share = std::round(100 * std::abs(anomaly.share));
  return msg::tr("anomaly %1, a %2 of %3 %4 (%5), has no singular point: %6", letterOf(index),
                 anomaly.share < 0 ? msg::tr("low") : msg::tr("high"), shortNumber(anomaly.value), place,
                 share == 100 ? msg::tr("the largest") : msg::tr("%1 % of the largest", share),
                 reasons.at(static_cast<std::size_t>(anomaly.reason)));
}

/// "to the west of the centre, at (512340.0, 4410022.0)".
Message describeMapPlace(const Stations& stations, PlanPoint place, const CrsLink& target) {
  const std::vector<Sample> samples = mapSamples(stations);
  const auto offset = [&](double value, double Sample::*axis) {
    return value - std::ranges::min(column(samples, axis)) - spread(samples, axis) / 2;
  };
  const std::array sides{msg::tr("east"), msg::tr("north-east"), msg::tr("north"), msg::tr("north-west"),
                         msg::tr("west"), msg::tr("south-west"), msg::tr("south"), msg::tr("south-east")};
  const auto side = static_cast<std::size_t>(std::lround(
                        std::atan2(offset(place.y, &Sample::y), offset(place.x, &Sample::x)) / (kPi / 4) + 8)) %
                    8;
  const PlanPoint p = target.toMap(place);
  const int decimals = target.crs().isGeographic() ? 6 : 1;
  return msg::tr("to the %1 of the centre, at (%2, %3)", sides.at(side), QString::number(p.x, 'f', decimals),
                 QString::number(p.y, 'f', decimals));
}

Message describeLongBody(const NfgFindings& findings, std::size_t index, bool profile) {
  QStringList numbers;
  for (std::size_t k = 0; k < findings.points.size(); ++k)
    if (findings.points[k].body == index) numbers << QString::number(k + 1);
  const LongBody& body = findings.bodies[index];
  const QString length = shortNumber(body.length());
  Message size = body.runsOn ? msg::tr("at least %1 m long", length) : msg::tr("about %1 m long", length);
  size = profile ? msg::tr("%1 along the line", size)
                 : msg::tr("%1 and striking %2° from north", size, std::lround(strikeOf(body)) % 180);
  return (numbers.size() > 1 ? msg::tr("points %1 lie along one long body, %2", listOf(numbers), size)
                             : msg::tr("point %1 lies along one long body, %2", listOf(numbers), size))
      .then(msg::tr("peaks mark parts of it, often its ends, and are not separate sources"));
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
  layer.setIntegers("body",
                    each([](Peak p) { return p.point.body ? static_cast<double>(*p.point.body + 1) : kNoValue; }));
  layer.setNumbers("body_length", each([](Peak p) { return p.body ? p.body->length() : kNoValue; }));
  layer.setNumbers("body_strike",
                   each([](Peak p) { return p.body && p.line.isEmpty() ? strikeOf(*p.body) : kNoValue; }));
  layer.setTexts("label", each([&](Peak p) { return peakLabel(stations, p); }));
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

NfgOptions nfgOptions(const Inputs& inputs) {
  NfgOptions options{.harmonics = inputs.integer("HARMONICS"),
                     .maxDepth = inputs.number("MAX_DEPTH"),
                     .series = inputs.choice<NfgSeries>("SERIES"),
                     .smoothing = inputs.number("SMOOTHING"),
                     .power = inputs.number("POWER"),
                     .gradient = inputs.choice("INPUT_KIND") == 1,
                     .maxPoints = inputs.integer("MAX_POINTS")};
  if (const int kind = inputs.choice("SOURCE_KIND"); kind > 0) options.sourceKind = static_cast<SourceKind>(kind - 1);
  return options;
}

std::function<double(PlanPoint)> airGapOf(const Stations& stations, std::span<const std::size_t> rows,
                                          const ToSurvey& toSurvey) {
  if (!stations.atDatum || !stations.points.ground) return {};
  // Profiles that were corrected one by one each have their own datum.
  std::vector<PlanPoint> places;
  std::vector<double> levels;
  for (const std::size_t row : rows) {
    places.push_back(stations.points.plan(row));
    levels.push_back(stations.points.places[row].z);
  }
  return [&stations, toSurvey, levels, index = PointIndex(places)](PlanPoint at) {
    const PlanPoint place = toSurvey(at);
    return levels[index.nearest(place).index] - demElevation(stations, place);
  };
}

void placeFindings(Run& run, const Stations& stations, const NfgFindings& findings, const QString& line,
                   const ToSurvey& toSurvey, std::vector<PlacedPeak>& peaks) {
  const bool profile = !line.isEmpty();
  for (const SingularPoint& point : findings.points)
    peaks.push_back({line, point, toSurvey(point.place), toSurvey(point.fitted ? point.fitted->place : point.place),
                     profile ? point.place.x : kNoValue,
                     point.body ? std::optional(findings.bodies[*point.body]) : std::nullopt});
  std::vector<Message> warnings = findings.warnings;
  for (std::size_t k = 0; k < findings.bodies.size(); ++k) warnings.push_back(describeLongBody(findings, k, profile));
  for (std::size_t k = 0; k < findings.missed.size(); ++k) {
    const PlanPoint place = findings.missed[k].place;
    warnings.push_back(
        describeMissed(findings.missed[k], k,
                       profile ? msg::tr("at a distance of %1 m", place.x)
                               : describeMapPlace(stations, place, run.outputs().target(stations.points.frame))));
  }
  for (const Message& warning : warnings) run.notes().warn(profile ? aboutLine(line, warning) : warning);
}

QString peakLabel(const Stations& stations, const PlacedPeak& peak) {
  const Estimate fit = fittedDepthOf(peak);
  // A fit whose interval spans a factor of four says less than the peak does.
  const bool fitted = fit.high < 4 * fit.low;
  const double depth = fitted ? fit.value - gapToGround(stations, peak, peak.fittedPlace)
                              : peak.point.depth - gapToGround(stations, peak, peak.place);
  const QString label = (depth < 0 ? QObject::tr("%1 %2 m above ground") : QObject::tr("%1 %2 m below ground"))
                            .arg(fitted ? QObject::tr("fit") : QObject::tr("peak"), shortNumber(std::abs(depth)));
  return peak.point.body ? QObject::tr("%1, on long body %2").arg(label).arg(*peak.point.body + 1) : label;
}

Series missedMarks(const NfgFindings& findings, bool profile) {
  Series marks{.name = findings.missed.empty() ? QString() : QObject::tr("Anomaly without a point"),
               .mark = Mark::Triangles,
               .colour = Qt::magenta};
  for (const MissedAnomaly& anomaly : findings.missed) {
    marks.labels.push_back(letterOf(marks.x.size()));
    marks.x.push_back(anomaly.place.x);
    marks.y.push_back(profile ? anomaly.value : anomaly.place.y);
  }
  return marks;
}

void setNfgResults(Run& run, const Stations& stations, std::vector<PlacedPeak> peaks, int harmonics) {
  Outputs& outputs = run.outputs();
  outputs.setValue("HARMONICS_USED", harmonics);
  outputs.setValue("DEPTH", peaks.empty() ? kNoValue : peaks.front().point.depth);
  outputs.setValue("FITTED_DEPTH", peaks.empty() ? kNoValue : fittedDepthOf(peaks.front()).value);
  if (std::ranges::any_of(peaks, [&](const PlacedPeak& p) { return depthBelowGround(stations, p) < 0; }))
    run.notes().warn(msg::tr(
        "a peak lies above the ground, between it and the datum, where no source can be; go by its fitted depth"));
  if (stations.atDatum && !stations.points.ground)
    run.notes().warn(
        msg::tr("depths count from the datum of the terrain correction, so the top of the image may lie in the air; "
                "give the DEM to blank it"));
  std::ranges::stable_sort(peaks, {}, [](const PlacedPeak& p) { return -p.point.nfg; });
  const MetricFrame& frame = stations.points.frame;
  outputs.setLayer("POINTS", peaksLayer(stations, peaks, outputs.target(frame)), frame, Style::markers("label"));
}

void reportFindings(Report& report, const Stations& stations, const NfgFindings& findings,
                    std::span<const PlacedPeak> peaks) {
  std::vector<QStringList> rows;
  for (const PlacedPeak& peak : peaks) {
    const Estimate fitted = fittedDepthOf(peak);
    rows.push_back({QString::number(rows.size() + 1), peakLabel(stations, peak), shortNumber(peak.point.nfg),
                    QString::number(peak.point.harmonics), shortNumber(peak.point.depth),
                    describeInterval(fitted.value, fitted.low, fitted.high), fittedSourceOf(peak),
                    shortNumber(depthBelowGround(stations, peak)),
                    shortNumber(fittedDepthBelowGround(stations, peak))});
  }
  report.addTable({QObject::tr("Point"), QObject::tr("Label"), "NFG", "N", QObject::tr("Peak depth (m)"),
                   QObject::tr("Fitted depth (m, 95 %)"), QObject::tr("Fitted source"),
                   QObject::tr("Peak, below the DEM (m)"), QObject::tr("Fitted, below the DEM (m)")},
                  rows);
  report.addText(QObject::tr("N = %1. Depths count from the stations. A peak's depth is approximate; the fitted depth "
                             "and its interval hold as far as the body resembles the fitted source.")
                     .arg(findings.harmonics));
  if (stations.atDatum && !peaks.empty())
    report.addText(
        QObject::tr(
            "The stations lie on a datum at an elevation of %1 m, not on the ground. The labels count from the ground.")
            .arg(peaks.front().point.level, 0, 'f', 1));
  if (!findings.trials.empty()) report.addFigure({harmonicsPlot(findings)});
}

}  // namespace geoelectric
