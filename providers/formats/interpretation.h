#pragma once

#include <cstdint>
#include <optional>

#include "providers/formats/electrode_table.h"
#include "providers/formats/file_survey.h"
#include "providers/formats/normalisation/corrections.h"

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

/// What a file is taken to mean, with the messages that say why. They follow those of its reading.
struct Interpretation : ImportLog {
  /// The electrodes at their true places, and those of each reading; no columns. Distances are horizontal unless
  /// `alongGround` is still set, which is when there are no elevations to level them with.
  LocalSurvey layout;
  /// Where the file's k and rhoa took the stand-in for a remote electrode for a place: the right ones over those.
  std::vector<double> remoteRatios;
  std::vector<ColumnMove> columnMoves;  ///< The columns that hold something else than their headings say
  std::optional<ColumnUnit> unit;       ///< The column that is not in its standard unit
  std::vector<double> flatFactors;      ///< At the positions that the instrument was given
  Signs signs = Signs::AsWritten;
  ErrorBasis errorBasis = ErrorBasis::Fraction;
  ResistivityConflict conflict;
  double factorScale = 1;           ///< Of k, for the true spacing
  std::vector<double> trueFactors;  ///< In place of k, where an electrode table has moved the electrodes far
  ReadingNotes notes;               ///< Of each reading that cannot be used, or is suspect
};

/// Decides what the file leaves open or gets wrong, by the options and by the file's own evidence.
Interpretation interpret(const FileSurvey& file, const ImportOptions& options);

/// What was measured. It has the columns resistance, k and rhoa, which agree with each other and with the electrodes'
/// order, and its errors are fractions.
LocalSurvey applyInterpretation(const FileSurvey& file, const Interpretation& meaning);

}  // namespace geoelectric
