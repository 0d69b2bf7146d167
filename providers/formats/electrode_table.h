#pragma once

#include <string_view>
#include <vector>

#include "algorithms/core/message.h"
#include "providers/formats/file_survey.h"

namespace geoelectric {

/// What the points of an electrode file are.
enum class PointUse : std::uint8_t { Detect, Electrodes, Course };

/// What a survey file says of its line, in metres.
struct LineSize {
  std::size_t electrodes = 0;
  double length = kNoValue;
};

/// A file of electrode positions or elevations. A column that it lacks is empty.
struct ElectrodeTable {
  std::vector<double> numbers;
  std::vector<double> distances;  ///< In the survey file's own terms, unless `alongGround` says which
  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> z;
  std::vector<double> buried;  ///< 1 or 0
  std::vector<double> depths;  ///< Below the ground, where the table says more than `buried`
  std::vector<double> remote;
  std::optional<bool> alongGround;
  bool inDegrees = false;
  double rounding = 0;  ///< Of map coordinates, in metres, where they have as few digits as a hand-held GPS gives
  bool onMap = false;   ///< x and y have been turned from a CRS into metres
  std::size_t size = 0;
  bool isFromGps = false;  ///< The format is that of hand-held receivers
  PointUse use = PointUse::Detect;
  Message remark;
  std::vector<Message> warnings;
  double planUnit = kNoValue;  ///< Metres in the unit that the table states for x and y, which are converted
};

/// Reads a table, a GPX file, an AGI .trn file or a DCIP2D topography file. Without headings, two columns are distance
/// and elevation, three are x, y and z or else R2's x, elevation and 0, and a first column that counts 1, 2, 3 …
/// before those is the electrode's number.
ElectrodeTable readElectrodeTable(std::string_view text, DecimalMark mark, const LineSize& line = {});

/// Gives the survey the table's positions, or its elevations as topography, or its points as a GPS track.
void applyElectrodeTable(FileSurvey& survey, const ElectrodeTable& table);

}  // namespace geoelectric
