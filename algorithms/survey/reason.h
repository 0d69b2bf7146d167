#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string_view>

#include "algorithms/core/message.h"

namespace geoelectric {

/// Why a reading is not valid, or has a note. A comment names the particulars that the note takes.
enum class Reason : std::uint8_t {
  None,
  Other,  ///< The user's own, or one that is not known
  LeftOutInViewer,
  // What the instrument or its file says
  RejectedInFile,
  NotInUse,
  Skipped,
  SkippedElectrode,
  NoVoltage,
  NoResult,
  InstrumentFailure,
  InstrumentMessage,  ///< The instrument's words
  Overload,
  NoCurrent,
  BlankResistivity,
  NoValueInFile,
  Contradiction,  ///< Which values disagree
  RhoaDiffers,    ///< The ratio
  // Its electrodes and values
  MnNotShorter,  ///< AB/2 and MN/2
  BuriedElectrode,
  NoCurrentElectrode,
  NoPotentialElectrode,
  RepeatedElectrode,
  NoGeometricFactor,
  UnknownElectrode,  ///< Its number, the field and the line
  UnknownLine,       ///< The line
  NullValue,
  // The flags of the check, from ReciprocalError to BadElectrode
  ReciprocalError,  ///< In per cent
  RepeatError,      ///< In per cent
  StackingError,    ///< In per cent
  LargeFactor,      ///< The factor
  DecayChangesSign,
  RoughDecay,  ///< In per cent
  Flagged,     ///< The flags; as a code, for one that is not known
  WrongSign,
  BadElectrode,  ///< Its number
  // What cannot be modelled
  LacksCurrentElectrode,
  LacksPotentialElectrode,
  CurrentOffLine,
  PotentialOffLine,
  CoincidentElectrodes,
  UnstableTerrainFactor,
  // What an inversion leaves out
  NoResistance,
  Equipotential,
  NegativeResistivity,
  Outlier,
  LowSignalToNoise,
  FlagUnexplained,
  ChangeOutlier,
  NotInFirstDate,
  SignChanged,
  TooFewMatches,
  InvertedSpread,
  NoSpacing,
  LayersOutlier,
  NoSounding,
  SoundingFailed,
  Count
};

/// The words of the field `note`, which is written in English.
Message noteOf(Reason reason, const Message::Argument& first = "", const Message::Argument& second = "",
               const Message::Argument& third = "");

/// The text of the field `reason`. A code never changes once it is released.
std::string_view codeOf(Reason reason);
std::optional<Reason> reasonOfCode(std::string_view code);

/// Whether the check has set it, so that a later check may lift it.
inline bool isCheckFlag(Reason reason) {
  return reason >= Reason::ReciprocalError && reason <= Reason::BadElectrode;
}

/// Whether it is a flag that two swapped electrodes could explain, so that an inversion may lift it.
inline bool mayBeSwap(Reason reason) {
  return reason == Reason::WrongSign || reason == Reason::BadElectrode;
}

/// The reason of a stored row. Its code stands, unless it has none, as in the layers of releases 0.1 and 0.2, or its
/// note has been edited into or out of being a flag; then the reason is recovered from the note.
Reason storedReason(std::string_view code, std::string_view note);

/// What is wrong with one reading.
struct ReadingNote {
  ReadingNote() = default;
  ReadingNote(Reason why) : ReadingNote(why, noteOf(why)) {}
  ReadingNote(Reason why, Message words, bool makesInvalid = true)
      : reason(why), text(std::move(words)), excludes(makesInvalid) {}

  Reason reason = Reason::None;
  Message text;
  bool excludes = false;  ///< It makes the reading not valid
};

/// By reading.
using ReadingNotes = std::map<std::size_t, ReadingNote>;

/// One note for the flags that the check has given a reading. Its reason is the first that no swap could explain.
ReadingNote joinFlags(std::span<const ReadingNote> flags);

}  // namespace geoelectric
