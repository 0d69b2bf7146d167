#pragma once

#include <cstdint>

namespace geoelectric {

/// The codes of messages from the reading of a file.
enum class ReadIssue : std::uint8_t {
  Unreadable,
  Binary,
  UnknownLayout,
  UnsupportedFormat,
  EndsEarly,
  MayBeCutShort,
  ValueMissing,
  NotWholeInRange,
  MoreRows,
  FewerRows,
  RecordCount,
  UnevenRows,
  AmbiguousComma,
  UnknownElectrode,
  UnknownLengthUnit,
  UnknownUnit,
  UnitChanges,
  OneUnitOnly,
  UnknownFlags,
  RemoteAtInfinity,
  SeveralFrequencies,
  WindowLengthsDiffer,
  NoWindowLengths,
  TimingChanges,
  IpUnitsDiffer,
  Overload,
  NotASounding,
  RecordCutShort,
  UnknownVersion
};

}  // namespace geoelectric
