#include "algorithms/survey/rounded_elevations.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/numbers.h"

namespace geoelectric {
namespace {

/// Along one row or column. At an edge or a gap the ground is mirrored in its last point, so a plane stays a plane.
void blurLine(std::vector<double>& values, std::size_t first, std::size_t stride, int count,
              const std::vector<double>& kernel) {
  const auto at = [&](int i) -> double& { return values[first + i * stride]; };
  const int reach = static_cast<int>(kernel.size()) - 1;
  std::vector<double> run;
  for (int from = 0, to = 0; from < count; from = to + 1) {
    for (to = from; to < count && !std::isnan(at(to));) ++to;
    const int length = to - from;
    if (length < 2) continue;
    run.resize(length + 2 * reach);
    for (int i = 0; i < length; ++i) run[reach + i] = at(from + i);
    const int last = reach + length - 1;
    for (int k = 1; k <= reach; ++k) {
      run[reach - k] = 2 * run[reach] - run[reach + k];
      run[last + k] = 2 * run[last] - run[last - k];
    }
    for (int i = reach; i <= last; ++i) {
      double sum = kernel[0] * run[i];
      for (int k = 1; k <= reach; ++k) sum += kernel[k] * (run[i - k] + run[i + k]);
      at(from + i - reach) = sum;
    }
  }
}

/// With a Gaussian of `width` cells.
std::vector<double> blurred(std::vector<double> values, std::size_t columns, int width) {
  std::vector<double> kernel;
  double sum = -1;
  for (int k = 0; k <= 3 * width; ++k) sum += 2 * kernel.emplace_back(std::exp(-square(1.0 * k / width) / 2));
  for (double& weight : kernel) weight /= sum;
  const std::size_t rows = values.size() / columns;
  for (std::size_t row = 0; row < rows; ++row) blurLine(values, row * columns, 1, static_cast<int>(columns), kernel);
  for (std::size_t column = 0; column < columns; ++column)
    blurLine(values, column, columns, static_cast<int>(rows), kernel);
  return values;
}

/// A rise that is one step more or less than both of its neighbours. Exact planes and wedges have none.
bool hasRiser(const ElevationPatch& patch, double step) {
  const std::vector<double>& z = patch.values;
  for (const std::size_t stride : {std::size_t{1}, patch.columns}) {
    for (std::size_t i = 0; i + 3 * stride < z.size(); ++i) {
      if (stride == 1 && i % patch.columns + 3 >= patch.columns) continue;
      const auto bendAt = [&](std::size_t k) {
        return std::round((z[k] - 2 * z[k + stride] + z[k + 2 * stride]) / step);
      };
      if (bendAt(i) * bendAt(i + stride) == -1) return true;
    }
  }
  return false;
}

}  // namespace

double roundingStep(const ElevationPatch& patch) {
  const auto known = std::ranges::find_if(patch.values, [](double z) { return std::isfinite(z); });
  if (known == patch.values.end()) return 0;
  for (const double step : {1.0, 0.5, 0.3048, 0.25, 0.2, 0.1}) {
    // Single precision holds an elevation to about a millimetre.
    const auto isOff = [&](double z) { return std::abs(std::remainder(z - *known, step)) > 0.002; };
    if (std::ranges::none_of(patch.values, isOff)) return hasRiser(patch, step) ? step : 0;
  }
  return 0;
}

bool roundingMatters(double step, double cellSize) {
  // Rounding errs by step/√12 RMS.
  return step / std::sqrt(12.0) > 0.02 * cellSize;
}

double stairHeight(const ElevationPatch& patch) {
  const std::size_t rows = patch.values.size() / patch.columns;
  double sum = 0;
  const auto addLine = [&](std::size_t first, std::size_t stride, std::size_t count) {
    const auto rise = [&](std::size_t i) {
      return patch.values[first + i * stride] - patch.values[first + (i - 1) * stride];
    };
    for (std::size_t from = 2, to = 3; to + 1 < count; ++to) {
      if (rise(to) == 0) continue;
      // A bench is level for several cells too, but between slopes that go on.
      const bool isTread = to - from == 2 || (to - from > 2 && rise(from - 1) == 0 && rise(to + 1) == 0);
      if (isTread && rise(from) * rise(to) > 0) sum += std::min(square(rise(from)), square(rise(to)));
      from = to;
    }
  };
  for (std::size_t row = 0; row < rows; ++row) addLine(row * patch.columns, 1, patch.columns);
  for (std::size_t column = 0; column < patch.columns; ++column) addLine(column, patch.columns, rows);
  return std::sqrt(sum / static_cast<double>(patch.values.size()));
}

void smoothRounding(ElevationPatch& patch, double step) {
  const std::vector<double> rounded = patch.values;
  std::vector<double>& z = patch.values;
  // Wide filters level broad terraces; narrow ones then ease the kinks that the bounds leave.
  for (const int width : {4, 4, 4, 2, 2, 2, 1, 1, 1}) {
    // Adding back the blur of what a blur took away (Tukey's twicing) keeps the height of hills.
    const std::vector<double> smooth = blurred(z, patch.columns, width);
    std::ranges::transform(z, smooth, z.begin(), std::minus());
    z = blurred(std::move(z), patch.columns, width);
    for (std::size_t i = 0; i < z.size(); ++i)
      z[i] = rounded[i] + std::clamp(smooth[i] + z[i] - rounded[i], -step / 2, step / 2);
  }
}

}  // namespace geoelectric
