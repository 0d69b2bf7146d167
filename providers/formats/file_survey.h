#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/core/error.h"
#include "algorithms/core/progress.h"
#include "algorithms/survey/local_survey.h"
#include "algorithms/survey/placement.h"
#include "providers/formats/text/words.h"

namespace geoelectric {

/// Elevations along a line, apart from its electrodes.
struct Topography {
  std::vector<SectionPoint> points;
  bool alongGround = false;          ///< Else x is horizontal
  std::optional<std::size_t> first;  ///< The point on which the first electrode stands, where the file says so
};

/// Elevations over an area, apart from its electrodes.
struct AreaTopography {
  std::vector<SpacePoint> points;
  bool alongGround = false;    ///< x and y are taped along the grid lines, else horizontal
  std::vector<double> xLines;  ///< The grid lines, where the file has a grid
  std::vector<double> yLines;
};

/// A distance along the line whose map coordinates the file gives.
struct MapTie {
  double distance = 0;
  double x = 0;
  double y = 0;
};

/// What the column of errors holds: shares of the value, or deviations in Ω or Ωm.
enum class ErrorBasis : std::uint8_t { Unstated, Fraction, Percent, Resistance, Resistivity };

/// One of the soundings or lines of a file that holds several.
struct SurveyPart {
  std::string name;     ///< Empty for a file's only one
  SoundingPlace place;  ///< Of a sounding, in the file's own coordinates
  std::vector<std::size_t> rows;
};

/// What the user is told of a file.
struct ImportLog {
  std::vector<Message> warnings;
  std::vector<Message> remarks;

  void warn(const Message& warning) { warnings.push_back(warning); }
  /// An empty one is dropped.
  void remark(const Message& text) {
    if (!text.empty()) remarks.push_back(text);
  }
};

/// A survey as its file gives it, in metres, ohms, volts and amperes, and what else the file says.
struct FileSurvey : LocalSurvey, ImportLog {
  std::string format;
  bool numbersOnly = false;         ///< The file has no positions; electrode n stands at x = n − 1
  bool kIgnoresRemotes = false;     ///< rhoa was computed as if the remote electrodes were at infinity
  bool listsElectrodes = false;     ///< They have numbers in the file, and are not gathered from its readings
  bool hasPoleNotation = false;     ///< The format has a way of its own to say that an electrode is remote
  bool namesPoleArray = false;      ///< The file calls its array pole-dipole or pole-pole
  bool rhoaMayBeSp = false;         ///< Its heading, PS, also stands for self-potential
  bool lacksSignalUnits = false;    ///< The voltage or the current has no unit in the file
  bool ipErrorIsLikeError = false;  ///< ip_error is relative if error is
  bool holdsSoundings = false;      ///< Each part is one, with its centre at x = 0
  bool partsInDegrees = false;      ///< Their centres are longitude and latitude
  double planUnit = kNoValue;       ///< Metres in the unit that the file states for x and y
  ErrorBasis errorBasis = ErrorBasis::Unstated;
  Topography topography;
  AreaTopography surface;
  std::vector<MapTie> ties;  ///< By rising distance; none, or at least two
  std::string ipUnit;
  ReadingNotes notes;                     ///< Of readings that have a result
  ReadingNotes failures;                  ///< Why the instrument, or its layout, gave no result
  std::vector<SurveyPart> parts;          ///< Empty for a file of one line
  std::string date;                       ///< Text that says when it was measured, as the file has it
  std::vector<std::string> readingDates;  ///< The same for each reading, where a table has them
  std::vector<double> ipTimes;            ///< Where each IP window begins, and the last ends, in ms

  /// With kNoValue in every column.
  void addReading(const Quadrupole& reading);
  /// Removes the columns that hold only zeros and blanks, which stand for "not measured".
  void dropEmptyColumns();
};

/// The depth of an electrode of which a file says only whether it is buried.
inline double unstatedDepth(bool isBuried) {
  return isBuried ? kNoValue : 0;
}

/// Builds the electrode list of a file that gives positions in every row.
class ElectrodeIndex {
 public:
  explicit ElectrodeIndex(FileSurvey& survey) : survey_(survey) {}

  /// The electrode within a millimetre of this place, added if it is new. An x of kNoValue is at infinity.
  int at(double x, double y = 0, double z = kNoValue);

 private:
  FileSurvey& survey_;
  std::multimap<std::array<double, 2>, int> byPlace_;
};

/// Gives electrodes to a file that has only their numbers in its readings.
void numberElectrodes(FileSurvey& survey);

/// A survey for each part, with its own electrodes and that one part, and none of the warnings and remarks.
std::vector<FileSurvey> splitParts(FileSurvey survey);

enum class ElectrodeColumns : std::uint8_t { Detect, Numbers, Positions };
enum class SeventhColumn : std::uint8_t { Unknown, Deviation, Ip };
enum class PoleDipoleMidpoint : std::uint8_t { Detect, BetweenAAndN, BetweenAAndM, AtM };
enum class FirstNumber : std::uint8_t { Detect, One, Zero };
/// Of a voltage or a current: V or A, and mV or mA.
enum class SignalUnit : std::uint8_t { Detect, Whole, Milli };
enum class SoundingArray : std::uint8_t { Detect, Schlumberger, Wenner, ThreeElectrode };
/// What the columns AB and MN of a sounding table hold.
enum class SpreadLengths : std::uint8_t { Detect, Halves, Wholes, HalfAbWholeMn };

/// What a file may leave open.
struct ReadOptions {
  DecimalMark decimalMark = DecimalMark::Detect;
  ElectrodeColumns electrodeColumns = ElectrodeColumns::Detect;  ///< Of a plain table
  SeventhColumn seventhColumn = SeventhColumn::Unknown;          ///< Of an R2 protocol
  PoleDipoleMidpoint midpoint = PoleDipoleMidpoint::Detect;      ///< Of a RES2DINV type 6 file
  FirstNumber firstNumber = FirstNumber::Detect;                 ///< Of numbered electrodes
  SignalUnit voltageUnit = SignalUnit::Detect;
  SignalUnit currentUnit = SignalUnit::Detect;
  SoundingArray soundingArray = SoundingArray::Detect;
  SpreadLengths spreadLengths = SpreadLengths::Detect;
  std::string columns;        ///< Headings for a table, in place of any that it has
  bool knowsSpacing = false;  ///< The user gave one, as for a file of electrode numbers
  Progress progress;
};

}  // namespace geoelectric
