#include "algorithms/resistivity/sounding/layered_earth.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numeric>

#include "algorithms/algebra/trig_sums.h"
#include "algorithms/core/vector_clones.h"

namespace geoelectric {
namespace {

using Complex = std::complex<double>;

/// The step in ln λ. T has no pole with Re λ > 0, so its spectrum in ln λ falls as exp(−πω/2), to 2·10⁻¹¹ at π/0.2.
constexpr double kLogStep = 0.2;
constexpr int kGridSize = 256;
constexpr double kFrequencyStep = 2 * kPi / (kGridSize * kLogStep);

/// The imaginary part of ln Γ(z), by Stirling's series at z + 12.
double phaseOfGamma(Complex z) {
  double phase = 0;
  for (int i = 0; i < 12; ++i, z += 1) phase -= std::arg(z);
  const Complex q = 1.0 / (z * z);
  return phase +
         ((z - 0.5) * std::log(z) - z + (1.0 / 12 - q * (1.0 / 360 - q * (1.0 / 1260 - q / 1680.0))) / z).imag();
}

/// ∫λ^(iω)·J₀(λ)dλ = 2^(iω)·Γ((1 + iω)/2)/Γ((1 − iω)/2), tapered about the grid's highest frequency, and weighted for
/// the trapezoidal rule over ω ≥ 0.
std::vector<Complex> besselSpectrum() {
  std::vector<Complex> spectrum;
  for (int k = 0; k < kGridSize; ++k) {
    const double omega = k * kFrequencyStep;
    const double size = std::erfc((omega - kPi / kLogStep) / 1.5) / kGridSize / (k == 0 ? 2 : 1);
    spectrum.push_back(std::polar(size, omega * std::numbers::ln2 + 2 * phaseOfGamma({0.5, omega / 2})));
  }
  return spectrum;
}

/// Re Σₖ cₖ·exp(−2πijk/N) = Σₖ Re cₖ·cos(2πjk/N) + Im cₖ·sin(2πjk/N), for j = 0 … N − 1.
std::vector<double> realPartOfTransform(const std::vector<Complex>& spectrum) {
  constexpr std::size_t kHalf = kGridSize / 2;
  TrigSums cosines(kHalf);
  TrigSums sines(kHalf);
  std::vector<double> values(kGridSize);
  std::ranges::transform(spectrum, values.begin(), [](Complex c) { return c.real(); });
  cosines.run(values.data(), kGridSize);
  std::ranges::transform(spectrum, values.begin(), [](Complex c) { return c.imag(); });
  sines.run(values.data(), kGridSize);
  for (std::size_t j = 0; j <= kHalf; ++j) {
    values[j] = cosines.cosine(j) + sines.sine(j);
    values[(kGridSize - j) % kGridSize] = cosines.cosine(j) - sines.sine(j);
  }
  return values;
}

double gapBetween(const SpacePoint& p, const SpacePoint& q) {
  return std::hypot(p.x - q.x, p.y - q.y, p.z - q.z);
}

GEOELECTRIC_VECTOR_CLONES void multiplyRows(const double* weights, std::size_t readings, const double* rows,
                                            std::size_t count, std::size_t length, double* products) {
  for (std::size_t i = 0; i < readings; ++i) {
    for (std::size_t j = 0; j < count; ++j) {
      double sum = 0;
#pragma omp simd reduction(+ : sum)
      for (std::size_t k = 0; k < length; ++k) sum += weights[i * length + k] * rows[j * length + k];
      *products++ = sum;
    }
  }
}

}  // namespace

LayeredEarth::LayeredEarth(std::span<const SpacePoint> places, std::span<const Quadrupole> readings)
    : readings_(readings.size()) {
  static const std::vector<Complex> kSpectrum = besselSpectrum();
  double farthest = 0;
  for (const Quadrupole& reading : readings)
    sumOverPairs(reading,
                 [&](int p, int q) { return farthest = std::max(farthest, gapBetween(places[p], places[q])); });
  const double firstLog = -std::log(farthest) - 25;
  std::vector<std::vector<double>> whole;
  std::size_t first = kGridSize;
  std::size_t last = 0;
  for (const Quadrupole& reading : readings) {
    const double uniform = sumOverPairs(reading, [&](int p, int q) { return 1 / gapBetween(places[p], places[q]); });
    std::vector<Complex> spectrum(kGridSize);
    sumOverPairs(reading, [&](int source, int receiver) {
      const double r = gapBetween(places[source], places[receiver]);
      const Complex turn = std::polar(1.0, -kFrequencyStep * (firstLog + std::log(r)));
      Complex term = ((source == reading.a) == (receiver == reading.m) ? 1 : -1) / (r * uniform);
      for (int k = 0; k < kGridSize; ++k, term *= turn) spectrum[k] += term * kSpectrum[k];
      return 0;
    });
    const std::vector<double>& row = whole.emplace_back(realPartOfTransform(spectrum));
    for (std::size_t j = 0; j < row.size(); ++j)
      if (std::abs(row[j]) > 3e-9) std::tie(first, last) = std::pair(std::min(first, j), std::max(last, j));
  }
  // T is constant beyond both ends, so the ends take the weights that lie there.
  for (std::vector<double>& row : whole) {
    row[first] = std::reduce(row.data(), &row[first] + 1);
    row[last] = std::reduce(&row[last], row.data() + kGridSize);
    weights_.insert(weights_.end(), &row[first], &row[last] + 1);
  }
  for (std::size_t j = first; j <= last; ++j)
    lambdas_.push_back(std::exp(firstLog + kLogStep * static_cast<double>(j)));
}

std::vector<double> LayeredEarth::apparent(std::span<const double> resistivity, std::span<const double> thickness,
                                           std::vector<double>* jacobian) const {
  const std::size_t layers = resistivity.size();
  const std::size_t length = lambdas_.size();
  std::vector<double> transform(length, resistivity.back());
  std::vector<double> rows((2 * layers - 1) * length);
  std::vector<double> passes((layers - 1) * length);  // ∂Tᵢ/∂Tᵢ₊₁
  std::fill_n(&rows[(layers - 1) * length], length, resistivity.back());
  for (std::size_t i = layers - 1; i-- > 0;) {
    const double rho = resistivity[i];
    for (std::size_t k = 0; k < length; ++k) {
      const double x = lambdas_[k] * thickness[i];
      if (x > 16) {
        transform[k] = rows[i * length + k] = rho;
        continue;
      }
      const double t = x < 0.01 ? x * (1 - x * x * (1.0 / 3 - x * x * 2 / 15)) : 2 / (1 + std::exp(-2 * x)) - 1;
      const double below = transform[k];
      const double share = rho / (rho + below * t);
      const double pass = passes[i * length + k] = share * share * (1 - t * t);
      transform[k] = share * (below + rho * t);
      rows[i * length + k] = transform[k] - below * pass;
      rows[(layers + i) * length + k] = pass * x * (rho - below * below / rho);
    }
  }
  std::vector<double> result(readings_);
  multiplyRows(weights_.data(), readings_, transform.data(), 1, length, result.data());
  if (jacobian == nullptr) return result;
  std::vector<double> reach(length, 1);
  for (std::size_t i = 1; i < layers; ++i) {
    for (std::size_t k = 0; k < length; ++k) {
      reach[k] *= passes[(i - 1) * length + k];
      rows[i * length + k] *= reach[k];
      if (i + 1 < layers) rows[(layers + i) * length + k] *= reach[k];
    }
  }
  jacobian->resize(readings_ * (2 * layers - 1));
  multiplyRows(weights_.data(), readings_, rows.data(), 2 * layers - 1, length, jacobian->data());
  return result;
}

}  // namespace geoelectric
