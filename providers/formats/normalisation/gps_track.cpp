#include "providers/formats/normalisation/gps_track.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/area_layout.h"
#include "algorithms/survey/spacing.h"
#include "algorithms/survey/track.h"
#include "providers/formats/layout.h"
#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/normalisation/map_ties.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

struct GpsPoints {
  std::vector<PlanPoint> places;
  std::vector<double> elevations;
  std::vector<double> taped;  ///< The distance of each along the line; empty unless the table says where each belongs
};

/// Whether a column of numbers only counts the points of a track, and does not name electrodes.
bool countsPoints(const ElectrodeTable& table, const std::vector<double>& taped) {
  if (table.size == taped.size() ||
      std::ranges::adjacent_find(table.numbers, [](double p, double q) { return q != p + 1; }) != table.numbers.end())
    return table.size == taped.size() && table.numbers.front() > 1;
  const double step = planDistance({table.x.front(), table.y.front()}, {table.x.back(), table.y.back()});
  const auto miss = [&](double length) { return std::abs(std::log(step / length)); };
  const double asNumbers = miss(typicalStep(taped) * static_cast<double>(table.size - 1));
  return asNumbers > 0.2 && miss(taped.back() - taped.front()) < std::min(0.2, asNumbers);
}

GpsPoints gpsPointsOf(const ElectrodeTable& table, const std::vector<double>& taped) {
  const bool isNumbered = !table.numbers.empty() && !countsPoints(table, taped);
  const bool isOneEach = !isNumbered && table.size == taped.size();
  GpsPoints points;
  std::multimap<double, std::size_t> rows;
  for (std::size_t row = 0; row < table.size; ++row) {
    double key = !table.distances.empty() ? table.distances[row] : isOneEach ? taped[row] : static_cast<double>(row);
    if (isNumbered) {
      const double number = table.numbers[row];
      key = number >= 1 && number <= static_cast<double>(taped.size()) ? taped[static_cast<std::size_t>(number) - 1]
                                                                       : kNoValue;
    }
    if (std::isfinite(table.x[row] + table.y[row] + key)) rows.emplace(key, row);
  }
  for (const auto& [key, row] : rows) {
    points.places.push_back({table.x[row], table.y[row]});
    points.elevations.push_back(table.z.empty() ? kNoValue : table.z[row]);
    if (isNumbered || isOneEach || !table.distances.empty()) points.taped.push_back(key);
  }
  return points;
}

/// The typical share by which a step between the points misses the taped one, beyond a factor common to all.
double stepScatter(const GpsPoints& points, double fraction) {
  std::array<std::vector<double>, 2> ratios;
  for (std::size_t i = 1; i < points.places.size(); ++i) {
    const double step = planDistance(points.places[i], points.places[i - 1]);
    const double taped = points.taped[i] - points.taped[i - 1];
    ratios[0].push_back(step / taped);
    ratios[1].push_back(std::hypot(step, points.elevations[i] - points.elevations[i - 1]) / taped);
  }
  double least = kNoValue;
  for (std::vector<double>& own : ratios) {
    const double usual = median(own);
    for (double& ratio : own) ratio = std::abs(ratio / usual - 1);
    least = std::fmin(least, quantile(own, fraction));
  }
  return least;
}

/// How much rougher the apparent resistivities are with the points as the electrodes than with the taped distances:
/// each reading is compared with the one of its shape an electrode further on. kNoValue if too few have one.
double roughening(const FileSurvey& survey, const GpsPoints& points) {
  const std::vector<double>* resistances = survey.find(Column::Resistance);
  if (!resistances || points.places.size() != survey.electrodes.size() ||
      !std::ranges::is_sorted(survey.electrodes, {}, &Electrode::x))
    return kNoValue;
  std::vector<SpacePoint> taped;
  std::vector<SpacePoint> surveyed;
  for (std::size_t i = 0; i < points.places.size(); ++i) {
    taped.push_back({points.taped[i], 0, 0});
    surveyed.push_back({points.places[i].x, points.places[i].y, 0});
  }
  const std::array factors{factorsAt(survey, taped), factorsAt(survey, surveyed)};
  std::map<std::array<int, 4>, std::size_t> rows;
  for (std::size_t row = 0; row < survey.readings.size(); ++row) rows[survey.readings[row].electrodes()] = row;
  std::array<std::vector<double>, 2> jumps;
  for (const auto& [electrodes, row] : rows) {
    std::array<int, 4> further = electrodes;
    for (int& index : further) index += index == kAtInfinity ? 0 : 1;
    const auto next = rows.find(further);
    for (std::size_t side = 0; side < 2 && next != rows.end(); ++side) {
      const auto value = [&](std::size_t own) { return std::abs(factors[side][own] * (*resistances)[own]); };
      jumps[side].push_back(std::abs(std::log(value(row) / value(next->second))));
    }
  }
  return jumps[0].size() < 20 ? kNoValue : (median(jumps[1]) + 1e-3) / (median(jumps[0]) + 1e-3);
}

/// Why points that say where they belong are too rough to be the electrodes' places; empty if they are not.
Message roughnessOf(const FileSurvey& survey, const ElectrodeTable& table, const GpsPoints& points, double spacing) {
  const double scatter = stepScatter(points, 0.75);
  const bool isCoarse = table.rounding > 0.1 * spacing;
  if (2 * points.places.size() < survey.electrodes.size())
    return table.isFromGps || (isCoarse && scatter > 0.01) || (table.inDegrees && table.rounding > 0)
               ? msg::tr("they are too few and too rough to give the spacing")
               : Message();
  if (!(scatter > 0.05)) return {};
  const double ratio = roughening(survey, points);
  const Message steps =
      msg::tr("a quarter of their steps miss the taped ones by %1 % or more", std::round(100 * scatter));
  if (ratio > 1.1)
    return msg::tr("%1, and as positions they would make the readings rougher", steps)
        .as(FileIssue::TrackRoughensReadings);
  if (ratio < 0.9) return {};
  return isCoarse || table.isFromGps || (scatter > 0.15 && (table.onMap || table.inDegrees)) ? steps : Message();
}

void takeTrackElevations(FileSurvey& survey, const std::vector<double>& elevations, const LineFit& fit, double start) {
  if (std::ranges::none_of(elevations, [](double z) { return std::abs(z) > 0; })) return;
  if (hasElevations(survey) || !survey.topography.points.empty())
    return survey.warn(msg::tr("the file has elevations of its own, so those of the GPS points are not used"));
  std::vector<SectionPoint> heights;
  for (std::size_t i = 0; i < elevations.size(); ++i) {
    if (std::isfinite(elevations[i])) heights.push_back({start + fit.distances[i], elevations[i]});
  }
  const SmoothedHeights smoothed = smoothHeights(std::move(heights), typicalStep(sortedPositions(survey)));
  survey.topography = {.points = smoothed.points};
  if (smoothed.reach > 0)
    survey.warn(
        msg::tr("the GPS heights scatter by %1 m, so they are averaged over %2 m; a DEM or a levelled profile gives "
                "better elevations",
                std::round(100 * smoothed.scatter) / 100, std::round(2 * smoothed.reach)));
}

/// The path from `distance` along it on, or from that far before its start.
LinePath pathFrom(const LinePath& path, double distance) {
  std::vector<PlanPoint> vertices{path.pointAt(distance)};
  double run = path.start();
  for (std::size_t i = 1; i < path.vertices().size(); ++i) {
    run += planDistance(path.vertices()[i], path.vertices()[i - 1]);
    if (run > distance + 1e-3) vertices.push_back(path.vertices()[i]);
  }
  if (vertices.size() == 1) vertices.push_back(path.pointAt(distance + 1));
  return LinePath(vertices);
}

}  // namespace

bool takeAsTrack(FileSurvey& survey, const ElectrodeTable& table) {
  const bool isForced = table.use == PointUse::Course;
  const auto decline = [&](const Message& why) {
    if (isForced)
      throw InputError(msg::tr("the electrode file cannot give the course of the line: %1; change POSITIONS", why));
    return false;
  };
  if (table.use == PointUse::Electrodes) return false;
  if (table.x.empty() || table.y.empty()) return decline(msg::tr("it has no x and y"));
  if (liesInPlan(survey)) return decline(msg::tr("the survey file has coordinates of its own"));
  const std::vector<double> taped = sortedPositions(survey);
  if (taped.size() < 2) return false;
  const bool lacksSpacing = survey.numbersOnly && taped[1] - taped[0] == 1;
  if (lacksSpacing && !isForced && (table.size >= taped.size() || !table.numbers.empty() || !table.distances.empty()))
    return false;
  const GpsPoints points = gpsPointsOf(table, taped);
  // With one y near 0, it is a profile of elevations.
  const bool isInPlan = table.onMap || std::ranges::any_of(points.places, [&](PlanPoint point) {
                          return point.y != points.places[0].y || std::abs(point.y) > 1e4;
                        });
  if (points.places.size() < 2 || !isInPlan || std::isnan(typicalSpacing(points.places)))
    return decline(msg::tr("it has no two places on a map"));
  const bool isKeyed = !points.taped.empty();
  const Message why = isForced  ? msg::tr("POSITIONS says so")
                      : isKeyed ? roughnessOf(survey, table, points, typicalStep(taped))
                                : msg::tr("they are not one for each electrode");
  if (why.empty()) return false;
  LineFit fit;
  try {
    fit = fitTrack(points.places, table.isFromGps ? 2 : 2 * table.rounding);
  } catch (const InputError& error) {
    return decline(error.message());
  }
  const double length = isKeyed ? points.taped.back() - points.taped.front() : taped.back() - taped.front();
  const double stretch = std::abs(std::log(fit.path.length() / length));
  // The ends of a short line are off by as many metres as those of a long one.
  const bool isNear = std::abs(fit.path.length() - length) < 5 && (table.isFromGps || table.rounding > 0);
  if (!isForced && (fit.bend >= kSharpestBend || (stretch > std::log(isKeyed ? 1.2 : 2) && !isNear))) return false;

  double scatter = 0;
  for (const PlanPoint& point : points.places) scatter = std::max(scatter, std::abs(fit.path.locate(point).offset));
  const auto tenths = [](double value) { return std::round(10 * value) / 10; };
  survey.remark(
      msg::tr("the %1 points of the electrode table are taken as a GPS track, as %2. It is %3 m long for %4 m of line, "
              "which passes within %5 m of them and keeps its taped distances; POSITIONS overrides this",
              points.places.size(), why, tenths(fit.path.length()), tenths(length), tenths(scatter))
          .as(FileIssue::GpsTrack));
  if (stretch > 0.1)
    survey.warn(msg::tr(
        "the GPS track is %1 m long, and the line %2 m; check that it starts at the first electrode, and check SCALE",
        tenths(fit.path.length()), tenths(length)));
  const double before = isKeyed ? points.taped.front() - taped.front() : 0;
  takeTrackElevations(survey, points.elevations, fit, taped.front() + before);
  survey.track = before == 0 ? fit.path : pathFrom(fit.path, -before);
  return true;
}

}  // namespace geoelectric
