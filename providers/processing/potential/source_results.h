#pragma once

#include <vector>

#include "algorithms/potential/currents/source_inversion.h"
#include "providers/figures/report.h"
#include "providers/layers/stations.h"
#include "providers/layers/volumes.h"

namespace geoelectric {

/// The result of an inversion of sources, in the units of its layers.
struct FoundSources {
  const Stations& stations;
  const GroundSurface& surface;
  SurveyKind kind;
  SourceSummary summary;
  Volume volume;  ///< With the fields current (A) and density (A/m³)
  VolumeSlices slices;

  /// Under a line of stations, the cells as a section.
  LineSection section() const;
  /// A closed ring: a plate's edges, or for a compact source a level circle as wide as its place is uncertain.
  std::vector<SpacePoint> outline() const;
};

/// A quantity of the body with its interval, in metres or degrees.
struct BodyQuantity {
  const char* field;
  QString label;
  Estimate estimate;
};
std::vector<BodyQuantity> quantitiesOfBody(const FoundSources& found);

/// One feature, or none if no simple body fits.
OutputLayer bodyLayer(const FoundSources& found, const CrsLink& target);

void reportSources(Report& report, const FoundSources& found);

}  // namespace geoelectric
