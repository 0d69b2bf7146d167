#include "algorithms/terrain/dem_uncertainty.h"

#include <algorithm>
#include <cmath>

#include "algorithms/core/error.h"
#include "algorithms/core/statistics.h"
#include "algorithms/fitting/point_index.h"
#include "algorithms/terrain/terrain_response.h"

namespace geoelectric {
namespace {

/// To two significant digits, as befits an estimate.
double roughly(double value) {
  if (!(value > 0)) return 0;
  const double unit = std::pow(10, std::floor(std::log10(value)) - 1);
  return std::round(value / unit) * unit;
}

/// A piece of ground whose elevation is a guess.
struct Guess {
  PlanPoint place;
  double volume = 0;  ///< Its area times the height by which it may be wrong, m³
};

/// To first order, ground of volume V added on a half-space of 1 Ωm changes a resistance by −V·∇u·∇v, with u the field
/// of its current pair and v that of its potential pair. The pieces may err together or each on its own.
ReadingChange changeBy(const NodeLayout& layout, const std::vector<Guess>& guesses) {
  constexpr std::size_t kMostReadings = 1000;
  std::vector<double> changes;
  for (std::size_t i = 0; i < layout.readings.size(); i += layout.readings.size() / kMostReadings + 1) {
    const Quadrupole& reading = layout.readings[i];
    double sum = 0;
    double squares = 0;
    for (const Guess& guess : guesses) {
      const auto fieldOf = [&](int index) {
        if (index == kAtInfinity) return PlanPoint{};
        const ElectrodeNode& electrode = layout.nodes[index];
        const double x = guess.place.x - electrode.place.x, y = guess.place.y - electrode.place.y;
        const double squared = x * x + y * y + square(electrode.depth) + square(electrode.reach / 4);
        const double size = 1 / (2 * kPi * squared * std::sqrt(squared));
        return PlanPoint{x * size, y * size};
      };
      const PlanPoint a = fieldOf(reading.a), b = fieldOf(reading.b), m = fieldOf(reading.m), n = fieldOf(reading.n);
      const double change = guess.volume * ((a.x - b.x) * (m.x - n.x) + (a.y - b.y) * (m.y - n.y));
      sum += change;
      squares += change * change;
    }
    const double level = sumOverPairs(reading, [&](int source, int receiver) {
      const ElectrodeNode &p = layout.nodes[source], &q = layout.nodes[receiver];
      return 1 / (2 * kPi * std::hypot(p.place.x - q.place.x, p.place.y - q.place.y, p.depth - q.depth));
    });
    changes.push_back(std::sqrt(std::max(sum * sum, squares)) / level);
  }
  return ReadingChange(std::move(changes));
}

class DemAppraisal {
 public:
  DemAppraisal(const NodeLayout& layout, const GroundSurface& surface, const Plane& plane)
      : layout_(layout),
        surface_(surface),
        plane_(plane),
        near_(nearNodes(layout.nodes)),
        index_(placesOfNodes(near_)) {}

  std::vector<Message> find(const HexMesh& mesh) {
    // Unseen ground is taken to be as uneven as that at the electrodes, and at least to slope by a tenth.
    std::vector<double> slopes;
    for (const ElectrodeNode& electrode : near_) {
      const PlanPoint slope = surface_.slopeAt(electrode.place, electrode.reach);
      slopes.push_back(std::hypot(slope.x - plane_.slope.x, slope.y - plane_.slope.y));
    }
    unevenness_ = std::max(rootMeanSquare(slopes), 0.1);
    for (const Cube& cube : mesh.cubes()) {
      if (cube.corner[2] == 0 && mesh.lattice().widthOf(cube.level) < 4 * mesh.lattice().radius)
        survey(mesh.lattice(), cube);
    }
    judgeEdge();
    judgeHoles();
    judgeCells();
    judgeCliff();
    return std::move(warnings_);
  }

 private:
  struct Unknown {
    std::vector<Guess> guesses;
    double nearest = kInfinity;  ///< To an electrode, m
  };

  /// Looks at the middles of the quarters of an element's top.
  void survey(const Lattice& lattice, const Cube& cube) {
    const double step = lattice.widthOf(cube.level) / 2;
    const PointIndex::Match electrode = index_.nearest(lattice.middleOf(cube));
    std::array<double, 4> z{};
    bool isKnown = true;
    for (int quarter = 0; quarter < 4; ++quarter) {
      const PlanPoint place = lattice.middleOf(cube.child(quarter));
      const GroundSurface::Height height = surface_.heightAt(place, step);
      z[quarter] = height.elevation;
      if (height.gap == 0) continue;
      isKnown = false;
      Unknown& unknown = height.inHole ? holes_ : outside_;
      // A bridge is held at both ends, so it errs by about half as much.
      unknown.guesses.push_back({place, step * step * unevenness_ * height.gap * (height.inHole ? 0.5 : 1)});
      unknown.nearest = std::min(unknown.nearest, std::max(index_.nearest(place).distance - height.gap, 0.0));
    }
    const double rise = std::hypot(std::max(std::abs(z[1] - z[0]), std::abs(z[3] - z[2])),
                                   std::max(std::abs(z[2] - z[0]), std::abs(z[3] - z[1])));
    const bool matters = rise > (electrode.distance + near_[electrode.index].reach) / 10;
    if (isKnown && matters && rise / step > cliff_.first) cliff_ = {rise / step, electrode.distance};
  }

  void judgeEdge() {
    const ReadingChange change = changeBy(layout_, outside_.guesses);
    if (change.rms < 0.2 && change.worst < 1) return;
    warnings_.push_back(
        msg::tr("the DEM ends about %1 m from the electrodes, and the ground is taken to go on as at its edge. If it "
                "rises or falls away from that by %2 m in 100, the readings change by %3; give a wider DEM",
                roughly(outside_.nearest), roughly(100 * unevenness_), change.inWords())
            .as(ReliefIssue::DemEnds));
  }

  void judgeHoles() {
    const ReadingChange change = changeBy(layout_, holes_.guesses);
    if (holes_.guesses.empty() || (change.worst < 0.1 && holes_.nearest > 10 * typicalReach(near_))) return;
    warnings_.push_back(
        msg::tr("the DEM has holes, the nearest about %1 m from the electrodes. They were bridged from their sides, "
                "which may change the readings by %2",
                roughly(holes_.nearest),
                change.worst < 0.1 ? msg::tr("under 0.1 %")
                                   : change.inWords().then(msg::tr("fill them with surveyed heights")))
            .as(ReliefIssue::DemHoles));
  }

  /// Relief keeps about the same slopes from one size to the next. So the DEM's roughness from cell to cell, as a
  /// slope, stands for what it misses at the size of a spacing, and readings change by about that slope.
  void judgeCells() {
    const double cell = surface_.cellSize();
    const double spacing = typicalReach(near_);
    if (cell < 0.75 * spacing) return;
    std::vector<double> bumps;
    for (const ElectrodeNode& electrode : near_) {
      const auto at = [&](double x, double y) {
        return surface_.elevationAt({electrode.place.x + x, electrode.place.y + y});
      };
      bumps.push_back(at(0, 0) - (at(cell, 0) + at(-cell, 0)) / 2);
      bumps.push_back(at(0, 0) - (at(0, cell) + at(0, -cell)) / 2);
    }
    const double cost = 100 * rootMeanSquare(bumps) / cell;
    if (cost < 0.5 && cell < 1.5 * spacing) return;
    warnings_.push_back(
        msg::tr("the DEM's cells of %1 m are coarse for electrodes %2 m apart. Judging by its roughness, the relief "
                "that it misses changes the readings by roughly %3 % RMS, and each unseen bump of %4 m at an electrode "
                "adds about 2 %; give a finer DEM, or keep surveyed elevations",
                roughly(cell), roughly(spacing), roughly(std::max(cost, 0.1)), roughly(spacing / 50))
            .as(ReliefIssue::DemCoarse));
  }

  void judgeCliff() {
    constexpr double kSteepest = 65;
    const double slope = degrees(std::atan(cliff_.first));
    if (slope <= kSteepest) return;
    warnings_.push_back(
        msg::tr("the ground slopes at %1° or more about %2 m from an electrode. Such a cliff is rounded off, and "
                "elevations "
                "cannot show an overhang, so readings near it may be out by several per cent, and across it by tens",
                std::lround(slope), roughly(cliff_.second))
            .as(ReliefIssue::Cliff));
  }

  const NodeLayout& layout_;
  const GroundSurface& surface_;
  const Plane& plane_;
  std::vector<ElectrodeNode> near_;
  PointIndex index_;
  double unevenness_ = 0;
  Unknown outside_;
  Unknown holes_;
  std::pair<double, double> cliff_;  ///< The steepest slope that matters, and its distance from an electrode
  std::vector<Message> warnings_;
};

}  // namespace

ReadingChange::ReadingChange(std::vector<double> fractions) {
  for (double& value : fractions) value = 100 * std::abs(value);
  worst = std::fmax(quantile(fractions, 0.99), 0);
  for (double& value : fractions) value = std::min(value, worst);
  rms = std::fmax(rootMeanSquare(fractions), 0);
}

Message ReadingChange::inWords() const {
  return msg::tr("about %1 % RMS, and %2 % where it is greatest", roughly(rms), roughly(worst)).as(ReliefIssue::Change);
}

std::vector<Message> demUncertainties(const NodeLayout& layout, const GroundSurface& surface, const HexMesh& mesh,
                                      const Plane& plane) {
  return DemAppraisal(layout, surface, plane).find(mesh);
}

}  // namespace geoelectric
