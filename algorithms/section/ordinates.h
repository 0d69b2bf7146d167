// The plotting conventions of pseudosections, such as the median depth of investigation.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/section/pseudo_cells.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// How deep a reading is drawn. L is its offset in metres: AO for three electrodes, AB/2 for four, and from centre to
/// centre for dipoles. As all are functions of L, a mixture of arrays is spliced where their offsets meet.
enum class Ordinate : std::uint8_t { MedianDepth, OverLogarithm, SquareRoot, Half, Third, Logarithm };

/// Where along the line it is drawn.
enum class Abscissa : std::uint8_t {
  Automatic,  ///< At the middle of MN; midway for dipole-dipole and pole-pole
  MiddleOfMn,
  Midway,  ///< Between the current and the potential electrodes
};

enum class ArrayShape : std::uint8_t { PoleBefore, PoleAfter, Symmetric, Gradient, Other };

struct ArrayGeometry {
  ArrayShape shape = ArrayShape::Other;
  double offset = 0;  ///< L
  double centre = 0;  ///< The horizontal distance of the middle of MN
};

/// `stations` are the electrodes' places as the crew measured them, so that terrain does not scatter the offsets.
ArrayGeometry arrayGeometry(std::span<const Electrode> electrodes, std::span<const SpacePoint> stations,
                            Quadrupole reading);

struct PseudosectionOptions {
  Ordinate ordinate = Ordinate::MedianDepth;
  Abscissa abscissa = Abscissa::Automatic;
  double lambda = 5;  ///< Of λ√L, in √m
};

/// Throws where a logarithmic ordinate would not rise with the offset.
std::vector<PlottingPoint> plottingPoints(const LineSurvey& survey, std::span<const SpacePoint> stations,
                                          const PseudosectionOptions& options);

/// The readings of one sounding point and one shape of array, by rising offset.
struct ApparentCurve {
  double centre = 0;
  ArrayShape shape = ArrayShape::Other;
  std::vector<std::size_t> readings;
  std::vector<double> offsets;
};

/// The three-electrode and symmetric soundings with at least four offsets, by distance. Gradient readings make none.
std::vector<ApparentCurve> soundingCurves(const LineSurvey& survey, std::span<const SpacePoint> stations);

}  // namespace geoelectric
