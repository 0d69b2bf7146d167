// Discrete sine and cosine transforms.
#pragma once

#include <complex>
#include <cstddef>

struct fftw_plan_s;

namespace geoelectric {

/// Σₙ cₙ cos(πnj/M) and Σₙ cₙ sin(πnj/M) for j = 0 … M, by FFT. Each thread needs its own.
class TrigSums {
 public:
  explicit TrigSums(std::size_t intervals);
  ~TrigSums();
  TrigSums(const TrigSums&) = delete;
  TrigSums& operator=(const TrigSums&) = delete;

  /// Takes `count` coefficients (at most 2M).
  void run(const double* coefficients, std::size_t count);
  double cosine(std::size_t j) const { return output_[j].real(); }
  double sine(std::size_t j) const { return -output_[j].imag(); }

  /// The least number of intervals from `least` up for which the FFT is quick.
  static std::size_t quickSize(std::size_t least);

 private:
  std::size_t intervals_;
  double* input_;
  std::complex<double>* output_;
  fftw_plan_s* plan_ = nullptr;
};

}  // namespace geoelectric
