#include "providers/layers/dem.h"

#include <array>
#include <cmath>
#include <map>
#include <mutex>
#include <optional>
#include <utility>

#include <qgsrasterlayer.h>

#include "algorithms/survey/rounded_elevations.h"
#include "providers/layers/crs_lifetime.h"
#include "providers/layers/dem_grid.h"

namespace geoelectric {
namespace {

/// Catmull-Rom between v[1] and v[2]. Missing values, at an edge or a hole, are extrapolated from the others.
double cubicBetween(std::array<double, 4> v, double t) {
  if (std::isnan(v[1])) v[1] = std::isnan(v[3]) ? v[2] : 2 * v[2] - v[3];
  if (std::isnan(v[2])) v[2] = std::isnan(v[0]) ? v[1] : 2 * v[1] - v[0];
  if (std::isnan(v[0])) v[0] = 2 * v[1] - v[2];
  if (std::isnan(v[3])) v[3] = 2 * v[2] - v[1];
  return v[1] +
         t / 2 * (v[2] - v[0] + t * (2 * v[0] - 5 * v[1] + 4 * v[2] - v[3] + t * (3 * (v[1] - v[2]) + v[3] - v[0])));
}

void warnOfStairs(const QString& name, const ElevationPatch& patch, double cellSize, Notes& notes) {
  if (patch.values.empty()) return;
  const double step = roundingStep(patch);
  if (roundingMatters(step, cellSize))
    return notes.warn(
        msg::tr("the DEM \"%1\" is rounded to %2, which makes stairs of its slopes. They were smoothed, but the ground "
                "may still be %3 m out, and smaller relief is lost; give a DEM with more decimals if there is one",
                name, step == 1 ? msg::tr("whole metres") : msg::tr("steps of %1 m", step), step / 2)
            .as(DemIssue::Rounded));
  // Lower stairs than rounding makes are its work.
  if (const double height = stairHeight(patch); height > step && height > 0.02 * cellSize)
    notes.warn(
        msg::tr("the DEM \"%1\" has stairs for slopes, as if it was resampled by nearest neighbour. They tilt its "
                "cells by %2 m in 100 RMS, and may change readings by as many per cent; give the original DEM, which "
                "may be in any CRS, or resample it by the cubic method",
                name, std::lround(100 * height / cellSize))
            .as(DemIssue::Resampled));
}

}  // namespace

class Dem::Tiles {
 public:
  /// Of every `stride`th cell, from the file's overviews where it has them. `unit` is metres per value.
  Tiles(DemGrid grid, double unit, bool inDegrees, int stride)
      : grid_(std::move(grid)),
        unit_(unit),
        inDegrees_(inDegrees),
        columns_((grid_.columns + stride - 1) / stride),
        rows_((grid_.rows + stride - 1) / stride),
        side_(stride == 1 ? 128 : 16) {}

  const DemGrid& grid() const { return grid_; }

  /// In metres. Detail finer than `step` metres is not needed, and the cells are `cellSize` metres wide.
  double sample(PlanPoint point, double step, double cellSize) {
    const std::lock_guard lock(mutex_);
    // Rounding tilts ground that is seen in wide steps no more than it does wide cells.
    const double seenSize = std::max(step, cellSize);
    step /= cellSize;
    // A small DEM costs less to read whole than in many small pieces.
    constexpr double kSmallDem = 4e6;
    const double level = std::floor(std::log2(std::min<double>(step / 4, std::min(columns_, rows_) / 16.0)));
    if (!(level >= 2) || static_cast<double>(columns_) * rows_ < kSmallDem) return sample(point, seenSize);
    const int stride = 1 << static_cast<int>(level);
    std::unique_ptr<Tiles>& coarse = coarser_[stride];
    if (!coarse) coarse = std::make_unique<Tiles>(grid_, unit_, inDegrees_, stride);
    const double value = coarse->sample(point, kInfinity);
    return std::isnan(value) ? sample(point, seenSize) : value;
  }

  /// The cells around a place as the file has them; none if it is outside.
  ElevationPatch patchAt(PlanPoint point) {
    const std::lock_guard lock(mutex_);
    if (std::isnan(sample(point, kInfinity))) return {};
    const PlanPoint index = indexOf(point);
    return tileOf(std::min(static_cast<int>(index.x), columns_ - 1), std::min(static_cast<int>(index.y), rows_ - 1))
        .patch;
  }

 private:
  struct Tile {
    int column = 0;  ///< Of the patch's first value
    int row = 0;
    ElevationPatch patch;
    std::optional<ElevationPatch> smooth;  ///< Made when first needed
    double step = 0;                       ///< To which the patch was rounded
  };

  PlanPoint indexOf(PlanPoint point) const {
    // The same longitude may be written 181° or −179°.
    const std::array<double, 6>& t = grid_.geoTransform;
    if (inDegrees_)
      point.x -= 360 * std::round((point.x - t[0] - (t[1] * grid_.columns + t[2] * grid_.rows) / 2) / 360);
    const PlanPoint index = grid_.indexOf(point);
    return {index.x * columns_ / grid_.columns, index.y * rows_ / grid_.rows};
  }

  double sample(PlanPoint point, double seenSize) {
    const auto value = [&](int column, int row) { return valueAt(column, row, seenSize); };
    const auto [x, y] = indexOf(point);
    constexpr double kSlack = 1e-6;
    if (!(x >= -kSlack && x <= columns_ + kSlack && y >= -kSlack && y <= rows_ + kSlack)) return kNoValue;
    if (std::isnan(value(std::min(static_cast<int>(x), columns_ - 1), std::min(static_cast<int>(y), rows_ - 1))))
      return kNoValue;
    const int column = static_cast<int>(std::floor(x - 0.5));
    const int row = static_cast<int>(std::floor(y - 0.5));
    std::array<double, 4> along{};
    for (int j = 0; j < 4; ++j) {
      const int r = row - 1 + j;
      along[j] = cubicBetween({value(column - 1, r), value(column, r), value(column + 1, r), value(column + 2, r)},
                              x - 0.5 - column);
    }
    return cubicBetween(along, y - 0.5 - row);
  }

  static constexpr std::size_t kMostTiles = 512;

  Tile readTile(int column, int row) const {
    const int margin = columns_ == grid_.columns ? kRoundingMargin : 0;
    Tile tile{std::max(column - margin, 0), std::max(row - margin, 0)};
    const int width = std::min(column + side_ + margin, columns_) - tile.column;
    const int height = std::min(row + side_ + margin, rows_) - tile.row;
    tile.patch = {static_cast<std::size_t>(width), grid_.read({tile.column, tile.row, width, height, columns_, rows_})};
    // No ground lies at -9999, -32768 or ±3e38: those mark no-data in files that do not declare it.
    for (double& z : tile.patch.values) z = z == -9999 || z <= -32767 || std::abs(z) > 1e8 ? kNoValue : unit_ * z;
    tile.step = roundingStep(tile.patch);
    return tile;
  }

  Tile& tileOf(int column, int row) {
    const std::pair corner{column - column % side_, row - row % side_};
    if (tiles_.size() > kMostTiles) tiles_.clear();
    auto found = tiles_.find(corner);
    if (found == tiles_.end()) found = tiles_.emplace(corner, readTile(corner.first, corner.second)).first;
    return found->second;
  }

  double valueAt(int column, int row, double seenSize) {
    if (column < 0 || row < 0 || column >= columns_ || row >= rows_) return kNoValue;
    Tile& tile = tileOf(column, row);
    const bool isSmoothed = roundingMatters(tile.step, seenSize);
    if (isSmoothed && !tile.smooth) smoothRounding(tile.smooth.emplace(tile.patch), tile.step);
    return (isSmoothed ? *tile.smooth : tile.patch)
        .values[(row - tile.row) * tile.patch.columns + column - tile.column];
  }

  DemGrid grid_;
  double unit_;
  bool inDegrees_;
  int columns_;
  int rows_;
  int side_;  ///< Of a tile
  std::mutex mutex_;
  std::map<int, std::unique_ptr<Tiles>> coarser_;
  std::map<std::pair<int, int>, Tile> tiles_;
};

Dem::Dem(const QgsRasterLayer& layer, double unit, Notes& notes) : name_(layer.name()), crs_(revived(layer.crs())) {
  DemGrid grid = openDemGrid(layer);
  if (std::isnan(unit)) unit = grid.unit;
  if (std::isnan(unit) && horizontalUnit(crs_) != 1)
    notes.warn(
        msg::tr("the DEM \"%1\" is not in metres horizontally and states no vertical unit; its values are taken as "
                "metres. If they are feet, set DEM_UNIT",
                name_));
  tiles_ = std::make_shared<Tiles>(std::move(grid), std::isnan(unit) ? 1 : unit, crs_.isGeographic(), 1);
}

Ground Dem::over(const MetricFrame& frame, Notes& notes) const {
  const CrsLink link = frame.link(crs_);
  if (crs_.isValid() != frame.crs().isValid())
    notes.warn(
        crs_.isValid()
            ? msg::tr("the survey has no CRS; the survey and the DEM \"%1\" are taken to share their coordinates",
                      name_)
            : msg::tr("the DEM has no CRS; the survey and the DEM \"%1\" are taken to share their coordinates", name_));
  link.warnIfDrawnApart(msg::tr("the DEM"), notes);
  const PlanPoint centre = link.toMap({});
  const std::array<double, 6>& t = tiles_->grid().geoTransform;
  const PlanPoint east = link.toMetres({centre.x + t[1], centre.y + t[4]});
  const PlanPoint north = link.toMetres({centre.x - t[2], centre.y - t[5]});
  const double shorter = std::min(std::hypot(east.x, east.y), std::hypot(north.x, north.y));
  const double cellSize = shorter > 0 ? shorter : 1;
  warnOfStairs(name_, tiles_->patchAt(centre), cellSize, notes);
  // A copy of the link for each call would be slow, and one transformation must not serve two threads at once.
  const auto reliefAt = [tiles = tiles_, link, cellSize, mutex = std::make_shared<std::mutex>()](PlanPoint place,
                                                                                                 double step) {
    const std::lock_guard lock(*mutex);
    return tiles->sample(link.toMap(place), step, cellSize);
  };
  return {name_, [reliefAt](PlanPoint place) { return reliefAt(place, 0); }, cellSize, frame.link(frame.crs()),
          reliefAt};
}

GroundSurface Ground::around(std::span<const SpacePoint> places) const {
  if (bent) return *bent;
  std::vector<PlanPoint> plan;
  for (const SpacePoint& place : places) {
    if (std::isfinite(place.x)) plan.push_back({place.x, place.y});
  }
  return {reliefAt, cellSize, plan};
}

void Ground::bendTo(std::span<const SpacePoint> places) {
  GroundSurface surface = around(places);
  std::vector<SpacePoint> surveyed(places.begin(), places.end());
  std::erase_if(surveyed, [](const SpacePoint& place) { return !std::isfinite(place.x + place.z); });
  surface.bendTo(surveyed);
  bent = std::make_shared<const GroundSurface>(std::move(surface));
  elevationAt = [ground = bent](PlanPoint place) { return ground->elevationAt(place); };
}

double Ground::require(PlanPoint place, const Message& what) const {
  const double elevation = elevationAt(place);
  if (std::isfinite(elevation)) return elevation;
  const PlanPoint mapPoint = survey.toMap(place);
  throw InputError(
      msg::tr("%1 at (%2, %3) is outside the DEM \"%4\", or on its no-data cells; extend or fill the DEM, check both "
              "CRSs, or leave DEM empty to use the points' Z",
              what, QString::number(mapPoint.x, 'g', 9), QString::number(mapPoint.y, 'g', 9), name)
          .as(DemIssue::Outside));
}

}  // namespace geoelectric
