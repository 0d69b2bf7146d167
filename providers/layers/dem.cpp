#include "providers/layers/dem.h"

#include <array>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>

#include <gdal_priv.h>
#include <qgsrasterblock.h>
#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>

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

/// Metres per value as the file states it, else kNoValue.
double statedUnit(const QgsRasterLayer& layer) {
  if (layer.providerType() != "gdal") return verticalUnit(layer.crs());
  const GDALDatasetUniquePtr dataset(GDALDataset::Open(layer.source().toUtf8().constData(), GDAL_OF_RASTER));
  if (!dataset || dataset->GetRasterCount() < 1) return verticalUnit(layer.crs());
  const QString unit = QString(dataset->GetRasterBand(1)->GetUnitType()).trimmed().toLower();
  if (unit.contains("ft") || unit.contains("foot") || unit.contains("feet"))
    return unit.contains("us") ? 1200.0 / 3937 : 0.3048;
  if (unit == "m" || unit.startsWith("met")) return 1;
  if (unit == "cm" || unit.startsWith("centimet")) return 0.01;
  if (unit == "mm" || unit.startsWith("millimet")) return 0.001;
  return verticalUnit(layer.crs());
}

}  // namespace

class Dem::Tiles {
 public:
  /// Of every `stride`th cell, from the file's overviews where it has them.
  Tiles(std::shared_ptr<QgsRasterDataProvider> provider, int stride)
      : provider_(std::move(provider)),
        extent_(provider_->extent()),
        columns_((provider_->xSize() + stride - 1) / stride),
        rows_((provider_->ySize() + stride - 1) / stride),
        cell_{extent_.width() / columns_, extent_.height() / rows_},
        side_(stride == 1 ? 128 : 16) {}

  PlanPoint cell() const { return cell_; }

  /// Detail finer than `step` cells is not needed.
  double sample(PlanPoint point, double step) {
    const std::lock_guard lock(mutex_);
    // A small DEM costs less to read whole than in many small pieces.
    constexpr double kSmallDem = 4e6;
    const double level = std::floor(std::log2(std::min<double>(step / 4, std::min(columns_, rows_) / 16.0)));
    if (!(level >= 2) || static_cast<double>(columns_) * rows_ < kSmallDem) return sample(point);
    const int stride = 1 << static_cast<int>(level);
    std::unique_ptr<Tiles>& coarse = coarser_[stride];
    if (!coarse) coarse = std::make_unique<Tiles>(provider_, stride);
    const double value = coarse->sample(point);
    return std::isnan(value) ? sample(point) : value;
  }

 private:
  double sample(PlanPoint point) {
    const double x = (point.x - extent_.xMinimum()) / cell_.x;
    const double y = (extent_.yMaximum() - point.y) / cell_.y;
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

  static constexpr std::size_t kMostTiles = 1024;

  double value(int column, int row) {
    if (column < 0 || row < 0 || column >= columns_ || row >= rows_) return kNoValue;
    const std::pair corner{column - column % side_, row - row % side_};
    if (tiles_.size() > kMostTiles) tiles_.clear();
    std::unique_ptr<QgsRasterBlock>& tile = tiles_[corner];
    if (!tile) {
      const int width = std::min(side_, columns_ - corner.first);
      const int height = std::min(side_, rows_ - corner.second);
      const double left = extent_.xMinimum() + corner.first * cell_.x;
      const double top = extent_.yMaximum() - corner.second * cell_.y;
      tile.reset(
          provider_->block(1, QgsRectangle(left, top - height * cell_.y, left + width * cell_.x, top), width, height));
    }
    if (!tile || !tile->isValid() || tile->isNoData(row % side_, column % side_)) return kNoValue;
    const double result = tile->value(row % side_, column % side_);
    // No ground lies at -9999, -32768 or ±3e38: those mark no-data in files that do not declare it.
    return result == -9999 || result <= -32767 || std::abs(result) > 1e8 ? kNoValue : result;
  }

  std::shared_ptr<QgsRasterDataProvider> provider_;
  QgsRectangle extent_;
  int columns_;
  int rows_;
  PlanPoint cell_;
  int side_;  ///< Of a tile
  std::mutex mutex_;
  std::map<int, std::unique_ptr<Tiles>> coarser_;
  std::map<std::pair<int, int>, std::unique_ptr<QgsRasterBlock>> tiles_;
};

Dem::Dem(const QgsRasterLayer& layer, double unit, Notes& notes)
    : name_(layer.name()), crs_(layer.crs()), unit_(std::isnan(unit) ? statedUnit(layer) : unit) {
  const QgsRasterDataProvider* provider = layer.dataProvider();
  if (!provider || provider->bandCount() < 1 || provider->xSize() < 1 || provider->ySize() < 1)
    throw InputError("the DEM \"", name_, "\" is not a grid of elevations; choose a raster file, not a web map");
  const std::shared_ptr<QgsRasterDataProvider> own(provider->clone());
  own->enableProviderResampling(false);
  tiles_ = std::make_shared<Tiles>(own, 1);
  if (std::isnan(unit_) && horizontalUnit(crs_) != 1)
    notes.warn("the DEM \"", name_,
               "\" is not in metres horizontally and states no vertical unit; its values are taken as metres. If they "
               "are feet, set DEM_UNIT");
  if (std::isnan(unit_)) unit_ = 1;
}

Ground Dem::over(const MetricFrame& frame, Notes& notes) const {
  const CrsLink link = frame.link(crs_);
  if (crs_.isValid() != frame.crs().isValid())
    notes.warn(crs_.isValid() ? "the survey has" : "the DEM has", " no CRS; the survey and the DEM \"", name_,
               "\" are taken to share their coordinates");
  link.warnIfDrawnApart("the DEM", notes);
  const PlanPoint centre = link.toMap({});
  const PlanPoint east = link.toMetres({centre.x + tiles_->cell().x, centre.y});
  const PlanPoint north = link.toMetres({centre.x, centre.y + tiles_->cell().y});
  const double shorter = std::min(std::hypot(east.x, east.y), std::hypot(north.x, north.y));
  const double cellSize = shorter > 0 ? shorter : 1;
  // A copy of the link for each call would be slow, and one transformation must not serve two threads at once.
  const auto reliefAt = [tiles = tiles_, link, unit = unit_, cellSize, mutex = std::make_shared<std::mutex>()](
                            PlanPoint place, double step) {
    const std::lock_guard lock(*mutex);
    return unit * tiles->sample(link.toMap(place), step / cellSize);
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

double Ground::require(PlanPoint place, const std::string& what) const {
  const double elevation = elevationAt(place);
  if (std::isfinite(elevation)) return elevation;
  const PlanPoint mapPoint = survey.toMap(place);
  throw InputError(
      what, " at (", QString::number(mapPoint.x, 'g', 9), ", ", QString::number(mapPoint.y, 'g', 9),
      ") is outside the DEM \"", name,
      "\", or on its no-data cells; extend or fill the DEM, check both CRSs, or leave DEM empty to use the points' Z");
}

}  // namespace geoelectric
