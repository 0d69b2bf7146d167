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
  explicit Tiles(const QgsRasterDataProvider& provider)
      : provider_(provider.clone()),
        extent_(provider.extent()),
        columns_(provider.xSize()),
        rows_(provider.ySize()),
        cell_{extent_.width() / columns_, extent_.height() / rows_} {
    provider_->enableProviderResampling(false);
  }

  PlanPoint cell() const { return cell_; }

  double sample(PlanPoint point) {
    const double x = (point.x - extent_.xMinimum()) / cell_.x;
    const double y = (extent_.yMaximum() - point.y) / cell_.y;
    constexpr double kSlack = 1e-6;
    if (!(x >= -kSlack && x <= columns_ + kSlack && y >= -kSlack && y <= rows_ + kSlack)) return kNoValue;
    const std::lock_guard lock(mutex_);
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

 private:
  static constexpr int kSide = 128;
  static constexpr std::size_t kMostTiles = 1024;

  double value(int column, int row) {
    if (column < 0 || row < 0 || column >= columns_ || row >= rows_) return kNoValue;
    const std::pair corner{column - column % kSide, row - row % kSide};
    if (tiles_.size() > kMostTiles) tiles_.clear();
    std::unique_ptr<QgsRasterBlock>& tile = tiles_[corner];
    if (!tile) {
      const int width = std::min(kSide, columns_ - corner.first);
      const int height = std::min(kSide, rows_ - corner.second);
      const double left = extent_.xMinimum() + corner.first * cell_.x;
      const double top = extent_.yMaximum() - corner.second * cell_.y;
      tile.reset(
          provider_->block(1, QgsRectangle(left, top - height * cell_.y, left + width * cell_.x, top), width, height));
    }
    if (!tile || !tile->isValid() || tile->isNoData(row % kSide, column % kSide)) return kNoValue;
    const double result = tile->value(row % kSide, column % kSide);
    // No ground lies at -9999, -32768 or ±3e38: those mark no-data in files that do not declare it.
    return result == -9999 || result <= -32767 || std::abs(result) > 1e8 ? kNoValue : result;
  }

  std::unique_ptr<QgsRasterDataProvider> provider_;
  QgsRectangle extent_;
  int columns_;
  int rows_;
  PlanPoint cell_;
  std::mutex mutex_;
  std::map<std::pair<int, int>, std::unique_ptr<QgsRasterBlock>> tiles_;
};

Dem::Dem(const QgsRasterLayer& layer, double unit, Notes& notes)
    : name_(layer.name()), crs_(layer.crs()), unit_(std::isnan(unit) ? statedUnit(layer) : unit) {
  const QgsRasterDataProvider* provider = layer.dataProvider();
  if (!provider || provider->bandCount() < 1 || provider->xSize() < 1 || provider->ySize() < 1)
    throw InputError("the DEM \"", name_, "\" is not a grid of elevations; choose a raster file, not a web map");
  tiles_ = std::make_shared<Tiles>(*provider);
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
  const PlanPoint centre = link.toMap({});
  const PlanPoint east = link.toMetres({centre.x + tiles_->cell().x, centre.y});
  const PlanPoint north = link.toMetres({centre.x, centre.y + tiles_->cell().y});
  // A copy of the link for each call would be slow, and one transformation must not serve two threads at once.
  const auto elevationAt = [tiles = tiles_, link, unit = unit_,
                            mutex = std::make_shared<std::mutex>()](PlanPoint place) {
    const std::lock_guard lock(*mutex);
    return unit * tiles->sample(link.toMap(place));
  };
  const double cellSize = std::min(std::hypot(east.x, east.y), std::hypot(north.x, north.y));
  return {name_, elevationAt, cellSize > 0 ? cellSize : 1, frame.link(frame.crs())};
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
