#include "algorithms/survey/reason.h"

#include <algorithm>
#include <string>
#include <vector>

namespace geoelectric {
namespace {

struct ReasonWords {
  std::string_view code;
  Message note;
};

ReasonWords wordsOf(Reason reason, const Message::Argument& first, const Message::Argument& second,
                    const Message::Argument& third) {
  using enum Reason;
  switch (reason) {
    case Other:
      return {"other", msg::tr("marked not valid")};
    case LeftOutInViewer:
      return {"left_out", msg::tr("left out in the viewer")};
    case RejectedInFile:
      return {"rejected_in_file", msg::tr("marked not valid in the file")};
    case NotInUse:
      return {"not_in_use", msg::tr("marked as not in use in the file")};
    case Skipped:
      return {"skipped", msg::tr("the file marks it as skipped")};
    case SkippedElectrode:
      return {"skipped_electrode", msg::tr("the file marks an electrode as skipped")};
    case NoVoltage:
      return {"no_voltage", msg::tr("the instrument gave no voltage")};
    case NoResult:
      return {"no_result", msg::tr("the instrument gave no result")};
    case InstrumentFailure:
      return {"instrument_failure", msg::tr("the instrument marked it as failed")};
    case InstrumentMessage:
      return {"instrument_message", msg::tr("the instrument reports %1", first)};
    case Overload:
      return {"overload", msg::tr("the instrument reported an overload")};
    case NoCurrent:
      return {"no_current", msg::tr("no current flowed")};
    case BlankResistivity:
      return {"blank_resistivity", msg::tr("the file leaves its resistivity blank")};
    case NoValueInFile:
      return {"no_value_in_file", msg::tr("no value in the file")};
    case Contradiction:
      return {"contradiction", msg::tr("contradicts itself: %1", first)};
    case RhoaDiffers:
      return {"rhoa_differs", msg::tr("the file's rhoa is %1 times k·R", first)};
    case MnNotShorter:
      return {"mn_not_shorter", msg::tr("MN is not shorter than AB: AB/2 is %1 m and MN/2 %2 m", first, second)};
    case BuriedElectrode:
      return {"buried_electrode", msg::tr("an electrode is buried or underwater")};
    case NoCurrentElectrode:
      return {"no_current_electrode", msg::tr("no current electrode")};
    case NoPotentialElectrode:
      return {"no_potential_electrode", msg::tr("no potential electrode")};
    case RepeatedElectrode:
      return {"repeated_electrode", msg::tr("one electrode is used twice")};
    case NoGeometricFactor:
      return {"no_geometric_factor",
              msg::tr("no finite geometric factor: two electrodes coincide, or M and N lie on one equipotential")};
    case UnknownElectrode:
      return {"unknown_electrode",
              msg::tr("unknown electrode %1 in field \"%2\": line %3 has no such electrode", first, second, third)};
    case UnknownLine:
      return {"unknown_line", msg::tr("unknown electrodes: none is on line %1", first)};
    case NullValue:
      return {"null_value", msg::tr("NULL value: neither resistance nor rhoa")};
    case ReciprocalError:
      return {"reciprocal_error", msg::tr("reciprocal error %1 %", first)};
    case RepeatError:
      return {"repeat_error", msg::tr("repeat error %1 %", first)};
    case StackingError:
      return {"stacking_error", msg::tr("stacking error %1 %", first)};
    case LargeFactor:
      return {"large_k", msg::tr("geometric factor %1 m", first)};
    case DecayChangesSign:
      return {"decay_changes_sign", msg::tr("the IP decay changes sign")};
    case RoughDecay:
      return {"rough_decay", msg::tr("the IP decay is not smooth, by %1 %", first)};
    case Flagged:
      return {"flagged", msg::tr("flagged: %1", first)};
    case WrongSign:
      return {"wrong_sign", msg::tr("sign: negative or zero apparent resistivity")};
    case BadElectrode:
      return {"bad_electrode", msg::tr("bad electrode %1", first)};
    case LacksCurrentElectrode:
      return {"lacks_current_electrode", msg::tr("it has no current electrode")};
    case LacksPotentialElectrode:
      return {"lacks_potential_electrode", msg::tr("it has no potential electrode")};
    case CurrentOffLine:
      return {"current_off_line", msg::tr("no current electrode is on the line")};
    case PotentialOffLine:
      return {"potential_off_line", msg::tr("no potential electrode is on the line")};
    case CoincidentElectrodes:
      return {"coincident_electrodes", msg::tr("two of its electrodes are at one place")};
    case UnstableTerrainFactor:
      return {"unstable_terrain_factor", msg::tr("unstable terrain factor: the terrain all but cancels this reading")};
    case NoResistance:
      return {"no_resistance", msg::tr("the resistance is missing or zero")};
    case Equipotential:
      return {"equipotential", msg::tr("M and N lie on one equipotential")};
    case NegativeResistivity:
      return {"negative_rhoa", msg::tr("the apparent resistivity is negative")};
    case Outlier:
      return {"outlier", msg::tr("outlier: no plausible section comes near it")};
    case LowSignalToNoise:
      return {"low_signal_to_noise", msg::tr("its signal is lost in the noise")};
    case FlagUnexplained:
      return {"flag_unexplained", msg::tr("it was flagged, and no fault of the electrodes explains that")};
    case ChangeOutlier:
      return {"change_outlier", msg::tr("outlier: no plausible change comes near it")};
    case NotInFirstDate:
      return {"not_in_first_date", msg::tr("the first date has no usable reading with these electrodes")};
    case SignChanged:
      return {"sign_changed", msg::tr("it is zero, or its sign differs from the first date's")};
    case TooFewMatches:
      return {"too_few_matches", msg::tr("too few readings match the first date's")};
    case InvertedSpread:
      return {"inverted_spread", msg::tr("MN is not shorter than AB")};
    case NoSpacing:
      return {"no_spacing", msg::tr("it has no spacing")};
    case LayersOutlier:
      return {"layers_outlier", msg::tr("outlier: no layers come near it")};
    case NoSounding:
      return {"no_sounding", msg::tr("it belongs to no sounding of three spacings or more")};
    case SoundingFailed:
      return {"sounding_failed", msg::tr("its sounding cannot be inverted")};
    case None:
    case Count:
      break;
  }
  return {};
}

struct KnownReason {
  Reason reason = Reason::None;
  std::string_view code;
  std::string opening;  ///< Its note, as far as the first particular
};

/// In the order of Reason.
const std::vector<KnownReason>& knownReasons() {
  static const std::vector<KnownReason> kAll = [] {
    std::vector<KnownReason> all;
    for (int i = 0; i < static_cast<int>(Reason::Count); ++i) {
      const ReasonWords words = wordsOf(static_cast<Reason>(i), '\n', "", "");
      const std::string text = words.note.english();
      all.push_back({static_cast<Reason>(i), words.code, text.substr(0, text.find('\n'))});
    }
    return all;
  }();
  return kAll;
}

/// The flag, or the other reason, with the longest opening that fits.
Reason reasonOpening(std::string_view text, bool isFlag) {
  Reason best = isFlag ? Reason::Flagged : Reason::Other;
  std::size_t longest = 0;
  for (const auto& [reason, code, opening] : knownReasons()) {
    if (isCheckFlag(reason) != isFlag || opening.size() <= longest || !text.starts_with(opening)) continue;
    best = reason;
    longest = opening.size();
  }
  return best;
}

/// Nothing else reads a note.
Reason recoverReason(std::string_view note) {
  const std::string& mark = knownReasons()[static_cast<std::size_t>(Reason::Flagged)].opening;
  if (!note.starts_with(mark)) return note.empty() ? Reason::None : reasonOpening(note, false);
  Reason found = Reason::None;
  for (std::size_t from = mark.size(); from <= note.size();) {
    const std::size_t end = std::min(note.find("; ", from), note.size());
    const std::string_view flag = note.substr(from, end - from);
    // These few words suffice, as a note may have been cut short.
    const Reason own = flag.starts_with("sign")            ? Reason::WrongSign
                       : flag.starts_with("bad electrode") ? Reason::BadElectrode
                                                           : reasonOpening(flag, true);
    if (!mayBeSwap(own)) return own;
    if (found == Reason::None) found = own;
    from = end + 2;
  }
  return found;
}

}  // namespace

Message noteOf(Reason reason, const Message::Argument& first, const Message::Argument& second,
               const Message::Argument& third) {
  return wordsOf(reason, first, second, third).note;
}

std::string_view codeOf(Reason reason) {
  return knownReasons()[static_cast<std::size_t>(reason)].code;
}

std::optional<Reason> reasonOfCode(std::string_view code) {
  const auto found = std::ranges::find(knownReasons(), code, &KnownReason::code);
  return found == knownReasons().end() ? std::nullopt : std::optional(found->reason);
}

Reason storedReason(std::string_view code, std::string_view note) {
  const Reason noted = recoverReason(note);
  const Reason coded = reasonOfCode(code).value_or(Reason::None);
  const bool stands = coded != Reason::None && noted != Reason::None && isCheckFlag(coded) == isCheckFlag(noted) &&
                      mayBeSwap(coded) == mayBeSwap(noted);
  return stands ? coded : noted;
}

ReadingNote joinFlags(std::span<const ReadingNote> flags) {
  Message all;
  for (const ReadingNote& flag : flags) all = all.then(flag.text);
  const auto gravest = std::ranges::find_if_not(flags, mayBeSwap, &ReadingNote::reason);
  return {(gravest == flags.end() ? flags.front() : *gravest).reason, noteOf(Reason::Flagged, all)};
}

}  // namespace geoelectric
