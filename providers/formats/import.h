#pragma once

#include <cstdint>
#include <optional>

#include "providers/formats/electrode_table.h"
#include "providers/formats/file_survey.h"

namespace geoelectric {

enum class Distances : std::uint8_t { AsTheFormatSays, AlongGround, Horizontal };
enum class ValueKind : std::uint8_t { Detect, Resistances, Resistivities };
enum class ErrorUnit : std::uint8_t { Detect, Fraction, Percent, OfValues };
enum class FixedElectrode : std::uint8_t { Detect, AtInfinity, Real };
/// What becomes of a reading whose own values disagree. It gets a note in any case.
enum class Contradictions : std::uint8_t { MarkNotValid, UseResistance, UseResistivity };

/// What the crew knows and the file does not.
struct ImportOptions {
  double scale = 1;       ///< True distances over the file's; the spacing in metres where it has only numbers
  bool reversed = false;  ///< The cable was laid the other way round
  Distances distances = Distances::AsTheFormatSays;
  ValueKind values = ValueKind::Detect;
  ErrorUnit errorUnit = ErrorUnit::Detect;
  FixedElectrode fixedElectrode = FixedElectrode::Detect;
  Contradictions contradictions = Contradictions::MarkNotValid;
  std::optional<ElectrodeTable> electrodeTable;
};

/// Turns what a file says into what was measured. Afterwards the survey has the columns resistance, k and rhoa, which
/// agree with each other and with the electrodes' order, and the electrodes stand at their true places. Errors are
/// fractions. Distances are horizontal unless `alongGround` is still set, which is when the file has no elevations to
/// level them with.
void settleSurvey(FileSurvey& survey, const ImportOptions& options);

}  // namespace geoelectric
