#pragma once

#include <functional>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "algorithms/fitting/kriging.h"

namespace geoelectric {

/// The elevation in metres at a place, or kNoValue where it is unknown. Detail finer than `step` metres is not needed.
using ReliefModel = std::function<double(PlanPoint place, double step)>;

/// The ground around a survey, with an elevation everywhere.
///
/// A hole in the model is bridged from its sides. Outside the model, and beyond six times the survey's radius, the
/// ground goes on as it is where the way from the survey crosses the edge, with the slope of the edge as a whole. So
/// a plane stays a plane, and a strip along a line becomes terrain that does not change across it.
class GroundSurface {
 public:
  /// `cellSize` is the size of the model's finest detail, in metres. `survey` holds the places of interest; it is an
  /// InputError if the model knows none of them.
  GroundSurface(ReliefModel model, double cellSize, std::span<const PlanPoint> survey);
  /// For a model that has an elevation everywhere.
  explicit GroundSurface(ReliefModel model) : model_(std::move(model)) {}
  explicit GroundSurface(const Plane& plane);
  /// The smoothest ground through surveyed points, which tends to their plane away from them.
  static GroundSurface through(std::span<const SpacePoint> points);

  /// Moves the ground as a whole by its median miss of the surveyed points, and bends it near them to meet them.
  void bendTo(std::span<const SpacePoint> points);

  struct Height {
    double elevation = 0;
    double gap = 0;  ///< To the model's data, in metres, where the elevation is a guess
    bool inHole = false;
  };
  Height heightAt(PlanPoint place, double step = 0) const;
  double elevationAt(PlanPoint place, double step = 0) const { return heightAt(place, step).elevation; }
  /// kNoValue where the elevation would be a guess.
  double knownAt(PlanPoint place, double step) const;
  /// The rise per metre along x and y, between the places `reach` metres to either side.
  PlanPoint slopeAt(PlanPoint place, double reach) const;
  /// 0 where the ground is not from a grid.
  double cellSize() const { return cellSize_; }

 private:
  void joinAnchors(const std::vector<PlanPoint>& anchors);
  double known(PlanPoint place, double step) const;
  SpacePoint edgeBetween(SpacePoint inside, PlanPoint outside, double step) const;
  std::optional<SpacePoint> dataTowards(PlanPoint place, PlanPoint direction, double first, double step) const;
  SpacePoint footOf(PlanPoint place) const;
  Height guess(PlanPoint place, double step) const;

  ReliefModel model_;
  double cellSize_ = 0;
  PlanPoint centre_;
  double reach_ = kInfinity;
  std::vector<std::pair<PlanPoint, PlanPoint>> skeleton_;  ///< Joins the survey's places; each starts on data
  Plane trend_;
  std::optional<Kriging> bend_;
};

}  // namespace geoelectric
