#include "algorithms/resistivity/volume/volume_inversion.h"

#include <algorithm>
#include <cmath>

#include "algorithms/algebra/memory.h"
#include "algorithms/core/error.h"
#include "algorithms/inversion/lambda_path.h"
#include "algorithms/resistivity/common/cell_response.h"
#include "algorithms/resistivity/common/survey_fit.h"
#include "algorithms/resistivity/volume/volume_blocks.h"
#include "algorithms/survey/geometric_factor.h"
#include "algorithms/terrain/terrain_response.h"

namespace geoelectric {
namespace {

using namespace resistivity;

double depthSeenBy(const NodeLayout& layout) {
  std::vector<SpacePoint> places;
  places.reserve(layout.nodes.size());
  for (const ElectrodeNode& electrodeNode : layout.nodes)
    places.push_back({electrodeNode.place.x, electrodeNode.place.y, 0});
  const std::vector<PlanPoint> near = placesOfNodes(nearNodes(layout.nodes));
  const auto [west, east] = std::ranges::minmax(near, {}, &PlanPoint::x);
  const auto [south, north] = std::ranges::minmax(near, {}, &PlanPoint::y);
  const double span = std::max(std::hypot(east.x - west.x, north.y - south.y), typicalReach(layout.nodes));
  return std::fmin(investigatedDepth(places, layout.readings), 0.4 * span);
}

GroundPrior priorOfVolume(const VolumeModel& model, const GroundSurface& surface, KnownGround known) {
  const Lattice& lattice = model.lattice();
  GroundPrior prior{model.faces(), std::vector<const SectionBody*>(model.cells().size())};
  std::vector<CellBox> boxes;
  for (const Cube& cube : model.cells()) {
    const auto edge = [&](int axis, int side) { return static_cast<double>(cube.corner[axis] + side * cube.side()); };
    boxes.push_back({{edge(0, 0), edge(1, 0)},
                     {edge(0, 1), edge(1, 1)},
                     edge(2, 0) * lattice.depthUnit,
                     edge(2, 1) * lattice.depthUnit});
  }
  for (LoggedInterval& log : known.logs) log.place = lattice.plan.indexOf(log.place);
  prior.logged = constraintsOfLogs(known.logs, boxes, 1);
  for (const auto& elevationAt : known.surfaces) {
    std::vector<double> depths;
    for (const Cube& cube : model.cells())
      depths.push_back(surface.elevationAt(lattice.middleOf(cube)) - elevationAt(lattice.middleOf(cube)));
    prior.interfaces.push_back(interfaceOf(prior.faces, [&](const Face& face, double depthFactor) {
      const auto above = [&](int cell) {
        return depthFactor * depths[cell] - (boxes[cell].top + boxes[cell].bottom) / 2;
      };
      const double first = above(face.first), second = above(face.second);
      return (first >= 0 && second < 0) || (first < 0 && second >= 0);
    }));
  }
  return prior;
}

}  // namespace

VolumeSummary invertVolume(const Survey& survey, const GroundSurface& surface, const Measurements& measured,
                           const InversionOptions& options, const Progress& progress,
                           const std::function<void(std::size_t, double)>& announce) {
  SurveyFit fit(survey.readings.size(), measured, options,
                {msg::tr("volume"),
                 msg::tr("The errors may be understated, an electrode misplaced, or the terrain not as it was given")},
                [&survey](std::size_t row) { return modellingObstacle(survey, survey.readings[row]); });
  const Survey used{survey.electrodes, fit.inUse(survey.readings)};
  const NodeLayout layout = layOutNodes(used);
  const std::size_t electrodeNodes = layout.nodes.size();
  const auto requireRoom = [&](double bytes) {
    requireMemory(
        bytes, options.memoryLimit,
        msg::tr("inverting %1 readings of %2 electrodes in 3D", used.readings.size(), electrodeNodes),
        msg::tr("split the survey into overlapping parts, use fewer cells per electrode spacing, or raise the "
                "memory limit"));
  };
  // No mesh has fewer than 200 nodes to an electrode. This refuses a hopeless job before its mesh takes any memory.
  const double least = 800 * square(static_cast<double>(electrodeNodes));
  if (least > defaultMemoryLimit()) requireRoom(least);

  const double seenDepth = depthSeenBy(layout);
  const double depth = options.depth > 0 ? options.depth : 1.5 * seenDepth;
  VolumeModel model(layout.nodes, surface, {std::max(depth, 1.5 * seenDepth), options.cellsPerSpacing},
                    progress.part(0, 0.01));
  const std::size_t cells = model.cells().size();
  fit.summary().memory = model.bytesNeeded() + CellResponse::bytesNeeded(electrodeNodes, used.readings.size(), cells) +
                         LambdaPath::bytesNeeded(used.readings.size(), cells);
  requireRoom(fit.summary().memory);
  if (announce) announce(cells, fit.summary().memory);

  TerrainResponse uniform =
      terrainResponse(used, surface, {.memoryLimit = options.memoryLimit}, progress.part(0.01, 0.1));
  fit.summary().warnings = std::move(uniform.warnings);
  fit.leaveOutImpossible(uniform.resistances, placesOf(survey.electrodes), used.readings);
  std::vector<Quadrupole> kept = fit.inUse(survey.readings);
  for (Quadrupole& reading : kept) reading = reading.renumbered(layout.nodeOf);
  CellResponse response(model, termsOfReadings(kept));
  response.calibrate(fit.uniform(), 0.2, progress.part(0.1, 0.15));
  const double split = std::lerp(0.15, 1.0, resistivityShare(measured));
  fit.fitResistivity(response, priorOfVolume(model, surface, options.known), progress.part(0.15, split));
  const FittedCells fitted = fit.finish(progress.part(split, 1));
  return {std::move(fit.summary()),
          describeBlocks(model, layout.nodes, surface, fitted, {seenDepth, depth, options.depth == 0})};
}

}  // namespace geoelectric
