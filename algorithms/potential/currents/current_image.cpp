#include "algorithms/potential/currents/current_image.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "algorithms/core/parallel.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/inversion/lambda_path.h"

namespace geoelectric {
namespace {

/// More rounds would shrink every body to a few cells, which says more than the readings do.
constexpr int kReweightings = 16;
constexpr int kMostSignRounds = 10;
constexpr double kRealFall = 15;
/// A freedom of |m|^p makes the penalty Σ|m|^(2 − p). At p = 1 a point still spreads over tens of cells.
constexpr double kMostPower = 1.45;
/// Σ|m| of the weakest cells that are emptied, in standard deviations of the noise.
constexpr double kNegligible = 0.1;

double meanOf(std::span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

class Imaging {
 public:
  Imaging(const SourceResponse& response, const SourceData& data, const std::vector<std::size_t>& sought)
      : data_(data),
        count_(response.size()),
        stride_(count_ + 1),
        matrix_(sought.size() * stride_),
        sizes_(sought.size()),
        means_(sought.size()) {
    parallelFor(sought.size(), [&](std::size_t k) {
      const VolumeCell& cell = response.grid().cells()[sought[k]];
      std::vector<double> field(count_);
      response.add({{cell.place.x, cell.place.y, cell.elevation}, 1}, cell.depth, field);
      for (std::size_t i = 0; i < data.returning.size(); ++i) field[i] += data.returning[i];
      means_[k] = data.fitsBaseLevel ? meanOf(field) : 0;
      for (double& value : field) value -= means_[k];
      sizes_[k] = rootMeanSquare(field);
      for (std::size_t i = 0; i < count_; ++i) matrix_[k * stride_ + i] = static_cast<float>(field[i] / sizes_[k]);
    });
    // One more datum holds the sum of the currents to 0, more firmly than all the readings hold a typical cell's.
    const double firmness = std::sqrt(static_cast<double>(count_)) * quantile(sizes_, 0.5);
    for (std::size_t k = 0; k < sought.size(); ++k)
      matrix_[k * stride_ + count_] =
          static_cast<float>(data.kind == SurveyKind::SelfPotential ? 3 * firmness / sizes_[k] : 0);
    level_ = data.fitsBaseLevel ? meanOf(data.values) : 0;
    for (const double value : data.values) observed_.push_back((value - level_) / data.noise);
    observed_.push_back(0);
  }

  /// The model m = qᵢ·|Gᵢ|/noise that fits the readings with the least Σ m²/freedom.
  std::vector<double> solve(std::span<const double> freedom, bool isLast, const Progress& progress) const {
    ScaledJacobian jacobian = plain();
    const double total = std::accumulate(freedom.begin(), freedom.end(), 0.0);
    for (std::size_t k = 0; k < freedom.size(); ++k) jacobian.cellScale[k] = std::sqrt(freedom[k] / total);
    LambdaPath path(jacobian, {{}, 1}, observed_, progress);
    // At this λ the model explains next to nothing. It falls until the fit is reached, or is plainly out of reach.
    double lambda = 10 * static_cast<double>(count_);
    double misfit = rootMeanSquare(path.residual(lambda));
    const double floor = 1e-9 * lambda;
    for (int idle = 0; misfit > 1 && lambda > floor && idle < 3;) {
      const double next = rootMeanSquare(path.residual(lambda /= misfit > 1.2 ? 2 : 1.4));
      idle = next > 0.992 * misfit && lambda < 1e-3 * static_cast<double>(count_) ? idle + 1 : 0;
      misfit = next;
    }
    // Noise that is put a little too high lets the fit fall far short at the few stations on a peak. So the last
    // rounds go on while χ² falls by more than fitting noise would explain.
    while (isLast && lambda > floor && misfit > 0.9) {
      const double next = rootMeanSquare(path.residual(lambda / 2));
      if (static_cast<double>(count_) * (square(misfit) - square(next)) < kRealFall) break;
      misfit = next;
      lambda /= 2;
    }
    std::vector<double> model = path.model(lambda);
    std::ranges::transform(model, jacobian.cellScale, model.begin(), std::multiplies());
    return model;
  }

  /// The product of each cell's potentials with the readings: greatest in size for the cell that alone fits best.
  std::vector<double> likenesses() const {
    std::vector<double> products(sizes_.size());
    parallelFor(products.size(), [&](std::size_t k) {
      products[k] = std::inner_product(observed_.begin(), observed_.end(), &matrix_[k * stride_], 0.0);
    });
    return products;
  }

  void describe(std::span<const double> model, std::span<const std::size_t> sought, CurrentImage& image) const {
    image.baseLevel = level_;
    for (std::size_t k = 0; k < sought.size(); ++k) {
      image.currents[sought[k]] = data_.noise * model[k] / sizes_[k];
      image.baseLevel -= image.currents[sought[k]] * means_[k];
    }
    image.fitted = plain().times(model);
    image.fitted.pop_back();
    for (double& value : image.fitted) value = level_ + data_.noise * value;
  }

 private:
  ScaledJacobian plain() const {
    return {{{matrix_.data(), sizes_.size(), stride_, stride_}},
            std::vector(stride_, 1.0),
            std::vector(sizes_.size(), 1.0)};
  }

  const SourceData& data_;
  std::size_t count_;
  std::size_t stride_;
  std::vector<float> matrix_;  ///< Each cell's potentials, less their mean and over their RMS
  std::vector<double> sizes_;
  std::vector<double> means_;
  std::vector<double> observed_;
  double level_ = 0;
};

/// A cell's share of the ground, and ten times that beside a singular point.
double startingFreedom(const VolumeCell& cell, std::span<const SpacePoint> starts, bool isLine) {
  double near = 0;
  for (const SpacePoint& start : starts) {
    const double squared =
        square(start.x - cell.place.x) + square(start.y - cell.place.y) + square(start.z - cell.elevation);
    near = std::max(near, std::exp(-squared / square(std::max(cell.depth / 2, cell.width))));
  }
  // Bodies grow with their depth, so ground is counted in cubes of that size.
  const double scale = cell.depth + cell.width;
  return (1 + 9 * near) * cell.width * cell.height / square(scale) * (isLine ? 1 : cell.width / scale);
}

/// A layer of currents just under the stations gives the field of any deeper source, at about the same Σ|m|. This
/// factor of a cell's freedom lets the deeper source win. It falls again at great depth, where a cell's potentials fade
/// and current would otherwise cost nothing.
double depthFavour(double depth, double surveyLength) {
  return square(depth) / std::pow(depth + 0.15 * surveyLength, 3);
}

/// The reweighting leaves a trace everywhere, which a slice's own colour scale would blow up into a false anomaly.
void emptyNegligibleCells(std::vector<double>& model) {
  std::vector<std::size_t> order(model.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::sort(order, {}, [&model](std::size_t k) { return std::abs(model[k]); });
  double sum = 0;
  for (const std::size_t k : std::span(order).first(order.size() * 19 / 20)) {
    sum += std::abs(model[k]);
    if (sum < kNegligible) model[k] = 0;
  }
}

}  // namespace

CurrentImage imageCurrents(const SourceResponse& response, const SourceData& data, std::span<const PlanPoint> stations,
                           const Progress& progress) {
  const std::vector<VolumeCell>& cells = response.grid().cells();
  const PointIndex index(stations);
  CurrentImage image{std::vector<double>(cells.size()), std::vector<bool>(cells.size())};
  std::vector<std::size_t> sought;
  std::vector<double> prior;
  std::vector<double> favour;
  for (std::size_t c = 0; c < cells.size(); ++c) {
    image.isSeen[c] = index.nearest(cells[c].place).distance <
                      cells[c].depth + 2 * std::max(cells[c].width, response.spread().spacing);
    if (!image.isSeen[c]) continue;
    sought.push_back(c);
    prior.push_back(startingFreedom(cells[c], data.starts, response.spread().isLine()));
    favour.push_back(depthFavour(cells[c].depth + cells.front().width, response.spread().length));
  }
  const Imaging imaging(response, data, sought);
  const bool hasOneSign = data.kind == SurveyKind::MiseALaMasse;
  // With a free base level, a ring of sinks can mimic a source. The best single cell tells which it is.
  const std::vector<double> likenesses = imaging.likenesses();
  const auto likest = std::ranges::max_element(likenesses, {}, [](double product) { return std::abs(product); });
  const double sign = std::copysign(1.0, *likest);
  image.likestCell = sought[likest - likenesses.begin()];
  std::vector<double> freedom(prior.size());
  std::ranges::transform(prior, favour, freedom.begin(), std::multiplies());
  std::vector<double> model;
  for (int round = 0; round < kReweightings + (hasOneSign ? kMostSignRounds : 0); ++round) {
    progress.set(static_cast<double>(round) / (kReweightings + 4));
    model = imaging.solve(freedom, round + 4 >= kReweightings, progress);
    double all = 0;
    double wrong = 0;
    for (double& value : model) {
      all += std::abs(value);
      if (hasOneSign && sign * value < 0) wrong += std::abs(std::exchange(value, 0));
    }
    if (!(all > wrong) || (round + 1 >= kReweightings && wrong < 1e-3 * all)) break;
    // The floor lets a cell come back, until the last rounds, which only shut out those of the wrong sign.
    const double mean = all / std::accumulate(prior.begin(), prior.end(), 0.0);
    const double power = std::min(1 + 0.12 * round, kMostPower);
    for (std::size_t k = 0; k < model.size(); ++k) {
      freedom[k] = round + 1 < kReweightings
                       ? favour[k] * prior[k] * std::pow(std::abs(model[k]) / (mean * prior[k]) + 0.01, power)
                   : model[k] != 0 ? freedom[k]
                                   : 0;
    }
  }
  emptyNegligibleCells(model);
  imaging.describe(model, sought, image);
  return image;
}

}  // namespace geoelectric
