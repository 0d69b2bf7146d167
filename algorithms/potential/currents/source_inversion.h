// Source current density inversion of self-potential and mise-à-la-masse data.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/potential/currents/body_fit.h"

namespace geoelectric {

enum class SourceIssue : std::uint8_t { ConstantValues, StationOnReturn, Averaged, NoSimpleBody };

struct SourceOptions {
  SurveyKind kind = SurveyKind::MiseALaMasse;
  double noise = 0;  ///< Standard deviation of the readings; 0 estimates it
  double depth = 0;  ///< Of the image, m; 0 takes a third of the survey's length
  /// Of sources across a single line, m. By default they are compact for mise-à-la-masse, and all but endless for
  /// self-potential.
  std::optional<double> strikeLength;
  bool fitsBaseLevel = true;
  std::optional<PlanPoint> returnElectrode;
  std::vector<SpacePoint> starts;  ///< Singular points
};

struct SourceSummary {
  StationSpread spread;
  std::vector<VolumeCell> cells;
  std::vector<double> currents;  ///< ρI of each cell, with the host's ρ
  double baseLevel = 0;
  double noise = 0;
  std::vector<double> fitted;  ///< By the image, at each station
  double rms = 0;
  FittedBody body;        ///< The best; its `fitted` is empty where the stations had to be averaged
  bool bodyFits = false;  ///< If not, its quantities mean nothing
  std::vector<Message> warnings;
};

/// Where current enters and leaves the ground, and the simple body that best explains it. The stations stand on the
/// surface, whatever their z.
SourceSummary invertSources(std::span<const Sample> stations, const InsulatedGround& ground,
                            const SourceOptions& options, const Progress& progress);

}  // namespace geoelectric
