#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// The settings above a survey line of a Geosoft IP file, such as LINE:100N ARRAY:PLDP UNITS:M T2X:0 T2Y:900.
struct GeosoftLine {
  std::string name;
  std::string array;
  double unit = 1;  ///< Metres
  std::string unitName;
  bool inOhmFeet = false;
  bool hasFrequencies = false;
  std::vector<double> times;  ///< The delay, then the lengths of the windows
  /// For A, B, M and N, where the settings place them; else kNoValue. In the file's unit.
  std::array<PlanPoint, 4> places{
      {{kNoValue, kNoValue}, {kNoValue, kNoValue}, {kNoValue, kNoValue}, {kNoValue, kNoValue}}};

  /// The number in its name, which is negative to the south and west.
  double coordinate() const;
};

/// A Geosoft IP file, taken apart into its settings and one table.
struct GeosoftText {
  explicit GeosoftText(std::string_view text);

  /// The settings that hold on a line of the file.
  const GeosoftLine& settingsAt(int line) const;

  std::map<int, GeosoftLine> lines;  ///< By where they begin; at least one
  /// The file with blank lines for its settings and titles. A window such as "[0]" or "IP[0]" is headed "IP0".
  std::string table;
  std::vector<std::string> unknownKeys;
};

/// `lower` is a line in lower case.
bool holdsGeosoftSettings(std::string_view lower);

/// Which of A, B, M and N (0 to 3) a name in lower case such as "t1x", "f2y" or "p1z" is a coordinate of; else 4.
std::size_t geosoftElectrode(std::string_view name);

}  // namespace geoelectric
