// Multichannel sequence optimisation, against electrode polarisation.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "algorithms/core/progress.h"
#include "algorithms/survey/line_survey.h"

namespace geoelectric {

/// Which dipoles an instrument can read at once.
enum class ChannelWiring : std::uint8_t {
  Free,
  Chain,          ///< Each M is the N of the channel before
  ChainWithGaps,  ///< The same, but a channel may be left idle to pass to another chain
};

struct SequenceOptions {
  std::size_t channels = 1;
  ChannelWiring wiring = ChannelWiring::Free;
  std::size_t rest = 10;  ///< The injections that should pass before an electrode that carried current measures
};

/// Readings that share their current electrodes, and are taken at once.
using Injection = std::vector<Quadrupole>;

struct Sequence {
  std::vector<Injection> injections;
  /// The fewest injections between an electrode's carrying current and its measuring, up to the rest that was asked
  /// for.
  std::size_t leastRest = 0;
  std::size_t unrested = 0;  ///< Injections that measure with a current electrode of the one just before
};

/// Groups readings for the channels, and orders them so that electrodes lose their polarisation before they measure.
/// Every reading is kept as it is.
Sequence arrangeSequence(std::span<const Quadrupole> readings, const SequenceOptions& options,
                         const Progress& progress = {});

}  // namespace geoelectric
