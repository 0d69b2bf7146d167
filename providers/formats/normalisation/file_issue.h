#pragma once

#include <cstdint>

namespace geoelectric {

/// The codes of messages from the interpretation of a file.
enum class FileIssue : std::uint8_t {
  StandInForRemote,
  FixedTakenAsReal,
  PsIsSelfPotential,
  ValuesDoNotFall,
  ErrorsAreNoFractions,
  ErrorsFollowValues,
  ErrorsAreHuge,
  ImpossibleIp,
  UnlikelyIp,
  NegativeIp,
  Contradiction,
  RatioOfSpacing,
  RatioOfPrefix,
  LabelAtTwoPlaces,
  GpsTrack,
  TrackRoughensReadings,
  Borehole,
  TooSteep,
  TopographyMisses,
  TopographyShifted,
  TopographyShort,
  FactorsComputedAnew,
  BuriedElectrodes
};

}  // namespace geoelectric
