#include "algorithms/resistivity/line/section_mesh.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/statistics.h"
#include "algorithms/survey/geometric_factor.h"

namespace geoelectric::resistivity {
namespace {

/// A boundary that ends near an end of the line, or beyond it, goes on at its last depth through the cells that pad
/// the grid. Else the smoothing would reach round it.
std::vector<SectionPoint> carriedOn(std::vector<SectionPoint> line, const SectionMesh& mesh) {
  const LineGrid& grid = mesh.grid;
  if (line.front().x > line.back().x) std::ranges::reverse(line);
  const double margin = std::max(0.1 * (mesh.layout.to - mesh.layout.from), 2 * mesh.layout.nearest);
  if (line.back().x - line.front().x < margin) return line;
  const SectionPoint first = line.front();
  const SectionPoint last = line.back();
  const auto follow = [&](SectionPoint end, std::size_t edge) {
    return SectionPoint{grid.x[edge], end.z + grid.ground[edge] - interpolate(grid.x, grid.ground, end.x)};
  };
  for (std::size_t edge = grid.x.size(); first.x < mesh.layout.from + margin && edge-- > 0;) {
    if (grid.x[edge] < first.x) line.insert(line.begin(), follow(first, edge));
  }
  for (std::size_t edge = 0; last.x > mesh.layout.to - margin && edge < grid.x.size(); ++edge) {
    if (grid.x[edge] > last.x) line.push_back(follow(last, edge));
  }
  return line;
}

/// Smoothing is cut between rows, so a boundary that follows the ground would be out by up to half a row all along it,
/// and the resistivities with it. The nearest edge of a row is moved to each boundary's median depth.
LineGrid withRowsOn(std::span<const std::vector<SectionPoint>> boundaries, LineGrid grid, const LineLayout& layout) {
  std::vector<bool> moved(grid.depth.size());
  for (const std::vector<SectionPoint>& line : boundaries) {
    std::vector<double> depths;
    for (std::size_t i = 1; i < line.size(); ++i) {
      const auto [left, right] = std::ranges::minmax(line[i - 1], line[i], {}, &SectionPoint::x);
      for (std::size_t edge = grid.edgeAt(std::max(left.x, layout.from));
           edge < grid.x.size() && grid.x[edge] < std::min(right.x, layout.to); ++edge) {
        if (grid.x[edge] >= left.x)
          depths.push_back(grid.ground[edge] -
                           std::lerp(left.z, right.z, (grid.x[edge] - left.x) / (right.x - left.x)));
      }
    }
    const double depth = median(std::move(depths));
    const auto edge = std::ranges::min_element(grid.depth, {}, [&](double own) { return std::abs(own - depth); });
    const auto index = static_cast<std::size_t>(edge - grid.depth.begin());
    if (index == 0 || index == grid.rows() || moved[index - 1] || moved[index] || moved[index + 1]) continue;
    *edge = depth;
    moved[index] = true;
  }
  return grid;
}

}  // namespace

SectionMesh::SectionMesh(const LineSurvey& survey, const InversionOptions& options)
    : layout(layOutLineNodes(survey, 0.05)),
      seenDepth(std::fmin(investigatedDepth(unrolledPlaces(survey), survey.readings),
                          0.4 * std::max(layout.to - layout.from, layout.nearest))),
      depth(options.depth > 0 ? options.depth : 1.5 * seenDepth),
      grid(withRowsOn(options.known.boundaries,
                      inversionGrid(layout, survey.terrain, std::max(depth, 1.5 * seenDepth), options.cellsPerSpacing),
                      layout)),
      model(grid, layout) {}

GroundPrior SectionMesh::prior(const InversionOptions& options) const {
  GroundPrior result{model.faces};
  const SectionBody host;
  std::vector<SectionPoint> ground;
  std::vector<CellBox> boxes;
  for (const ModelCell& cell : model.cells) {
    const double x = (grid.x[cell.from] + grid.x[cell.to]) / 2;
    const SectionBody& body = bodyAt(options.startBodies, host, x, grid.middleDepth(cell.row));
    result.bodies.push_back(&body == &host ? nullptr : &body);
    ground.push_back({x, interpolate(grid.x, grid.ground, x)});
    boxes.push_back({{grid.x[cell.from], 0}, {grid.x[cell.to], 0}, grid.depth[cell.row], grid.depth[cell.row + 1]});
  }
  result.logged = constraintsOfLogs(options.known.logs, boxes, layout.nearest);
  for (const std::vector<SectionPoint>& line : options.known.boundaries) {
    const std::vector<SectionPoint> boundary = carriedOn(line, *this);
    result.interfaces.push_back(interfaceOf(result.faces, [&](const Face& face, double depthFactor) {
      const auto centreOf = [&](int cell) {
        return SectionPoint{ground[cell].x, ground[cell].z - grid.middleDepth(model.cells[cell].row) / depthFactor};
      };
      return crossesBoundary(boundary, centreOf(face.first), centreOf(face.second));
    }));
  }
  return result;
}

}  // namespace geoelectric::resistivity
