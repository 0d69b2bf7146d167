#pragma once

#include <vector>

#include "providers/layers/survey.h"
#include "providers/processing/framework/run.h"

namespace geoelectric {

/// One line of one electrodes layer.
struct Spread {
  int source = 0;   ///< Which layer, from 1
  SurveyLine line;  ///< Its electrodes, in the merged frame, and no readings
  bool hasElevation = false;
  std::vector<std::size_t> electrodeRows;  ///< Of the merged layers
  std::vector<std::size_t> readingRows;
  double firstDistance = 0;  ///< Of its first electrode on `line`'s terrain, which stays as it is when the spread moves
};

/// The rows of several surveys one below another, with the names and numbers that they came with.
struct MergedLayers {
  MetricFrame frame;
  OutputLayer readings;
  OutputLayer electrodes;
  std::vector<QString> readingLines;
  std::vector<Spread> spreads;
  std::vector<QString> readingTimes;
};

/// From INPUTS and ELECTRODE_LAYERS, in the frame of the first electrodes.
MergedLayers readMergedLayers(Run& run);

}  // namespace geoelectric
