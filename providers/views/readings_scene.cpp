#include "providers/views/readings_scene.h"

#include <QObject>
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "algorithms/core/statistics.h"
#include "algorithms/section/ordinates.h"
#include "algorithms/survey/spacing.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/survey_times.h"

namespace geoelectric {

struct ReadingsScene::Part {
  SurveyLine line;
  std::vector<PlottingPoint> points;  ///< In an area, the reading's number and 0
  std::vector<bool> valid;

  /// The readings of each median depth, by distance.
  std::map<double, std::vector<std::size_t>> levels() const {
    std::map<double, std::vector<std::size_t>> result;
    const PseudoCells cells = pseudoCells(points, Terrain(), 0.03);
    for (std::size_t i = 0; i < cells.cells.size(); ++i)
      std::ranges::copy(cells.members[i], std::back_inserter(result[cells.cells[i].depth]));
    return result;
  }

  std::vector<double> ofValid(const std::vector<double>& values) const {
    std::vector<double> result;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (valid[i]) result.push_back(values[i]);
    }
    return result;
  }
};

namespace {

Series flaggedMarks() {
  return {.mark = Mark::Crosses, .colour = Qt::black};
}

void addFlagged(Plot& plot, Series flagged) {
  if (flagged.x.empty()) return;
  flagged.name = QObject::tr("Flagged (%1)").arg(flagged.x.size());
  plot.series.push_back(std::move(flagged));
}

void addPoint(Series& series, QPointF point) {
  series.x.push_back(point.x());
  series.y.push_back(point.y());
}

}  // namespace

ReadingsScene::ReadingsScene(InputLayer readings, const InputLayer& electrodes, const ProjectTransforms& transforms)
    : units_(unitsOf(readings)) {
  Notes unheard;
  survey_ = readSurvey(std::move(readings), electrodes, {.transformContext = transforms},
                       {.needsValues = false, .keepsInvalid = true, .takesAreas = true}, unheard);
}

QStringList ReadingsScene::lines() const {
  QStringList names;
  for (const SurveyLine& line : survey_.lines) names << line.name;
  return names;
}

QStringList ReadingsScene::fields() const {
  QStringList names;
  for (const QString& name : QStringList{"rhoa", "ip"} + valueFieldsOf(survey_.layer.fields())) {
    const bool isNumbering = name.size() == 1 && QString("abmn").contains(name.toLower());
    if (!isNumbering && !names.contains(name, Qt::CaseInsensitive) && std::isfinite(median(column(name))))
      names << name;
  }
  return names;
}

QStringList ReadingsScene::dates(const QString& line) const {
  QStringList names;
  for (const DatedLine& dated : splitByTime(survey_, chooseLine(survey_.lines, line))) names << dated.time;
  return names.size() > 1 ? names : QStringList();
}

QStringList ReadingsScene::levels(const ViewChoice& choice) const {
  QStringList names;
  for (const auto& level : partFor(choice).levels())
    names << QObject::tr("Median depth %1 m").arg(shortNumber(level.first));
  return names;
}

bool ReadingsScene::isFitted() const {
  return survey_.layer.has("misfit");
}

std::vector<double> ReadingsScene::column(const QString& field) const {
  std::vector<double> values = field == "rhoa" ? survey_.apparentResistivity() : survey_.layer.numbersIfPresent(field);
  if (field == "rhoa_predicted" && !survey_.layer.has(field))
    std::ranges::transform(survey_.layer.numbersIfPresent("predicted"), survey_.k, values.begin(), std::multiplies());
  return values;
}

ReadingsScene::Part ReadingsScene::partFor(const ViewChoice& choice) const {
  const std::vector<DatedLine> all = splitByTime(survey_, chooseLine(survey_.lines, choice.line));
  const auto dated = std::ranges::find(all, choice.date, &DatedLine::time);
  Part part{(dated == all.end() ? all.front() : *dated).line};
  for (const std::size_t row : part.line.rows) {
    part.valid.push_back(survey_.notes[row].isEmpty());
    part.points.push_back({static_cast<double>(part.valid.size()), 0});
  }
  if (!part.line.isArea) part.points = plottingPoints(part.line.survey, nominalLayout(part.line.survey).places, {});
  return part;
}

Picture ReadingsScene::pseudosection(const Part& part, const QString& field, const QString& title) const {
  const SurveyLine& line = part.line;
  const std::vector<double> values = line.gather(column(field));
  const bool isLogarithmic = ColourScale::forField(field, values).logarithmic;
  LineSurvey shaded{{line.survey.electrodes}, line.survey.terrain};
  Series dots{.mark = Mark::Rings};
  Series flagged = flaggedMarks();
  Series blank{.mark = Mark::Rings, .colour = Qt::gray};
  Panel panel{Panel::Kind::AlongLine, line.name};
  for (std::size_t i = 0; i < values.size(); ++i) {
    const QPointF place(part.points[i].distance, part.points[i].ordinate);
    const bool hasColour = isLogarithmic ? values[i] > 0 : std::isfinite(values[i]);
    addPoint(!part.valid[i] ? flagged : hasColour ? dots : blank, place);
    if (part.valid[i] && hasColour) {
      shaded.readings.push_back(line.survey.readings[i]);
      dots.values.push_back(values[i]);
    }
    panel.targets.push_back({place, line.rows[i]});
    for (const int index : line.survey.readings[i].electrodes()) {
      if (index != kAtInfinity && !line.survey.electrodes[index].remote)
        panel.targets.push_back({{line.survey.electrodes[index].x, 0}, line.rows[i], line.numbers[index]});
    }
  }
  Plot plot = pseudosectionPlot(shaded, dots.values, field);
  plot.title = title;
  plot.scaleLabel = fieldCaption(field, units_);
  plot.height = 230;
  Series electrodes = electrodeMarks(line.survey.electrodes);
  std::ranges::fill(electrodes.y, 0);
  plot.series = {std::move(dots), std::move(blank), std::move(electrodes)};
  addFlagged(plot, std::move(flagged));
  // The same axes whatever is flagged, with room for the electrodes.
  double deepest = 1e-3;
  for (const PlottingPoint& point : part.points) deepest = std::fmax(deepest, point.ordinate);
  plot.y.low = -0.08 * deepest;
  plot.y.high = 1.08 * deepest;
  return {{std::move(plot)}, {std::move(panel)}};
}

Picture ReadingsScene::profiles(const Part& part, const QString& field, int level) const {
  const std::vector<double> values = part.line.gather(column(field));
  const auto levels = part.levels();
  Plot plot = profilePlot(QObject::tr("Line %1").arg(part.line.name), fieldCaption(field, units_));
  plot.height = 420;
  plot.y.logarithmic = ColourScale::forField(field, values).logarithmic;
  Panel panel{part.line.isArea ? Panel::Kind::Other : Panel::Kind::AlongLine, part.line.name};
  if (part.line.isArea) plot.x.label = QObject::tr("Reading");
  if (levels.size() > 1) {
    plot.scale = {Palette::Sequential, levels.begin()->first > 0, levels.begin()->first, levels.rbegin()->first};
    plot.scaleLabel = QObject::tr("Median depth (m)");
  }
  Series flagged = flaggedMarks();
  int index = 0;
  for (const auto& [depth, members] : levels) {
    if (index++ != level && level >= 0) continue;
    Series curve{.mark = part.line.isArea ? Mark::Dots : Mark::LineAndDots};
    if (plot.scale) curve.colour = plot.scale->colourAt(plot.scale->fractionOf(depth));
    for (const std::size_t i : members) {
      const QPointF place(part.points[i].distance, values[i]);
      addPoint(part.valid[i] ? curve : flagged, place);
      panel.targets.push_back({place, part.line.rows[i]});
    }
    plot.series.push_back(std::move(curve));
  }
  addFlagged(plot, std::move(flagged));
  return {{std::move(plot)}, {std::move(panel)}};
}

Picture ReadingsScene::histogram(const Part& part, const QString& field) const {
  constexpr int kBins = 61;
  const std::vector<double> misfits = part.line.gather(column(field));
  std::vector<double> sizes = part.ofValid(misfits);
  for (double& size : sizes) size = std::abs(size);
  // A few wild readings would squeeze all the others into one bar, so they are drawn in the outermost.
  const double reach = 1.02 * std::fmax(std::min(quantile(sizes, 1), 8 * quantile(sizes, 0.9)), 1e-6);
  const double step = 2 * reach / kBins;
  std::vector<int> counts(kBins);
  Series rug{.mark = Mark::Rings, .colour = Qt::darkGray};
  Series flagged = flaggedMarks();
  Panel panel{Panel::Kind::Histogram, part.line.name};
  for (std::size_t i = 0; i < misfits.size(); ++i) {
    if (!std::isfinite(misfits[i])) continue;
    const double x = std::clamp(misfits[i], step / 4 - reach, reach - step / 4);
    if (part.valid[i]) ++counts[static_cast<std::size_t>((x + reach) / step)];
    addPoint(part.valid[i] ? rug : flagged, {x, 0});
    panel.targets.push_back({{misfits[i], 0}, part.line.rows[i]});
  }
  Series bars{.mark = Mark::Area, .colour = QColor(0x9ecae1)};
  for (int i = 0; i < kBins; ++i) {
    const double left = i * step - reach;
    for (const QPointF corner : {QPointF(left, 0), QPointF(left, counts[i]), QPointF(left + step, counts[i]),
                                 QPointF(left + step, 0), QPointF(kNoValue, 0)})
      addPoint(bars, corner);
  }
  Plot plot{.title = QObject::tr("Line %1").arg(part.line.name),
            .x = {.label = fieldCaption(field, units_), .low = -reach, .high = reach},
            .y = {QObject::tr("Number of readings")},
            .series = {std::move(bars), std::move(rug)},
            .note = QObject::tr("RMS of the valid readings %1 %2")
                        .arg(shortNumber(rootMeanSquare(sizes)), fieldUnit(field, units_))};
  addFlagged(plot, std::move(flagged));
  return {{std::move(plot)}, {std::move(panel)}};
}

Picture ReadingsScene::picture(const ViewChoice& choice) const {
  const Part part = partFor(choice);
  const bool isIp = choice.field.startsWith("ip") && survey_.layer.has("ip_misfit");
  const QString misfit = isIp ? "ip_misfit" : "misfit";
  if (choice.kind == ViewKind::Histogram) return histogram(part, misfit);
  if (choice.kind == ViewKind::Levels || part.line.isArea)
    return profiles(part, choice.kind == ViewKind::Fit ? misfit : choice.field, part.line.isArea ? -1 : choice.level);
  const bool isFit = choice.kind == ViewKind::Fit;
  Picture result = isFit ? pseudosection(part, isIp ? "ip" : "rhoa", QObject::tr("Observed"))
                         : pseudosection(part, choice.field, QObject::tr("Line %1").arg(part.line.name));
  const ColourScale scale = choice.colours.appliedTo(result.figure[0].scale.value_or(ColourScale()));
  result.figure[0].scale = scale;
  if (!isFit) {
    result.figure[0].note = QObject::tr("Pseudosection: depths are not true");
    return result;
  }
  result.append(pseudosection(part, isIp ? "ip_predicted" : "rhoa_predicted", QObject::tr("Predicted")));
  result.append(pseudosection(part, misfit, QObject::tr("Observed less predicted")));
  result.figure[1].scale = scale;
  for (const std::size_t i : {1, 2}) {
    for (Series& series : result.figure[i].series) series.name.clear();
  }
  return result;
}

QString ReadingsScene::describe(const PickTarget& target, const QString& field) const {
  if (target.electrode != 0) return QObject::tr("Electrode %1").arg(target.electrode);
  const QgsFeature& feature = survey_.layer.feature(target.row);
  const auto attribute = [&](const QString& name) {
    return feature.attribute(survey_.layer.fields().lookupField(name));
  };
  QStringList parts;
  for (const char* name : {"A", "B", "M", "N"}) {
    if (attribute(name).toInt() != 0) parts << QString("%1 %2").arg(name).arg(attribute(name).toInt());
  }
  for (const QString& name : {field, QString(field == "misfit" ? "rhoa" : "misfit")}) {
    if (!compat::isNull(attribute(name)))
      parts << fieldCaption(name, units_) + ": " + shortNumber(attribute(name).toDouble());
  }
  return (parts << survey_.notes[target.row]).join("   ").trimmed();
}

}  // namespace geoelectric
