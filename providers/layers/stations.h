#pragma once

#include <cstdint>
#include <vector>

#include "providers/layers/output_layer.h"
#include "providers/layers/placing.h"

namespace geoelectric {

enum class StationIssue : std::uint8_t { UncorrectedOnDatum };

struct StationFields {
  QString value;  ///< Empty where the stations have no values yet
  QString line;   ///< Empty takes a field called `line`, if there is one
  QString order;  ///< Empty takes a field called `distance`, if there is one
};

/// The usable stations of one line, by rising distance. Distances may repeat.
struct StationLine {
  QString name;
  LinePath path;
  std::vector<std::size_t> rows;
  std::vector<double> distances;
  std::vector<double> elevations;
  std::vector<double> values;
};

/// A layer of potential readings, in ground metres.
struct Stations {
  InputLayer layer;
  StationFields fields;
  PlacedPoints points;
  std::vector<double> values;  ///< One for each row
  std::vector<QString> notes;  ///< One for each row: why it cannot be used, or empty
  bool atDatum = false;        ///< They come from the SP terrain correction, and lie on its datum, not on the ground
  std::vector<std::size_t> usable;  ///< The rows with a place, an elevation and a value

  /// The usable stations in lines. A line with fewer than `fewest` is left out, with a warning and a note on its
  /// rows; it is an error if none is left.
  std::vector<StationLine> lines(std::size_t fewest, Notes& log);
  /// Every row and attribute, at its place, with `valid` and `note`.
  OutputLayer output() const;
};

/// A station without a place or a value, or marked not valid, is left out with a warning. Throws if none is left.
Stations readStations(InputLayer layer, const StationFields& fields, const Placing& placing, Notes& notes);

}  // namespace geoelectric
