#include "algorithms/algebra/trig_sums.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <new>

#include <fftw3.h>

namespace geoelectric {
namespace {

/// FFTW's planner is not thread-safe, but running a plan on other arrays is. So plans are made once and shared.
fftw_plan sharedPlan(std::size_t size, double* input, fftw_complex* output) {
  static std::mutex mutex;
  static std::map<std::size_t, fftw_plan> plans;
  const std::lock_guard lock(mutex);
  fftw_plan& plan = plans[size];
  if (plan == nullptr) plan = fftw_plan_dft_r2c_1d(static_cast<int>(size), input, output, FFTW_ESTIMATE);
  return plan;
}

}  // namespace

TrigSums::TrigSums(std::size_t intervals)
    : intervals_(intervals),
      input_(fftw_alloc_real(2 * intervals)),
      output_(reinterpret_cast<std::complex<double>*>(fftw_alloc_complex(intervals + 1))) {
  if (input_ == nullptr || output_ == nullptr) throw std::bad_alloc();
  plan_ = sharedPlan(2 * intervals, input_, reinterpret_cast<fftw_complex*>(output_));
}

TrigSums::~TrigSums() {
  fftw_free(input_);
  fftw_free(output_);
}

void TrigSums::run(const double* coefficients, std::size_t count) {
  for (std::size_t n = 0; n < count; ++n) input_[n] = coefficients[n];
  std::fill(input_ + count, input_ + 2 * intervals_, 0.0);
  fftw_execute_dft_r2c(plan_, input_, reinterpret_cast<fftw_complex*>(output_));
}

std::size_t TrigSums::quickSize(std::size_t least) {
  for (std::size_t size = std::max<std::size_t>(least, 1);; ++size) {
    std::size_t rest = size;
    for (const std::size_t factor : {2, 3, 5})
      while (rest % factor == 0) rest /= factor;
    if (rest == 1) return size;
  }
}

}  // namespace geoelectric
