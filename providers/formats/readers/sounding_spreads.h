#pragma once

#include <string>
#include <vector>

#include "providers/formats/file_survey.h"
#include "providers/formats/readers/sounding_columns.h"

namespace geoelectric {

/// The columns of a sounding table that give its geometry, in metres.
struct SpreadColumns {
  SoundingRole spreadRole = SoundingRole::HalfAb;
  SoundingRole dipoleRole = SoundingRole::Other;  ///< Other where the table has no MN
  std::vector<double> spreads;
  std::vector<double> dipoles;
  std::vector<double> factors;  ///< As the table states or implies them; empty if it does neither
  bool givesResistivity = false;
  std::string title;  ///< In lower case
};

struct Spreads {
  std::vector<double> halfAb;
  std::vector<double> halfMn;
  bool hasRemote = false;  ///< B is at infinity

  /// k = π((AB/2)² − (MN/2)²)/MN, and twice that without B.
  double factor(std::size_t row) const;
};

/// Reads the lengths as halves or wholes, and the spread as symmetric or not: as the options say, else as the table's
/// own factors show, else as its headings and title suggest. The survey is told what was assumed.
Spreads interpretSpreads(const SpreadColumns& columns, const ReadOptions& options, FileSurvey& survey);

}  // namespace geoelectric
