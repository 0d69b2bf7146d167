// Gradient sounding: pole-dipole, Schlumberger and mid-gradient readings on a string of dipoles.
#pragma once

#include <cstdint>
#include <vector>

#include "algorithms/planning/plan.h"

namespace geoelectric {

enum class SoundingLayout : std::uint8_t {
  AMn,  ///< A before the points, B remote
  MnB,  ///< B after them, A remote
  BothWays,
  Symmetric,      ///< A and B about each point
  NearSymmetric,  ///< A and B about each string; about each point at spacings shorter than the string
  Asymmetric,     ///< The same, but A and B step outwards in turn
  MidGradient,    ///< A and B about the whole profile
  Dipole,         ///< AB ≥ MN before the points, leapfrogging outwards
  SymmetricAndMidGradient,
};

enum class Wiring : std::uint8_t {
  SharedTakeOuts,   ///< c channels have c + 1 take-outs, and read c + 1 − k points when MN is k spacings
  SeparateDipoles,  ///< Every other channel, as when MN is no multiple of the spacing
  OwnReceivers,     ///< One point for each channel
};

/// Lengths are in metres. The offset is AO for three electrodes and dipoles, and AB/2 for four.
struct GradientPlanOptions {
  SoundingLayout layout = SoundingLayout::AMn;
  double spacing = 40;  ///< Between sounding points
  double minOffset = 0;
  double maxOffset = 1000;
  int channels = 6;
  Wiring wiring = Wiring::SharedTakeOuts;
  double growth = 0.2;  ///< A step is the largest of 1, 2, 4, 8, 12, 16, 24 … spacings within this share of the offset
  /// Take the place of the thinning and of the two limits. For one-sided layouts they count from the point that is
  /// farthest from the current electrode's way out: from the first for MN-B, from the last for A-MN.
  std::vector<double> offsets;
  std::vector<double> midGradientOffsets;  ///< The same for the second part of SymmetricAndMidGradient
  std::vector<double> widths;              ///< Of MN, rising; empty is one spacing
  std::vector<double> widenAfter;          ///< The last offset of each width but the last; empty is 15 widths
  bool currentFirst = false;  ///< Visit each place of the current electrodes once, and move the strings instead
};

/// Gradient sounding (Ge, Lü and Ding, 2011): the current electrodes stay while a string of neighbouring dipoles is
/// read. The sounding points span the route. Strings are taken outwards and inwards in turn, so that each starts where
/// the last one ended. Every geometric factor is positive.
Plan planGradientSounding(double routeLength, const GradientPlanOptions& options);

}  // namespace geoelectric
