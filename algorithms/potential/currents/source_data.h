// Noise estimation from local polynomial residuals, and block averaging.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/fitting/sample.h"

namespace geoelectric {

enum class SurveyKind : std::uint8_t { MiseALaMasse, SelfPotential };

/// What the image and the body are fitted to. Each vector has an entry for each station of a SourceResponse.
struct SourceData {
  SurveyKind kind = SurveyKind::MiseALaMasse;
  std::vector<double> values;
  double noise = 1;  ///< Their standard deviation
  bool fitsBaseLevel = true;
  /// The potential of unit ρI that leaves by the return electrode; empty where that is far away.
  std::vector<double> returning;
  std::vector<SpacePoint> starts;  ///< Singular points
};

/// The standard deviation of the noise, from how far each value lies from a polynomial through its neighbours.
/// Anomalies narrower than the spacing count as noise.
double noiseOf(std::span<const Sample> stations);

/// At most `most` stations, each the mean of those in a square of a grid.
std::vector<Sample> binStations(std::span<const Sample> stations, std::size_t most);

}  // namespace geoelectric
