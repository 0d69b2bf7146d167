#pragma once

#include <span>
#include <vector>

#include "algorithms/resistivity/line/inversion.h"

namespace geoelectric {

/// The readings of a later date, on the first one's electrodes.
struct LaterSurvey {
  std::vector<Quadrupole> readings;
  std::vector<double> resistance;  ///< Ω
};

enum class DateIssue : std::uint8_t { kOutliers, kPoorFit, kImplausibleError, kCommonFactor };

struct DateSummary {
  std::size_t matched = 0;    ///< Its readings that the first date has too. With too few, nothing else is set
  std::vector<double> ratio;  ///< Of the resistivity to the first date's, for each of the section's cells
  /// A predicted resistance is the first date's observed one times the predicted change.
  std::vector<FittedReading> readings;
  FitSummary fit;
  double error = kNoValue;  ///< The usual one of a ratio of readings, as a fraction
  double rms = kNoValue;    ///< Per cent
  std::vector<Message> warnings;
};

struct TimeLapseSummary {
  InversionSummary first;
  std::vector<DateSummary> dates;
};

/// Inverts the first date as any line. For each later one it fits d/d₀·f(m₀), so that the errors which the dates share
/// cancel, with the smallest and smoothest change from the first section m₀. Readings are matched by their electrodes,
/// reciprocals included. `changeError` is that of d/d₀ as a fraction; 0 estimates it for each date.
TimeLapseSummary invertTimeLapse(const LineSurvey& survey, const Measurements& measured,
                                 std::span<const LaterSurvey> later, const InversionOptions& options,
                                 double changeError, const Progress& progress,
                                 const UniformResistances& uniformOf = {});

}  // namespace geoelectric
