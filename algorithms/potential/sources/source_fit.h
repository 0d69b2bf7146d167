// Multipole fitting by nonlinear least squares, with forward selection of the sources.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/fitting/least_squares.h"
#include "algorithms/fitting/sample.h"

namespace geoelectric {

/// Elementary sources. R is the distance to a point; r is the distance to a horizontal line.
enum class SourceKind {
  Pole,           ///< 1/R: a current electrode or a small charged body
  Dipole,         ///< cos θ/R²: a polarised sphere
  LinePole,       ///< ln r: the edge of a sheet, or a long charged body
  LineDipole,     ///< cos θ/r: a polarised cylinder
  Quadrupole,     ///< The gradient of a dipole
  PoleAndDipole,  ///< Both at one place
};
const char* sourceName(SourceKind kind);

struct Source {
  SourceKind kind = SourceKind::Pole;
  PlanPoint place;
  double level = 0;         ///< The elevation from which `depth` counts
  double depth = 1;         ///< Metres
  double strike = kPi / 2;  ///< Of a line on a map, anticlockwise from +x in radians

  double elevation() const { return level - depth; }
};

struct SourceFitOptions {
  bool profile = true;    ///< The samples lie along x, and the sources beneath them
  bool gradient = false;  ///< The values are ∂U/∂x on a profile
  bool regional = true;   ///< Fit a linear regional field as well as the base level
  /// A further term whose factor is fitted, one value for each sample; may be empty.
  std::vector<double> covariate;
  std::vector<SourceKind> kinds;  ///< To choose from. The first is preferred where the data cannot tell.
  std::size_t maxSources = 3;
  double leastDepth = 0;  ///< Metres below the stations
};

/// A few elementary sources, with a base level, fitted to samples at their true elevations.
struct SourceModel {
  SourceFitOptions options;
  std::vector<Source> sources;
  PlanPoint centre;  ///< Where the regional field is 0
  LeastSquaresFit fit;
  double score = kInfinity;  ///< Akaike's criterion: lower is better, and 4 is a significant difference
  double explained = 0;      ///< The share of the values' variance that the model accounts for

  /// The modelled value, without the covariate's part.
  double valueAt(SpacePoint point) const;
  double baseLevel() const;
  double regionalAt(PlanPoint point) const;
  /// Where in `fit.parameters` the logarithm of a source's depth is.
  std::size_t depthParameter(std::size_t source) const;
};

/// Moves the given sources to fit best.
SourceModel fitSources(std::span<const Sample> samples, const SourceFitOptions& options, std::vector<Source> sources);

/// The fits with one source replaced by each allowed kind in turn, best first.
std::vector<SourceModel> fitEachKind(std::span<const Sample> samples, const SourceModel& model, std::size_t source);

/// Chooses the number and kinds of sources, adding one at a time while the fit improves significantly. The first
/// starts at `first` if that is not null.
SourceModel findSources(std::span<const Sample> samples, const SourceFitOptions& options, const Source* first,
                        const Progress& progress);

/// The positions of at most `count` samples, spread evenly in plan, whatever their order and the axes' direction.
std::vector<std::size_t> thinnedEvenly(std::span<const Sample> samples, std::size_t count);

}  // namespace geoelectric
