#pragma once

#include <vector>

#include "algorithms/core/message.h"
#include "algorithms/section/volume_field.h"
#include "providers/layers/rasters.h"

namespace geoelectric {

/// The cells of a volume, and any number of values for each.
struct Volume {
  MetricFrame frame;
  std::vector<VolumeCell> cells;
  std::vector<NamedValues> fields;
  QString ipUnit;

  const std::vector<double>& values(const QString& field) const { return valuesNamed(fields, field); }
};

/// Whether a layer's fields are those of a volume's cells, and not of a section's.
bool holdsVolume(const QgsFields& fields);

OutputLayer volumeLayer(const Volume& volume);
/// With every numeric field of values. Without `frame`, one is made around the cells.
Volume readVolume(const InputLayer& layer, const ProjectTransforms& context, const MetricFrame* frame = nullptr);

/// The section of a volume along a path, with all its fields. It has no cells if the path misses the volume.
LineSection cutVolume(const Volume& volume, const VolumeField& field, const QString& name, const LinePath& path);

/// Where a volume is sliced.
struct SliceLevel {
  double value = 0;          ///< m
  bool isElevation = false;  ///< Else a depth below the ground

  Message description() const;
};

/// For a figure, in the user's language.
QString sliceTitle(const SliceLevel& level);

/// Maps of one field on a common grid.
struct VolumeSlices {
  Grid grid;
  std::vector<SliceLevel> levels;
  std::vector<std::vector<double>> maps;
  std::vector<double> cells;  ///< The volume's values, which set the colours of slices and sections alike

  OutputRaster raster(const CrsLink& target, const Progress& progress) const;
};

/// The maps are blank outside the cells, and where the confidence is below `leastConfidence`.
VolumeSlices sliceVolume(const Volume& volume, const VolumeField& field, const QString& name,
                         std::vector<SliceLevel> levels, double leastConfidence, const Progress& progress);

}  // namespace geoelectric
