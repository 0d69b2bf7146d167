#pragma once

#include <vector>

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// The decay of every reading, in the unit of `ip`.
struct IpWindows {
  std::vector<std::vector<double>> values;  ///< For each window, those of all readings
  std::vector<double> lengths;              ///< In ms; taken as unknown unless there is one for each window
  double delay = 0;                         ///< In ms, before the first
};

/// Adds the columns ip_w1, ip_w2 … and their times, and as `ip` their mean by length unless the survey has its own.
/// Unused windows at the end are left out.
void addIpWindows(FileSurvey& survey, IpWindows windows);

/// Takes a table's columns such as IP1, IP2, IP3 or M1, M2, M3 for windows, if the survey has none yet.
void adoptIpWindows(FileSurvey& survey, IpWindows timing = {});

}  // namespace geoelectric
