#include "algorithms/terrain/terrain_response.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/terrain/dem_uncertainty.h"

namespace geoelectric {
namespace {

NodeLayout usableLayout(Survey survey) {
  std::erase_if(survey.readings,
                [&survey](const Quadrupole& reading) { return modellingObstacle(survey, reading) != Reason::None; });
  return layOutNodes(survey);
}

}  // namespace

TerrainResponse terrainResponse(const Survey& survey, const GroundSurface& surface, const MeshOptions& options,
                                const Progress& progress) {
  TerrainResponse result{std::vector(survey.readings.size(), kNoValue)};
  const NodeLayout layout = usableLayout(survey);
  if (layout.readings.empty()) return result;
  UniformGround ground(layout.nodes, surface, options, progress.part(0, 0.1));
  const std::vector<double> resistances = resistancesOf(layout, ground.potentials(progress.part(0.1, 1)));
  for (std::size_t i = 0, next = 0; i < survey.readings.size(); ++i) {
    if (modellingObstacle(survey, survey.readings[i]) == Reason::None) result.resistances[i] = resistances[next++];
  }
  result.warnings = demUncertainties(layout, surface, ground.draped().mesh, ground.draped().plane);
  result.elements = ground.draped().mesh.size();
  return result;
}

std::vector<Message> sideReliefWarnings(const Survey& survey, const GroundSurface& surface, const LinePath& path,
                                        const Terrain& terrain, const Message& remedy, const Progress& progress) {
  // Below these, the effect is lost among the errors of good field data.
  constexpr double kLeastRms = 1;
  constexpr double kLeastWorst = 3;
  const NodeLayout layout = usableLayout(survey);
  if (layout.readings.empty()) return {};
  UniformGround ground(layout.nodes, surface, {.draft = true}, progress.part(0, 0.1));
  const std::vector<double> real = resistancesOf(layout, ground.potentials(progress.part(0.1, 0.55)));
  const GroundSurface ridge([&](PlanPoint place, double) { return terrain.elevationAt(path.locate(place).distance); });
  const std::vector<double> assumed = resistancesOf(layout, ground.potentialsUnder(ridge, progress.part(0.55, 1)));
  std::vector<double> changes(real.size());
  std::ranges::transform(real, assumed, changes.begin(), [](double p, double q) { return p / q - 1; });
  const ReadingChange change(std::move(changes));
  if (change.rms < kLeastRms && change.worst < kLeastWorst) return {};
  return {
      msg::tr("the terrain is taken to run on unchanged across the line, but the relief beside it changes the readings "
              "by %1; %2",
              change.inWords(), remedy)
          .as(ReliefIssue::SideRelief)};
}

}  // namespace geoelectric
