#pragma once

#include <exception>
#include <functional>

namespace geoelectric {

/// Thrown out of a method when the user has cancelled.
class Cancelled : public std::exception {
 public:
  const char* what() const noexcept override { return "cancelled"; }
};

/// Carries progress out of a method and cancellation into it. A default one does neither. Any thread may use it.
class Progress {
 public:
  Progress() = default;
  /// `report` receives rising fractions from 0 to 1, one call at a time. `isCancelled` must be thread-safe.
  Progress(std::function<void(double)> report, std::function<bool()> isCancelled);

  /// Throws Cancelled if the user has cancelled.
  void check() const;
  /// Reports that `fraction` of this part is done, then checks.
  void set(double fraction) const;
  /// The stretch of this part between two fractions, to hand to a step of the work.
  Progress part(double from, double to) const;

 private:
  std::function<void(double)> report_;
  std::function<bool()> isCancelled_;
  double from_ = 0;
  double to_ = 1;
};

}  // namespace geoelectric
