#pragma once

#include <vector>

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// A row of an index-based RES2DINV file, types 1 to 7.
struct IndexedRow {
  double x = 0;
  double a = 0;
  double n = 1;
};

/// Whether the rows of this type have a column for n.
constexpr bool hasSeparationFactor(int type) {
  return type == 3 || type == 6 || type == 7;
}

/// Adds the rows' electrodes and readings. With `midpoints`, x is the middle of the array, else its leftmost electrode.
/// B and N of the pole arrays are at infinity.
void addIndexedRows(FileSurvey& survey, int type, bool midpoints, double unitSpacing,
                    const std::vector<IndexedRow>& rows, PoleDipoleMidpoint midpoint);

}  // namespace geoelectric
