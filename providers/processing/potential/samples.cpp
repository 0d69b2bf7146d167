#include "providers/processing/potential/samples.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "providers/figures/standard_plots.h"
#include "providers/layers/sections.h"

namespace geoelectric {

std::vector<Sample> mapSamples(const Stations& stations) {
  std::vector<Sample> samples;
  for (const std::size_t row : stations.usable) {
    const SpacePoint p = stations.points.places[row];
    samples.push_back({p.x, p.y, p.z, stations.values[row]});
  }
  return samples;
}

std::vector<Sample> profileSamples(const StationLine& line) {
  std::vector<Sample> samples(line.rows.size());
  for (std::size_t i = 0; i < samples.size(); ++i)
    samples[i] = {line.distances[i], 0, line.elevations[i], line.values[i]};
  return samples;
}

void scatterToRows(std::span<const double> values, std::span<const std::size_t> rows, std::vector<double>& column) {
  for (std::size_t i = 0; i < rows.size(); ++i) column[rows[i]] = values[i];
}

double demElevation(const Stations& stations, PlanPoint place) {
  return stations.points.ground ? stations.points.ground->elevationAt(place) : kNoValue;
}

double groundElevation(const Stations& stations, PlanPoint place) {
  if (const double z = demElevation(stations, place); !std::isnan(z)) return z;
  const std::size_t row = *std::ranges::min_element(stations.usable, {}, [&](std::size_t r) {
    return square(stations.points.places[r].x - place.x) + square(stations.points.places[r].y - place.y);
  });
  const double recorded = stations.atDatum ? stations.layer.numbersIfPresent("ground")[row] : kNoValue;
  return std::isnan(recorded) ? stations.points.places[row].z : recorded;
}

void forEachLine(Run& run, Stations& stations, std::span<const StationLine> lines,
                 const std::function<void(const StationLine&, const Progress&)>& work) {
  std::size_t refused = 0;
  for (std::size_t k = 0; k < lines.size(); ++k) {
    try {
      onLine(lines[k].name, [&] { work(lines[k], run.progress(k, lines.size())); });
    } catch (const InputError& error) {
      if (++refused == lines.size()) throw;
      run.notes().warn(error.message().then(msg::tr("the line is left out")));
      for (const std::size_t row : lines[k].rows) stations.notes[row] = QString::fromUtf8(error.what());
    }
  }
}

Series readingDots(const StationLine& line) {
  return {
      .name = QObject::tr("Readings"), .x = line.distances, .y = line.values, .mark = Mark::Dots, .colour = Qt::black};
}

QString valueCaption(const Stations& stations) {
  return fieldCaption(stations.fields.value, unitsOf(stations.layer));
}

Plot surveyMap(const Stations& stations, const Grid& grid, const std::vector<double>& values, const QString& field) {
  Plot plot = mapPlot(grid, values, field);
  plot.scaleLabel = field == "value" ? valueCaption(stations) : fieldCaption(field, unitsOf(stations.layer));
  const std::vector<Sample> samples = mapSamples(stations);
  for (const auto& [axis, member] : {std::pair(&plot.x, &Sample::x), {&plot.y, &Sample::y}}) {
    const auto [low, high] = std::ranges::minmax(column(samples, member));
    axis->low = low - 0.02 * (high - low);
    axis->high = high + 0.02 * (high - low);
  }
  return plot;
}

QString describeInterval(double value, double low, double high) {
  if (std::isnan(low)) return shortNumber(value);
  return QString("%1 (%2 – %3)").arg(shortNumber(value), shortNumber(low), shortNumber(high));
}

}  // namespace geoelectric
