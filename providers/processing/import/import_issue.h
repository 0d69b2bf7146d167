#pragma once

#include <cstdint>

namespace geoelectric {

/// The codes of messages from importing and merging.
enum class ImportIssue : std::uint8_t {
  UnreadableFile,
  GridMayBeTaped,
  UnplacedOnDem,
  UnusedRoutes,
  NotAllOnMap,
  StackedLines,
  AgainstItsName,
  Renamed,
  NotJoined,
  OverlapCompared,
  BetterOffset,
  MatchedByOrder,
  NoPointForSounding
};

}  // namespace geoelectric
