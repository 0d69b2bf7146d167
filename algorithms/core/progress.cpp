#include "algorithms/core/progress.h"

#include <algorithm>
#include <memory>
#include <mutex>
#include <utility>

namespace geoelectric {

Progress::Progress(std::function<void(double)> report, std::function<bool()> isCancelled)
    : isCancelled_(std::move(isCancelled)) {
  if (!report) return;
  struct Shown {
    std::mutex mutex;
    double fraction = -1;
  };
  report_ = [report = std::move(report), shown = std::make_shared<Shown>()](double fraction) {
    const std::lock_guard lock(shown->mutex);
    if (fraction <= shown->fraction) return;
    shown->fraction = fraction;
    report(fraction);
  };
}

void Progress::check() const {
  if (isCancelled_ && isCancelled_()) throw Cancelled();
}

void Progress::set(double fraction) const {
  if (report_) report_(from_ + (to_ - from_) * std::clamp(fraction, 0.0, 1.0));
  check();
}

Progress Progress::part(double from, double to) const {
  Progress result = *this;
  result.from_ = from_ + (to_ - from_) * from;
  result.to_ = from_ + (to_ - from_) * to;
  return result;
}

}  // namespace geoelectric
