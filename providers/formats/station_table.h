#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/core/numbers.h"
#include "algorithms/core/progress.h"
#include "providers/formats/text/words.h"

namespace geoelectric {

/// Columns by heading or by number from 1. An empty one is detected.
struct StationColumns {
  std::string x;
  std::string y;
  std::string z;
  std::string distance;
  std::string value;
  std::string line;
};

/// A table of potential readings. A column that it lacks is empty, and a blank cell is kNoValue.
struct StationTable {
  struct Extra {
    std::string name;
    std::vector<double> numbers;  ///< Where every cell is a number or blank
    std::vector<std::string> texts;
  };

  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> z;
  std::vector<double> distances;
  std::vector<double> values;
  std::vector<std::string> lines;
  std::vector<Extra> extras;
  bool inDegrees = false;           ///< x and y are headed longitude and latitude, and are in their range
  double leastDistance = kNoValue;  ///< Also counting the stations from which differences were read
  double planUnit = kNoValue;       ///< Metres in the unit that the table states for x and y, which are converted
  std::map<std::size_t, std::string> rejected;  ///< By row: why the table's own flags reject it
  std::vector<Message> warnings;
  std::string unit;  ///< Of the values, if their heading states one
  Message summary;   ///< Which column was taken for what
};

/// Without known headings, two columns are distance and value, three x, y and value, and four x, y, z and value.
/// Unknown headings over what may be distance and elevation are an error. Geosoft XYZ files give their lines.
StationTable readStationTable(std::string_view text, const StationColumns& columns, DecimalMark mark,
                              const Progress& progress = {});

}  // namespace geoelectric
