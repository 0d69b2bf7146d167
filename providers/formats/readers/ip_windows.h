#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// The decay of every reading, in the unit of `ip`.
struct IpWindows {
  std::vector<std::vector<double>> values;  ///< For each window, those of all readings
  std::vector<double> lengths;              ///< In ms; 0 for an unused window, and empty if the file has none
  double delay = 0;                         ///< In ms, before the first
};

/// Whether any value is neither 0 nor blank, which is what instruments write where they measured no IP.
bool holdsIp(const std::vector<double>& values);

/// Adds the columns ip_w1, ip_w2 … and their times, and as `ip` their mean by length unless the survey has its own.
/// Unused windows are left out. Lengths that do not match the windows get a warning.
void addIpWindows(FileSurvey& survey, IpWindows windows);

/// Takes a table's columns such as IP1, IP2, IP3 or M1, M2, M3 for windows, if the survey has none yet.
void adoptIpWindows(FileSurvey& survey, IpWindows timing = {});

/// Gathers the decays of a file in which each reading has its own timing. A survey has only one: that of the first.
class TimedDecays {
 public:
  /// For every reading in turn; one without IP has no `lengths`.
  void add(std::span<const double> values, const std::vector<double>& lengths, double delay);
  void moveTo(FileSurvey& survey);

 private:
  IpWindows windows_;
  std::size_t readings_ = 0;
  std::size_t otherTimings_ = 0;
  std::size_t firstOther_ = 0;
};

}  // namespace geoelectric
