#include "algorithms/potential/nfg/spectrum.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "algorithms/algebra/trig_sums.h"
#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

double width(const Grid& grid) {
  return grid.columnStep * static_cast<double>(grid.columns - 1);
}

double height(const Grid& grid) {
  return grid.rowStep * static_cast<double>(grid.rows - 1);
}

/// A table of numbers, row by row.
struct Table {
  std::size_t columns = 0;
  std::size_t rows = 0;
  std::vector<double> values = std::vector<double>(columns * rows);
};

/// Sums each row as a series at `count` places, and transposes, so that a second call does the other axis.
Table sumRows(const Table& table, std::size_t count, bool sine) {
  if (count == 1) return {table.rows, 1, table.values};
  Table result{table.rows, count};
  TrigSums sums(count - 1);
  for (std::size_t row = 0; row < table.rows; ++row) {
    sums.run(&table.values[row * table.columns], table.columns);
    for (std::size_t j = 0; j < count; ++j) result.values[j * table.rows + row] = sine ? sums.sine(j) : sums.cosine(j);
  }
  return result;
}

Table sumSeries(const Table& table, const Grid& target, bool sineAcross, bool sineUp) {
  return sumRows(sumRows(table, target.columns, sineAcross), target.rows, sineUp);
}

/// Dividing the sine transform of the Laplacian by its eigenvalues leaves out the harmonic surface through the rim.
std::vector<double> sineCoefficients(const Grid& grid, const std::vector<double>& u) {
  const std::size_t nx = grid.columns;
  const bool map = grid.rows > 1;
  const double aspect = map ? square(grid.columnStep / grid.rowStep) : 0;
  Table laplacian{nx, grid.rows};
  for (std::size_t j = map ? 1 : 0; j < (map ? grid.rows - 1 : 1); ++j) {
    for (std::size_t k = j * nx + 1; k < (j + 1) * nx - 1; ++k)
      laplacian.values[k] = u[k - 1] - 2 * u[k] + u[k + 1] + (map ? aspect * (u[k - nx] - 2 * u[k] + u[k + nx]) : 0);
  }
  std::vector<double> result = sumSeries(laplacian, grid, true, true).values;
  const auto eigenvalue = [](std::size_t n, std::size_t count) {
    return n == 0 ? 0 : -square(2 * std::sin(kPi / 2 * static_cast<double>(n) / static_cast<double>(count - 1)));
  };
  for (std::size_t k = 1; k < result.size(); ++k)
    result[k] /= eigenvalue(k % nx, nx) + aspect * eigenvalue(k / nx, grid.rows);
  return result;
}

std::vector<double> cosineCoefficients(const Grid& grid, std::vector<double> u) {
  const std::size_t nx = grid.columns;
  const std::size_t ny = grid.rows;
  double riseAcross = 0;
  double riseUp = 0;
  for (std::size_t j = 0; j < ny; ++j)
    riseAcross += (u[j * nx + nx - 1] - u[j * nx]) / static_cast<double>(ny * (nx - 1));
  for (std::size_t i = 0; i < nx && ny > 1; ++i)
    riseUp += (u[(ny - 1) * nx + i] - u[i]) / static_cast<double>(nx * (ny - 1));
  const auto weight = [&](std::size_t k) {
    return (k % nx % (nx - 1) == 0 ? 0.5 : 1) * (ny > 1 && k / nx % (ny - 1) == 0 ? 0.5 : 1);
  };
  const double corner = u.front();
  for (std::size_t k = 0; k < u.size(); ++k) {
    const std::size_t row = k / nx;
    u[k] = weight(k) * (u[k] - corner - riseAcross * static_cast<double>(k % nx) - riseUp * static_cast<double>(row));
  }
  std::vector<double> result = sumSeries({nx, ny, std::move(u)}, grid, false, false).values;
  for (std::size_t k = 0; k < result.size(); ++k) result[k] *= weight(k);
  result.front() = 0;
  return result;
}

}  // namespace

Spectrum::Spectrum(const Grid& grid, std::vector<double> values, const NfgOptions& options)
    : grid_(grid), options_(options) {
  const double size = rootMeanSquare(values) * static_cast<double>(values.size());
  coefficients_ =
      options.series == NfgSeries::Sine ? sineCoefficients(grid, values) : cosineCoefficients(grid, std::move(values));
  const double largest = std::max(quantile(coefficients_, 1), -quantile(coefficients_, 0));
  hasAnomaly_ = largest > 1e-11 * size;
  for (double& coefficient : coefficients_) coefficient = hasAnomaly_ ? coefficient / largest : 0;
}

double Spectrum::length() const {
  return std::max(width(grid_), height(grid_));
}

int Spectrum::mostHarmonics() const {
  return static_cast<int>(width(grid_) >= height(grid_) ? grid_.columns : grid_.rows) - 1;
}

Grid Spectrum::resampledGrid(double intervals) const {
  const auto count = [&](double side) {
    return TrigSums::quickSize(static_cast<std::size_t>(std::max(8.0, std::ceil(intervals * side / length() - 0.01))));
  };
  Grid result = grid_;
  result.columns = count(width(grid_)) + 1;
  result.columnStep = width(grid_) / static_cast<double>(result.columns - 1);
  if (isProfile()) return result;
  result.rows = count(height(grid_)) + 1;
  result.rowStep = height(grid_) / static_cast<double>(result.rows - 1);
  return result;
}

std::vector<double> Spectrum::fullGradient(int harmonics, double depth, const Grid& target) const {
  const double cutoff = kPi * harmonics / length();
  const PlanPoint unit{kPi / width(grid_), isProfile() ? 0 : kPi / height(grid_)};
  const std::size_t nx = std::min({static_cast<std::size_t>(cutoff / unit.x) + 1, grid_.columns, target.columns});
  const std::size_t ny =
      isProfile() ? 1 : std::min({static_cast<std::size_t>(cutoff / unit.y) + 1, grid_.rows, target.rows});
  const auto wavenumber = [&](std::size_t i, std::size_t j) {
    return PlanPoint{unit.x * static_cast<double>(i), unit.y * static_cast<double>(j)};
  };
  std::array<Table, 3> parts{Table{nx, ny}, Table{nx, ny}, Table{nx, ny}};
  for (std::size_t j = 0; j < ny; ++j) {
    for (std::size_t i = j == 0 ? 1 : 0; i < nx; ++i) {
      const PlanPoint k = wavenumber(i, j);
      const double size = std::sqrt(k.x * k.x + k.y * k.y);
      if (size >= cutoff * (1 - 1e-9)) break;
      const double lanczos = std::sin(kPi * size / cutoff) / (kPi * size / cutoff);
      // Relative to the last harmonic's growth, so that no depth overflows.
      const double growth = std::exp((size - cutoff + unit.x) * std::min(depth, 30 * length()));
      const double term = coefficients_[j * grid_.columns + i] * growth / cutoff *
                          (options_.smoothing == 1 ? lanczos : std::pow(lanczos, options_.smoothing));
      parts[0].values[j * nx + i] = term * k.x;
      parts[1].values[j * nx + i] = term * size;
      parts[2].values[j * nx + i] = term * k.y;
    }
  }
  const bool sine = options_.series == NfgSeries::Sine;
  std::vector<double> result(target.size());
  for (std::size_t part = 0; part < (isProfile() ? 2 : 3); ++part) {
    const Table component = sumSeries(parts[part], target, sine != (part == 0), sine != (part == 2));
    for (std::size_t k = 0; k < result.size(); ++k) result[k] += square(component.values[k]);
  }
  const double largest = std::max(*std::max_element(result.begin(), result.end()), 1e-300);
  for (double& value : result)
    value = options_.power == 1 ? std::sqrt(value) : std::pow(value / largest, options_.power / 2);
  return result;
}

void normalizeGradient(std::vector<double>& gradient, const std::vector<char>& covered) {
  double sum = 0;
  double count = 0;
  for (std::size_t k = 0; k < gradient.size(); ++k) {
    if (!covered.empty() && covered[k] == 0) continue;
    sum += gradient[k];
    ++count;
  }
  for (double& value : gradient) value = sum > 0 ? value * count / sum : 1;
}

}  // namespace geoelectric
