#pragma once

#include <cstdint>
#include <optional>

#include "providers/formats/electrode_table.h"
#include "providers/formats/file_survey.h"

namespace geoelectric {

enum class Distances : std::uint8_t { AsTheFormatSays, AlongGround, Horizontal };

/// What the crew knows and the file does not.
struct ImportOptions {
  double scale = 1;       ///< True distances over the file's; the spacing in metres where it has only numbers
  bool reversed = false;  ///< The cable was laid the other way round
  Distances distances = Distances::AsTheFormatSays;
  bool hasMapCoordinates = false;  ///< x and y are on a map, in metres
  std::optional<ElectrodeTable> electrodeTable;
};

/// Turns what a file says into what was measured. Afterwards the survey has the columns resistance, k and rhoa, which
/// agree with each other and with the electrodes' order, and the electrodes stand at their true places. Distances are
/// horizontal unless `alongGround` is still set, which is when the file has no elevations to level them with.
void settleSurvey(FileSurvey& survey, const ImportOptions& options);

}  // namespace geoelectric
