#include "providers/formats/readers/res2dinv_arrays.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace geoelectric {
namespace {

/// A, B, M and N from the leftmost electrode, in dipole lengths.
std::array<double, 4> arrayOffsets(int type, double n) {
  switch (type) {
    case 1:
      return {0, 3, 1, 2};
    case 2:
      return {0, kNoValue, 1, kNoValue};
    case 3:
      return {1, 0, n + 1, n + 2};
    case 4:
      return {1, 0, 2, 3};
    case 5:
      return {0, 2, 1, 3};
    case 6:
      return n > 0 ? std::array{0.0, kNoValue, n, n + 1} : std::array{1 - n, kNoValue, 1.0, 0.0};
    default:
      return {0, 2 * n + 1, n, n + 1};
  }
}

std::array<double, 4> rowPositions(int type, bool midpoints, PoleDipoleMidpoint midpoint, const IndexedRow& row) {
  std::array<double, 4> places = arrayOffsets(type, row.n);
  double middle = std::fmax(std::fmax(places[0], places[1]), std::fmax(places[2], places[3])) / 2;
  if (type == 6 && midpoint == PoleDipoleMidpoint::BetweenAAndM) middle = (places[0] + places[2]) / 2;
  if (type == 6 && midpoint == PoleDipoleMidpoint::AtM) middle = places[2];
  for (double& place : places) place = row.x + (place - (midpoints ? middle : 0)) * row.a;
  return places;
}

double offGrid(double x, double origin, double unit) {
  return std::abs(std::remainder(x - origin, unit)) / unit;
}

/// The reading of the midpoint that puts the electrodes on the grid of the unit spacing, and on the shortest line.
PoleDipoleMidpoint detectMidpoint(FileSurvey& survey, double unit, const std::vector<IndexedRow>& rows) {
  const std::array places{msg::tr("halfway from A to N"), msg::tr("halfway from A to M"), msg::tr("at M")};
  std::vector<std::pair<int, double>> scores;
  for (const auto midpoint :
       {PoleDipoleMidpoint::BetweenAAndN, PoleDipoleMidpoint::BetweenAAndM, PoleDipoleMidpoint::AtM}) {
    const double origin = rowPositions(6, true, midpoint, rows.front())[0];
    int misses = 0;
    double low = origin;
    double high = origin;
    for (const IndexedRow& row : rows) {
      for (const double x : rowPositions(6, true, midpoint, row)) {
        misses += offGrid(x, origin, unit) > 0.05 ? 1 : 0;
        low = std::fmin(low, x);
        high = std::fmax(high, x);
      }
    }
    // Of equals, the one whose grid passes through zero.
    scores.emplace_back(misses, std::round((high - low) / unit) + (offGrid(origin, 0, unit) > 0.05 ? 0.5 : 0));
  }
  const auto best = std::ranges::min_element(scores) - scores.begin();
  survey.warn(
      msg::tr("programs differ on the midpoint of a pole-dipole array; it is taken to lie %1, which fits the electrode "
              "grid best. POLE_DIPOLE_MIDPOINT overrides this",
              places[best]));
  return static_cast<PoleDipoleMidpoint>(best + 1);
}

}  // namespace

void addIndexedRows(FileSurvey& survey, int type, bool midpoints, double unitSpacing,
                    const std::vector<IndexedRow>& rows, PoleDipoleMidpoint midpoint) {
  if (type == 6 && midpoints && midpoint == PoleDipoleMidpoint::Detect)
    midpoint = detectMidpoint(survey, unitSpacing, rows);
  ElectrodeIndex index(survey);
  const double origin = rowPositions(type, midpoints, midpoint, rows.front())[0];
  for (const IndexedRow& row : rows) {
    std::array<double, 4> places = rowPositions(type, midpoints, midpoint, row);
    // Rounded midpoints and factors such as 1.33 would split one electrode into several.
    for (double& x : places) x -= offGrid(x, origin, unitSpacing) < 0.05 ? std::remainder(x - origin, unitSpacing) : 0;
    survey.readings.push_back({index.at(places[0]), index.at(places[1]), index.at(places[2]), index.at(places[3])});
  }
}

}  // namespace geoelectric
