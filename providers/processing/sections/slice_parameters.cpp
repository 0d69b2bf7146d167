#include "providers/processing/sections/slice_parameters.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "algorithms/section/slicer.h"

namespace geoelectric {

void defineSliceLevels(Parameters& parameters) {
  parameters.text("DEPTHS", QObject::tr("Depths (m, with commas between; empty chooses)"));
  parameters.text("ELEVATIONS", QObject::tr("Elevations of level slices through a volume (m, with commas between)"))
      .help(QObject::tr("Their bands follow those of the depths, and are blank above the ground."));
}

std::vector<SliceLevel> readSliceLevels(const Run& run) {
  std::vector<SliceLevel> levels;
  for (const double depth : run.inputs().numbers("DEPTHS")) {
    if (depth < 0)
      throw InputError(msg::tr("DEPTHS holds %1; give depths below the ground, positive downwards", depth));
    levels.push_back({depth});
  }
  for (const double elevation : run.inputs().numbers("ELEVATIONS")) levels.push_back({elevation, true});
  requireWithin(static_cast<double>(levels.size()), 1000, msg::tr("depths"), msg::tr("ask for fewer"));
  return levels;
}

VolumeSlices blankedSlices(Run& run, const Volume& volume, const VolumeField& field, const QString& name,
                           std::vector<SliceLevel> levels, const Progress& progress) {
  const bool chooses = levels.empty();
  if (chooses) {
    for (const double depth : roundDepths(field.thinnest() / 2, 0.9 * field.deepest())) levels.push_back({depth});
  }
  VolumeSlices slices =
      sliceVolume(volume, field, name, std::move(levels),
                  run.inputs().has("MIN_CONFIDENCE") ? run.inputs().number("MIN_CONFIDENCE") : 0, progress);
  const auto isBlank = [](const std::vector<double>& map) {
    return std::ranges::none_of(map, [](double value) { return std::isfinite(value); });
  };
  while (chooses && slices.maps.size() > 1 && isBlank(slices.maps.back())) {
    slices.maps.pop_back();
    slices.levels.pop_back();
  }
  for (std::size_t i = 0; i < slices.maps.size(); ++i) {
    if (isBlank(slices.maps[i]))
      run.notes().warn(
          msg::tr("nothing is resolved at %1, so that slice is blank; the cells reach %2 m below the ground",
                  slices.levels[i].description(), field.deepest()));
  }
  return slices;
}

}  // namespace geoelectric
